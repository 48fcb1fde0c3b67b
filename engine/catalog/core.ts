// The groups that are mirrored unless the user chooses otherwise.
import { announced, dated, EVERY_CUSTOMER, listed, nested, perClockCustomer, perTestClock, route } from './define.ts'
import { valuesAt } from './paths.ts'
import { NAMED_BY } from './references.ts'
import type { ChildType, ObjectType, Reference, StripeObject } from './types.ts'

const isTiered = (price: StripeObject): boolean => price.billing_scheme === 'tiered'

/** A price that only copies show is an inline one, which has one currency, so no read is spent on that. */
const isListed = (_: StripeObject, isCopy: boolean): boolean => !isCopy

const tiersByCurrency = (price: StripeObject): string[] =>
  Object.entries(isTiered(price) ? (price.currency_options ?? {}) : {})
    .filter(([, option]) => !option?.tiers)
    .map(([currency]) => `currency_options.${currency}.tiers`)

const offersUpdates = (portal: StripeObject): boolean =>
  valuesAt(portal, 'features.subscription_update.enabled').includes(true)

const lineItems = (table: string, parent: string, path: string): ChildType => ({
  table,
  object: 'item',
  field: 'line_items',
  path: `${path}/{id}/line_items`,
  parent,
  scoped: true,
  onRequest: true,
  expand: ['discounts', 'taxes'],
  references: NAMED_BY.lineItem,
})

const lines = (table: string, object: string, parent: string, path: string, references: Reference[]): ChildType => ({
  table,
  object,
  references,
  field: 'lines',
  path: `${path}/{id}/lines`,
  parent,
  scoped: true,
})

export const catalog: ObjectType[] = [
  dated('products', 'product', '/v1/products', { references: NAMED_BY.product, prefixes: ['prod_'] }),
  dated('prices', 'price', '/v1/prices?active=true', {
    routes: [route({ path: '/v1/prices?active=false', dated: true })],
    expand: { tiers: isTiered, currency_options: isListed },
    expandFurther: tiersByCurrency,
    hiddenWhere: 'not active',
    prefixes: ['price_'],
  }),
  dated('plans', 'plan', '/v1/plans', { expand: { tiers: isTiered }, prefixes: ['plan_'] }),
  dated('coupons', 'coupon', '/v1/coupons', {
    expand: { applies_to: () => true, currency_options: (coupon) => !!coupon.amount_off },
    archive: 'generations',
  }),
  dated('promotion_codes', 'promotion_code', '/v1/promotion_codes', {
    expand: { 'restrictions.currency_options': (code) => valuesAt(code, 'restrictions.minimum_amount').length > 0 },
    references: NAMED_BY.promotionCode,
    prefixes: ['promo_'],
  }),
  dated('tax_rates', 'tax_rate', '/v1/tax_rates', { hiddenWhere: 'rate_type is not null', prefixes: ['txr_'] }),
  dated('shipping_rates', 'shipping_rate', '/v1/shipping_rates', {
    expand: { 'fixed_amount.currency_options': () => true },
    prefixes: ['shr_'],
  }),
  listed('features', 'entitlements.feature', '/v1/entitlements/features', { prefixes: ['feat_'] }),
]

export const payments: ObjectType[] = [
  {
    table: 'accounts',
    object: 'account',
    retrieve: '/v1/accounts/{id}',
    routes: [
      { lists: [], byOwner: true, optional: true },
      { lists: [{ path: '/v1/accounts' }], optional: true },
    ],
    // A deauthorized account leaves the list and keeps its row.
    listedWhere: 'false',
    platform: true,
    prefixes: ['acct_'],
  },
  dated('customers', 'customer', '/v1/customers', {
    routes: [perTestClock('/v1/customers?test_clock={id}')],
    deletion: 'flag',
    references: NAMED_BY.customer,
    prefixes: ['cus_'],
  }),
  {
    table: 'payment_methods',
    object: 'payment_method',
    parent: 'customer',
    retrieve: '/v1/payment_methods/{id}',
    routes: [
      {
        ...route({ path: '/v1/customers' }, { path: '/v1/customers/{id}/payment_methods' }),
        fallback: { parents: 'customers', named: `invoice_settings ->> 'default_payment_method'` },
      },
      // Whether this holds customers' methods may depend on the account and the API version.
      { lists: [{ path: '/v1/payment_methods' }], optional: true },
      perClockCustomer('/v1/customers/{id}/payment_methods'),
    ],
    listedWhere: 'customer is not null',
    prefixes: ['pm_'],
  },
  dated('payment_intents', 'payment_intent', '/v1/payment_intents', {
    routes: [perClockCustomer('/v1/payment_intents?customer={id}')],
    secret: ['client_secret'],
    prefixes: ['pi_'],
  }),
  dated('setup_intents', 'setup_intent', '/v1/setup_intents', { secret: ['client_secret'], prefixes: ['seti_'] }),
  dated('charges', 'charge', '/v1/charges', {
    routes: [perClockCustomer('/v1/charges?customer={id}')],
    volatile: ['receipt_url'],
    prefixes: ['ch_', 'py_'],
  }),
  dated('refunds', 'refund', '/v1/refunds', { prefixes: ['re_', 'pyr_'] }),
  dated('disputes', 'dispute', '/v1/disputes', { prefixes: ['dp_', 'du_'] }),
  dated('early_fraud_warnings', 'radar.early_fraud_warning', '/v1/radar/early_fraud_warnings', {
    prefixes: ['issfr_'],
  }),
  dated('reviews', 'review', '/v1/reviews', { listedWhere: 'open', prefixes: ['prv_'] }),
  dated('payouts', 'payout', '/v1/payouts', { prefixes: ['po_'] }),
  dated('balance_transactions', 'balance_transaction', '/v1/balance_transactions', {
    unsettledWhere: `status = 'pending'`,
    refreshOn: ['balance.available', 'charge.succeeded', 'charge.captured', 'charge.updated', 'charge.refunded'],
    prefixes: ['txn_'],
  }),
  announced('mandates', 'mandate', { retrieve: '/v1/mandates/{id}', prefixes: ['mandate_'] }),
]

export const billing: ObjectType[] = [
  dated('subscriptions', 'subscription', '/v1/subscriptions?status=all', {
    routes: [perTestClock('/v1/subscriptions?status=all&test_clock={id}')],
    deletion: 'status',
    children: [
      {
        table: 'subscription_items',
        object: 'subscription_item',
        field: 'items',
        path: '/v1/subscription_items?subscription={id}',
        parent: 'subscription',
        deletion: 'flag',
        references: NAMED_BY.subscriptionItem,
      },
    ],
    references: NAMED_BY.subscription,
    prefixes: ['sub_'],
  }),
  dated('subscription_schedules', 'subscription_schedule', '/v1/subscription_schedules', {
    routes: [perClockCustomer('/v1/subscription_schedules?customer={id}')],
    references: NAMED_BY.schedule,
    prefixes: ['sub_sched_'],
  }),
  dated('invoices', 'invoice', '/v1/invoices', {
    routes: [perClockCustomer('/v1/invoices?customer={id}')],
    children: [lines('invoice_line_items', 'line_item', 'invoice', '/v1/invoices', NAMED_BY.invoiceLine)],
    references: NAMED_BY.invoice,
    volatile: ['hosted_invoice_url', 'invoice_pdf'],
    prefixes: ['in_'],
  }),
  dated('invoice_items', 'invoiceitem', '/v1/invoiceitems', {
    routes: [perClockCustomer('/v1/invoiceitems?customer={id}')],
    createdField: 'date',
    references: NAMED_BY.invoiceItem,
    prefixes: ['ii_'],
  }),
  dated('invoice_payments', 'invoice_payment', '/v1/invoice_payments', { prefixes: ['inpay_'] }),
  dated('credit_notes', 'credit_note', '/v1/credit_notes', {
    children: [
      lines(
        'credit_note_line_items',
        'credit_note_line_item',
        'credit_note',
        '/v1/credit_notes',
        NAMED_BY.creditNoteLine,
      ),
    ],
    references: NAMED_BY.creditNote,
    volatile: ['pdf'],
    prefixes: ['cn_'],
  }),
  nested(
    'tax_ids',
    'tax_id',
    EVERY_CUSTOMER,
    { path: '/v1/customers/{id}/tax_ids', embedded: { field: 'tax_ids', onRequest: true } },
    {
      parent: 'customer',
      retrieve: '/v1/tax_ids/{id}',
      routes: [{ lists: [{ path: '/v1/tax_ids' }], optional: true }],
      prefixes: ['txi_'],
    },
  ),
  announced('discounts', 'discount', { references: NAMED_BY.discount, archive: 'states' }),
  {
    table: 'active_entitlement_summaries',
    object: 'entitlements.active_entitlement_summary',
    idFrom: 'customer',
    retrieve: '/v1/entitlements/active_entitlements?limit=100&customer={id}',
    fromAnswer: (entitlements, { id, livemode }) => ({
      object: 'entitlements.active_entitlement_summary',
      customer: id,
      entitlements,
      livemode,
    }),
    routes: EVERY_CUSTOMER.map((toCustomers) => ({
      ...toCustomers,
      lists: [{ path: '/v1/entitlements/features', gate: true }, ...toCustomers.lists],
      byOwner: true,
    })),
    children: [
      {
        table: 'active_entitlements',
        object: 'entitlements.active_entitlement',
        field: 'entitlements',
        path: '/v1/entitlements/active_entitlements?customer={id}',
        parent: 'customer',
        onRequest: true,
        references: NAMED_BY.entitlement,
      },
    ],
    aliases: ['entitlements'],
  },
  listed('quotes', 'quote', '/v1/quotes', {
    routes: [perTestClock('/v1/quotes?test_clock={id}')],
    children: [lineItems('quote_line_items', 'quote', '/v1/quotes')],
    references: NAMED_BY.quote,
    prefixes: ['qt_'],
  }),
  listed('meters', 'billing.meter', '/v1/billing/meters', { prefixes: ['mtr_'] }),
  listed('credit_grants', 'billing.credit_grant', '/v1/billing/credit_grants', {
    references: NAMED_BY.creditGrant,
    prefixes: ['credgr_'],
  }),
  listed('portal_configurations', 'billing_portal.configuration', '/v1/billing_portal/configurations', {
    expand: { 'features.subscription_update.products': offersUpdates },
    references: NAMED_BY.portalConfiguration,
    prefixes: ['bpc_'],
  }),
]

export const checkout: ObjectType[] = [
  dated('checkout_sessions', 'checkout.session', '/v1/checkout/sessions', {
    children: [lineItems('checkout_session_line_items', 'checkout_session', '/v1/checkout/sessions')],
    references: NAMED_BY.checkoutSession,
    prefixes: ['cs_'],
  }),
  listed('payment_links', 'payment_link', '/v1/payment_links', {
    children: [lineItems('payment_link_line_items', 'payment_link', '/v1/payment_links')],
    references: NAMED_BY.paymentLink,
    prefixes: ['plink_'],
  }),
]
