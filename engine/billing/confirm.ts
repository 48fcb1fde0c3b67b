// Brings a purchase into the mirror when the buyer returns, which may be before any of its webhooks.
import type { StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { unavailability } from '../stripe/errors.ts'
import { idIn } from '../stripe/sanitize.ts'
import { customersOf } from './customer.ts'
import { type Reading, readList, readOne, record } from './fresh.ts'
import { Refusal } from './refusal.ts'
import { sessionsOf } from './sessions.ts'

export interface Confirmation {
  status: unknown
  paymentStatus: unknown
  /** All that the user has access to, this purchase included. */
  keys: string[]
}

/** For a page that has no session's id, as when a phone's browser hands the buyer back to an app. */
export async function confirmLatest(mirror: Mirror, user: string, owner: string): Promise<Confirmation> {
  const completed = await sessionsOf(mirror.api, await customersOf(mirror, owner), 'complete', { limit: 1 })
  const [latest] = completed.toSorted((a, b) => b.created - a.created)
  if (latest) return confirmSession(mirror, user, latest.id)
  return { status: null, paymentStatus: null, keys: await keysOf(mirror, user) }
}

export async function confirmSession(mirror: Mirror, user: string, id: string): Promise<Confirmation> {
  const reading = await readOne(mirror, 'checkout_sessions', id)
  const [session] = reading.objects
  // The same answer whether the session is someone else's or does not exist.
  if (!session || !(await isOwn(mirror, user, session))) {
    throw new Refusal('not_found', 'session is not a Checkout Session of yours.')
  }
  if (session.status === 'complete') await record(mirror, [reading, ...(await readOutcome(mirror, session))])
  return { status: session.status, paymentStatus: session.payment_status, keys: await keysOf(mirror, user) }
}

async function keysOf({ db }: Mirror, user: string): Promise<string[]> {
  const grants = await db.query<{ key: string }>('select distinct key from :schema._grants($1) order by 1', [user])
  return grants.map(({ key }) => key)
}

async function isOwn(mirror: Mirror, user: string, session: StripeObject): Promise<boolean> {
  const customer = idIn(session.customer)
  const isKnownAsOwn = async (): Promise<boolean> => {
    const rows = await mirror.db.query(
      `select from :schema._acts_for($2) acting
       where owner = :schema._owner_id($3) or exists (
         select from :schema._customer_owners where (owner, customer, account) = (acting.owner, $4, $1) offset 0
       )`,
      [mirror.accountId, user, session.client_reference_id as string | null, customer],
    )
    return rows.length > 0
  }
  if (await isKnownAsOwn()) return true
  if (!customer) return false
  // The app may have made the customer itself, a moment ago.
  await record(mirror, [await readOne(mirror, 'customers', customer)])
  return isKnownAsOwn()
}

/** All else that decides what a completed session grants. */
async function readOutcome(mirror: Mirror, session: StripeObject): Promise<Reading[]> {
  const [customer, subscription, payment] = [session.customer, session.subscription, session.payment_intent].map(idIn)
  const [subscriptions, entitlements, payments] = await Promise.all([
    subscription ? [await readOne(mirror, 'subscriptions', subscription)] : [],
    subscription && customer ? readEntitlements(mirror, customer) : [],
    payment ? readPayment(mirror, payment) : [],
  ])
  return [...subscriptions, ...entitlements, ...payments]
}

async function readEntitlements(mirror: Mirror, customer: string): Promise<Reading[]> {
  const table = 'active_entitlement_summaries'
  if (!mirror.settings.objects.includes(table)) return []
  try {
    return [await readOne(mirror, table, customer)]
  } catch (error) {
    if (unavailability(error)) return []
    throw error
  }
}

async function readPayment(mirror: Mirror, payment_intent: string): Promise<Reading[]> {
  const charges = await readList(mirror, 'charges', '/v1/charges', { payment_intent })
  if (!charges.objects.some(({ disputed }) => disputed)) return [charges]
  return [charges, await readList(mirror, 'disputes', '/v1/disputes', { payment_intent })]
}
