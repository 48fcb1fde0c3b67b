/**
 * The columns that a query of ours looks rows up by, or that most users join on, in tables that grow with the business.
 * Every index slows each write and shows in Supabase's advisor until it is used, so the rest are left to whoever needs
 * them. A child's parent is always indexed, since the write path replaces a list by it.
 */
export const INDEXED: Record<string, string[]> = {
  active_entitlement_summaries: ['customer'],
  balance_transactions: ['created'],
  cash_balances: ['customer'],
  charges: ['created', 'customer', 'payment_intent'],
  checkout_sessions: ['customer'],
  credit_notes: ['invoice'],
  customer_balance_transactions: ['customer'],
  customer_cash_balance_transactions: ['customer'],
  customer_sources: ['customer'],
  discounts: ['customer', 'invoice'],
  disputes: ['charge', 'payment_intent'],
  early_fraud_warnings: ['charge'],
  external_accounts: ['account'],
  invoice_items: ['customer', 'invoice', 'subscription'],
  invoice_payments: ['invoice', 'payment_intent'],
  invoices: ['created', 'customer', 'subscription'],
  payment_intents: ['customer'],
  payment_methods: ['customer'],
  prices: ['product'],
  promotion_codes: ['customer'],
  refunds: ['charge'],
  setup_intents: ['customer'],
  subscription_items: ['price'],
  subscription_schedules: ['customer'],
  subscriptions: ['customer'],
  tax_ids: ['customer'],
}
