import { valuesAt } from '../paths.ts'
import type { Implication, StripeObject } from '../types.ts'
import { implies, was } from './define.ts'

const isCut = (list: string) => (object: StripeObject) => valuesAt(object, `${list}.has_more`).includes(true)

const GRANTED = 'customer.discount.created customer.discount.updated'
const ENDED = 'customer.discount.deleted'
const isCustomers = (discount: StripeObject): boolean =>
  !(discount.subscription || discount.invoice || discount.invoice_item || discount.checkout_session)

const ownerOfDiscount = (table: string, from: string, shows: Implication['only'], when?: Implication['when']) => [
  implies(GRANTED, table, from, { unless: shows, when }),
  implies(ENDED, table, from, { only: shows, when }),
]
const namesIt = ({ id }: StripeObject): StripeObject => ({ discounts: [id] })

const discounts = [
  implies(GRANTED, 'coupons', 'source.coupon coupon'),
  implies(GRANTED, 'promotion_codes', 'promotion_code'),
  implies('customer.updated', 'coupons', 'discount.source.coupon discount.coupon', { when: was('discount') }),
  implies('checkout.session.completed', 'coupons', 'discounts.coupon'),
  implies('checkout.session.completed', 'promotion_codes', 'discounts.promotion_code'),
  implies('coupon.deleted', 'promotion_codes', 'id', { column: 'coupon', only: { active: true } }),
  implies('coupon', 'promotion_codes', 'id', {
    column: 'coupon',
    only: { active: true },
    when: (coupon) => coupon.valid === false,
  }),
  ...ownerOfDiscount('customers', 'customer', ({ id }) => ({ 'discount.id': id }), isCustomers),
  ...ownerOfDiscount('subscriptions', 'subscription', namesIt, (d) => !d.subscription_item && !d.invoice),
  ...ownerOfDiscount(
    'subscriptions',
    'subscription',
    (discount) => ({ 'items.data': [namesIt(discount)] }),
    (discount) => !!discount.subscription_item,
  ),
  ...ownerOfDiscount('invoices', 'invoice', namesIt, (discount) => !discount.invoice_item),
  ...ownerOfDiscount('invoice_items', 'invoice_item', namesIt),
  implies('customer.updated', 'discounts', 'discount', { dropped: true, action: 'delete' }),
  implies('customer.subscription.updated', 'discounts', 'discounts items.data.discounts', {
    dropped: true,
    action: 'delete',
    when: (subscription) => !isCut('items')(subscription),
  }),
  implies('invoice.deleted', 'discounts', 'id', { column: 'invoice', action: 'delete' }),
]

const ITEM_OF_LINE =
  'parent.invoice_item_details.invoice_item parent.subscription_item_details.invoice_item invoice_item'
const lineFor = ({ id }: StripeObject): StripeObject => ({
  'lines.data': [{ parent: { invoice_item_details: { invoice_item: id } } }],
})

const invoices = [
  implies('invoice', 'invoice_items', ITEM_OF_LINE, {
    each: 'lines.data',
    unless: ({ id }, line) => ({ invoice: id, amount: line.amount }),
    orMissing: true,
  }),
  implies('invoice.updated', 'invoice_items', ITEM_OF_LINE, {
    each: 'lines.data',
    unless: (_, { description, quantity }) => ({ description, quantity }),
    when: was('lines'),
  }),
  implies('invoice.updated', 'invoice_items', ITEM_OF_LINE, { each: 'lines.data', dropped: true, orMissing: true }),
  implies('invoice.updated', 'invoice_items', 'id', {
    column: 'invoice',
    when: (invoice, previous) =>
      [invoice, previous].some(isCut('lines')) && was('lines', 'subtotal')(invoice, previous),
  }),
  // The event does not show which items the lines after the tenth have taken up.
  implies('invoice.created invoice.updated invoice.deleted', 'invoice_items', 'customer', {
    column: 'customer',
    only: { invoice: null },
    when: (invoice, previous) => isCut('lines')(invoice) && !('status' in previous),
  }),
  implies('invoice.deleted', 'invoice_items', ITEM_OF_LINE, { each: 'lines.data', orMissing: true }),
  implies('invoice.deleted', 'invoice_items', 'id', { column: 'invoice' }),
  implies('invoiceitem.created', 'invoices', 'invoice', { only: { status: 'draft' }, unless: lineFor }),
  implies('invoiceitem.deleted', 'invoices', 'invoice', { only: lineFor }),
  implies('credit_note.created credit_note.voided', 'invoices', 'invoice'),
  implies('invoice_payment.paid', 'invoices', 'invoice', { unless: { status: 'paid' } }),
  ...['id', 'latest_revision'].map((column) =>
    implies('invoice.finalized', 'invoices', 'from_invoice.invoice', {
      column,
      unless: ({ id }) => ({ latest_revision: id }),
    }),
  ),

  // Only a payment that succeeds is announced.
  implies('invoice.finalized', 'invoice_payments', 'id', {
    column: 'invoice',
    action: 'list',
    while: { status: 'open' },
  }),
  implies('invoice.voided invoice.marked_uncollectible', 'invoice_payments', 'id', {
    column: 'invoice',
    action: 'list',
  }),
  implies('invoice.paid', 'invoice_payments', 'id', {
    column: 'invoice',
    action: 'list',
    when: (invoice) => invoice.attempt_count === 0 && Number(invoice.total) > 0,
  }),
  implies('invoice.paid invoice.voided', 'invoice_payments', 'id', { column: 'invoice', only: { status: 'open' } }),
  implies('payment_intent.canceled', 'invoice_payments', 'id', { column: 'payment_intent', only: { status: 'open' } }),
  // A credit note changes what an open invoice asks for.
  implies('credit_note.created credit_note.voided', 'invoice_payments', 'invoice', {
    column: 'invoice',
    only: { status: 'open' },
  }),
  implies('invoice_payment', 'payment_intents', 'payment.payment_intent', {
    unless: (payment) => ({ amount: payment.amount_requested }),
    when: ({ status }) => status === 'open',
  }),
]

const advancing = ['draft', 'open'].map((status) => ({ only: { status, auto_advance: true } }))
const CANCELED = 'customer.subscription.deleted'

const SUBSCRIPTION_OF_INVOICE = 'parent.subscription_details.subscription subscription'

/** With these the subscription itself begins or enters a new period, which Stripe announces. */
const ROUTINE_REASONS: unknown[] = ['subscription_create', 'subscription_cycle']

const subscriptions = [
  implies('invoice.created', 'subscriptions', SUBSCRIPTION_OF_INVOICE, {
    unless: ({ id }) => ({ latest_invoice: id }),
    when: ({ billing_reason: reason }) => !!reason && !ROUTINE_REASONS.includes(reason),
  }),
  implies('invoice.deleted', 'subscriptions', SUBSCRIPTION_OF_INVOICE, { only: ({ id }) => ({ latest_invoice: id }) }),
  ...advancing.map((details) => implies(CANCELED, 'invoices', 'id', { column: 'subscription', ...details })),
  implies(CANCELED, 'invoice_items', 'id', { column: 'subscription', only: { invoice: null } }),
  implies(CANCELED, 'subscription_schedules', 'schedule', { only: { status: 'active' } }),
  implies('subscription_schedule.created', 'subscriptions', 'subscription', { unless: ({ id }) => ({ schedule: id }) }),
  implies('subscription_schedule.released', 'subscriptions', 'released_subscription', {
    only: ({ id }) => ({ schedule: id }),
  }),
  implies('subscription_schedule.canceled subscription_schedule.completed', 'subscriptions', 'subscription', {
    unless: { status: 'canceled' },
  }),
  ...['customers', 'subscriptions', 'subscription_schedules', 'invoices', 'invoice_items', 'quotes'].map((table) =>
    implies('test_helpers.test_clock.deleted', table, 'id', { column: 'test_clock' }),
  ),
]

/** A recurring price and its plan are one object. */
const sameTerms = ({ active, nickname, metadata }: StripeObject): StripeObject => ({ active, nickname, metadata })

const catalog = [
  implies('price.created price.updated', 'plans', 'id', {
    unless: sameTerms,
    orMissing: true,
    when: (price) => !!price.recurring,
  }),
  implies('plan.created plan.updated', 'prices', 'id', { unless: sameTerms, orMissing: true }),
  implies('price.deleted', 'plans', 'id'),
  implies('plan.deleted', 'prices', 'id'),
  implies('price.deleted plan.deleted', 'products', 'product', { only: ({ id }) => ({ default_price: id }) }),
  implies('price.created price.updated', 'prices', 'lookup_key', {
    column: 'lookup_key',
    unless: ({ id }) => ({ id }),
  }),
  ...['prices', 'plans', 'product_features'].map((table) =>
    implies('product.deleted', table, 'id', { column: 'product' }),
  ),
]

export const BILLING: Implication[] = [...discounts, ...invoices, ...subscriptions, ...catalog]
