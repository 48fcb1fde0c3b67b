import { VARIABLES } from '../../functions/shared/environment.ts'
import { findDependents } from '../../functions/stripe-setup/dependents.ts'
import { checkSlugsAreOurs, ourSecrets } from '../../functions/stripe-setup/inventory.ts'
import * as setup from '../../functions/stripe-setup/uninstall.ts'
import { optional, stripeApiUrl, stripeKey, toggle, type Values } from '../cli/settings.ts'
import { bullets, type Reporter, step } from '../cli/steps.ts'
import { deploy, readBundle } from './deploy.ts'
import { openProject, type Project, type Target, targetSettings } from './project.ts'

export const uninstallSettings = {
  ...targetSettings,
  keepData: toggle('--keep-data', 'Leave the schema and its rows'),
  cascade: toggle('--cascade', 'Also drop your own views, foreign keys and the like that depend on the schema'),
  stripeKey: optional({
    ...stripeKey,
    description: 'Removes the Stripe endpoint if the stored key is gone or revoked',
  }),
  stripeApiUrl,
}

export interface UninstallOptions extends Target, Values<typeof uninstallSettings> {
  /** Called before anything is removed, with a description of what will be. It throws or exits to stop. */
  confirm?(summary: string): Promise<void>
}

export interface Uninstallation extends setup.Uninstalled {
  /** False if the project held nothing of ours. */
  wasInstalled: boolean
  keptSchema: string | undefined
}

export async function uninstall(options: UninstallOptions, reporter: Reporter): Promise<Uninstallation> {
  const request = { keepData: options.keepData, cascade: options.cascade }
  const project = await step(
    reporter,
    'Checking the project',
    () => openProject(options, 'write', reporter),
    ({ name }) => name,
  )
  const { management, inventory } = project
  const schema = await step(reporter, 'Checking what it holds', () =>
    setup.schemaToRemove(management, inventory, request),
  )
  const dependents = schema && (options.keepData || options.cascade) ? await findDependents(management, schema) : []
  if (dependents.length > 0) {
    const fate = options.keepData
      ? 'will go on using data that no longer follows Stripe'
      : 'will be dropped, or will fail'
    reporter.warn(`These of your own ${fate}:${bullets(dependents)}`)
  }
  const wasInstalled = Boolean(
    schema || inventory.job?.ours || ourSecrets(inventory).length > 0 || inventory.functions.some(({ role }) => role),
  )
  const data = schema && !options.keepData ? `, and drop the schema "${schema}" with all its rows` : ''
  if (wasInstalled)
    await options.confirm?.(`Remove ${management.names.label} from ${project.name} (${management.ref})${data}`)

  const givenKey = { [VARIABLES.stripeKey]: options.stripeKey, [VARIABLES.stripeApiUrl]: options.stripeApiUrl }
  const title = wasInstalled ? 'Removing stripe-mirror' : 'Looking for anything left over'
  const endpointsRemoved = await step(reporter, title, async () => {
    // Only a function can read the stored key. Without one there is nothing that we cannot do from here.
    if (!inventory.secrets.has(VARIABLES.stripeKey)) {
      return (await setup.uninstall(givenKey, management, request)).endpointsRemoved
    }
    const answer = await project.callSetup<setup.Uninstalled>(await reviveSetup(project), 'DELETE', request)
    return answer.endpointsRemoved || setup.disconnectStripe(givenKey, management.installId)
  })
  if (wasInstalled && !endpointsRemoved) {
    reporter.warn(
      `There was no key that Stripe accepts, so it may still have an endpoint for ${project.url}. Run this again with --stripe-key, or delete it at https://dashboard.stripe.com/webhooks.`,
    )
  }
  return { wasInstalled, endpointsRemoved, keptSchema: options.keepData ? schema : undefined }
}

/** The slug of a setup function that works, deployed afresh if someone has deleted ours. */
async function reviveSetup({ management, inventory, location }: Project): Promise<string> {
  await management.setSecrets(location)
  const existing = inventory.functions.find(({ role, verify_jwt }) => role === 'setup' && !verify_jwt)
  if (existing) return existing.slug
  const bundle = await readBundle(management.names, 'setup', management.names.label)
  checkSlugsAreOurs(inventory, [bundle.slug])
  await deploy(management, bundle)
  return bundle.slug
}
