// Plays a random billing history, and knows each customer's true MRR from the subscriptions' own state. It never
// looks at an invoice, which is all that the views have for the past.
import fc from 'fast-check'
import { amounts, Ledger } from '../../support/billing/ledger.ts'

const DAY = 86_400
const YEARLY = { day: 365, week: 52, month: 12, year: 1 }
const TIERS = [
  [3, 900, 500],
  [10, 700, 0],
  [null, 450.5, 1000],
]
const PRICES = [
  { amount: 2000, eur: 1800 },
  { amount: 0, eur: 0 },
  { amount: 1234.5, eur: 999.25, product: 'prod_extra' },
  { amount: 5000, eur: 4000, transform_quantity: { divide_by: 4, round: 'up' } },
  { amount: TIERS, eur: TIERS.slice(1), tiers_mode: 'volume', product: 'prod_extra' },
  { amount: TIERS, eur: TIERS.slice(1), tiers_mode: 'graduated' },
]
const INTERVALS = [
  { interval: 'month' },
  { interval: 'year' },
  { interval: 'week', interval_count: 2 },
  { interval: 'day', interval_count: 45 },
]
const COUPONS = [
  { percent_off: 25 },
  { amount_off: 1500, currency_options: { eur: { amount_off: 1300 } } },
  { percent_off: 50, applies_to: { products: ['prod_extra'] } },
  { percent_off: 30, duration: 'once' },
  { percent_off: 60, duration: 'repeating', duration_in_months: 3 },
]
const RATES = [
  [],
  [],
  [[20, true]],
  [[8, false]],
  [
    [19, true],
    [2.5, true],
  ],
]

const index = (list) => fc.nat(list.length - 1)
const coupons = fc.oneof(fc.constant([]), fc.uniqueArray(index(COUPONS), { maxLength: 2 }))
const item = fc.record({ price: index(PRICES), quantity: fc.nat(14), coupons, rates: index(RATES) })
// Half of all moments are on a month's first or last second.
const wait = fc.record({ days: fc.nat(70), edge: fc.constantFrom(null, null, 0, -1) })
const step = fc.record({
  wait,
  kind: fc.constantFrom('quantity', 'quantity', 'price', 'price', 'add', 'remove', 'interval', 'coupons'),
  invoiced: fc.constantFrom('later', 'later', 'now', 'voided'),
  place: fc.nat(2),
  interval: index(INTERVALS),
  item,
})
export const plans = fc.array(
  fc.record({
    customer: fc.nat(3),
    monthsAgo: fc.nat(16),
    wait,
    currency: fc.constantFrom('usd', 'usd', 'eur'),
    interval: index(INTERVALS),
    items: fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: ({ price }) => price }),
    coupons,
    rates: index(RATES),
    trialDays: fc.constantFrom(0, 0, 14, 45),
    flexible: fc.boolean(),
    steps: fc.array(step, { maxLength: 6 }),
    end: fc.record({ wait, kind: fc.constantFrom('never', 'never', 'cancel', 'pause', 'unpaid') }),
  }),
  { minLength: 4, maxLength: 10 },
)

export function monthStart(time, offset = 0) {
  const date = new Date(time * 1000)
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + offset) / 1000
}

/** Counts unit by unit, so that it shares no arithmetic with the views. */
function listAmount({ price, quantity }, currency) {
  const { amount, eur, tiers_mode, transform_quantity } = price.terms
  const terms = currency === 'eur' ? eur : amount
  if (!tiers_mode) return Math.round(terms * Math.ceil(quantity / (transform_quantity?.divide_by ?? 1)))
  const tierOf = (unit) => terms.find(([upTo]) => upTo === null || unit <= upTo)
  const tiers = Array.from({ length: quantity }, (_, unit) => tierOf(tiers_mode === 'volume' ? quantity : unit + 1))
  const flat = [...new Set(quantity > 0 ? tiers : [terms[0]])]
  return Math.round(
    tiers.reduce((total, tier) => total + tier[1], 0) + flat.reduce((total, tier) => total + tier[2], 0),
  )
}

function trueMrr(ledger, { object, items }, shared) {
  if (object.status !== 'active') return 0
  const lines = items.map((item) => ({ item, amount: listAmount(item, object.currency) }))
  const apply = (coupon, to) => {
    const eligible = to.filter(({ item }) => coupon.applies_to?.products.includes(item.price.product) ?? true)
    const total = eligible.reduce((sum, { amount }) => sum + amount, 0)
    const off = coupon.percent_off ? (total * coupon.percent_off) / 100 : object.currency === 'eur' ? 1300 : 1500
    if (coupon.duration === 'forever' && total > 0)
      for (const line of eligible) line.amount *= Math.max(total - off, 0) / total
  }
  for (const line of lines) for (const discount of line.item.own) apply(ledger.couponOf(discount), [line])
  for (const coupon of shared) apply(coupon, lines)
  return lines.reduce((sum, { item, amount }) => {
    const rates = (item.tax_rates.length > 0 ? item.tax_rates : object.default_tax_rates).filter(
      (rate) => rate.inclusive,
    )
    const { interval, interval_count } = item.price.recurring
    return (
      sum +
      ((amount / rates.reduce((total, rate) => total + rate.percentage / 100, 1)) * YEARLY[interval]) /
        12 /
        interval_count
    )
  }, 0)
}

/** Answers Stripe's objects, and `truth[currency][customer][month]`, where a month is the time of its start. */
export function simulate(subscriptions, now) {
  const ledger = new Ledger()
  const prices = INTERVALS.map((interval) =>
    PRICES.map((terms) => {
      const { amount, eur, ...fields } = terms
      const price = ledger.price(amount, { ...interval, ...fields, currency_options: { eur: amounts(eur) } })
      return Object.defineProperty(price, 'terms', { value: terms })
    }),
  )
  const allCoupons = COUPONS.map((terms) => ledger.coupon(terms))
  const rates = RATES.map((list) => list.map((rate) => ledger.taxRate(...rate)))
  const customers = [0, 1, 2, 3].map(() => ledger.customer())
  const after = (time, { days, edge }) => (edge === null ? time + days * DAY + 3600 : monthStart(time + 1, 1) + edge)
  const truth = {}

  for (const plan of subscriptions) {
    let { interval } = plan
    let time = Math.min(now, after(monthStart(now, -plan.monthsAgo), plan.wait))
    let shared = plan.coupons.map((place) => allCoupons[place])
    const itemOf = (given) => ({
      price: prices[interval][given.price],
      quantity: given.quantity,
      coupons: given.coupons.map((place) => allCoupons[place]),
      tax_rates: rates[given.rates],
    })
    const { currency, flexible } = plan
    const customer = customers[plan.customer]
    const subscription = ledger.subscribe(time, plan.items.map(itemOf), {
      ...{ customer, currency, flexible, coupons: shared, default_tax_rates: rates[plan.rates] },
      trialEnd: (plan.trialDays && time + plan.trialDays * DAY) || undefined,
    })
    truth[currency] ??= {}
    truth[currency][customer.id] ??= {}
    const months = truth[currency][customer.id]
    const note = (month) => {
      months[month] = (months[month] ?? 0) + trueMrr(ledger, subscription, shared)
    }

    /** Lives until just before a moment, noting each month's end on the way. Answers false if that is in the future. */
    const reach = (moment) => {
      for (; monthStart(time, 1) <= Math.min(moment, now); time = monthStart(time, 1)) {
        subscription.renewUntil(monthStart(time, 1) - 1)
        note(monthStart(time))
      }
      if (moment <= now) time = moment
      return moment <= now
    }

    for (const { wait, kind, invoiced, place, item, interval: other } of plan.steps) {
      if (!reach(after(time, wait))) break
      const { items, object, period } = subscription.renewUntil(time)
      const { price, quantity } = itemOf(item)
      const taken = items.some((held) => held.price === price)
      const at = place % items.length
      if (kind === 'quantity') subscription.change(time, { [at]: { quantity } }, invoiced)
      if (kind === 'price' && !taken) subscription.change(time, { [at]: { price } }, invoiced)
      if (kind === 'add' && !taken) subscription.change(time, { [items.length]: itemOf(item) }, invoiced)
      if (kind === 'remove' && items.length > 1) subscription.change(time, { [at]: null }, invoiced)
      if (kind === 'interval' && other !== interval && object.status === 'active') {
        const moved = items.map((held) => ({ price: prices[other][prices[interval].indexOf(held.price)] }))
        subscription.change(time, moved)
        interval = other
      }
      // A coupon makes no line of its own, so the past can only know of it from the next renewal.
      if (kind === 'coupons' && reach(period.end)) {
        shared = item.coupons.map((place) => allCoupons[place])
        subscription.setCoupons(time - 1, shared)
      }
    }

    const { kind, wait } = plan.end
    if (kind !== 'never' && reach(after(time, wait))) {
      if (kind !== 'unpaid') subscription[kind](time)
      else if (reach(subscription.renewUntil(time).period.end))
        subscription.update(time, { status: 'unpaid', outcome: 'open' })
    }
    reach(now)
    subscription.renewUntil(now)
    note(monthStart(now))
  }
  return { objects: ledger.objects, truth }
}
