// Erases what is stored of a customer. From then on the write path keeps their details out: see sql/definitions/erasure.
// It sends single statements and no arrays, so the Management API can stand in for a connection.
import { describeError, MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { isRefusal } from '../postgres/database.ts'
import { isTimeout } from '../postgres/refusals.ts'
import type { Queryable } from '../status/types.ts'
import { isDryRun } from './validate.ts'

export interface EraseOptions {
  /** Counts the rows and changes none. */
  dryRun?: boolean
  /** Leaves alone the payments that were made as a guest with the customer's email address. */
  keepGuestPayments?: boolean
}

export interface Erasure {
  customerId: string
  dryRun: boolean
  /** By table, how many rows held the customer's details. */
  rows: Record<string, number>
  /** The ids of the objects that are erased only because they have the customer's email address. */
  guestPayments: string[]
  /** Calls to Stripe that name the customer and are yet to be sent. Each keeps its parameters until it has ended. */
  pendingRequests: number
}

interface Step {
  ids: string[]
  rows: Record<string, number>
}

const CUSTOMER_OR_PAYMENT = /^(cus|pi|ch|py|cs)_[\w-]{1,251}$/
const PATIENCE_MS = 30_000

// An account that nobody has enrolled is a connected one, and may be any owner's.
const ACCOUNTS = `
select account_id as id, max(customer) as customer from (
  select account_id, case when stripe_object ->> 'id' = $1 then :schema._ref(stripe_object -> 'customer') end as customer
  from :schema._objects_naming(null, array[$1], '-infinity')
  union select account_id, null from :schema._erased where id = $1
) found
where coalesce((select bool_or(owner_id = $2) from :schema._account_states s where s.id = account_id), true)
group by account_id`

const PENDING_REQUESTS = `
select id from :schema._request_queue r
where account_id = $1 and state = 'pending' and :schema._ids_in_request(r) && string_to_array($2, ',')`

// Every write looks at `_erased` first, and so holds a lock on it until it commits.
const WRITERS = `
select virtualtransaction as id from pg_locks l join pg_stat_activity a using (pid)
where relation = ':schema._erased'::regclass and datname = current_database() and pid <> pg_backend_pid()
  and application_name is distinct from 'pg_dump'`

/** A guest has no customer, so the id may be a payment's. Without an owner, it is looked for in every account. */
export async function erase(db: Queryable, id: string, options: EraseOptions = {}, owner?: string): Promise<Erasure> {
  const dryRun = isDryRun(options, 'keepGuestPayments')
  const erasure: Erasure = { customerId: id, dryRun, rows: {}, guestPayments: [], pendingRequests: 0 }
  for (const account of await accountsHolding(db, id, owner)) {
    const guestPayments = options.keepGuestPayments ? [] : await guestPaymentsOf(db, account, id)
    const steps = await eraseIn(db, account, [id, ...guestPayments], dryRun).catch(explainRefusal)
    for (const [table, count] of steps.flatMap(({ rows }) => Object.entries(rows))) {
      erasure.rows[table] = (erasure.rows[table] ?? 0) + count
    }
    erasure.guestPayments.push(...guestPayments)
    erasure.pendingRequests += (await db.query(PENDING_REQUESTS, [account, steps.at(-1)?.ids.join()])).length
  }
  return erasure
}

async function accountsHolding(db: Queryable, id: string, owner: string | undefined): Promise<string[]> {
  if (typeof id !== 'string' || !CUSTOMER_OR_PAYMENT.test(id)) {
    const message = "Give the customer's id (cus_...), or for a guest the id of their payment (pi_, ch_ or cs_...)."
    throw new MirrorError('invalid_option', message)
  }
  const accounts = await db.query<{ id: string; customer: string | null }>(ACCOUNTS, [id, owner])
  if (accounts.length === 0) {
    throw new MirrorError('not_found', `The mirror holds nothing of ${id}. Check the id, or let the backfill reach it.`)
  }
  const customer = accounts.find((account) => account.customer)?.customer
  if (customer) throw new MirrorError('invalid_option', `${id} is not a guest's. Erase its customer, ${customer}.`)
  return accounts.map((account) => account.id)
}

async function guestPaymentsOf(db: Queryable, account: string, customer: string): Promise<string[]> {
  const found = await db.query<{ id: string }>('select id from :schema._guest_payments($1, $2) id order by id', [
    account,
    customer,
  ])
  return found.map(({ id }) => id)
}

/**
 * A write that began before a step's commit knows nothing of it, and may store details that the step did not see.
 * So each step is repeated once those writes have ended, until one finds no further object. No webhook has to wait.
 */
async function eraseIn(db: Queryable, account: string, given: string[], dryRun: boolean): Promise<Step[]> {
  const steps: Step[] = []
  while (true) {
    const known = steps.at(-1)?.ids
    const [{ step }] = (await db.query(`select :schema._erase($1, string_to_array($2, ','), '-infinity', $3) as step`, [
      account,
      (known ?? given).join(),
      dryRun,
    ])) as [{ step: Step }]
    steps.push(step)
    if (dryRun || step.ids.length === known?.length) return steps
    await waitForWriters(db)
  }
}

async function waitForWriters(db: Queryable): Promise<void> {
  const endsAt = performance.now() + PATIENCE_MS
  let writers = await db.query<{ id: string }>(WRITERS)
  for (let rest = 50; writers.length > 0; rest = Math.min(2 * rest, 1000)) {
    if (performance.now() > endsAt) {
      throw new MirrorError(
        'sync_incomplete',
        'A transaction that began before the erasure is still open, and may store details again. Erase again once it has ended.',
      )
    }
    await sleep(rest)
    const open = await db.query<{ id: string }>(WRITERS)
    writers = writers.filter((writer) => open.some(({ id }) => id === writer.id))
  }
}

function explainRefusal(error: unknown): never {
  if (!isRefusal(error) || isTimeout(error)) throw error
  throw new MirrorError(
    'sync_incomplete',
    `Postgres refused the erasure: ${describeError(error)}\nIf that is a trigger or constraint of yours, let it accept null in the personal fields, and erase again.`,
    { cause: error },
  )
}
