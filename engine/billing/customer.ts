import { MirrorError } from '../base/errors.ts'
import type { StripeList, StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { type Attempt, type CustomerDetails, currentAttempt, finishAttempt } from './create-customer.ts'
import { readingFrom, readOne, record } from './fresh.ts'
import { withLease } from './lease.ts'

const ATTEMPTS = 3

/** The id of the owner's customer, which is made if there is none. */
export function customerFor(mirror: Mirror, owner: string, details: CustomerDetails = {}): Promise<string> {
  return withLease(mirror.db, owner, () => findOrCreateCustomer(mirror, owner, details))
}

/** For a caller that holds the owner's lease. Even without it this makes one customer, but at the cost of more requests. */
export async function findOrCreateCustomer(mirror: Mirror, owner: string, details: CustomerDetails): Promise<string> {
  for (const id of await customersOf(mirror, owner)) if (await isStillOwned(mirror, owner, id)) return id

  const unmirrored = await findUnmirrored(mirror, owner, details)
  if (unmirrored) return unmirrored

  let attempt: Attempt | undefined
  for (let count = 0; count < ATTEMPTS; count++) {
    attempt = await currentAttempt(mirror, owner, details, attempt)
    const { id, isNew } = await finishAttempt(mirror, attempt)
    if (id && (isNew || (await isStillOwned(mirror, owner, id)))) return id
  }
  throw new MirrorError('stripe_error', 'Stripe failed to make a customer. Try again shortly.')
}

/** One that is subscribed comes first, then the oldest. A loaded link counts even before the backfill has reached it. */
export async function customersOf({ db, accountId }: Mirror, owner: string): Promise<string[]> {
  const rows = await db.query<{ customer: string }>(
    `select customer from (
       select customer, created from :schema._customer_owners
       where owner = :schema._owner_id($2) and account = $1 and not deleted
       union all
       select customer, null from :schema._customer_links link
       where owner = :schema._owner_id($2) and not exists (select from :schema.customers where id = link.customer)
     ) known
     order by exists (
       select from :schema.subscriptions
       where customer = known.customer and _account_id = $1 and status::text not in ('canceled', 'incomplete_expired')
     ) desc, created, customer`,
    [accountId, owner],
  )
  return rows.map(({ customer }) => customer)
}

/** Asks Stripe, since the news of a deletion may be late or lost. */
async function isStillOwned(mirror: Mirror, owner: string, id: string): Promise<boolean> {
  const reading = await readOne(mirror, 'customers', id)
  await record(mirror, [reading])
  return reading.objects.length > 0 && (await customersOf(mirror, owner)).includes(id)
}

/**
 * A customer that the mirror lacks: the app has only just made it, or the first backfill has not reached it.
 * An email address only says where to look. The metadata decides.
 */
async function findUnmirrored(mirror: Mirror, owner: string, { email }: CustomerDetails): Promise<string | undefined> {
  const mayName = ({ metadata }: StripeObject): boolean =>
    Object.values(metadata ?? {}).some((value) => String(value).toLowerCase() === owner.toLowerCase())

  for (const filter of email ? [{}, { email }] : [{}]) {
    const answer = await mirror.api.send<StripeList>({ path: '/v1/customers', query: { ...filter, limit: 100 } })
    const named = answer.body.data.filter(mayName)
    await record(mirror, [readingFrom(mirror, 'customers', { ...answer, body: named })])
    const found = (await customersOf(mirror, owner)).find((id) => named.some((customer) => customer.id === id))
    if (found || !answer.body.has_more) return found
  }
  return undefined
}
