// Gathers what the database knows of the mirror's state, in three queries.

import { MirrorError, redact } from '../base/errors.ts'
import { CATALOG } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import { PAUSED } from '../mirror/disk.ts'
import type { Settings } from '../mirror/mirror.ts'
import { SCHEMA_VERSION } from '../postgres/migrations.generated.ts'
import { DISK } from './disk.ts'
import * as sql from './queries.ts'
import type { Facts, ObjectStatus, Queryable } from './types.ts'

interface SchemaRow {
  version: number
  breaking: number | null
  readOnly: boolean
  /** The rows of each table that is too large to count. */
  estimates: Record<string, number>
  hidden: boolean
  hasAlerts: boolean
  knowsCopies: boolean
  seesCron: boolean
  seesNet: boolean
}

interface AccountRow {
  id: string
  livemode: boolean
  settings: Settings
  caughtUpAt: string | null
}

interface Pass {
  status: 'pending' | 'running' | 'complete' | 'error'
  denied: boolean
  unavailable: boolean
  error: string | null
  processed: number
  remaining: number | null
  completed_at: string | null
}

interface Sections extends Omit<Facts, 'schema' | 'account' | 'objects' | 'reads'> {
  counts: Record<string, string>
  passes: Record<string, Pass>
  reads: Omit<Facts['reads'], 'budget'>
}

export async function readFacts(db: Queryable, accountId?: string): Promise<Facts> {
  const schema = await readSchema(db)
  const { id, livemode, caughtUpAt, settings, others } = await findAccount(db, accountId)
  const types = CATALOG.filter(({ table }) => settings.objects.includes(table))

  const { checkedAt, counts, passes, reads, ...rest } = await readSections(db, id, {
    checkedAt: 'select now()',
    installName: sql.INSTALL_NAME,
    isCopy: sql.isCopy(schema),
    counts: sql.rowCounts(types.flatMap(tablesOf).filter((table) => !(table in schema.estimates))),
    passes: sql.PASSES,
    events: sql.EVENTS,
    endpoints: sql.ENDPOINTS,
    queue: sql.QUEUE,
    worker: sql.worker(schema),
    reads: sql.READS,
    forwarding: sql.FORWARDING,
    requests: sql.REQUESTS,
    alerts: sql.alerts(schema),
    disk: DISK,
    connected: sql.CONNECTED,
  })
  return {
    checkedAt,
    schema: { name: db.schema, version: schema.version, readOnly: schema.readOnly },
    account: { id, livemode, caughtUpAt, catchUpSeconds: settings.catchUpSeconds, others },
    objects: types.flatMap((type) =>
      // Children are listed with their parent, so they share its state.
      tablesOf(type).map((table) => ({
        table,
        rows: schema.estimates[table] ?? Number(counts[table]),
        rowsEstimated: table in schema.estimates,
        ...stateOf(type, passes[type.table]),
      })),
    ),
    reads: { ...reads, budget: settings.readBudget },
    ...rest,
  }
}

async function readSchema(db: Queryable): Promise<SchemaRow> {
  const [schema] = (await db.query<SchemaRow>(sql.SCHEMA)) as [SchemaRow]
  if (schema.hidden) {
    throw new MirrorError(
      'invalid_option',
      `Row level security hides the schema "${db.schema}" from this role. Connect as its owner, or as a role with BYPASSRLS.`,
    )
  }
  if ((schema.breaking ?? 0) > SCHEMA_VERSION) {
    throw new MirrorError(
      'schema_too_new',
      `The schema "${db.schema}" has migration ${schema.breaking}, which this version cannot work with. Upgrade stripe-mirror.`,
    )
  }
  return schema
}

/** The account that is named, or else the installed or oldest one. */
export async function findAccount(
  db: Queryable,
  wanted: string | undefined,
): Promise<AccountRow & { others: string[] }> {
  const accounts = await db.query<AccountRow>(sql.ACCOUNTS)
  const account = accounts.find(({ id }) => id === (wanted ?? id))
  if (account) return { ...account, others: accounts.map(({ id }) => id).filter((id) => id !== account.id) }
  throw new MirrorError(
    'account_unknown',
    accounts.length > 0
      ? `The schema "${db.schema}" does not mirror ${wanted}. It has ${accounts.map(({ id }) => id).join(', ')}.`
      : `The schema "${db.schema}" mirrors no Stripe account yet. Run \`stripe-mirror backfill\` or \`stripe-mirror supabase install\`.`,
  )
}

/** One statement, so that all sections describe the same moment. */
async function readSections(
  db: Queryable,
  account: string,
  queries: Record<keyof Sections, string>,
): Promise<Sections> {
  const fields = Object.entries(queries).map(([name, query]) => `'${name}', (${query})`)
  const [row] = await db.query<{ json: string }>(`select jsonb_build_object(${fields.join()})::text as json`, [account])
  // Stored errors are other people's words, and may quote a secret.
  return JSON.parse(row?.json ?? '', (_, value) => (typeof value === 'string' ? redact(value) : value))
}

function tablesOf(type: ObjectType): string[] {
  return [type, ...(type.children ?? [])].map(({ table }) => table)
}

function stateOf(type: ObjectType, pass: Pass | undefined): Omit<ObjectStatus, 'table' | 'rows' | 'rowsEstimated'> {
  if (!pass) {
    const state = type.routes.length > 0 ? 'not_started' : 'events_only'
    return { state, progress: null, lastFullPassAt: null, error: null }
  }
  const { status, processed, remaining, completed_at: lastFullPassAt, error } = pass
  const ended = { progress: null, lastFullPassAt, error }
  if (pass.unavailable) return { state: pass.denied ? 'denied' : 'unavailable', ...ended }
  if (error?.startsWith(PAUSED)) return { state: 'paused', ...ended, progress: { processed, remaining }, error: null }
  if (status === 'error') return { state: 'error', ...ended }
  if (status === 'complete') return { state: 'ready', ...ended }
  return { state: lastFullPassAt ? 'rechecking' : 'backfilling', ...ended, progress: { processed, remaining } }
}
