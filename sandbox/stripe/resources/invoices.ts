import type { Account } from '../account.ts'
import { invalid, noSuch, requireStatus } from '../errors.ts'
import { DAY, type Fields, newId, nulls, type StripeObject, withParams } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { build } from './common.ts'
import { checkDiscounts, setDiscounts } from './discounts.ts'
import { createInvoiceItem, deleteInvoiceItem, needDraft, pendingItems } from './invoice-items.ts'
import { editLines, lineForInvoiceItem, totals } from './invoice-lines.ts'
import { cancelInvoicePayment, collect, markPaid, openInvoicePayment } from './invoice-payments.ts'
import { throwIfDeclined } from './payment-intents.ts'
import { paymentMethodFor } from './payment-methods.ts'

const INVOICE: StripeObject = {
  id: '',
  object: 'invoice',
  ...nulls(`account_tax_ids application automatically_finalizes_at created currency custom_fields customer customer_account
    customer_address customer_email customer_name customer_phone customer_shipping default_payment_method default_source
    description due_date effective_at ending_balance footer from_invoice hosted_invoice_url invoice_pdf
    last_finalization_error latest_revision livemode next_payment_attempt number on_behalf_of parent period_end period_start
    receipt_number rendering shipping_cost shipping_details statement_descriptor test_clock webhooks_delivered_at`),
  account_country: 'US',
  account_name: 'Sample Shop',
  amount_overpaid: 0,
  amount_paid: 0,
  amount_shipping: 0,
  attempt_count: 0,
  attempted: false,
  auto_advance: false,
  automatic_tax: { ...nulls('disabled_reason liability provider status'), enabled: false },
  billing_reason: 'manual',
  collection_method: 'charge_automatically',
  customer_tax_exempt: 'none',
  customer_tax_ids: [],
  default_tax_rates: [],
  discounts: [],
  issuer: { type: 'self' },
  metadata: {},
  payment_settings: nulls('default_mandate payment_method_options payment_method_types'),
  post_payment_credit_notes_amount: 0,
  pre_payment_credit_notes_amount: 0,
  starting_balance: 0,
  status: 'draft',
  status_transitions: nulls('finalized_at marked_uncollectible_at paid_at voided_at'),
  total_pretax_credit_amounts: [],
  total_taxes: [],
}

/** A draft for these lines, not yet stored. `params` may set any of its fields; `discounts` holds ids. */
export function draftFor(account: Account, customer: StripeObject, lines: Fields[], params: Fields): StripeObject {
  const now = account.now(customer)
  const fields = {
    currency: lines[0]?.currency ?? customer.currency ?? 'usd',
    customer: customer.id,
    customer_address: customer.address ?? null,
    customer_email: customer.email ?? null,
    customer_name: customer.name ?? null,
    due_date: Number.isInteger(params.days_until_due) ? now + params.days_until_due * DAY : null,
    period_end: now,
    period_start: now,
    test_clock: customer.test_clock ?? null,
    ...totals(account, lines, params.discounts ?? []),
  }
  return build(account, 'in', INVOICE, fields, params)
}

/** The invoice items that it takes up change without an event. */
export function createInvoice(
  account: Account,
  customer: StripeObject,
  items: StripeObject[],
  otherLines: StripeObject[],
  params: Fields,
): StripeObject {
  const lines = [...items.map(lineForInvoiceItem), ...otherLines]
  const invoice = draftFor(account, customer, lines, params)
  for (const item of items) account.update(item, { invoice: invoice.id })
  for (const line of lines) account.store({ ...line, invoice: invoice.id })
  return account.create(invoice, 'invoice.created')
}

/** Stripe announces a change of status twice: as an update, and by its own name. */
export function transition(account: Account, invoice: StripeObject, name: string, changes: Fields): StripeObject {
  const status_transitions = { ...account.current(invoice).status_transitions, [`${name}_at`]: account.now(invoice) }
  const changed = account.update(invoice, { ...changes, status_transitions }, 'invoice.updated')
  account.emit(`invoice.${name}`, changed)
  return changed
}

export function finalize(account: Account, draft: StripeObject): StripeObject {
  requireStatus(draft, 'finalize', 'draft')
  const customer = account.need('customer', draft.customer, 'customer')
  const { invoice_prefix = 'SAMPLE', next_invoice_sequence = 1 } = customer
  // The sequence moves on unannounced. The currency, which the first invoice sets, is announced.
  account.update(customer, { next_invoice_sequence: next_invoice_sequence + 1 })
  account.update(customer, { currency: customer.currency ?? draft.currency }, 'customer.updated')
  const url = `${account.world.origin}/invoices/${newId('test', 100)}`
  const invoice = transition(account, draft, 'finalized', {
    effective_at: account.now(draft),
    ending_balance: 0,
    hosted_invoice_url: url,
    invoice_pdf: `${url}/pdf`,
    number: `${invoice_prefix}-${String(next_invoice_sequence).padStart(4, '0')}`,
    status: 'open',
  })
  if (invoice.amount_due === 0) return markPaid(account, invoice)
  openInvoicePayment(account, invoice)
  return invoice
}

function create({ account, params }: Call): StripeObject {
  const customer = account.need('customer', params.customer, 'customer')
  if (params.collection_method === 'send_invoice' && params.days_until_due === undefined && !params.due_date) {
    throw invalid("If sending an invoice to the customer, you must specify 'due_date' or 'days_until_due'.")
  }
  checkDiscounts(account, params)
  const items = params.pending_invoice_items_behavior === 'include' ? pendingItems(account, customer.id) : []
  const id = newId('in')
  const discounts = setDiscounts(account, [], params.discounts, { customer: customer.id, invoice: id })
  return createInvoice(account, customer, items, [], { ...params, id, discounts })
}

function update({ account, id, params }: Call): StripeObject {
  const invoice = account.need('invoice', id)
  if (params.discounts === undefined) return account.update(invoice, withParams(invoice, params), 'invoice.updated')
  checkDiscounts(account, params)
  return editLines(account, needDraft(account, id), () => {
    const discounts = setDiscounts(account, invoice.discounts, params.discounts, {
      customer: invoice.customer,
      invoice: id,
    })
    account.store(withParams(invoice, { ...params, discounts }))
  })
}

function pay({ account, id, params }: Call): StripeObject {
  const given = account.need('invoice', id)
  requireStatus(given, 'pay', 'draft', 'open', 'uncollectible')
  const method = params.payment_method && paymentMethodFor(account, params.payment_method)
  const invoice = given.status === 'draft' ? finalize(account, given) : given
  if (invoice.status === 'paid') return invoice
  if (params.paid_out_of_band) {
    cancelInvoicePayment(account, invoice)
    return markPaid(account, invoice, true)
  }
  const intent = collect(account, invoice, method)
  if (!intent) throw invalid('There is no default payment method on this customer or invoice. Pass `payment_method`.')
  throwIfDeclined(intent)
  return account.current(invoice)
}

function voidInvoice({ account, id }: Call): StripeObject {
  const invoice = account.need('invoice', id)
  requireStatus(invoice, 'void', 'open', 'uncollectible')
  cancelInvoicePayment(account, invoice)
  return transition(account, invoice, 'voided', { status: 'void' })
}

function markUncollectible({ account, id }: Call): StripeObject {
  const invoice = account.need('invoice', id)
  requireStatus(invoice, 'write off', 'open')
  return transition(account, invoice, 'marked_uncollectible', { status: 'uncollectible' })
}

function deleteDraft({ account, id }: Call): StripeObject {
  const stub = account.remove(needDraft(account, id), 'invoice.deleted')
  for (const item of account.where('invoiceitem', 'invoice', id)) account.remove(item, 'invoiceitem.deleted')
  return stub
}

function addLines({ account, id, params }: Call): StripeObject {
  const { customer, currency } = needDraft(account, id)
  for (const line of params.lines) createInvoiceItem(account, { ...line, currency, customer, invoice: id })
  return account.need('invoice', id)
}

function removeLines({ account, id, params }: Call): StripeObject {
  const invoice = needDraft(account, id)
  for (const { id: lineId, behavior } of params.lines) {
    const line = account.collection('line_item').find(lineId, id)?.object
    if (!line) throw noSuch('line_item', lineId, 'lines')
    const item = account.find('invoiceitem', line.parent?.[line.parent.type]?.invoice_item)
    if (item && behavior === 'delete') deleteInvoiceItem(account, item)
    else {
      if (item) account.update(item, { invoice: null })
      editLines(account, invoice, () => account.remove(line, undefined, id))
    }
  }
  return account.current(invoice)
}

const PARAMS =
  'auto_advance collection_method custom_fields default_payment_method description discounts due_date footer metadata'

export const invoiceRoutes: Route[] = [
  route(
    'POST /v1/invoices',
    'invoice',
    `customer! ${PARAMS} currency days_until_due pending_invoice_items_behavior`,
    create,
  ),
  route('POST /v1/invoices/{id}', 'invoice', PARAMS, update),
  route('DELETE /v1/invoices/{id}', 'invoice', '', deleteDraft),
  route('POST /v1/invoices/{id}/add_lines', 'invoice', 'lines!', addLines),
  route('POST /v1/invoices/{id}/remove_lines', 'invoice', 'lines!', removeLines),
  route('POST /v1/invoices/{id}/finalize', 'invoice', 'auto_advance', ({ account, id }) =>
    finalize(account, account.need('invoice', id)),
  ),
  route('POST /v1/invoices/{id}/pay', 'invoice', 'off_session paid_out_of_band payment_method', pay),
  route('POST /v1/invoices/{id}/void', 'invoice', '', voidInvoice),
  route('POST /v1/invoices/{id}/mark_uncollectible', 'invoice', '', markUncollectible),
]
