import type { FieldKind } from './sdk.ts'

/** `json_text` is a nested value written out as text, and `digits` a whole number that comes as text. */
export type ColumnKind = FieldKind | 'json_text' | 'digits'

export interface ColumnRule {
  kind: ColumnKind
  /** Where the value is when the field of the column's own name is absent, as a dotted path. */
  movedTo?: string
  /** SQL for when the value is in neither place. */
  otherwise?: string
}

export type ColumnRules = Record<string, ColumnKind | ColumnRule>

const moved = (kind: ColumnKind, movedTo: string): ColumnRule => ({ kind, movedTo })

/**
 * What the SDK's types do not give: the columns that users of other sync tools query, and fields that Stripe moved.
 * A payload may be of any API version, so a moved field is read from both places.
 */
export const LEGACY_COLUMNS: Record<string, ColumnRules> = {
  accounts: { business_name: moved('text', 'business_profile.name') },
  charges: { destination: 'ref', dispute: 'ref', invoice: 'ref', order: 'ref', updated: 'bigint' },
  checkout_session_line_items: { price: 'ref' },
  checkout_sessions: {
    client_secret: 'text',
    shipping_details: moved('jsonb', 'collected_information.shipping_details'),
  },
  coupons: { percent_off_precise: moved('numeric', 'percent_off'), updated: 'bigint' },
  credit_notes: { refund: moved('ref', 'refunds.0.refund'), tax_amounts: moved('jsonb', 'total_taxes') },
  discounts: { coupon: moved('ref', 'source.coupon') },
  disputes: { updated: 'bigint' },
  invoice_items: {
    price: moved('ref', 'pricing.price_details.price'),
    subscription: moved('ref', 'parent.subscription_details.subscription'),
  },
  invoice_line_items: { price: moved('ref', 'pricing.price_details.price') },
  invoice_payments: { charge: moved('ref', 'payment.charge'), payment_intent: moved('ref', 'payment.payment_intent') },
  invoices: {
    application_fee_amount: 'bigint',
    charge: 'ref',
    discount: 'jsonb',
    paid: { kind: 'boolean', otherwise: `_raw_data ->> 'status' = 'paid'` },
    payment_intent: 'ref',
    subscription: moved('ref', 'parent.subscription_details.subscription'),
    tax: 'bigint',
    total_tax_amounts: moved('jsonb', 'total_taxes'),
    transfer_data: 'jsonb',
  },
  payment_intents: {
    automatic_payment_methods: 'json_text',
    client_secret: 'text',
    invoice: 'ref',
    last_payment_error: 'json_text',
    next_action: 'json_text',
    processing: 'json_text',
  },
  payment_link_line_items: { price: 'ref' },
  payouts: {
    amount_reversed: 'bigint',
    bank_account: 'jsonb',
    date: moved('bigint', 'arrival_date'),
    recipient: 'ref',
    source_transaction: 'ref',
    statement_description: 'text',
    transfer_group: 'text',
    updated: 'bigint',
  },
  plans: {
    aggregate_usage: 'text',
    name: 'text',
    statement_description: 'text',
    statement_descriptor: 'text',
    transform_usage: 'json_text',
    updated: 'bigint',
  },
  products: { marketing_features: moved('jsonb', 'features') },
  promotion_codes: { coupon: moved('ref', 'promotion.coupon') },
  quote_line_items: { price: 'ref' },
  reviews: { session: 'json_text' },
  subscription_items: { deleted: { kind: 'boolean', otherwise: 'false' }, price: 'ref' },
  subscriptions: {
    current_period_end: moved('bigint', 'items.data.0.current_period_end'),
    current_period_start: moved('bigint', 'items.data.0.current_period_start'),
    discount: 'jsonb',
    plan: 'json_text',
  },
  upcoming_invoices: { subscription: moved('ref', 'parent.subscription_details.subscription') },
}
