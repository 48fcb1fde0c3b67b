import type { Account } from '../account.ts'
import { invalid, missingParam } from '../errors.ts'
import { publishThin } from '../events.ts'
import { type Fields, nulls, type StripeObject, withParams } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { amountFor, priceFor } from './catalog.ts'
import { build } from './common.ts'
import { editLines, lineForInvoiceItem, pricing } from './invoice-lines.ts'

const INVOICE_ITEM: StripeObject = {
  id: '',
  object: 'invoiceitem',
  ...nulls('customer customer_account description invoice livemode parent period test_clock'),
  discountable: true,
  discounts: [],
  metadata: {},
  proration: false,
  tax_rates: [],
}

export function needDraft(account: Account, id: string, param?: string): StripeObject {
  const invoice = account.need('invoice', id, param)
  if (invoice.status === 'draft') return invoice
  throw invalid(
    `Invoice ${id} is ${invoice.status}. Only a draft can be edited or deleted.`,
    param,
    'invoice_not_editable',
  )
}

/** An invoice item, not yet stored. */
export function invoiceItemFor(account: Account, params: Fields): StripeObject {
  const customer = account.need('customer', params.customer, 'customer')
  const { quantity = 1, price_data, subscription } = params
  const price = (params.pricing || price_data) && priceFor(account, { ...params.pricing, price_data }, 'pricing')
  if (price?.recurring) throw invalid('This field only accepts prices with `type=one_time`.', 'pricing[price]')
  const amount = price
    ? amountFor(price, quantity)
    : (params.amount ?? Math.round(params.unit_amount_decimal * quantity))
  if (Number.isNaN(amount)) throw missingParam('amount')
  const date = account.now(customer)
  const item = build(account, 'ii', INVOICE_ITEM, {
    description: price ? account.find('product', price.product)?.name : null,
    parent: subscription ? { subscription_details: { subscription }, type: 'subscription_details' } : null,
    period: { end: date, start: date },
    test_clock: customer.test_clock ?? null,
  })
  return {
    ...withParams(item, params),
    amount,
    currency: price?.currency ?? params.currency ?? customer.currency ?? 'usd',
    date,
    pricing: price ? pricing(price) : { type: 'price_details', unit_amount_decimal: String(amount / quantity) },
    quantity,
    quantity_decimal: String(quantity),
  }
}

export function createInvoiceItem(account: Account, params: Fields): StripeObject {
  const invoice = params.invoice && needDraft(account, params.invoice, 'invoice')
  const item = account.create(invoiceItemFor(account, params), 'invoiceitem.created')
  if (invoice) editLines(account, invoice, () => account.store({ ...lineForInvoiceItem(item), invoice: invoice.id }))
  return item
}

export function pendingItems(account: Account, customer: string): StripeObject[] {
  return account.where('invoiceitem', 'customer', customer).filter((item) => item.invoice === null)
}

function lineOf(account: Account, item: StripeObject): StripeObject | undefined {
  return account
    .all('line_item', item.invoice)
    .find((line) => line.parent?.[line.parent.type]?.invoice_item === item.id)
}

/** Stripe has no snapshot event for this, although the item's invoice does. */
function update({ account, id, params }: Call): StripeObject {
  const before = account.need('invoiceitem', id)
  const invoice = before.invoice && needDraft(account, before.invoice)
  const item = withParams(before, params)
  if (params.quantity !== undefined && params.amount === undefined) {
    item.amount = Math.round((before.amount / before.quantity) * params.quantity)
  }
  account.store(item)
  if (item.amount !== before.amount) publishThin(account, 'v1.invoiceitem.amount_changed', item)
  const line = invoice && lineOf(account, item)
  if (line)
    editLines(account, invoice, () => account.store({ ...lineForInvoiceItem(item), id: line.id, invoice: invoice.id }))
  return item
}

export function deleteInvoiceItem(account: Account, item: StripeObject): StripeObject {
  const invoice = item.invoice && needDraft(account, item.invoice)
  const line = invoice && lineOf(account, item)
  if (line) editLines(account, invoice, () => account.remove(line, undefined, invoice.id))
  return account.remove(item, 'invoiceitem.deleted')
}

const PARAMS = 'amount description discountable metadata period quantity'

export const invoiceItemRoutes: Route[] = [
  route(
    'POST /v1/invoiceitems',
    'invoiceitem',
    `customer! ${PARAMS} currency invoice price_data pricing subscription unit_amount_decimal`,
    ({ account, params }) => createInvoiceItem(account, params),
  ),
  route('POST /v1/invoiceitems/{id}', 'invoiceitem', PARAMS, update),
  route('DELETE /v1/invoiceitems/{id}', 'invoiceitem', '', ({ account, id }) =>
    deleteInvoiceItem(account, account.need('invoiceitem', id)),
  ),
]
