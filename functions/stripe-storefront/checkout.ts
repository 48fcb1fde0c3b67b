import { describeError } from '../../engine/base/errors.ts'
import { countCall } from '../../engine/billing/callers.ts'
import { checkoutFor } from '../../engine/billing/checkout.ts'
import {
  buyersFault,
  paymentParams,
  SESSION_ID,
  type Session,
  type SessionParams,
} from '../../engine/billing/sessions.ts'
import type { BillingUser } from '../../engine/billing/users.ts'
import { type Line, recurrenceOf } from './cart.ts'
import { digest } from './digest.ts'
import type { Shop } from './shop.ts'

export interface Purchase {
  lines: Line[]
  /** The secret of the browser that may see the order. Stripe keeps only its hash. */
  buyer?: string
  attempt: string
  successUrl: string
  cancelUrl: string
}

/** Where to send the buyer: to Stripe's page, or to the success URL if this very purchase is paid already. */
export async function startCheckout(shop: Shop, purchase: Purchase): Promise<string> {
  return nextPage(purchase, await openSession(shop, await sessionParams(shop, purchase)))
}

/** The same for a signed-in buyer, under the rules of stripe-billing. One who has the plan already is sent to the portal. */
export async function startCheckoutFor(
  user: BillingUser,
  shop: Shop,
  purchase: Purchase,
): Promise<{ url: string; alreadySubscribed?: true }> {
  const mirror = await shop.openMirror()
  await countCall(mirror, user)
  // A cookie outlasts signing out, so it must not open this customer's portal.
  const params = await sessionParams(shop, { ...purchase, buyer: undefined })
  const plans = purchase.lines.filter(({ price }) => price.recurring).map(({ product }) => product.id)
  const order = { owner: user.id, email: user.email, plans, params }
  const checkout = await checkoutFor(mirror, order, (whole) => openSession(shop, whole))
  if ('session' in checkout) return { url: nextPage(purchase, checkout.session) }
  return { url: await shop.stripe.portalUrl(checkout.subscriber, purchase.cancelUrl), alreadySubscribed: true }
}

function nextPage({ successUrl }: Purchase, { id, status, url }: Session): string {
  return status === 'open' && url ? url : successUrl.replace(SESSION_ID, id)
}

/** The same parameters lead to the same session, until that has expired. */
async function openSession(shop: Shop, params: SessionParams, expiredId = ''): Promise<Session> {
  const { stripe } = shop
  const { body, headers } = await stripe.createSession(params, await digest(JSON.stringify(params) + expiredId))
  // A replayed answer shows the session as it was when it was new.
  const session =
    headers.get('idempotent-replayed') !== null ? await stripe.get<Session>(`/v1/checkout/sessions/${body.id}`) : body
  const isUsable = session.status === 'complete' || (session.status === 'open' && session.url)
  return isUsable ? session : openSession(shop, params, session.id)
}

async function sessionParams(shop: Shop, purchase: Purchase): Promise<SessionParams> {
  const { lines, buyer, attempt } = purchase
  const mode = recurrenceOf(lines) ? 'subscription' : 'payment'
  // Products made in Stripe's Dashboard say neither yes nor no.
  const ships = shop.shippingCountries.length > 0 && lines.some(({ product }) => product.shippable !== false)
  const holds = shop.manualCapture && mode === 'payment'
  return {
    mode,
    line_items: lines.map(({ price, quantity }) => ({ price: price.id, quantity })),
    // Otherwise a price with several currencies could be charged in another than the one we showed.
    currency: lines[0]?.price.currency,
    allow_promotion_codes: true,
    success_url: purchase.successUrl,
    cancel_url: purchase.cancelUrl,
    metadata: {
      shop_attempt: await digest(attempt),
      ...(buyer && { shop_buyer: await digest(buyer) }),
    },
    // Managed Payments sells only digital goods, and charges at once.
    ...paymentParams({ ...shop, managedPayments: shop.managedPayments && !ships && !holds }),
    ...(holds && { payment_intent_data: { capture_method: 'manual' } }),
    ...(ships && { shipping_address_collection: { allowed_countries: shop.shippingCountries } }),
  }
}

/** Stripe's refusal, in words for a buyer. Its own words may describe the account, so they go to the log alone. */
export function explainRefusal(error: unknown): { message: string; status: 400 | 502 } {
  console.error(`Stripe did not start a checkout: ${describeError(error)}`)
  const fault = buyersFault(error)
  if (fault) return { message: fault, status: 400 }
  return { message: 'Checkout is unavailable, and you have not been charged. Please try again shortly.', status: 502 }
}
