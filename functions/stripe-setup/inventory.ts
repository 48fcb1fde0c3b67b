import { sha256 } from '../../engine/base/digest.ts'
import type { Names } from '../../engine/base/names.ts'
import { inSchema } from '../../engine/postgres/database.ts'
import { SCHEMA_OWNER_QUERY, type SchemaOwner } from '../../engine/postgres/migrate.ts'
import { SECRET_PREFIX, VARIABLES } from '../shared/environment.ts'
import { parseComment } from './comment.ts'
import type { DeployedFunction, Management } from './management.ts'

export const ROLES = ['setup', 'webhook', 'worker', 'storefront', 'billing'] as const
export type Role = (typeof ROLES)[number]

export const REQUIRED_ROLES: Role[] = ['setup', 'webhook', 'worker']

export interface KnownFunction {
  slug: string
  /** Undefined for a function that is not this install's. */
  role: Role | undefined
}

/** What a project holds under the names that we use, and which of it is one install's. Another's is not ours. */
export interface Inventory {
  names: Names
  functions: (DeployedFunction & KnownFunction)[]
  /** The digest of each function secret, ours or not. */
  secrets: Map<string, string>
  schemas: { name: string; comment: string | null }[]
  /** The schema that the functions or the job were told to use, or else one that an earlier install left. */
  schema: string | undefined
  /** The job of our name. */
  job: { ours: boolean; schedule: string; active: boolean } | undefined
}

export async function readInventory(management: Management): Promise<Inventory> {
  const { names } = management
  const [functions, secrets, schemas] = await Promise.all([
    management.functions(),
    management.secretDigests(),
    management.query<Inventory['schemas'][number]>(
      `select nspname as name, obj_description(oid, 'pg_namespace') as comment from pg_namespace`,
    ),
  ])
  const [job] = schemas.some(({ name }) => name === 'cron')
    ? await management.query<{ command: string; schedule: string; active: boolean }>(
        'select command, schedule, active from cron.job where jobname = $1 and username = current_user',
        [names.cronJob],
      )
    : []
  const jobSchema = job && /^select "(\w+)"\._tick\(\)/.exec(job.command)?.[1]
  const left = schemas.filter(({ comment }) => parseComment(comment)?.label === names.label)
  // The API shows only a secret's digest, which is enough to pick a name from a list.
  const digests = await Promise.all(schemas.map(({ name }) => sha256(name)))
  const schema =
    schemas[digests.indexOf(secrets.get(VARIABLES.schema) ?? '')] ??
    schemas.find(({ name }) => name === jobSchema) ??
    (left.length === 1 ? left[0] : undefined)
  return {
    names,
    functions: functions.map((deployed) => ({ ...deployed, role: roleOf(names, deployed) })),
    secrets,
    schemas,
    schema: schema?.name,
    job: job && { ours: jobSchema !== undefined, schedule: job.schedule, active: job.active },
  }
}

/** A slug proves nothing, as many projects have a `stripe-webhook`. Our functions are known by their entry file. */
export function entryFile({ label }: Names, role: Role, revision?: string): string {
  return `${label}-${role}${revision ? `.${revision}` : ''}.js`
}

function roleOf({ label }: Names, { entrypoint_path = '' }: DeployedFunction): Role | undefined {
  const stem = /([\w-]+)(?:\.\w+)?\.[jt]s$/.exec(entrypoint_path.split(/[/\\]/).at(-1) ?? '')?.[1]
  return ROLES.find((role) => stem === `${label}-${role}`)
}

/** The part of our functions' names that comes before the role. Undefined if there are none. */
export function prefixOf(functions: KnownFunction[]): string | undefined {
  return functions.find(({ role }) => role)?.slug.replace(/-[a-z]+$/, '')
}

export function checkSlugsAreOurs(
  { functions, names }: { functions: KnownFunction[]; names: Names },
  slugs: string[],
): void {
  const taken = functions.filter(({ slug, role }) => slugs.includes(slug) && !role).map(({ slug }) => slug)
  if (taken.length === 0) return
  const fix = names.name
    ? 'Choose another --name.'
    : 'Give ours other names with --function-prefix, such as --function-prefix mirror.'
  throw new Error(`The project has its own ${taken.join(' and ')}, which stripe-mirror will not replace. ${fix}`)
}

export function checkJobIsOurs({ job, names }: Inventory): void {
  if (job?.ours === false)
    throw new Error(`The project has its own cron job named ${names.cronJob}. Give it another name.`)
}

export async function ownerOf(management: Management, schema: string): Promise<SchemaOwner> {
  const [row] = await management.query<{ owner: SchemaOwner }>(inSchema(SCHEMA_OWNER_QUERY, schema))
  return row?.owner ?? 'absent'
}

export function ourSecrets({ secrets }: Inventory): string[] {
  return [...secrets.keys()].filter((name) => name.startsWith(SECRET_PREFIX))
}
