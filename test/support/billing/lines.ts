// The amounts on invoice lines. Nothing here knows what MRR is.
import type { Fields } from '../../../sandbox/stripe/index.ts'
import type { Ledger } from './ledger.ts'

export const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)

export function periodAmount({ price, quantity }: Fields, currency: string): number {
  const { unit_amount_decimal, tiers } = price.currency === currency ? price : price.currency_options[currency]
  const { divide_by = 1, round } = price.transform_quantity ?? {}
  const units = Math[round === 'up' ? 'ceil' : 'floor'](quantity / divide_by)
  if (!tiers) return Math.round(units * unit_amount_decimal)

  const reached = tiers.slice(0, tiers.findIndex(({ up_to }: Fields) => units <= (up_to ?? Infinity)) + 1)
  const cost = (tier: Fields, count: number) => count * tier.unit_amount_decimal + Number(tier.flat_amount_decimal)
  if (price.tiers_mode === 'volume') return Math.round(cost(reached.at(-1), units))
  const within = (tier: Fields, index: number) => Math.min(units, tier.up_to ?? units) - (tiers[index - 1]?.up_to ?? 0)
  return Math.round(sum(reached.map((tier: Fields, index: number) => cost(tier, within(tier, index)))))
}

export interface Charge {
  item: Fields
  amount: number
  /** What each discount took off it, and what they left. */
  taken: { amount: number; discount: string }[]
  net: number
}

export function takeDiscount(ledger: Ledger, discount: Fields, charges: Charge[], currency: string) {
  const { percent_off, amount_off, currency_options, applies_to } = ledger.couponOf(discount)
  const base = ({ item, net }: Charge) => (applies_to?.products.includes(item.price.product) === false ? 0 : net)
  const fixed = currency_options?.[currency]?.amount_off ?? amount_off
  const share = percent_off ? percent_off / 100 : Math.min(1, fixed / (sum(charges.map(base)) || 1))
  for (const charge of charges) {
    const amount = Math.round(base(charge) * share)
    charge.taken.push({ amount, discount: discount.id })
    charge.net -= amount
  }
}

export function taxesOn(amount: number, rates: Fields[]) {
  const included = sum(rates.filter((rate) => rate.inclusive).map((rate) => rate.percentage))
  const taxable = (amount * 100) / (100 + included)
  return rates.map(({ id, inclusive, percentage }) => ({
    amount: Math.round((taxable * percentage) / 100),
    tax_behavior: inclusive ? 'inclusive' : 'exclusive',
    tax_rate_details: { tax_rate: id },
    taxable_amount: Math.round(taxable),
    type: 'tax_rate_details',
  }))
}

export function pricing({ id, product, unit_amount_decimal }: Fields) {
  return { price_details: { price: id, product }, type: 'price_details', unit_amount_decimal }
}

export function parentOf(subscription: string, subscription_item: string, invoice_item: string | null = null) {
  const proration = { proration: invoice_item !== null, proration_details: { credited_items: null } }
  return {
    invoice_item_details: null,
    subscription_item_details: { invoice_item, ...proration, subscription, subscription_item },
    type: 'subscription_item_details',
  }
}
