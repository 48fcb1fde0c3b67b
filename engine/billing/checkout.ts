// A checkout for a known owner: on their one customer, never a second subscription to a product, and one trial at most.
import { sha256 } from '../base/digest.ts'
import { MINUTE } from '../base/time.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { isRejected } from '../stripe/errors.ts'
import { post } from '../stripe/post.ts'
import { idIn } from '../stripe/sanitize.ts'
import { customersOf, findOrCreateCustomer } from './customer.ts'
import { askAboutEach, readList, record } from './fresh.ts'
import { withLease } from './lease.ts'
import { Refusal } from './refusal.ts'
import { createSession, type Session, type SessionParams, sessionsOf } from './sessions.ts'

export interface Order {
  owner: string
  /** For a customer that has to be made. */
  email?: string
  /** The products that it subscribes to. */
  plans: string[]
  trialDays?: number
  params: SessionParams
}

/** A session to pay, or the customer who has one of the plans already. */
export type Checkout = { session: Session } | { subscriber: string }

type Create = (params: SessionParams) => Promise<Session>

/** A session that is handed out again must leave the buyer time to pay. */
const TIME_TO_PAY = 30 * MINUTE
const ROUNDS = 3

export function checkoutFor(mirror: Mirror, order: Order, create?: Create): Promise<Checkout> {
  const open = create ?? (async (params) => (await createSession(mirror.api, params)).body)
  return withLease(mirror.db, order.owner, async () => {
    const customer = await findOrCreateCustomer(mirror, order.owner, { email: order.email })
    for (let round = 1; ; round++) {
      const checkout = await tryCheckout(mirror, order, customer, open, round === ROUNDS)
      if (checkout) return checkout
    }
  })
}

/**
 * The order of the steps decides the race with a buyer who pays in another tab. A session that was paid before the
 * first step shows as a subscription in the second. One that is paid later cannot be expired in the third, and we
 * answer nothing, in order to start over.
 */
async function tryCheckout(
  mirror: Mirror,
  order: Order,
  customer: string,
  create: Create,
  isLast: boolean,
): Promise<Checkout | undefined> {
  const customers = [...new Set([customer, ...(await customersOf(mirror, order.owner))])]
  const open = await openSessions(mirror, customers)
  const history = order.plans.length > 0 ? await historyOf(mirror, order, customers) : undefined

  const params = await paramsFor(order, customer, history?.had_trial ? undefined : order.trialDays)
  const same = history?.subscribed ? undefined : open.find((session) => isReusable(session, params))
  for (const rival of open.filter((session) => session !== same && competes(session, order, params))) {
    try {
      await post(mirror.api, `/v1/checkout/sessions/${rival.id}/expire`, {})
    } catch (error) {
      if (isLast || !isRejected(error)) throw error
      return undefined
    }
  }

  if (!history?.subscribed) return { session: same ?? (await create(params)) }
  if (history.subscriber) return { subscriber: history.subscriber }
  throw new Refusal('already_subscribed', 'You already have this plan, through a payment that was made elsewhere.')
}

/** Only ours: a session that the app made itself is left alone. */
async function openSessions({ api }: Mirror, customers: string[]): Promise<Session[]> {
  const open = await sessionsOf(api, customers, 'open', { limit: 100, expand: ['data.line_items'] })
  return open.filter(({ metadata }) => metadata?.mirror_checkout)
}

interface History {
  had_trial: boolean
  subscribed: boolean
  /** Null if the subscription is someone else's, and only its session named the owner. */
  subscriber: string | null
}

async function historyOf(mirror: Mirror, { owner, plans }: Order, customers: string[]): Promise<History | undefined> {
  const lists = await askAboutEach(customers, (customer) =>
    readList(mirror, 'subscriptions', '/v1/subscriptions', { customer, status: 'all' }),
  )
  await record(mirror, lists)
  const [history] = await mirror.db.query<History>(
    `select bool_or(trial_end is not null) is true as had_trial, bool_or(is_rival) is true as subscribed,
       min(customer) filter (where is_rival) as subscriber
     from :schema._owned_subscriptions owned, lateral (
       select not customer_deleted
         and status not in ('canceled', 'incomplete_expired')
         -- The owner can do nothing about a stranger's unpaid subscription, so it must not stand in their way.
         and (customer is not null or status in ('trialing', 'active'))
         and exists (
           select from :schema.subscription_items
           where subscription = owned.id and _account_id = $1 and deleted is not true
             and _raw_data #>> '{price,product}' = any($3::text[])
         ) as is_rival
     ) compared
     where owner = :schema._owner_id($2) and account = $1`,
    [mirror.accountId, owner, plans],
  )
  return history
}

async function paramsFor({ params }: Order, customer: string, trialDays?: number): Promise<SessionParams> {
  const whole: SessionParams = {
    ...params,
    customer,
    ...(trialDays && { subscription_data: { trial_period_days: trialDays } }),
    // Stripe Tax refuses a customer without an address, unless Checkout may store the one that it collects.
    ...(params.automatic_tax && {
      customer_update: { address: 'auto', ...(params.shipping_address_collection && { shipping: 'auto' }) },
    }),
  }
  const marks = { mirror_checkout: await sha256(JSON.stringify(whole)), ...(trialDays && { mirror_trial: trialDays }) }
  return { ...whole, metadata: { ...params.metadata, ...marks } }
}

function isReusable({ metadata, url, client_secret, expires_at }: Session, params: SessionParams): boolean {
  const isSame = metadata?.mirror_checkout === params.metadata?.mirror_checkout
  return isSame && Boolean(url ?? client_secret) && expires_at > Date.now() / 1000 + TIME_TO_PAY
}

/** Whether paying both would give two subscriptions to one product, or two trials. */
function competes({ mode, metadata, line_items: lines }: Session, { plans }: Order, params: SessionParams): boolean {
  if (mode !== 'subscription' || plans.length === 0) return false
  if (metadata?.mirror_trial && params.subscription_data) return true
  return !lines || lines.has_more || lines.data.some(({ price }) => plans.includes(idIn(price?.product) ?? ''))
}
