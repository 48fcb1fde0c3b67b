// Kinds whose changes reach further than their events say. They are always announced, though the delivery may be lost.
import { many } from '../support/objects.ts'

const NEVER = 1e9

/** An invoice that takes up, edits and releases invoice items, and names a price and a tax rate that no list holds. */
export const billedItems = {
  object: 'invoice',
  tables: ['invoices', 'invoice_items', 'prices', 'tax_rates'],
  events: ['invoice.created', 'invoice.updated', 'invoice.deleted'],
  alwaysAnnounced: true,
  write(stripe, id, { value, children, detail, created }, { account, event }) {
    const [price, tax_rate] = [`price_inline_${value}`, `txr_${value}`]
    stripe.put({ id: price, object: 'price', active: false }, { account, listableAfter: NEVER })
    stripe.put({ id: tax_rate, object: 'tax_rate', rate_type: 'percentage' }, { account })

    const items = many(children, (n) => ({ id: `ii_${id}_${n}`, amount: n === children - 1 ? detail : 0 }))
    for (const item of itemsOf(stripe, id, account)) stripe.put({ ...item, invoice: null }, { account })
    for (const item of items) {
      const pending = { ...item, object: 'invoiceitem', customer: id, date: created, invoice: null }
      const isNew = !stripe.get('invoiceitem', item.id, { account })
      if (isNew && event) stripe.put(pending, { account, event: 'invoiceitem.created' })
      stripe.put({ ...pending, invoice: id }, { account })
    }
    const lines = items.map((item, n) => ({
      id: `il_${n}`,
      amount: item.amount,
      parent: { invoice_item_details: { invoice_item: item.id } },
      pricing: { price_details: { price } },
      taxes: [{ tax_rate_details: { tax_rate } }],
    }))
    const subtotal = 10 * children + detail
    return stripe.put({ id, object: 'invoice', created, customer: id, subtotal, lines }, { account, event })
  },
  onRemove(stripe, id, account) {
    for (const item of itemsOf(stripe, id, account)) stripe.remove('invoiceitem', item.id, { account })
  },
  /** The mirror need not have what no line names any more. */
  unnamed(stripe, account) {
    const lines = JSON.stringify(stripe.all('line_item', { account }))
    return many(3, (n) => [`price_inline_${n}`, `txr_${n}`])
      .flat()
      .filter((id) => !lines.includes(`"${id}"`))
  },
}

function itemsOf(stripe, invoice, account) {
  return stripe.all('invoiceitem', { account }).filter((item) => item.invoice === invoice)
}

/** A subscription that redeems coupons, whose counts go up unannounced. A discount may also end unannounced. */
export const redemptions = {
  object: 'subscription',
  tables: ['subscriptions', 'discounts', 'coupons'],
  events: ['customer.subscription.created', 'customer.subscription.updated'],
  alwaysAnnounced: true,
  write(stripe, id, { value, detail, created }, { account, event }) {
    const telling = (type) => ({ account, event: event && type })
    for (const ended of stripe.get('subscription', id, { account })?.discounts ?? []) {
      stripe.remove('discount', ended, telling(detail === 1 ? undefined : 'customer.discount.deleted'))
    }
    const discounts = many(Math.min(value, 1), () => {
      const fresh = { id: `co_${value}`, object: 'coupon', created, times_redeemed: 0, applies_to: { products: [id] } }
      const coupon = stripe.get('coupon', fresh.id, { account }) ?? stripe.put(fresh, telling('coupon.created'))
      const times_redeemed = coupon.times_redeemed + 1
      stripe.put({ ...coupon, times_redeemed }, { account })
      const discount = {
        id: `di_${value}_${times_redeemed}`,
        object: 'discount',
        subscription: id,
        source: { coupon: coupon.id },
      }
      return stripe.put(discount, telling('customer.discount.created')).id
    })
    return stripe.put({ id, object: 'subscription', created, status: 'active', discounts }, { account, event })
  },
}
