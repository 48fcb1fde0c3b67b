// Turns the mirror's rows into a seed file, which `_load_seed` reads back.
import { redact } from '../../../../engine/base/errors.ts'
import { CATALOG } from '../../../../engine/catalog/index.ts'
import { type Database, inSchema } from '../../../../engine/postgres/database.ts'
import { parseClean } from '../../../../engine/stripe/sanitize.ts'

/** By this line, a later run knows that the file is its own to replace. */
export const SEED_HEADER =
  '-- Stripe test data, written by `stripe-mirror supabase seed`. The next run replaces this file.'

export interface Seed {
  sql: string
  /** The number of rows, by table. */
  tables: Record<string, number>
}

interface Table {
  table: string
  /** The field that, with the id, tells one row from another. */
  scope?: string
  child?: true
}

interface Part {
  table: string
  account: string
  rows: string[]
}

/** Parents come before their children, for the sake of the user's foreign keys. */
const TABLES: Table[] = CATALOG.flatMap(({ table, scoped, parent, children = [] }) => [
  { table, scope: scoped ? parent : undefined },
  ...children.map(({ table, scoped, parent }): Table => ({ table, scope: scoped ? parent : undefined, child: true })),
])

/** The same rows always give the same text, with a line for each, so that a new seed shows as a small diff. */
export async function readSeed(db: Database): Promise<Seed> {
  const accounts = await db.query<{ owner: string; id: string; settings: object; livemode: boolean }>(
    `select owner_id as owner, id, settings - 'rateLimit' as settings, livemode
     from :schema._account_states order by owner_id <> id, owner_id, id`,
  )
  if (accounts.some(({ livemode }) => livemode)) refuseLive(db.schema)

  const tables: Seed['tables'] = {}
  const parts = (await readParts(db)).map(({ table, account, rows }) => {
    const objects = rows.map(parseClean) as { livemode?: unknown }[]
    // A schema that was taken over can hold rows that no key of ours has read.
    if (objects.some(({ livemode }) => livemode === true)) refuseLive(db.schema)
    tables[table] = (tables[table] ?? 0) + rows.length
    const owner = accounts.find(({ id }) => id === account)?.owner ?? account
    const head = JSON.stringify({ owner, account, ...TABLES.find((each) => each.table === table) }).slice(0, -1)
    return `${head},"rows":[\n${objects.map((object) => JSON.stringify(object, withoutCredentials)).join(',\n')}\n]}`
  })
  if (accounts.length === 0 || parts.length === 0) {
    throw new Error(`The schema "${db.schema}" holds no data yet. Fill it with \`stripe-mirror supabase dev\` first.`)
  }

  const known = JSON.stringify(accounts.map(({ owner, id, settings }) => ({ owner, id, settings })))
  const json = `{"accounts":${known},"tables":[\n${parts.join(',\n')}\n]}`
  const lines = [
    SEED_HEADER,
    '-- It needs the migrations of `stripe-mirror supabase init`, and changes nothing in a mirror that holds data.',
    `select ${inSchema(':schema', db.schema)}._load_seed(${dollarQuoted(json)});`,
  ]
  return { sql: `${lines.join('\n')}\n`, tables }
}

/** One statement, so that all tables are of the same moment although the mirror is running. */
function readParts(db: Database): Promise<Part[]> {
  const selects = TABLES.map(
    ({ table, scope = 'id' }, position) => `
      select ${position} as position, '${table}' as "table", _account_id as account,
        jsonb_agg(_raw_data::text order by "${scope}" collate "C", id collate "C") as rows
      from :schema."${table}" group by _account_id`,
  )
  return db.query<Part>(`select * from (${selects.join(' union all ')}) parts order by position, account collate "C"`)
}

function refuseLive(schema: string): never {
  throw new Error(
    `The schema "${schema}" holds live data, which does not belong in a repository, so no seed was written. Mirror a test account with \`stripe-mirror supabase dev\`.`,
  )
}

/** People paste keys and connection strings into metadata. Each word is judged alone, which leaves other links whole. */
function withoutCredentials(_: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/:\/\/[^\s/@]+@|\w+/g, redact) : value
}

function dollarQuoted(text: string): string {
  let tag = '$seed$'
  for (let number = 2; text.includes(tag); number++) tag = `$seed${number}$`
  return tag + text + tag
}
