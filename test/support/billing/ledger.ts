// Writes an account's billing objects as Stripe would, for histories that the sandbox's API cannot live through.
import type { Fields, StripeObject } from '../../../sandbox/stripe/index.ts'
import { Subscription } from './subscription.ts'

export type Time = string | number

/** A unit amount, or tiers as `[upTo, unitAmount, flatAmount]`. */
type Amount = number | (number | null)[][]

/** Unix seconds, from a UTC date such as `2024-03-10` or `2024-03-31 23:59:59`. */
export function at(time: Time): number {
  if (typeof time === 'number') return time
  const [date, clock = '00:00:00'] = time.split(' ')
  return Date.parse(`${date}T${clock}Z`) / 1000
}

const LONG_AGO = at('2019-01-01')

/** Every ledger counts its ids from 1, so accounts that share a database share ids. */
export class Ledger {
  objects: StripeObject[] = []
  subscriptions: Subscription[] = []
  #count = 0

  id(prefix: string) {
    // Like Stripe's, these are of its length and say nothing about order.
    return `${prefix}_${((++this.#count * 2_654_435_761) % 2 ** 32).toString(36).padEnd(24, 'X')}`
  }

  add(prefix: string, object: string, fields: Fields): StripeObject {
    const made = { id: this.id(prefix), object, livemode: false, metadata: {}, ...fields }
    this.objects.push(made)
    return made
  }

  all(type: string) {
    return this.objects.filter(({ object }) => object === type)
  }

  price(amount: Amount, { interval = 'month', interval_count = 1, usage_type = 'licensed', ...fields }: Fields = {}) {
    return this.add('price', 'price', {
      active: true,
      billing_scheme: Array.isArray(amount) ? 'tiered' : 'per_unit',
      created: LONG_AGO,
      currency: 'usd',
      product: 'prod_main',
      recurring: { interval, interval_count, usage_type },
      tax_behavior: 'unspecified',
      tiers_mode: null,
      transform_quantity: null,
      type: 'recurring',
      ...amounts(amount),
      ...fields,
    })
  }

  coupon(fields: Fields) {
    const currency = fields.amount_off ? 'usd' : null
    const terms = { amount_off: null, percent_off: null, duration: 'forever', currency, ...fields }
    return this.add('coupon', 'coupon', { created: LONG_AGO, valid: true, ...terms })
  }

  discount(coupon: Fields, start: number, owner = {}) {
    const end = coupon.duration === 'repeating' ? start + coupon.duration_in_months * 30 * 86_400 : null
    return this.add('di', 'discount', { source: { coupon: coupon.id, type: 'coupon' }, start, end, ...owner })
  }

  couponOf(discount: Fields): Fields {
    return this.objects.find(({ id }) => id === discount.source.coupon) as Fields
  }

  taxRate(percentage: number, inclusive = true) {
    return this.add('txr', 'tax_rate', { active: true, created: LONG_AGO, inclusive, percentage })
  }

  customer({ coupon, ...fields }: Fields = {}) {
    const customer = this.add('cus', 'customer', { created: LONG_AGO, discount: null, name: null, ...fields })
    if (coupon) customer.discount = this.discount(coupon, LONG_AGO, { customer: customer.id })
    return customer
  }

  /** An item is a price, or `{ price, quantity, coupons, tax_rates }`. */
  subscribe(start: Time, items: Fields | Fields[], options = {}) {
    const subscription = new Subscription(this, at(start), [items].flat(), options)
    this.subscriptions.push(subscription)
    return subscription
  }

  transaction(created: Time, reporting_category: string, amount: number, fields = {}) {
    const defaults = { currency: 'usd', fee: 0, status: 'available' }
    return this.add('txn', 'balance_transaction', {
      created: at(created),
      reporting_category,
      amount,
      ...defaults,
      ...fields,
    })
  }

  /** Renews whatever is still running, up to the present, and answers all the objects. */
  close() {
    for (const subscription of this.subscriptions) subscription.renewUntil(Math.floor(Date.now() / 1000))
    return this.objects
  }
}

/** The amounts of a price, or of one of its `currency_options`. */
export function amounts(amount: Amount) {
  const both = (name: string, value?: number | null) => ({
    [name]: Number.isInteger(value) ? value : null,
    [`${name}_decimal`]: value == null ? null : String(value),
  })
  if (!Array.isArray(amount)) return both('unit_amount', amount)
  const tiers = amount.map(([up_to, unit, flat]) => ({
    up_to,
    ...both('unit_amount', unit),
    ...both('flat_amount', flat),
  }))
  return { ...both('unit_amount', null), tiers }
}
