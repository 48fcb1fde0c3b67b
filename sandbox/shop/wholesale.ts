// Two years of cafés and offices on standing orders, so that revenue has a history to show.
import { DAY, type Fields, type StripeSandbox } from '../stripe/index.ts'
import { type Random, seededRandom } from './random.ts'

const HISTORY = 730 * DAY
const PLACES = 'Harbor,Elm Street,Northside,Canal,Old Mill,Juniper,Lantern,Station,Orchard,Foundry'.split(',')
const TRADES = 'Café,Bakery,Studio,Books,Hotel,Workshop,Kitchen'.split(',')

/** Dollars or euros for one unit a month. A year costs ten months. */
const PLANS = { 'Office Box': 59, 'Café Standing Order': 140, 'Espresso Bar Service': 260 }

type Prices = Record<'usd' | 'eur' | 'yearly', string>

function createPlan(stripe: StripeSandbox, name: string, amount: number): Prices & { product: string } {
  const { id: product } = stripe.call('POST /v1/products', { name })
  const price = (currency: string, interval: string, months: number): string =>
    stripe.call('POST /v1/prices', { product, currency, unit_amount: amount * months * 100, recurring: { interval } })
      .id
  return { product, usd: price('usd', 'month', 1), eur: price('eur', 'month', 1), yearly: price('usd', 'year', 10) }
}

/** Lives a subscription until it is canceled, and answers when that was, or until `today`. */
function live(stripe: StripeSandbox, random: Random, params: Fields, today: number): number | undefined {
  let subscription = stripe.call('POST /v1/subscriptions', params)
  const path = `/v1/subscriptions/${subscription.id}`
  for (let period = 0; ; period++) {
    const [{ id, quantity, current_period_end: end }] = subscription.items.data
    if (end > today) return undefined
    // Most who leave do so early.
    if (random.chance(subscription.status === 'trialing' ? 0.3 : period < 3 ? 0.06 : 0.025)) {
      stripe.clock.at(end, () => stripe.call(`DELETE ${path}`))
      return end
    }
    const change = random.chance(0.09) ? 1 : random.chance(0.06) && quantity > 1 ? -1 : 0
    if (change)
      stripe.clock.at(end - 9 * DAY, () =>
        stripe.call(`POST ${path}`, { items: [{ id, quantity: quantity + change }] }),
      )
    subscription = stripe.clock.at(end, () => stripe.renewSubscription(subscription.id))
  }
}

/** It emits no events. */
export function seedWholesale(stripe: StripeSandbox): void {
  const random = seededRandom(7)
  const today = stripe.clock.now()
  const card = 'pm_card_visa'
  const names = TRADES.flatMap((_, round) =>
    PLACES.map((place, index) => `${place} ${TRADES[(round + index) % TRADES.length]}`),
  )
  const earlier = new Set(stripe.all('charge').map(({ id }) => id))
  stripe.silently(() => {
    const plans = stripe.clock.at(today - HISTORY, () => {
      stripe.call('POST /v1/coupons', {
        id: 'founding',
        name: 'Founding partner',
        percent_off: 15,
        duration: 'forever',
      })
      return Object.entries(PLANS).map(([name, amount]) => createPlan(stripe, name, amount))
    })

    for (const [index, name] of names.entries()) {
      const joined = today - Math.round(HISTORY * (1 - ((index + random.next()) / names.length) ** 0.85))
      const price = random.pick(plans)[random.chance(0.1) ? 'eur' : random.chance(0.12) ? 'yearly' : 'usd']
      const details = { name, email: `orders${index + 1}@example.com`, payment_method: card }
      const { id: customer } = stripe.clock.at(joined, () =>
        stripe.call('POST /v1/customers', { ...details, invoice_settings: { default_payment_method: card } }),
      )
      const order = { customer, items: [{ price, quantity: random.pick([1, 1, 2, 3]) }] }
      const terms =
        index < 8 ? { discounts: [{ coupon: 'founding' }] } : random.chance(0.3) && { trial_period_days: 14 }
      const left = stripe.clock.at(joined, () => live(stripe, random, { ...order, ...terms }, today))
      const back = left && random.chance(0.35) ? left + random.pick([70, 100, 150]) * DAY : Infinity
      if (back < today) stripe.clock.at(back, () => live(stripe, random, order, today))
    }

    // The shop refunds its own charges, and none can be refunded twice.
    for (const { id, created } of stripe.all('charge').filter((charge) => !earlier.has(charge.id))) {
      if (created < today - 3 * DAY && random.chance(0.02)) {
        stripe.clock.at(created + 3 * DAY, () => stripe.call('POST /v1/refunds', { charge: id }))
      }
    }
    // These are sold by agreement, and do not belong on the shop's shelves.
    for (const { product } of plans) stripe.call(`POST /v1/products/${product}`, { active: false })
    stripe.releaseFunds()
  })
}
