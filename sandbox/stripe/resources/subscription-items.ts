import type { Account } from '../account.ts'
import { invalid } from '../errors.ts'
import { DAY, type Fields, nulls, type StripeObject, withParams } from '../objects.ts'
import { planOf, priceFor } from './catalog.ts'
import { build } from './common.ts'

const MAX_ITEMS = 20

const SUBSCRIPTION_ITEM: StripeObject = {
  id: '',
  object: 'subscription_item',
  ...nulls('billing_thresholds created current_trial'),
  discounts: [],
  metadata: {},
  tax_rates: [],
}

export function periodEnd(start: number, { interval, interval_count = 1 }: Fields): number {
  if (interval === 'day' || interval === 'week') return start + interval_count * (interval === 'day' ? 1 : 7) * DAY
  const end = new Date(start * 1000)
  const day = end.getUTCDate()
  end.setUTCMonth(end.getUTCMonth() + interval_count * (interval === 'year' ? 12 : 1))
  // The 31st of a shorter month has rolled over into the next.
  if (end.getUTCDate() !== day) end.setUTCDate(0)
  return end.getTime() / 1000
}

export function intervalOf({ recurring }: Fields): string {
  return `${recurring.interval_count} ${recurring.interval}`
}

/** A new item, not yet stored, for a period that starts now. */
export function itemFor(account: Account, subscription: Fields, price: StripeObject, params: Fields): StripeObject {
  if (!price.recurring) throw invalid('This field only accepts prices with `type=recurring`.', 'items')
  const isMetered = price.recurring.usage_type === 'metered'
  if (isMetered && params.quantity !== undefined) throw invalid('A metered price takes no quantity.', 'items')
  const now = account.now(subscription)
  const fields = {
    created: now,
    current_period_end: subscription.trial_end > now ? subscription.trial_end : periodEnd(now, price.recurring),
    current_period_start: now,
    plan: planOf(price),
    price,
    ...(!isMetered && { quantity: params.quantity ?? 1 }),
    subscription: subscription.id,
  }
  return build(account, 'si', SUBSCRIPTION_ITEM, fields, { metadata: params.metadata })
}

function checkItems(items: StripeObject[]): void {
  const distinct = (describe: (price: Fields) => string): number =>
    new Set(items.map((item) => describe(item.price))).size
  if (items.length === 0) throw invalid('A subscription must have at least one item. To end it, cancel it.', 'items')
  if (items.length > MAX_ITEMS) throw invalid(`A subscription can have at most ${MAX_ITEMS} items.`, 'items')
  if (distinct((price) => price.id) < items.length)
    throw invalid('Two items of a subscription cannot have the same price.', 'items')
  if (distinct((price) => price.currency) > 1 || distinct(intervalOf) > 1) {
    throw invalid('Currency and interval fields must match across all prices on this subscription.', 'items')
  }
}

/** The items that a subscription would have after an `items` parameter. Stores none of them. */
export function itemsAfter(account: Account, subscription: Fields, changes: Fields[]): StripeObject[] {
  const before = account.all('subscription_item', subscription.id)
  const items = new Map(before.map((item) => [item.id, item]))
  for (const [index, change] of changes.entries()) {
    const old = change.id && items.get(change.id)
    if (change.id && !old)
      throw invalid(`No such subscription item: '${change.id}'`, `items[${index}][id]`, 'resource_missing')
    const keepsPrice = old && !change.price_data && (change.price ?? change.plan ?? old.price.id) === old.price.id
    if (change.deleted) items.delete(change.id)
    else if (keepsPrice) items.set(old.id, withParams(old, { metadata: change.metadata, quantity: change.quantity }))
    else {
      const item = itemFor(account, subscription, priceFor(account, change, `items[${index}]`), change)
      const sibling = before.find((other) => intervalOf(other.price) === intervalOf(item.price))
      const { current_period_start, current_period_end } = sibling ?? item
      const kept = old && { id: old.id, created: old.created, metadata: withParams(old, change).metadata }
      items.set(old?.id ?? item.id, { ...item, current_period_start, current_period_end, ...kept })
    }
  }
  checkItems([...items.values()])
  return [...items.values()]
}
