// What a signed-in user may do, and how often.
import type { Mirror } from '../mirror/mirror.ts'
import { Refusal } from './refusal.ts'
import type { BillingUser } from './users.ts'

const BURST = 20
const SECONDS_PER_CALL = 15

/** Without these, access would be granted and never taken back. */
const NEEDED = ['products', 'prices', 'customers', 'subscriptions', 'checkout_sessions', 'charges', 'disputes']

export function missingForBilling(tables: string[]): string[] {
  return NEEDED.filter((table) => !tables.includes(table))
}

/** Whose billing a call is about. A team's customer is not given one member's address. */
export async function payerFor(
  { db }: Mirror,
  user: BillingUser,
  team?: string,
): Promise<{ owner: string; email?: string }> {
  if (team === undefined) return { owner: user.id, email: user.email }
  const [managed] = await db.query<{ owner: string }>(
    'select owner from :schema._acts_for($1) where manages and owner = :schema._owner_id($2)',
    [user.id, team],
  )
  if (managed) return managed
  throw new Refusal('forbidden', "You may not manage this team's billing.")
}

/** Counts a call that is about to reach Stripe. The count is in Postgres, since each call may meet a fresh isolate. */
export async function countCall({ db }: Mirror, user: BillingUser): Promise<void> {
  const counted = await db.query(
    `insert into :schema._billing_calls as calls values ($1, now() + $2::interval)
     on conflict (caller) do update set booked_until = greatest(calls.booked_until, now()) + $2::interval
     where calls.booked_until <= now() + $2::interval * ${BURST - 1}
     returning caller`,
    [user.id, `${SECONDS_PER_CALL} s`],
  )
  if (counted.length > 0) return
  const advice = { 'retry-after': String(SECONDS_PER_CALL) }
  throw new Refusal('rate_limited', `Too many requests. Try again in ${SECONDS_PER_CALL} seconds.`, advice)
}
