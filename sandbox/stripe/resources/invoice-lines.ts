import type { Account } from '../account.ts'
import { type Fields, newId, type StripeObject, sum } from '../objects.ts'
import { amountFor } from './catalog.ts'
import { amountOff } from './discounts.ts'

export function pricing(price: Fields): Fields {
  return {
    price_details: { price: price.id, product: price.product },
    type: 'price_details',
    unit_amount_decimal: price.unit_amount_decimal,
  }
}

function line(
  fields: Fields,
  origin: 'invoice_item_details' | 'subscription_item_details',
  details: Fields,
): StripeObject {
  return {
    id: newId('il'),
    object: 'line_item',
    discount_amounts: [],
    discountable: true,
    discounts: [],
    invoice: null,
    parent: {
      invoice_item_details: null,
      subscription_item_details: null,
      [origin]: { proration: false, proration_details: { credited_items: null }, ...details },
      type: origin,
    },
    pretax_credit_amounts: [],
    quantity_decimal: String(fields.quantity),
    subscription: details.subscription,
    subtotal: fields.amount,
    taxes: [],
    ...fields,
  }
}

export function lineForInvoiceItem(item: StripeObject): StripeObject {
  const { amount, currency, description, livemode, metadata, period, proration, quantity } = item
  const { subscription = null, subscription_item } = item.parent?.subscription_details ?? {}
  const fields = { amount, currency, description, livemode, metadata, period, pricing: item.pricing, quantity }
  const details = { invoice_item: item.id, proration, subscription }
  return subscription_item
    ? line({ ...fields, discountable: false }, 'subscription_item_details', { ...details, subscription_item })
    : line(fields, 'invoice_item_details', details)
}

export function lineForSubscriptionItem(account: Account, item: Fields, isTrial = false): StripeObject {
  const { price, quantity = 0, subscription } = item
  const name = account.find('product', price.product)?.name ?? price.id
  const fields = {
    amount: isTrial ? 0 : amountFor(price, quantity),
    currency: price.currency,
    description: isTrial ? `Trial period for ${name}` : `${quantity} × ${name}`,
    livemode: account.livemode,
    metadata: {},
    period: { end: item.current_period_end, start: item.current_period_start },
    pricing: pricing(price),
    quantity,
  }
  return line(fields, 'subscription_item_details', { invoice_item: null, subscription, subscription_item: item.id })
}

/** The amounts of an unpaid invoice with these lines and discounts. */
export function totals(account: Account, lines: Fields[], discounts: string[]): Fields {
  const subtotal = sum(lines, 'amount')
  let total = subtotal
  const total_discount_amounts = discounts.map((discount) => {
    const amount = amountOff(
      account.find('coupon', account.find('discount', discount)?.source?.coupon),
      Math.max(total, 0),
    )
    total -= amount
    return { amount, discount }
  })
  return {
    amount_due: Math.max(total, 0),
    amount_remaining: Math.max(total, 0),
    subtotal,
    subtotal_excluding_tax: subtotal,
    total,
    total_discount_amounts,
    total_excluding_tax: total,
  }
}

/** Changes a draft's lines through `action`, then announces the invoice with its new amounts. */
export function editLines(account: Account, invoice: StripeObject, action: () => unknown): StripeObject {
  account.announcing(invoice, 'invoice.updated', () => {
    action()
    account.update(invoice, totals(account, account.all('line_item', invoice.id), account.current(invoice).discounts))
  })
  return account.current(invoice)
}
