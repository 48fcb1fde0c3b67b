import type { Implication, StripeObject } from '../types.ts'
import { type Details, implies, was } from './define.ts'

const usedBalance = ({ starting_balance: start, ending_balance: end }: StripeObject): boolean =>
  (end ?? start) !== start

const customers = [
  implies('invoice.payment_failed invoice.overdue', 'customers', 'customer', { unless: { delinquent: true } }),
  implies('invoice.paid invoice.voided invoice.marked_uncollectible', 'customers', 'customer', {
    only: { delinquent: true },
  }),
  implies('invoice.finalized', 'customers', 'customer', {
    only: { currency: null },
    when: (invoice) => invoice.billing_reason !== 'subscription_cycle',
  }),
  implies('invoice.finalized', 'customers', 'customer', {
    unless: (invoice) => ({ balance: invoice.ending_balance }),
    when: usedBalance,
  }),
  implies('invoice.voided', 'customers', 'customer', { when: usedBalance }),
  implies('invoice.overpaid', 'customers', 'customer'),
  implies('credit_note.created', 'customers', 'customer', { when: (note) => !!note.customer_balance_transaction }),
  ...(
    [
      ['invoice.finalized invoice.voided', 'customer', usedBalance],
      ['invoice.overpaid', 'customer', undefined],
      ['credit_note.created', 'customer', (note) => !!note.customer_balance_transaction],
      ['customer.updated', 'id', was('balance')],
    ] satisfies [string, string, Implication['when']][]
  ).map(([on, from, when]) => implies(on, 'customer_balance_transactions', from, { action: 'relist', when })),
  implies('customer_cash_balance_transaction.created', 'cash_balances', 'customer', { orMissing: true }),

  // A draft shows its customer's details as they are now.
  implies('customer.updated', 'invoices', 'id', {
    column: 'customer',
    only: { status: 'draft' },
    when: was('address', 'balance', 'email', 'name', 'phone', 'shipping', 'tax_exempt'),
  }),
  implies('customer.tax_id.created customer.tax_id.deleted', 'invoices', 'customer', {
    column: 'customer',
    only: { status: 'draft' },
  }),
  implies('customer.source.created', 'customers', 'customer', { only: { default_source: null } }),
  implies('customer.source.deleted', 'customers', 'customer', { only: ({ id }) => ({ default_source: id }) }),
  ...['subscriptions', 'invoices'].map((table) =>
    implies('customer.source.deleted', table, 'customer', {
      column: 'customer',
      only: ({ id }) => ({ default_source: id }),
    }),
  ),
  implies('source.canceled source.chargeable source.failed', 'customer_sources', 'id', {
    unless: ({ status }) => ({ status }),
  }),
  implies('payment_method.detached', 'customers', 'customer', {
    dropped: true,
    only: ({ id }) => ({ 'invoice_settings.default_payment_method': id }),
  }),
  implies('payment_method.detached', 'subscriptions', 'id', { column: 'default_payment_method' }),
  implies('payment_method.detached', 'invoices', 'customer', {
    column: 'customer',
    dropped: true,
    only: ({ id }) => ({ default_payment_method: id }),
  }),
  implies('payment_method.detached', 'subscription_schedules', 'customer', {
    column: 'customer',
    dropped: true,
    only: ({ id }) => ({ 'default_settings.default_payment_method': id }),
  }),
]

/** What goes, or ends, with a customer. */
const deletedCustomers = (
  [
    ['payment_methods'],
    ['tax_ids'],
    ['customer_sources'],
    ['customer_balance_transactions'],
    ['customer_cash_balance_transactions'],
    ['cash_balances'],
    ['active_entitlement_summaries'],
    ['subscriptions', { unless: { status: 'canceled' } }],
    ['subscription_schedules', { only: { status: 'active' } }],
    ['subscription_schedules', { only: { status: 'not_started' } }],
    ['invoice_items', { only: { invoice: null } }],
    ['invoices', { only: { status: 'draft' } }],
    ['invoices', { only: { status: 'open' } }],
    ['promotion_codes', { only: { active: true } }],
    ['discounts', { action: 'delete', only: { subscription: null, invoice: null, invoice_item: null } }],
  ] satisfies [string, Details?][]
).map(([table, details]) => implies('customer.deleted', table, 'id', { column: 'customer', ...details }))

export const CUSTOMERS: Implication[] = [...customers, ...deletedCustomers]
