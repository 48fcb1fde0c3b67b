import { type AdoptionReport, describeAdoption } from '../../engine/adopt/index.ts'
import { VERSION } from '../../engine/base/version.ts'
import { selectObjects } from '../../engine/catalog/index.ts'
import { VARIABLES } from '../../functions/shared/environment.ts'
import { fingerprint, type Installed, type InstallRequest } from '../../functions/stripe-setup/install.ts'
import { describeClaim } from '../cli/claim.ts'
import { bullets, type Reporter, step } from '../cli/steps.ts'
import { retire, takeOver } from './adopt.ts'
import { billingSecrets, staleBillingSecrets } from './billing.ts'
import { checkKey, type KeyReport } from './check-key.ts'
import { checkProject } from './check-project.ts'
import { deploy, readBundle } from './deploy.ts'
import type { InstallOptions } from './install-settings.ts'
import { openProject, type Project } from './project.ts'

export interface Installation extends KeyReport, Installed {
  version: string
  schema: string
  /** The URL of each function, by its role. */
  functions: Record<string, string>
  /** With `adopt`: what became of the old schema. */
  adoption?: AdoptionReport
}

/** Checks everything, then changes only what differs. It may be stopped at any point and run again. */
export async function install(options: InstallOptions, reporter: Reporter): Promise<[Installation, Project]> {
  const { objects, rateLimit, eventRetentionDays, draftInvoices, connect, thinEvents, sigma, workerInterval } = options
  selectObjects(objects ?? [])

  const project = await step(
    reporter,
    'Checking the project',
    () => openProject(options, 'write', reporter),
    ({ name }) => name,
  )
  const { management, inventory } = project
  const plan = await step(reporter, 'Checking what it holds', () => checkProject(project, options))
  const key = await step(
    reporter,
    'Checking the Stripe key',
    () => checkKey(project, plan, options),
    ({ accountId, livemode }) => `${accountId}, ${livemode ? 'live' : 'test'} mode`,
  )
  if (key.unavailable.length > 0) {
    const reasons = key.unavailable.map(({ table, reason }) => `${table}: ${reason}`)
    reporter.warn(
      `Stripe refuses these objects. They are tried again daily, and the rest will sync:${bullets(reasons)}`,
    )
  }
  const bundles = await Promise.all(
    options.deploy ? plan.roles.map((role) => readBundle(management.names, role, plan.prefix)) : [],
  )

  const adoption = options.adopt
    ? await step(reporter, 'Taking over the schema', () => takeOver(project, plan, key))
    : undefined
  if (adoption) reporter.warn(describeAdoption(adoption, plan.schema))

  const secrets = {
    ...options.secrets,
    ...(await billingSecrets(project, plan, { ...options, ...key }, reporter)),
    ...project.location,
    [VARIABLES.stripeKey]: options.stripeKey,
    [VARIABLES.stripeApiUrl]: options.stripeApiUrl ?? 'https://api.stripe.com',
    [VARIABLES.accountId]: key.accountId,
    [VARIABLES.schema]: plan.schema,
  }
  await step(reporter, 'Setting the function secrets', async () => {
    await management.setSecrets(secrets)
    await management.deleteSecrets(staleBillingSecrets(project, secrets))
  })
  for (const bundle of bundles) {
    await step(
      reporter,
      `Deploying ${bundle.slug}`,
      () => deploy(management, bundle),
      (did) => (did ? undefined : 'up to date'),
    )
  }
  for (const { slug, role } of inventory.functions) {
    if (role && !plan.roles.includes(role))
      await step(reporter, `Removing ${slug}`, () => management.deleteFunction(slug))
  }

  const settings = { objects, rateLimit, eventRetentionDays, draftInvoices, connect, thinEvents, sigma, workerInterval }
  const request: InstallRequest = {
    ...settings,
    diskLimitMb: options.diskLimitMb,
    moved: options.moved || undefined,
    fingerprint: await fingerprint(secrets),
  }
  const { webhookId, claim } = await step(reporter, 'Setting up the schema, the Stripe endpoint and the cron job', () =>
    project.callSetup<Installed>(`${plan.prefix}-setup`, 'POST', request),
  )
  if (claim) reporter.warn(describeClaim(claim))

  if (adoption) {
    const listed = (removed: string[]): string => removed.join(', ') || 'nothing was left'
    await step(reporter, 'Retiring the old sync', () => retire(project, plan, options), listed)
  }

  const functions = Object.fromEntries(
    plan.roles.map((role) => [role, `${project.url}/functions/v1/${plan.prefix}-${role}`]),
  )
  return [{ version: VERSION, schema: plan.schema, ...key, webhookId, claim, functions, adoption }, project]
}
