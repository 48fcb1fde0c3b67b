import type Stripe from 'stripe'
import { describeError } from '../../engine/base/errors.ts'
import { StripeApiError } from '../../engine/stripe/errors.ts'
import { type Line, recurrenceOf } from './cart.ts'
import { digest } from './digest.ts'
import type { Shop } from './shop.ts'

type Session = Stripe.Checkout.Session

export interface Purchase {
  lines: Line[]
  /** The secret of the browser that may see the order. Stripe keeps only its hash. */
  buyer?: string
  attempt: string
  successUrl: string
  cancelUrl: string
}

/** Stripe puts the session's id in place of this in a success URL. */
export const SESSION_ID = '{CHECKOUT_SESSION_ID}'

/** Where to send the buyer: to Stripe's page, or to the success URL if this very purchase is paid already. */
export async function startCheckout(shop: Shop, purchase: Purchase, expiredId = ''): Promise<string> {
  const { stripe } = shop
  const params = await sessionParams(shop, purchase)
  const key = await digest(JSON.stringify(params) + expiredId)
  const { body, headers } = await stripe.post<Session>('/v1/checkout/sessions', params, key)
  // A replayed answer shows the session as it was when it was new.
  const session =
    headers.get('idempotent-replayed') !== null ? await stripe.get<Session>(`/v1/checkout/sessions/${body.id}`) : body
  if (session.status === 'complete') return purchase.successUrl.replace(SESSION_ID, session.id)
  if (session.status === 'open' && session.url) return session.url
  return startCheckout(shop, purchase, session.id)
}

async function sessionParams(shop: Shop, purchase: Purchase): Promise<Stripe.Checkout.SessionCreateParams> {
  const { lines, buyer, attempt } = purchase
  const mode = recurrenceOf(lines) ? 'subscription' : 'payment'
  // Products made in Stripe's Dashboard say neither yes nor no.
  const ships = shop.shippingCountries.length > 0 && lines.some(({ product }) => product.shippable !== false)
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
    ...(shop.automaticTax && { automatic_tax: { enabled: true } }),
    ...(shop.manualCapture && mode === 'payment' && { payment_intent_data: { capture_method: 'manual' } }),
    ...(ships && { shipping_address_collection: { allowed_countries: shop.shippingCountries } }),
  }
}

/** Stripe's refusal, in words for a buyer. Its own words may describe the account, so they go to the log alone. */
export function explainRefusal(error: unknown): { message: string; status: 400 | 502 } {
  console.error(`Stripe did not start a checkout: ${describeError(error)}`)
  const { stripeCode, param } = error instanceof StripeApiError ? error : {}
  if (stripeCode === 'amount_too_small') return { message: 'The total is too small to be charged.', status: 400 }
  if (stripeCode === 'amount_too_large') return { message: 'The total is too large for one payment.', status: 400 }
  if (param?.startsWith('line_items')) {
    return { message: 'One of these items cannot be bought at the moment.', status: 400 }
  }
  return { message: 'Checkout is unavailable, and you have not been charged. Please try again shortly.', status: 502 }
}
