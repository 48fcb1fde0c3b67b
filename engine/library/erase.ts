// Erases what is stored of a customer. From then on the write path keeps their details out: see sql/definitions/erasure.
import { MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import type { Database } from '../postgres/database.ts'
import { isDryRun } from './validate.ts'

export interface EraseOptions {
  /** Counts the rows and changes none. */
  dryRun?: boolean
}

export interface Erasure {
  customerId: string
  dryRun: boolean
  /** By table, how many rows held the customer's details. */
  rows: Record<string, number>
  /** Calls to Stripe that name the customer and are yet to be sent. Each keeps its parameters until it has ended. */
  pendingRequests: number
}

interface Step {
  ids: string[]
  rows: Record<string, number>
}

const PATIENCE_MS = 30_000

// An account that nobody has enrolled is a connected one, and may be any owner's.
const ACCOUNTS = `
select account_id as id from (
  select account_id from :schema._objects_naming(null, array[$1], '-infinity')
  union select account_id from :schema._erased where id = $1
) found
where coalesce((select bool_or(owner_id = $2) from :schema._account_states s where s.id = account_id), true)`

// Every write looks at `_erased` first, and so holds a lock on it until it commits.
const WRITERS = `
select virtualtransaction as id from pg_locks l join pg_stat_activity a using (pid)
where relation = ':schema._erased'::regclass and datname = current_database() and pid <> pg_backend_pid()
  and application_name is distinct from 'pg_dump'`

/** Without an owner, the customer is looked for in every account of the schema. */
export async function erase(
  db: Database,
  customerId: string,
  options: EraseOptions = {},
  owner?: string,
): Promise<Erasure> {
  const dryRun = isDryRun(options)
  if (typeof customerId !== 'string' || !/^cus_[\w-]{1,251}$/.test(customerId)) {
    throw new MirrorError('invalid_option', "Give the customer's id, which begins with cus_.")
  }
  const accounts = await db.query<{ id: string }>(ACCOUNTS, [customerId, owner])
  if (accounts.length === 0) {
    const message = `The mirror holds nothing of ${customerId}. Check the id, or let the backfill reach it.`
    throw new MirrorError('not_found', message)
  }

  const erasure: Erasure = { customerId, dryRun, rows: {}, pendingRequests: 0 }
  for (const account of accounts) {
    const steps = await eraseIn(db, account.id, customerId, dryRun)
    for (const [table, count] of steps.flatMap(({ rows }) => Object.entries(rows))) {
      erasure.rows[table] = (erasure.rows[table] ?? 0) + count
    }
    const pending = await db.query(
      `select from :schema._request_queue r where account_id = $1 and state = 'pending' and :schema._ids_in_request(r) && $2`,
      [account.id, steps.at(-1)?.ids],
    )
    erasure.pendingRequests += pending.length
  }
  return erasure
}

/**
 * A write that began before a step's commit knows nothing of it, and may store details that the step did not see.
 * So each step is repeated once those writes have ended, until one finds no further object. No webhook has to wait.
 */
async function eraseIn(db: Database, account: string, customerId: string, dryRun: boolean): Promise<Step[]> {
  const steps: Step[] = []
  while (true) {
    const known = steps.at(-1)?.ids
    const [row] = await db.query<{ step: Step }>(`select :schema._erase($1, $2, '-infinity', $3) as step`, [
      account,
      known ?? [customerId],
      dryRun,
    ])
    const { step } = row as { step: Step }
    steps.push(step)
    if (dryRun || step.ids.length === known?.length) return steps
    await waitForWriters(db)
  }
}

async function waitForWriters(db: Database): Promise<void> {
  const endsAt = performance.now() + PATIENCE_MS
  let writers = await db.query<{ id: string }>(WRITERS)
  while (writers.length > 0) {
    if (performance.now() > endsAt) {
      throw new MirrorError(
        'sync_incomplete',
        'A transaction that began before the erasure is still open, and may store details again. Erase again once it has ended.',
      )
    }
    await sleep(50)
    writers = await db.query(`${WRITERS} and virtualtransaction = any($1)`, [writers.map(({ id }) => id)])
  }
}
