// More of payments and billing: what is rarely wanted, or costs a request for every parent.
import { announced, byOwner, dated, EVERY_CUSTOMER, listed, nested, perTestClock, route, singleton } from './define.ts'
import { NAMED_BY } from './references.ts'
import type { ObjectType, StripeList, StripeObject } from './types.ts'

export const paymentDetails: ObjectType[] = [
  singleton('balances', 'balance', '/v1/balance'),
  singleton('balance_settings', 'balance_settings', '/v1/balance_settings'),
  {
    table: 'cash_balances',
    object: 'cash_balance',
    idFrom: 'customer',
    retrieve: '/v1/customers/{id}/cash_balance',
    routes: EVERY_CUSTOMER.map(byOwner),
  },
  nested(
    'customer_cash_balance_transactions',
    'customer_cash_balance_transaction',
    EVERY_CUSTOMER,
    '/v1/customers/{id}/cash_balance_transactions',
    { parent: 'customer' },
  ),
  nested(
    'customer_sources',
    'account|bank_account|card|source',
    EVERY_CUSTOMER,
    { path: '/v1/customers/{id}/sources', embedded: { field: 'sources', onRequest: true } },
    { parent: 'customer' },
  ),
  announced('sources', 'source', { retrieve: '/v1/sources/{id}', prefixes: ['src_'] }),
  announced('source_transactions', 'source_transaction'),
  announced('source_mandate_notifications', 'source_mandate_notification'),
  nested('setup_attempts', 'setup_attempt', '/v1/setup_intents', '/v1/setup_attempts?setup_intent={id}', {
    parent: 'setup_intent',
    retrieve: undefined,
  }),
  nested(
    'payment_intent_line_items',
    'payment_intent_amount_details_line_item',
    '/v1/payment_intents',
    '/v1/payment_intents/{id}/amount_details_line_items',
    { parent: 'payment_intent', scoped: true, retrieve: undefined },
  ),
  listed('payment_records', 'payment_record', '/v1/payment_records'),
  nested(
    'payment_attempt_records',
    'payment_attempt_record',
    '/v1/payment_records',
    '/v1/payment_attempt_records?payment_record={id}',
    { parent: 'payment_record' },
  ),
  listed('payment_method_configurations', 'payment_method_configuration', '/v1/payment_method_configurations'),
  listed('payment_method_domains', 'payment_method_domain', '/v1/payment_method_domains'),
  listed('apple_pay_domains', 'apple_pay_domain', '/v1/apple_pay/domains'),
  dated('three_d_secure_authentications', 'three_d_secure.authentication', '/v1/three_d_secure/authentications'),
  dated('forwarding_requests', 'forwarding.request', '/v1/forwarding/requests'),
  announced('reserve_holds', 'reserve.hold'),
  announced('reserve_plans', 'reserve.plan'),
  announced('reserve_releases', 'reserve.release'),
]

export const billingDetails: ObjectType[] = [
  nested(
    'customer_balance_transactions',
    'customer_balance_transaction',
    EVERY_CUSTOMER,
    '/v1/customers/{id}/balance_transactions',
    { parent: 'customer' },
  ),
  listed(
    'credit_balance_transactions',
    'billing.credit_balance_transaction',
    '/v1/billing/credit_balance_transactions',
  ),
  listed('billing_alerts', 'billing.alert', '/v1/billing/alerts', { listedWhere: `status <> 'archived'` }),
  listed('billing_feedback_options', 'billing.feedback_option', '/v1/billing/feedback_options'),
  listed('invoice_rendering_templates', 'invoice_rendering_template', '/v1/invoice_rendering_templates'),
  announced('portal_sessions', 'billing_portal.session', { secret: ['url'], references: NAMED_BY.portalSession }),
  nested('product_features', 'product_feature', '/v1/products', '/v1/products/{id}/features', { parent: 'product' }),
  listed('trial_offers', 'product_catalog.trial_offer', '/v1/product_catalog/trial_offers', {
    references: NAMED_BY.trialOffer,
  }),
  listed('test_clocks', 'test_helpers.test_clock', '/v1/test_helpers/test_clocks', { prefixes: ['clock_'] }),
]

export const forecasts: ObjectType[] = [
  {
    table: 'upcoming_invoices',
    object: 'upcoming_invoice',
    retrieve: '/v1/invoices/create_preview?subscription={id}',
    retrieveBy: 'POST',
    fromAnswer: steadyPreview,
    routes: [route({ path: '/v1/subscriptions' }), perTestClock('/v1/subscriptions?test_clock={id}')].map(byOwner),
    rereadOn: { subscription: 'id' },
    references: NAMED_BY.upcomingInvoice,
    volatile: ['created'],
  },
]

/** Stripe makes up new ids for every preview. The row takes its subscription's, and the lines go without. */
function steadyPreview(preview: StripeObject, { id }: { id: string }): StripeObject {
  const { data = [], has_more } = (preview.lines ?? {}) as Partial<StripeList>
  const lines = data.map(({ id: _id, invoice: _invoice, ...line }) => line)
  return { ...preview, id, lines: { object: 'list', data: lines, has_more } }
}
