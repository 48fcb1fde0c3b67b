// Takes over the schema of another sync tool, in place. docs/moving.md says what changes and what stays.

import { describeError, MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { type Database, sqlState } from '../postgres/database.ts'
import { schemaOwner } from '../postgres/migrate.ts'
import { type AdoptingKey, adoptionScript, REFUSED } from './script.ts'

export { type AdoptionReport, describeAdoption, describeKeptRows, readAdoption } from './report.ts'
export type { AdoptingKey } from './script.ts'

/** The installer has no connection, and reaches Postgres through the Management API. */
export type Connection = Pick<Database, 'schema' | 'query' | 'script'>

const ATTEMPTS = 5
const BUSY = /55P03|40P01|lock timeout|deadlock detected/

/** Answers whether there was a schema to take over. If this fails, nothing has changed. Calls may race. */
export async function adopt(db: Connection, key?: AdoptingKey): Promise<boolean> {
  if ((await schemaOwner(db)) !== 'incumbent') return false
  await checkAdoptable(db)
  for (let attempt = 1; ; attempt++) {
    try {
      await db.script(adoptionScript(db.schema, key))
      return true
    } catch (error) {
      if ((await schemaOwner(db)) === 'ours') return true
      const isBusy = BUSY.test(`${sqlState(error)} ${describeError(error)}`)
      if (!isBusy || attempt === ATTEMPTS) throw refusal(db.schema, explain(error, isBusy), error)
      await sleep(200 * attempt)
    }
  }
}

async function checkAdoptable(db: Pick<Connection, 'schema' | 'query'>): Promise<void> {
  const raw = await db.query(
    `select 1 from pg_attribute where attrelid = to_regclass(':schema.customers') and attname = '_raw_data'`,
  )
  if (raw.length > 0) return
  const { schema } = db
  throw refusal(
    schema,
    `It keeps no raw JSON, as with @supabase/stripe-sync-engine 0.48, so its rows must be fetched again:
  1. Stop the old sync, and run: alter schema ${schema} rename to ${schema}_old;
     Your views, policies and foreign keys follow the old tables, and keep working.
  2. Run: stripe-mirror backfill${schema === 'stripe' ? '' : ` --schema ${schema}`}
  3. Make them, and your grants, again on the new tables. Then drop ${schema}_old.`,
  )
}

function explain(error: unknown, isBusy: boolean): string {
  const message = describeError(error)
  if (sqlState(error) === REFUSED) return message
  // The Management API gives the SQLSTATE only within its message.
  const [, quoted] = new RegExp(`${REFUSED}: (.*)`).exec(message) ?? []
  if (quoted) return quoted
  if (isBusy) return 'Another transaction keeps one of its tables locked. Try again once that has ended.'
  const [, taken] = /(?:relation|type|function) "(\w+)" already exists/.exec(message) ?? []
  if (taken) return `It holds a "${taken}" of your own, and stripe-mirror needs that name. Rename yours first.`
  if (message.includes('must be owner')) return `Connect as the role that owns its tables (${message}).`
  return `Postgres says: ${message}`
}

function refusal(schema: string, reason: string, cause?: unknown): MirrorError {
  const message = `The schema "${schema}" cannot be taken over, and has not been changed. ${reason}`
  return new MirrorError('cannot_adopt', message, { cause })
}
