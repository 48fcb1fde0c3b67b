// The objects that the webhook benchmark changes, and the events that say so.
import { API_VERSION, type StripeObject, type StripeSandbox, startStripe } from '../sandbox/stripe/index.ts'
import { LATENCY } from './account.ts'

/** Ten types that every engine mirrors. Prices are left out: we answer their events with a read, so Stripe sets the pace. */
export const EVENT_TYPES: Record<string, string> = {
  customer: 'customer.updated',
  subscription: 'customer.subscription.updated',
  invoice: 'invoice.updated',
  charge: 'charge.updated',
  payment_intent: 'payment_intent.succeeded',
  payment_method: 'payment_method.updated',
  subscription_schedule: 'subscription_schedule.updated',
  refund: 'refund.updated',
  product: 'product.updated',
  plan: 'plan.updated',
}

const OF_EACH = 200

/** An account with as many objects of each type, all as the API makes them. */
export async function startMixedAccount(): Promise<StripeSandbox> {
  const stripe = await startStripe({ livemode: true, latency: LATENCY })
  const address = { city: 'Sampleton', country: 'US', line1: '1 Sample Street', postal_code: '12345', state: 'NY' }
  const card = { payment_method: 'pm_card_visa', invoice_settings: { default_payment_method: 'pm_card_visa' } }
  const terms = { currency: 'usd', unit_amount: 2800, recurring: { interval: 'month' } }
  stripe.silently(() => {
    for (let number = 1; number <= OF_EACH; number++) {
      const price = stripe.call('POST /v1/prices', { ...terms, product_data: { name: `Sample Plan ${number}` } }).id
      const customer = stripe.call('POST /v1/customers', { ...card, address, email: `${number}@example.com` }).id
      const subscription = stripe.call('POST /v1/subscriptions', { customer, items: [{ price }] }).id
      stripe.call('POST /v1/subscription_schedules', { from_subscription: subscription })
    }
    for (const { id: charge } of stripe.all('charge')) stripe.call('POST /v1/refunds', { charge, amount: 100 })
  })
  return stripe
}

export function updateEvent(stripe: StripeSandbox, object: StripeObject, round: number): object {
  return {
    id: `evt_${round}_${object.id}`,
    object: 'event',
    type: EVENT_TYPES[object.object],
    api_version: API_VERSION,
    // The rounds are a minute apart, so that no event ties with another.
    created: stripe.clock.now() - 3600 + 60 * round,
    livemode: true,
    data: { object: { ...object, metadata: { round: String(round) } }, previous_attributes: { metadata: {} } },
  }
}
