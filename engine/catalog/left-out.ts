/** Stripe's lists that fill no table, each with the reason. */
export const LEFT_OUT_LISTS: Record<string, string> = {
  '/v1/apps/secrets': 'It holds secrets.',
  '/v1/billing/meters/{id}/event_summaries': 'It is a query over a customer and a period, not a set of objects.',
  '/v1/credit_notes/preview/lines': 'It previews a credit note that does not exist.',
  '/v1/events': 'Catch-up reads it into `events`.',
  '/v1/exchange_rates': 'Stripe has deprecated it.',
  '/v1/financial_connections/accounts/{id}/owners': 'It needs an ownership refresh, which Stripe charges for.',
  '/v1/quotes/{id}/computed_upfront_line_items': 'It is computed from `quote_line_items`.',
  '/v1/sources/{id}/source_transactions': 'Sources cannot be listed. Events fill `source_transactions`.',
  '/v1/tax/calculations/{id}/line_items': 'Tax calculations have no list and no event.',
  '/v1/tax/locations': "It is Stripe's reference data, searched by type.",
  '/v1/tax/transactions/{id}/line_items': 'Tax transactions have no list and no event.',
  '/v1/webhook_endpoints': 'It is configuration. Our own endpoints are kept in `_managed_webhooks`.',
}

/** Event types that change no table, each with the reason. */
export const LEFT_OUT_EVENTS: Record<string, string> = {
  'account.application.authorized': 'It has no object to store. It starts the mirror of a connected account.',
  'account.application.deauthorized': 'It has no object to store. It stops the mirror of a connected account.',
  'billing.alert.triggered': 'Its object has no id. It is kept in `events`.',
  'invoice.upcoming': 'It is a forecast of an invoice that does not exist.',
  'issuing_authorization.request': 'It asks for a live decision, so a mirror must not subscribe to it.',
}

/** Columns that nothing fills, by the reason. */
export const EMPTY_COLUMNS: Record<string, string[]> = {
  'Stripe sends this list only on request. Its entries have a table of their own.': [
    'charges.refunds',
    'customers.cash_balance',
    'customers.sources',
    'customers.subscriptions',
    'customers.tax_ids',
    'files.links',
    'invoices.payments',
    'treasury_transaction_entries.flow_details',
    'treasury_transactions.entries',
    'treasury_transactions.flow_details',
  ],
  'Stripe sends it only on request, so keeping it right would cost a read for every event.': [
    'accounts.groups',
    'customers.invoice_credit_balance',
    'customers.tax',
    'invoices.amount_paid_off_stripe',
    'subscription_items.billed_until',
  ],
  'Stripe sends it only on request, and it is too sensitive to copy.': [
    'identity_verification_sessions.provided_details',
    'identity_verification_sessions.verified_outputs',
    'issuing_tokens.network_data',
  ],
  'A preview has none.': ['upcoming_invoices.amount_paid_off_stripe', 'upcoming_invoices.payments'],
  'It is a secret, and is removed.': ['checkout_sessions.client_secret', 'payment_intents.client_secret'],
  'This API version has no such field. Only a row written from an older version has a value.': [
    ...['destination', 'dispute', 'invoice', 'order', 'updated'].map((name) => `charges.${name}`),
    'coupons.updated',
    'disputes.updated',
    ...['application_fee_amount', 'charge', 'discount', 'payment_intent', 'tax', 'transfer_data'].map(
      (name) => `invoices.${name}`,
    ),
    'payment_intents.invoice',
    ...[
      'amount_reversed',
      'bank_account',
      'recipient',
      'source_transaction',
      'statement_description',
      'transfer_group',
      'updated',
    ].map((name) => `payouts.${name}`),
    ...['aggregate_usage', 'name', 'statement_description', 'statement_descriptor', 'updated'].map(
      (name) => `plans.${name}`,
    ),
    'subscriptions.discount',
  ],
  'The API does not document it. It has a value wherever Stripe sends one.': ['subscriptions.plan'],
}
