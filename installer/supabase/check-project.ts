import { sha256 } from '../../engine/base/digest.ts'
import { chosenSchema } from '../../engine/base/names.ts'
import { VERSION } from '../../engine/base/version.ts'
import { inSchema } from '../../engine/postgres/database.ts'
import { checkOwner } from '../../engine/postgres/migrate.ts'
import { SCHEMA_VERSION } from '../../engine/postgres/migrations.generated.ts'
import { VARIABLES } from '../../functions/shared/environment.ts'
import { parseComment } from '../../functions/stripe-setup/comment.ts'
import { checkJobIsOurs, checkSlugsAreOurs, type Inventory, ownerOf } from '../../functions/stripe-setup/inventory.ts'
import type { Management } from '../../functions/stripe-setup/management.ts'
import { oldFunctions } from './adopt.ts'
import type { InstallOptions } from './install-settings.ts'
import { choosePrefix, chooseRoles, type MirroredAccount, type Plan } from './plan.ts'
import type { Project } from './project.ts'

const MOVE =
  'To change that, first run `stripe-mirror supabase uninstall --keep-data`. For a second install, give --name.'

/** Changes nothing. Throws with every name that is neither free nor ours. */
export async function checkProject({ management, inventory }: Project, options: InstallOptions): Promise<Plan> {
  if (options.adopt && options.installName)
    throw new Error('--adopt takes over as the install without a name. Leave out --name.')
  const schema = await chooseSchema(inventory, chosenSchema(options.installName, options.schema))
  const prefix = choosePrefix(inventory.names, inventory.functions, options.functionPrefix, MOVE)
  const roles = chooseRoles(inventory.functions, options)
  const slugs = roles.map((role) => `${prefix}-${role}`)
  const owner = await ownerOf(management, schema)
  const old = options.adopt ? await oldFunctions(management, inventory, schema) : []
  const newSlugs = slugs.filter((slug) => !old.includes(slug))

  const checks = [
    async () => (options.adopt && owner === 'incumbent') || checkOwner(owner, schema),
    async () => checkSlugsAreOurs(inventory, newSlugs),
    async () => checkNoOtherInstall(inventory, schema),
    async () => checkJobIsOurs(inventory),
    async () => options.deploy || checkDeployed(inventory, slugs),
    () => checkWritable(management),
    async () => owner === 'ours' && checkNotNewer(management, schema),
  ]
  const outcomes = await Promise.allSettled(checks.map((check) => check()))
  const problems = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason.message] : []))
  if (problems.length > 0) throw new Error(problems.join('\n'))
  const accounts = owner === 'ours' ? await mirroredAccounts(management, schema) : []
  return { schema, prefix, roles, accounts, oldFunctions: old }
}

async function chooseSchema({ schema, schemas, secrets }: Inventory, wanted: string | undefined): Promise<string> {
  const state = parseComment(schemas.find(({ name }) => name === schema)?.comment)?.state
  if (wanted && wanted !== schema && state && state !== 'uninstalled') {
    throw new Error(`This install's schema is "${schema}". ${MOVE}`)
  }
  const last = secrets.get(VARIABLES.schema)
  if (!wanted && !schema && last && last !== (await sha256('stripe'))) {
    throw new Error(
      'The last install had a schema of another name, which is gone. Name the one you want with --schema.',
    )
  }
  return wanted ?? schema ?? 'stripe'
}

function checkNoOtherInstall({ schemas, names }: Inventory, schema: string): void {
  const holder = parseComment(schemas.find(({ name }) => name === schema)?.comment)
  if (!holder || holder.label === names.label || holder.state === 'uninstalled') return
  throw new Error(`The schema "${schema}" belongs to another install, ${holder.label}. Choose another name.`)
}

function checkDeployed({ functions }: Inventory, slugs: string[]): void {
  const unfit = slugs.filter((slug) => !functions.some((each) => each.slug === slug && !each.verify_jwt))
  if (unfit.length > 0) throw new Error(`With --no-deploy, first deploy ${unfit.join(', ')} with verify_jwt off.`)
}

async function checkWritable(management: Management): Promise<void> {
  const rows = await management.query(`select 1 where current_setting('transaction_read_only')::boolean`)
  if (rows.length > 0) throw new Error('The database is read-only, as it is when its disk is full. Make room first.')
}

async function checkNotNewer(management: Management, schema: string): Promise<void> {
  const query = `select 1 from :schema._schema_versions where breaking and version > ${SCHEMA_VERSION}`
  if ((await management.query(inSchema(query, schema))).length === 0) return
  throw new Error(`The schema "${schema}" is newer than version ${VERSION} can work with. Upgrade stripe-mirror.`)
}

async function mirroredAccounts(management: Management, schema: string): Promise<MirroredAccount[]> {
  // An install that was cut short may not have come as far as this table.
  const found = await management.query(
    inSchema(`select 1 where to_regclass(':schema._account_states') is not null`, schema),
  )
  const query = 'select id, livemode, settings from :schema._account_states where id = owner_id order by created_at'
  return found.length > 0 ? management.query(inSchema(query, schema)) : []
}
