import type { Account } from '../account.ts'
import type { StripeObject } from '../objects.ts'
import { amountFor } from './catalog.ts'
import { invoiceItemFor } from './invoice-items.ts'
import { pricing } from './invoice-lines.ts'

/** Leaves pending invoice items for the rest of the period: a credit for each item as it was, and a charge as it is. */
export function prorate(
  account: Account,
  subscription: StripeObject,
  before: StripeObject[],
  after: StripeObject[],
): void {
  for (const item of unlike(before, after)) addProration(account, subscription, item, -1)
  for (const item of unlike(after, before)) addProration(account, subscription, item, 1)
}

function unlike(items: StripeObject[], others: StripeObject[]): StripeObject[] {
  const terms = ({ id, price, quantity }: StripeObject): string => [id, price.id, quantity].join()
  return items.filter((item) => !others.map(terms).includes(terms(item)))
}

function addProration(account: Account, subscription: StripeObject, item: StripeObject, sign: 1 | -1): void {
  const { price, quantity, current_period_start: start, current_period_end: end } = item
  const now = account.now(subscription)
  if (price.recurring.usage_type === 'metered' || end <= now) return
  const { id, currency, customer } = subscription
  const amount = sign * Math.round((amountFor(price, quantity) * (end - now)) / (end - start)) || 0
  const name = account.find('product', price.product)?.name ?? price.id
  const proration = {
    ...invoiceItemFor(account, { amount, currency, customer, quantity }),
    description: `${sign < 0 ? 'Unused' : 'Remaining'} time on ${quantity} × ${name}`,
    discountable: false,
    parent: { subscription_details: { subscription: id, subscription_item: item.id }, type: 'subscription_details' },
    period: { end, start: now },
    pricing: pricing(price),
    proration: true,
  }
  account.create(proration, 'invoiceitem.created')
}
