// Written by `npm run generate`. Do not edit.

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

/** Drivers give a `bigint` column as a string, and the Data API as a number. */
export type Bigint = string | number

export type Numeric = string | number

export interface MirroredRow {
  _raw_data: { [key: string]: Json }
  _account_id: string
  _last_synced_at: Date | string
  _updated_at: Date | string
}

export interface ProductsRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  created: Bigint | null
  default_price: string | null
  description: string | null
  images: Json | null
  livemode: boolean | null
  marketing_features: Json | null
  metadata: Json | null
  name: string | null
  package_dimensions: Json | null
  shippable: boolean | null
  statement_descriptor: string | null
  tax_code: string | null
  tax_details: Json | null
  type: string | null
  unit_label: string | null
  updated: Bigint | null
  url: string | null
}

export interface PricesRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  billing_scheme: string | null
  created: Bigint | null
  currency: string | null
  currency_options: Json | null
  custom_unit_amount: Json | null
  livemode: boolean | null
  lookup_key: string | null
  metadata: Json | null
  nickname: string | null
  product: string | null
  recurring: Json | null
  tax_behavior: string | null
  tiers: Json | null
  tiers_mode: string | null
  transform_quantity: Json | null
  type: string | null
  unit_amount: Bigint | null
  unit_amount_decimal: Numeric | null
}

export interface PlansRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  amount: Bigint | null
  amount_decimal: Numeric | null
  billing_scheme: string | null
  created: Bigint | null
  currency: string | null
  interval: string | null
  interval_count: Bigint | null
  livemode: boolean | null
  metadata: Json | null
  meter: string | null
  nickname: string | null
  product: string | null
  tiers: Json | null
  tiers_mode: string | null
  transform_usage: string | null
  trial_period_days: Bigint | null
  usage_type: string | null
  aggregate_usage: string | null
  name: string | null
  statement_description: string | null
  statement_descriptor: string | null
  updated: Bigint | null
}

export interface CouponsRow extends MirroredRow {
  id: string
  object: string | null
  amount_off: Bigint | null
  applies_to: Json | null
  created: Bigint | null
  currency: string | null
  currency_options: Json | null
  duration: string | null
  duration_in_months: Bigint | null
  livemode: boolean | null
  max_redemptions: Bigint | null
  metadata: Json | null
  name: string | null
  percent_off: Numeric | null
  redeem_by: Bigint | null
  times_redeemed: Bigint | null
  valid: boolean | null
  percent_off_precise: Numeric | null
  updated: Bigint | null
}

export interface PromotionCodesRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  code: string | null
  created: Bigint | null
  customer: string | null
  customer_account: string | null
  expires_at: Bigint | null
  livemode: boolean | null
  max_redemptions: Bigint | null
  metadata: Json | null
  promotion: Json | null
  restrictions: Json | null
  times_redeemed: Bigint | null
  coupon: string | null
}

export interface TaxRatesRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  country: string | null
  created: Bigint | null
  description: string | null
  display_name: string | null
  effective_percentage: Numeric | null
  flat_amount: Json | null
  inclusive: boolean | null
  jurisdiction: string | null
  jurisdiction_level: string | null
  livemode: boolean | null
  metadata: Json | null
  percentage: Numeric | null
  rate_type: string | null
  state: string | null
  tax_type: string | null
}

export interface ShippingRatesRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  created: Bigint | null
  delivery_estimate: Json | null
  display_name: string | null
  fixed_amount: Json | null
  livemode: boolean | null
  metadata: Json | null
  tax_behavior: string | null
  tax_code: string | null
  type: string | null
}

export interface FeaturesRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  livemode: boolean | null
  lookup_key: string | null
  metadata: Json | null
  name: string | null
}

export interface AccountsRow extends MirroredRow {
  id: string
  object: string | null
  business_profile: Json | null
  business_type: string | null
  capabilities: Json | null
  charges_enabled: boolean | null
  company: Json | null
  controller: Json | null
  country: string | null
  created: Bigint | null
  default_currency: string | null
  details_submitted: boolean | null
  email: string | null
  external_accounts: Json | null
  future_requirements: Json | null
  groups: Json | null
  individual: Json | null
  metadata: Json | null
  payouts_enabled: boolean | null
  requirements: Json | null
  settings: Json | null
  tos_acceptance: Json | null
  type: string | null
  business_name: string | null
}

export interface CustomersRow extends MirroredRow {
  id: string
  object: string | null
  address: Json | null
  balance: Bigint | null
  business_name: string | null
  cash_balance: Json | null
  created: Bigint | null
  currency: string | null
  customer_account: string | null
  default_source: string | null
  delinquent: boolean | null
  description: string | null
  discount: Json | null
  email: string | null
  individual_name: string | null
  invoice_credit_balance: Json | null
  invoice_prefix: string | null
  invoice_settings: Json | null
  livemode: boolean | null
  metadata: Json | null
  name: string | null
  next_invoice_sequence: Bigint | null
  phone: string | null
  preferred_locales: Json | null
  shipping: Json | null
  sources: Json | null
  subscriptions: Json | null
  tax: Json | null
  tax_exempt: string | null
  tax_ids: Json | null
  test_clock: string | null
  deleted: boolean | null
}

export interface PaymentMethodsRow extends MirroredRow {
  id: string
  object: string | null
  acss_debit: Json | null
  affirm: Json | null
  afterpay_clearpay: Json | null
  alipay: Json | null
  allow_redisplay: string | null
  alma: Json | null
  amazon_pay: Json | null
  au_becs_debit: Json | null
  bacs_debit: Json | null
  bancontact: Json | null
  billie: Json | null
  billing_details: Json | null
  bizum: Json | null
  blik: Json | null
  boleto: Json | null
  card: Json | null
  card_present: Json | null
  cashapp: Json | null
  created: Bigint | null
  crypto: Json | null
  custom: Json | null
  customer: string | null
  customer_account: string | null
  customer_balance: Json | null
  eps: Json | null
  fpx: Json | null
  giropay: Json | null
  grabpay: Json | null
  ideal: Json | null
  interac_present: Json | null
  kakao_pay: Json | null
  klarna: Json | null
  konbini: Json | null
  kr_card: Json | null
  link: Json | null
  livemode: boolean | null
  mb_way: Json | null
  metadata: Json | null
  mobilepay: Json | null
  multibanco: Json | null
  naver_pay: Json | null
  nz_bank_account: Json | null
  oxxo: Json | null
  p24: Json | null
  pay_by_bank: Json | null
  payco: Json | null
  paynow: Json | null
  paypal: Json | null
  paypay: Json | null
  payto: Json | null
  pix: Json | null
  promptpay: Json | null
  radar_options: Json | null
  revolut_pay: Json | null
  samsung_pay: Json | null
  satispay: Json | null
  scalapay: Json | null
  sepa_debit: Json | null
  sequra: Json | null
  sofort: Json | null
  sunbit: Json | null
  swish: Json | null
  twint: Json | null
  type: string | null
  upi: Json | null
  us_bank_account: Json | null
  wechat_pay: Json | null
  wero: Json | null
  zip: Json | null
}

export interface PaymentIntentsRow extends MirroredRow {
  id: string
  object: string | null
  allowed_payment_method_types: Json | null
  amount: Bigint | null
  amount_capturable: Bigint | null
  amount_details: Json | null
  amount_received: Bigint | null
  application: string | null
  application_fee_amount: Bigint | null
  automatic_payment_methods: string | null
  canceled_at: Bigint | null
  cancellation_reason: string | null
  capture_method: string | null
  confirmation_method: string | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  description: string | null
  excluded_payment_method_types: Json | null
  hooks: Json | null
  last_payment_error: string | null
  latest_charge: string | null
  livemode: boolean | null
  managed_payments: Json | null
  metadata: Json | null
  next_action: string | null
  on_behalf_of: string | null
  payment_details: Json | null
  payment_method: string | null
  payment_method_configuration_details: Json | null
  payment_method_options: Json | null
  payment_method_types: Json | null
  payment_record: string | null
  presentment_details: Json | null
  processing: string | null
  receipt_email: string | null
  review: string | null
  setup_future_usage: string | null
  shipping: Json | null
  source: string | null
  statement_descriptor: string | null
  statement_descriptor_suffix: string | null
  status: string | null
  transfer_data: Json | null
  transfer_group: string | null
  client_secret: string | null
  invoice: string | null
}

export interface SetupIntentsRow extends MirroredRow {
  id: string
  object: string | null
  allowed_payment_method_types: Json | null
  application: string | null
  attach_to_self: boolean | null
  automatic_payment_methods: Json | null
  cancellation_reason: string | null
  created: Bigint | null
  customer: string | null
  customer_account: string | null
  description: string | null
  excluded_payment_method_types: Json | null
  flow_directions: Json | null
  last_setup_error: Json | null
  latest_attempt: string | null
  livemode: boolean | null
  managed_payments: Json | null
  mandate: string | null
  metadata: Json | null
  next_action: Json | null
  on_behalf_of: string | null
  payment_method: string | null
  payment_method_configuration_details: Json | null
  payment_method_options: Json | null
  payment_method_types: Json | null
  single_use_mandate: string | null
  status: string | null
  usage: string | null
}

export interface ChargesRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  amount_captured: Bigint | null
  amount_refunded: Bigint | null
  application: string | null
  application_fee: string | null
  application_fee_amount: Bigint | null
  authorization_code: string | null
  balance_transaction: string | null
  billing_details: Json | null
  calculated_statement_descriptor: string | null
  captured: boolean | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  description: string | null
  disputed: boolean | null
  failure_balance_transaction: string | null
  failure_code: string | null
  failure_message: string | null
  fraud_details: Json | null
  level3: Json | null
  livemode: boolean | null
  metadata: Json | null
  on_behalf_of: string | null
  outcome: Json | null
  paid: boolean | null
  payment_intent: string | null
  payment_method: string | null
  payment_method_details: Json | null
  presentment_details: Json | null
  radar_options: Json | null
  receipt_email: string | null
  receipt_number: string | null
  receipt_url: string | null
  refunded: boolean | null
  refunds: Json | null
  review: string | null
  shipping: Json | null
  source: Json | null
  source_transfer: string | null
  statement_descriptor: string | null
  statement_descriptor_suffix: string | null
  status: string | null
  transfer: string | null
  transfer_data: Json | null
  transfer_group: string | null
  destination: string | null
  dispute: string | null
  invoice: string | null
  order: string | null
  updated: Bigint | null
}

export interface RefundsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  application: string | null
  balance_transaction: string | null
  charge: string | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  description: string | null
  destination_details: Json | null
  failure_balance_transaction: string | null
  failure_reason: string | null
  instructions_email: string | null
  metadata: Json | null
  next_action: Json | null
  payment_intent: string | null
  payment_method: string | null
  pending_reason: string | null
  presentment_details: Json | null
  reason: string | null
  receipt_number: string | null
  source_transfer_reversal: string | null
  status: string | null
  transfer_reversal: string | null
}

export interface DisputesRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  balance_transactions: Json | null
  charge: string | null
  created: Bigint | null
  currency: string | null
  enhanced_eligibility_types: Json | null
  evidence: Json | null
  evidence_details: Json | null
  intended_submission_method: string | null
  is_charge_refundable: boolean | null
  livemode: boolean | null
  metadata: Json | null
  network_reason_code: string | null
  payment_intent: string | null
  payment_method_details: Json | null
  reason: string | null
  status: string | null
  updated: Bigint | null
}

export interface EarlyFraudWarningsRow extends MirroredRow {
  id: string
  object: string | null
  actionable: boolean | null
  charge: string | null
  created: Bigint | null
  fraud_type: string | null
  livemode: boolean | null
  payment_intent: string | null
}

export interface ReviewsRow extends MirroredRow {
  id: string
  object: string | null
  billing_zip: string | null
  charge: string | null
  closed_reason: string | null
  created: Bigint | null
  ip_address: string | null
  ip_address_location: Json | null
  livemode: boolean | null
  open: boolean | null
  opened_reason: string | null
  payment_intent: string | null
  reason: string | null
  session: string | null
}

export interface PayoutsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  application_fee: string | null
  application_fee_amount: Bigint | null
  arrival_date: Bigint | null
  automatic: boolean | null
  balance_transaction: string | null
  created: Bigint | null
  currency: string | null
  description: string | null
  destination: string | null
  failure_balance_transaction: string | null
  failure_code: string | null
  failure_message: string | null
  livemode: boolean | null
  metadata: Json | null
  method: string | null
  original_payout: string | null
  payout_method: string | null
  reconciliation_status: string | null
  reversed_by: string | null
  source_type: string | null
  statement_descriptor: string | null
  status: string | null
  trace_id: Json | null
  type: string | null
  amount_reversed: Bigint | null
  bank_account: Json | null
  date: Bigint | null
  recipient: string | null
  source_transaction: string | null
  statement_description: string | null
  transfer_group: string | null
  updated: Bigint | null
}

export interface BalanceTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  available_on: Bigint | null
  balance_type: string | null
  created: Bigint | null
  currency: string | null
  description: string | null
  exchange_rate: Numeric | null
  fee: Bigint | null
  fee_details: Json | null
  net: Bigint | null
  reporting_category: string | null
  source: string | null
  status: string | null
  type: string | null
}

export interface MandatesRow extends MirroredRow {
  id: string
  object: string | null
  customer_acceptance: Json | null
  livemode: boolean | null
  multi_use: Json | null
  on_behalf_of: string | null
  payment_method: string | null
  payment_method_details: Json | null
  single_use: Json | null
  status: string | null
  type: string | null
}

export interface SubscriptionsRow extends MirroredRow {
  id: string
  object: string | null
  application: string | null
  application_fee_percent: Numeric | null
  automatic_tax: Json | null
  billing_cycle_anchor: Bigint | null
  billing_cycle_anchor_config: Json | null
  billing_mode: Json | null
  billing_schedules: Json | null
  billing_thresholds: Json | null
  cancel_at: Bigint | null
  cancel_at_period_end: boolean | null
  canceled_at: Bigint | null
  cancellation_details: Json | null
  collection_details: Json | null
  collection_method: string | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  days_until_due: Bigint | null
  default_payment_method: string | null
  default_source: string | null
  default_tax_rates: Json | null
  description: string | null
  discounts: Json | null
  ended_at: Bigint | null
  invoice_settings: Json | null
  items: Json | null
  latest_invoice: string | null
  livemode: boolean | null
  managed_payments: Json | null
  metadata: Json | null
  next_pending_invoice_item_invoice: Bigint | null
  on_behalf_of: string | null
  pause_collection: Json | null
  payment_settings: Json | null
  pending_invoice_item_interval: Json | null
  pending_setup_intent: string | null
  pending_update: Json | null
  presentment_details: Json | null
  schedule: string | null
  start_date: Bigint | null
  status: string | null
  status_details: Json | null
  test_clock: string | null
  transfer_data: Json | null
  trial_end: Bigint | null
  trial_settings: Json | null
  trial_start: Bigint | null
  current_period_end: Bigint | null
  current_period_start: Bigint | null
  discount: Json | null
  plan: string | null
}

export interface SubscriptionItemsRow extends MirroredRow {
  id: string
  object: string | null
  billed_until: Bigint | null
  billing_thresholds: Json | null
  created: Bigint | null
  current_period_end: Bigint | null
  current_period_start: Bigint | null
  current_trial: Json | null
  discounts: Json | null
  metadata: Json | null
  plan: Json | null
  price: string | null
  quantity: Bigint | null
  subscription: string | null
  tax_rates: Json | null
  deleted: boolean | null
}

export interface SubscriptionSchedulesRow extends MirroredRow {
  id: string
  object: string | null
  application: string | null
  billing_mode: Json | null
  canceled_at: Bigint | null
  completed_at: Bigint | null
  created: Bigint | null
  current_phase: Json | null
  customer: string | null
  customer_account: string | null
  default_settings: Json | null
  end_behavior: string | null
  livemode: boolean | null
  metadata: Json | null
  pause_schedules: Json | null
  phases: Json | null
  released_at: Bigint | null
  released_subscription: string | null
  status: string | null
  subscription: string | null
  test_clock: string | null
}

export interface InvoicesRow extends MirroredRow {
  id: string
  object: string | null
  account_country: string | null
  account_name: string | null
  account_tax_ids: Json | null
  amount_due: Bigint | null
  amount_overpaid: Bigint | null
  amount_paid: Bigint | null
  amount_paid_off_stripe: Bigint | null
  amount_remaining: Bigint | null
  amount_shipping: Bigint | null
  application: string | null
  attempt_count: Bigint | null
  attempted: boolean | null
  auto_advance: boolean | null
  automatic_tax: Json | null
  automatically_finalizes_at: Bigint | null
  billing_reason: string | null
  collection_method: string | null
  created: Bigint | null
  currency: string | null
  custom_fields: Json | null
  customer: string | null
  customer_account: string | null
  customer_address: Json | null
  customer_email: string | null
  customer_name: string | null
  customer_phone: string | null
  customer_shipping: Json | null
  customer_tax_exempt: string | null
  customer_tax_ids: Json | null
  default_payment_method: string | null
  default_source: string | null
  default_tax_rates: Json | null
  description: string | null
  discounts: Json | null
  due_date: Bigint | null
  effective_at: Bigint | null
  ending_balance: Bigint | null
  footer: string | null
  from_invoice: Json | null
  hosted_invoice_url: string | null
  invoice_pdf: string | null
  issuer: Json | null
  last_finalization_error: Json | null
  latest_revision: string | null
  lines: Json | null
  livemode: boolean | null
  metadata: Json | null
  next_payment_attempt: Bigint | null
  number: string | null
  on_behalf_of: string | null
  parent: Json | null
  payment_settings: Json | null
  payments: Json | null
  period_end: Bigint | null
  period_start: Bigint | null
  post_payment_credit_notes_amount: Bigint | null
  pre_payment_credit_notes_amount: Bigint | null
  receipt_number: string | null
  rendering: Json | null
  shipping_cost: Json | null
  shipping_details: Json | null
  starting_balance: Bigint | null
  statement_descriptor: string | null
  status: string | null
  status_details: Json | null
  status_transitions: Json | null
  subtotal: Bigint | null
  subtotal_excluding_tax: Bigint | null
  test_clock: string | null
  threshold_reason: Json | null
  total: Bigint | null
  total_discount_amounts: Json | null
  total_excluding_tax: Bigint | null
  total_pretax_credit_amounts: Json | null
  total_taxes: Json | null
  webhooks_delivered_at: Bigint | null
  application_fee_amount: Bigint | null
  charge: string | null
  discount: Json | null
  paid: boolean | null
  payment_intent: string | null
  subscription: string | null
  tax: Bigint | null
  total_tax_amounts: Json | null
  transfer_data: Json | null
}

export interface InvoiceLineItemsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  currency: string | null
  description: string | null
  discount_amounts: Json | null
  discountable: boolean | null
  discounts: Json | null
  invoice: string
  livemode: boolean | null
  metadata: Json | null
  parent: Json | null
  period: Json | null
  pretax_credit_amounts: Json | null
  pricing: Json | null
  quantity: Bigint | null
  quantity_decimal: Numeric | null
  subscription: string | null
  subtotal: Bigint | null
  taxes: Json | null
  price: string | null
}

export interface InvoiceItemsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  date: Bigint | null
  description: string | null
  discountable: boolean | null
  discounts: Json | null
  frozen_fields: Json | null
  invoice: string | null
  invoicing_rules: Json | null
  livemode: boolean | null
  metadata: Json | null
  net_amount: Bigint | null
  parent: Json | null
  period: Json | null
  pricing: Json | null
  proration: boolean | null
  proration_details: Json | null
  quantity: Bigint | null
  quantity_decimal: Numeric | null
  tax_rates: Json | null
  test_clock: string | null
  price: string | null
  subscription: string | null
}

export interface InvoicePaymentsRow extends MirroredRow {
  id: string
  object: string | null
  amount_paid: Bigint | null
  amount_requested: Bigint | null
  created: Bigint | null
  currency: string | null
  invoice: string | null
  is_default: boolean | null
  livemode: boolean | null
  payment: Json | null
  status: string | null
  status_transitions: Json | null
  charge: string | null
  payment_intent: string | null
}

export interface CreditNotesRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  amount_shipping: Bigint | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  customer_balance_transaction: string | null
  discount_amount: Bigint | null
  discount_amounts: Json | null
  effective_at: Bigint | null
  invoice: string | null
  lines: Json | null
  livemode: boolean | null
  memo: string | null
  metadata: Json | null
  number: string | null
  out_of_band_amount: Bigint | null
  pdf: string | null
  post_payment_amount: Bigint | null
  pre_payment_amount: Bigint | null
  pretax_credit_amounts: Json | null
  reason: string | null
  refunds: Json | null
  shipping_cost: Json | null
  status: string | null
  subtotal: Bigint | null
  subtotal_excluding_tax: Bigint | null
  total: Bigint | null
  total_excluding_tax: Bigint | null
  total_taxes: Json | null
  type: string | null
  voided_at: Bigint | null
  refund: string | null
  tax_amounts: Json | null
}

export interface CreditNoteLineItemsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  description: string | null
  discount_amount: Bigint | null
  discount_amounts: Json | null
  invoice_line_item: string | null
  livemode: boolean | null
  metadata: Json | null
  pretax_credit_amounts: Json | null
  quantity: Bigint | null
  tax_rates: Json | null
  taxes: Json | null
  type: string | null
  unit_amount: Bigint | null
  unit_amount_decimal: Numeric | null
  credit_note: string
}

export interface TaxIdsRow extends MirroredRow {
  id: string
  object: string | null
  country: string | null
  created: Bigint | null
  customer: string | null
  customer_account: string | null
  livemode: boolean | null
  owner: Json | null
  type: string | null
  value: string | null
  verification: Json | null
}

export interface DiscountsRow extends MirroredRow {
  id: string
  object: string | null
  checkout_session: string | null
  customer: string | null
  customer_account: string | null
  end: Bigint | null
  invoice: string | null
  invoice_item: string | null
  promotion_code: string | null
  source: Json | null
  start: Bigint | null
  subscription: string | null
  subscription_item: string | null
  coupon: string | null
}

export interface ActiveEntitlementSummariesRow extends MirroredRow {
  id: string
  object: string | null
  customer: string | null
  livemode: boolean | null
}

export interface ActiveEntitlementsRow extends MirroredRow {
  id: string
  object: string | null
  feature: string | null
  livemode: boolean | null
  lookup_key: string | null
  customer: string | null
}

export interface QuotesRow extends MirroredRow {
  id: string
  object: string | null
  amount_subtotal: Bigint | null
  amount_total: Bigint | null
  application: string | null
  application_fee_amount: Bigint | null
  application_fee_percent: Numeric | null
  automatic_tax: Json | null
  collection_method: string | null
  computed: Json | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  default_tax_rates: Json | null
  description: string | null
  discounts: Json | null
  expires_at: Bigint | null
  footer: string | null
  from_quote: Json | null
  header: string | null
  invoice: string | null
  invoice_settings: Json | null
  livemode: boolean | null
  metadata: Json | null
  number: string | null
  on_behalf_of: string | null
  status: string | null
  status_transitions: Json | null
  subscription: string | null
  subscription_data: Json | null
  subscription_schedule: string | null
  test_clock: string | null
  total_details: Json | null
  transfer_data: Json | null
}

export interface QuoteLineItemsRow extends MirroredRow {
  id: string
  object: string | null
  adjustable_quantity: Json | null
  amount_discount: Bigint | null
  amount_subtotal: Bigint | null
  amount_tax: Bigint | null
  amount_total: Bigint | null
  currency: string | null
  description: string | null
  discounts: Json | null
  metadata: Json | null
  price: string | null
  quantity: Bigint | null
  taxes: Json | null
  quote: string
}

export interface MetersRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  customer_mapping: Json | null
  default_aggregation: Json | null
  display_name: string | null
  event_name: string | null
  event_time_window: string | null
  livemode: boolean | null
  status: string | null
  status_transitions: Json | null
  updated: Bigint | null
  value_settings: Json | null
}

export interface CreditGrantsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Json | null
  applicability_config: Json | null
  category: string | null
  created: Bigint | null
  customer: string | null
  customer_account: string | null
  effective_at: Bigint | null
  expires_at: Bigint | null
  livemode: boolean | null
  metadata: Json | null
  name: string | null
  priority: Bigint | null
  test_clock: string | null
  updated: Bigint | null
  voided_at: Bigint | null
}

export interface PortalConfigurationsRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  application: string | null
  business_profile: Json | null
  created: Bigint | null
  default_return_url: string | null
  features: Json | null
  is_default: boolean | null
  livemode: boolean | null
  login_page: Json | null
  metadata: Json | null
  name: string | null
  updated: Bigint | null
}

export interface CheckoutSessionsRow extends MirroredRow {
  id: string
  object: string | null
  adaptive_pricing: Json | null
  after_expiration: Json | null
  allow_promotion_codes: boolean | null
  allowed_payment_method_types: Json | null
  amount_subtotal: Bigint | null
  amount_total: Bigint | null
  automatic_tax: Json | null
  billing_address_collection: string | null
  branding_settings: Json | null
  cancel_url: string | null
  client_reference_id: string | null
  collected_information: Json | null
  consent: Json | null
  consent_collection: Json | null
  created: Bigint | null
  currency: string | null
  currency_conversion: Json | null
  custom_fields: Json | null
  custom_text: Json | null
  customer: string | null
  customer_account: string | null
  customer_creation: string | null
  customer_details: Json | null
  customer_email: string | null
  discounts: Json | null
  excluded_payment_method_types: Json | null
  expires_at: Bigint | null
  integration_identifier: string | null
  invoice: string | null
  invoice_creation: Json | null
  livemode: boolean | null
  locale: string | null
  managed_payments: Json | null
  metadata: Json | null
  mode: string | null
  name_collection: Json | null
  optional_items: Json | null
  origin_context: string | null
  payment_intent: string | null
  payment_link: string | null
  payment_method_collection: string | null
  payment_method_configuration_details: Json | null
  payment_method_options: Json | null
  payment_method_types: Json | null
  payment_status: string | null
  permissions: Json | null
  phone_number_collection: Json | null
  presentment_details: Json | null
  recovered_from: string | null
  redirect_on_completion: string | null
  return_url: string | null
  saved_payment_method_options: Json | null
  setup_intent: string | null
  shipping_address_collection: Json | null
  shipping_cost: Json | null
  shipping_options: Json | null
  status: string | null
  submit_type: string | null
  subscription: string | null
  success_url: string | null
  tax_id_collection: Json | null
  total_details: Json | null
  ui_mode: string | null
  url: string | null
  wallet_options: Json | null
  client_secret: string | null
  shipping_details: Json | null
}

export interface CheckoutSessionLineItemsRow extends MirroredRow {
  id: string
  object: string | null
  adjustable_quantity: Json | null
  amount_discount: Bigint | null
  amount_subtotal: Bigint | null
  amount_tax: Bigint | null
  amount_total: Bigint | null
  currency: string | null
  description: string | null
  discounts: Json | null
  metadata: Json | null
  price: string | null
  quantity: Bigint | null
  taxes: Json | null
  checkout_session: string
}

export interface PaymentLinksRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  after_completion: Json | null
  allow_promotion_codes: boolean | null
  application: string | null
  application_fee_amount: Bigint | null
  application_fee_percent: Numeric | null
  automatic_tax: Json | null
  billing_address_collection: string | null
  consent_collection: Json | null
  currency: string | null
  custom_fields: Json | null
  custom_text: Json | null
  customer_creation: string | null
  inactive_message: string | null
  invoice_creation: Json | null
  livemode: boolean | null
  managed_payments: Json | null
  metadata: Json | null
  name_collection: Json | null
  on_behalf_of: string | null
  optional_items: Json | null
  payment_intent_data: Json | null
  payment_method_collection: string | null
  payment_method_options: Json | null
  payment_method_types: Json | null
  phone_number_collection: Json | null
  restrictions: Json | null
  shipping_address_collection: Json | null
  shipping_options: Json | null
  submit_type: string | null
  subscription_data: Json | null
  tax_id_collection: Json | null
  transfer_data: Json | null
  url: string | null
}

export interface PaymentLinkLineItemsRow extends MirroredRow {
  id: string
  object: string | null
  adjustable_quantity: Json | null
  amount_discount: Bigint | null
  amount_subtotal: Bigint | null
  amount_tax: Bigint | null
  amount_total: Bigint | null
  currency: string | null
  description: string | null
  discounts: Json | null
  metadata: Json | null
  price: string | null
  quantity: Bigint | null
  taxes: Json | null
  payment_link: string
}

export interface BalancesRow extends MirroredRow {
  id: string
  object: string | null
  available: Json | null
  connect_reserved: Json | null
  instant_available: Json | null
  issuing: Json | null
  livemode: boolean | null
  pending: Json | null
  refund_and_dispute_prefunding: Json | null
}

export interface BalanceSettingsRow extends MirroredRow {
  id: string
  object: string | null
  payments: Json | null
}

export interface CashBalancesRow extends MirroredRow {
  id: string
  object: string | null
  available: Json | null
  customer: string | null
  customer_account: string | null
  livemode: boolean | null
  settings: Json | null
}

export interface CustomerCashBalanceTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  adjusted_for_overdraft: Json | null
  applied_to_payment: Json | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  ending_balance: Bigint | null
  funded: Json | null
  livemode: boolean | null
  net_amount: Bigint | null
  refunded_from_payment: Json | null
  transferred_to_balance: Json | null
  type: string | null
  unapplied_from_payment: Json | null
}

export interface CustomerSourcesRow extends MirroredRow {
  id: string
  object: string | null
  account: string | null
  account_holder_name: string | null
  account_holder_type: string | null
  account_type: string | null
  available_payout_methods: Json | null
  bank_name: string | null
  country: string | null
  currency: string | null
  customer: string | null
  default_for_currency: boolean | null
  fingerprint: string | null
  future_requirements: Json | null
  last4: string | null
  metadata: Json | null
  requirements: Json | null
  routing_number: string | null
  status: string | null
  address_city: string | null
  address_country: string | null
  address_line1: string | null
  address_line1_check: string | null
  address_line2: string | null
  address_state: string | null
  address_zip: string | null
  address_zip_check: string | null
  allow_redisplay: string | null
  brand: string | null
  cvc_check: string | null
  description: string | null
  dynamic_last4: string | null
  exp_month: Bigint | null
  exp_year: Bigint | null
  funding: string | null
  iin: string | null
  issuer: string | null
  name: string | null
  networks: Json | null
  regulated_status: string | null
  tokenization_method: string | null
  ach_credit_transfer: Json | null
  ach_debit: Json | null
  acss_debit: Json | null
  alipay: Json | null
  amount: Bigint | null
  au_becs_debit: Json | null
  bancontact: Json | null
  card: Json | null
  card_present: Json | null
  code_verification: Json | null
  created: Bigint | null
  eps: Json | null
  flow: string | null
  giropay: Json | null
  ideal: Json | null
  klarna: Json | null
  livemode: boolean | null
  multibanco: Json | null
  owner: Json | null
  p24: Json | null
  receiver: Json | null
  redirect: Json | null
  sepa_credit_transfer: Json | null
  sepa_debit: Json | null
  sofort: Json | null
  source_order: Json | null
  statement_descriptor: string | null
  three_d_secure: Json | null
  type: string | null
  usage: string | null
  wechat: Json | null
}

export interface SourcesRow extends MirroredRow {
  id: string
  object: string | null
  ach_credit_transfer: Json | null
  ach_debit: Json | null
  acss_debit: Json | null
  alipay: Json | null
  allow_redisplay: string | null
  amount: Bigint | null
  au_becs_debit: Json | null
  bancontact: Json | null
  card: Json | null
  card_present: Json | null
  code_verification: Json | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  eps: Json | null
  flow: string | null
  giropay: Json | null
  ideal: Json | null
  klarna: Json | null
  livemode: boolean | null
  metadata: Json | null
  multibanco: Json | null
  owner: Json | null
  p24: Json | null
  receiver: Json | null
  redirect: Json | null
  sepa_credit_transfer: Json | null
  sepa_debit: Json | null
  sofort: Json | null
  source_order: Json | null
  statement_descriptor: string | null
  status: string | null
  three_d_secure: Json | null
  type: string | null
  usage: string | null
  wechat: Json | null
}

export interface SourceTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  ach_credit_transfer: Json | null
  amount: Bigint | null
  chf_credit_transfer: Json | null
  created: Bigint | null
  currency: string | null
  gbp_credit_transfer: Json | null
  livemode: boolean | null
  paper_check: Json | null
  sepa_credit_transfer: Json | null
  source: string | null
  status: string | null
  type: string | null
}

export interface SourceMandateNotificationsRow extends MirroredRow {
  id: string
  object: string | null
  acss_debit: Json | null
  amount: Bigint | null
  bacs_debit: Json | null
  created: Bigint | null
  livemode: boolean | null
  reason: string | null
  sepa_debit: Json | null
  source: Json | null
  status: string | null
  type: string | null
}

export interface SetupAttemptsRow extends MirroredRow {
  id: string
  object: string | null
  application: string | null
  attach_to_self: boolean | null
  created: Bigint | null
  customer: string | null
  customer_account: string | null
  flow_directions: Json | null
  livemode: boolean | null
  on_behalf_of: string | null
  payment_method: string | null
  payment_method_details: Json | null
  setup_error: Json | null
  setup_intent: string | null
  status: string | null
  usage: string | null
}

export interface PaymentIntentLineItemsRow extends MirroredRow {
  id: string
  object: string | null
  discount_amount: Bigint | null
  payment_method_options: Json | null
  product_code: string | null
  product_name: string | null
  quantity: Bigint | null
  tax: Json | null
  unit_cost: Bigint | null
  unit_of_measure: string | null
  payment_intent: string
}

export interface PaymentRecordsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Json | null
  amount_authorized: Json | null
  amount_canceled: Json | null
  amount_failed: Json | null
  amount_guaranteed: Json | null
  amount_refunded: Json | null
  amount_requested: Json | null
  application: string | null
  created: Bigint | null
  customer_details: Json | null
  customer_presence: string | null
  description: string | null
  latest_payment_attempt_record: string | null
  livemode: boolean | null
  metadata: Json | null
  payment_method_details: Json | null
  processor_details: Json | null
  reported_by: string | null
  shipping_details: Json | null
}

export interface PaymentAttemptRecordsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Json | null
  amount_authorized: Json | null
  amount_canceled: Json | null
  amount_failed: Json | null
  amount_guaranteed: Json | null
  amount_refunded: Json | null
  amount_requested: Json | null
  application: string | null
  created: Bigint | null
  customer_details: Json | null
  customer_presence: string | null
  description: string | null
  livemode: boolean | null
  metadata: Json | null
  payment_method_details: Json | null
  payment_record: string | null
  processor_details: Json | null
  reported_by: string | null
  shipping_details: Json | null
}

export interface PaymentMethodConfigurationsRow extends MirroredRow {
  id: string
  object: string | null
  acss_debit: Json | null
  active: boolean | null
  affirm: Json | null
  afterpay_clearpay: Json | null
  alipay: Json | null
  alma: Json | null
  amazon_pay: Json | null
  apple_pay: Json | null
  application: string | null
  au_becs_debit: Json | null
  bacs_debit: Json | null
  bancontact: Json | null
  billie: Json | null
  bizum: Json | null
  blik: Json | null
  boleto: Json | null
  card: Json | null
  cartes_bancaires: Json | null
  cashapp: Json | null
  crypto: Json | null
  customer_balance: Json | null
  eps: Json | null
  fpx: Json | null
  giropay: Json | null
  google_pay: Json | null
  grabpay: Json | null
  ideal: Json | null
  is_default: boolean | null
  jcb: Json | null
  kakao_pay: Json | null
  klarna: Json | null
  konbini: Json | null
  kr_card: Json | null
  link: Json | null
  livemode: boolean | null
  mb_way: Json | null
  mobilepay: Json | null
  multibanco: Json | null
  name: string | null
  naver_pay: Json | null
  nz_bank_account: Json | null
  oxxo: Json | null
  p24: Json | null
  parent: string | null
  pay_by_bank: Json | null
  payco: Json | null
  paynow: Json | null
  paypal: Json | null
  paypay: Json | null
  payto: Json | null
  pix: Json | null
  promptpay: Json | null
  revolut_pay: Json | null
  samsung_pay: Json | null
  satispay: Json | null
  scalapay: Json | null
  sepa_debit: Json | null
  sequra: Json | null
  sofort: Json | null
  sunbit: Json | null
  swish: Json | null
  twint: Json | null
  upi: Json | null
  us_bank_account: Json | null
  wechat_pay: Json | null
  wero: Json | null
  zip: Json | null
}

export interface PaymentMethodDomainsRow extends MirroredRow {
  id: string
  object: string | null
  amazon_pay: Json | null
  apple_pay: Json | null
  created: Bigint | null
  domain_name: string | null
  enabled: boolean | null
  google_pay: Json | null
  klarna: Json | null
  link: Json | null
  livemode: boolean | null
  paypal: Json | null
}

export interface ApplePayDomainsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  domain_name: string | null
  livemode: boolean | null
}

export interface ThreeDSecureAuthenticationsRow extends MirroredRow {
  id: string
  object: string | null
  acquirer_details: Json | null
  amount: Bigint | null
  challenge_url: string | null
  channel: Json | null
  created: Bigint | null
  currency: string | null
  directory_server: string | null
  fingerprinting_url: string | null
  flow_preference: Json | null
  future_usage: Json | null
  livemode: boolean | null
  message_category: string | null
  metadata: Json | null
  outcome: string | null
  outcome_details: Json | null
  payment_method: string | null
  reason: string | null
  shipping_address: Json | null
  status: string | null
}

export interface ForwardingRequestsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  livemode: boolean | null
  metadata: Json | null
  payment_method: string | null
  replacements: Json | null
  request_context: Json | null
  request_details: Json | null
  response_details: Json | null
  url: string | null
}

export interface ReserveHoldsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  amount_releasable: Bigint | null
  created: Bigint | null
  created_by: string | null
  currency: string | null
  destination: string | null
  is_releasable: boolean | null
  livemode: boolean | null
  metadata: Json | null
  reason: string | null
  release_details: Json | null
  release_schedule: Json | null
  reserve_plan: string | null
  source_charge: string | null
  source_type: string | null
}

export interface ReservePlansRow extends MirroredRow {
  id: string
  object: string | null
  collection_threshold: Bigint | null
  created: Bigint | null
  created_by: string | null
  currency: string | null
  destination: string | null
  disabled_at: Bigint | null
  fixed_release: Json | null
  livemode: boolean | null
  manual_release: Json | null
  metadata: Json | null
  percent: Numeric | null
  rolling_release: Json | null
  status: string | null
  type: string | null
}

export interface ReserveReleasesRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  created: Bigint | null
  created_by: string | null
  currency: string | null
  destination: string | null
  livemode: boolean | null
  metadata: Json | null
  reason: string | null
  released_at: Bigint | null
  reserve_hold: string | null
  reserve_plan: string | null
  source_transaction: Json | null
}

export interface CustomerBalanceTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  checkout_session: string | null
  created: Bigint | null
  credit_note: string | null
  currency: string | null
  customer: string | null
  customer_account: string | null
  description: string | null
  ending_balance: Bigint | null
  invoice: string | null
  livemode: boolean | null
  metadata: Json | null
  type: string | null
}

export interface CreditBalanceTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  credit: Json | null
  credit_grant: string | null
  debit: Json | null
  effective_at: Bigint | null
  livemode: boolean | null
  test_clock: string | null
  type: string | null
}

export interface BillingAlertsRow extends MirroredRow {
  id: string
  object: string | null
  alert_type: string | null
  livemode: boolean | null
  status: string | null
  title: string | null
  usage_threshold: Json | null
}

export interface BillingFeedbackOptionsRow extends MirroredRow {
  id: string
  object: string | null
  description: string | null
  livemode: boolean | null
  status: string | null
  status_transitions: Json | null
}

export interface InvoiceRenderingTemplatesRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  livemode: boolean | null
  metadata: Json | null
  nickname: string | null
  status: string | null
  version: Bigint | null
}

export interface PortalSessionsRow extends MirroredRow {
  id: string
  object: string | null
  after_expiration: Json | null
  configuration: string | null
  created: Bigint | null
  customer: string | null
  customer_account: string | null
  flow: Json | null
  livemode: boolean | null
  locale: string | null
  on_behalf_of: string | null
  return_url: string | null
}

export interface ProductFeaturesRow extends MirroredRow {
  id: string
  object: string | null
  entitlement_feature: Json | null
  livemode: boolean | null
  product: string | null
}

export interface TrialOffersRow extends MirroredRow {
  id: string
  object: string | null
  active: boolean | null
  duration: Json | null
  end_behavior: Json | null
  livemode: boolean | null
  nickname: string | null
  price: string | null
}

export interface TestClocksRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  deletes_after: Bigint | null
  frozen_time: Bigint | null
  livemode: boolean | null
  name: string | null
  status: string | null
  status_details: Json | null
}

export interface UpcomingInvoicesRow extends MirroredRow {
  id: string
  object: string | null
  account_country: string | null
  account_name: string | null
  account_tax_ids: Json | null
  amount_due: Bigint | null
  amount_overpaid: Bigint | null
  amount_paid: Bigint | null
  amount_paid_off_stripe: Bigint | null
  amount_remaining: Bigint | null
  amount_shipping: Bigint | null
  application: string | null
  attempt_count: Bigint | null
  attempted: boolean | null
  auto_advance: boolean | null
  automatic_tax: Json | null
  automatically_finalizes_at: Bigint | null
  billing_reason: string | null
  collection_method: string | null
  created: Bigint | null
  currency: string | null
  custom_fields: Json | null
  customer: string | null
  customer_account: string | null
  customer_address: Json | null
  customer_email: string | null
  customer_name: string | null
  customer_phone: string | null
  customer_shipping: Json | null
  customer_tax_exempt: string | null
  customer_tax_ids: Json | null
  default_payment_method: string | null
  default_source: string | null
  default_tax_rates: Json | null
  description: string | null
  discounts: Json | null
  due_date: Bigint | null
  effective_at: Bigint | null
  ending_balance: Bigint | null
  footer: string | null
  from_invoice: Json | null
  hosted_invoice_url: string | null
  invoice_pdf: string | null
  issuer: Json | null
  last_finalization_error: Json | null
  latest_revision: string | null
  lines: Json | null
  livemode: boolean | null
  metadata: Json | null
  next_payment_attempt: Bigint | null
  number: string | null
  on_behalf_of: string | null
  parent: Json | null
  payment_settings: Json | null
  payments: Json | null
  period_end: Bigint | null
  period_start: Bigint | null
  post_payment_credit_notes_amount: Bigint | null
  pre_payment_credit_notes_amount: Bigint | null
  receipt_number: string | null
  rendering: Json | null
  shipping_cost: Json | null
  shipping_details: Json | null
  starting_balance: Bigint | null
  statement_descriptor: string | null
  status: string | null
  status_details: Json | null
  status_transitions: Json | null
  subtotal: Bigint | null
  subtotal_excluding_tax: Bigint | null
  test_clock: string | null
  threshold_reason: Json | null
  total: Bigint | null
  total_discount_amounts: Json | null
  total_excluding_tax: Bigint | null
  total_pretax_credit_amounts: Json | null
  total_taxes: Json | null
  webhooks_delivered_at: Bigint | null
  subscription: string | null
}

export interface PersonsRow extends MirroredRow {
  id: string
  object: string | null
  account: string | null
  additional_tos_acceptances: Json | null
  address: Json | null
  address_kana: Json | null
  address_kanji: Json | null
  created: Bigint | null
  dob: Json | null
  email: string | null
  first_name: string | null
  first_name_kana: string | null
  first_name_kanji: string | null
  full_name_aliases: Json | null
  future_requirements: Json | null
  gender: string | null
  id_number_provided: boolean | null
  id_number_secondary_provided: boolean | null
  last_name: string | null
  last_name_kana: string | null
  last_name_kanji: string | null
  maiden_name: string | null
  metadata: Json | null
  nationality: string | null
  phone: string | null
  political_exposure: string | null
  registered_address: Json | null
  relationship: Json | null
  requirements: Json | null
  ssn_last_4_provided: boolean | null
  us_cfpb_data: Json | null
  verification: Json | null
}

export interface ExternalAccountsRow extends MirroredRow {
  id: string
  object: string | null
  account: string | null
  account_holder_name: string | null
  account_holder_type: string | null
  account_type: string | null
  available_payout_methods: Json | null
  bank_name: string | null
  country: string | null
  currency: string | null
  customer: string | null
  default_for_currency: boolean | null
  fingerprint: string | null
  future_requirements: Json | null
  last4: string | null
  metadata: Json | null
  requirements: Json | null
  routing_number: string | null
  status: string | null
  address_city: string | null
  address_country: string | null
  address_line1: string | null
  address_line1_check: string | null
  address_line2: string | null
  address_state: string | null
  address_zip: string | null
  address_zip_check: string | null
  allow_redisplay: string | null
  brand: string | null
  cvc_check: string | null
  description: string | null
  dynamic_last4: string | null
  exp_month: Bigint | null
  exp_year: Bigint | null
  funding: string | null
  iin: string | null
  issuer: string | null
  name: string | null
  networks: Json | null
  regulated_status: string | null
  tokenization_method: string | null
}

export interface CapabilitiesRow extends MirroredRow {
  id: string
  object: string | null
  account: string
  future_requirements: Json | null
  requested: boolean | null
  requested_at: Bigint | null
  requirements: Json | null
  status: string | null
}

export interface TransfersRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  amount_reversed: Bigint | null
  balance_transaction: string | null
  created: Bigint | null
  currency: string | null
  description: string | null
  destination: string | null
  destination_payment: string | null
  livemode: boolean | null
  metadata: Json | null
  reversals: Json | null
  reversed: boolean | null
  source_transaction: string | null
  source_type: string | null
  transfer_group: string | null
}

export interface TransferReversalsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  balance_transaction: string | null
  created: Bigint | null
  currency: string | null
  destination_payment_refund: string | null
  metadata: Json | null
  source_refund: string | null
  transfer: string | null
}

export interface ApplicationFeesRow extends MirroredRow {
  id: string
  object: string | null
  account: string | null
  amount: Bigint | null
  amount_refunded: Bigint | null
  application: string | null
  balance_transaction: string | null
  charge: string | null
  created: Bigint | null
  currency: string | null
  fee_source: Json | null
  livemode: boolean | null
  originating_transaction: string | null
  refunded: boolean | null
  refunds: Json | null
}

export interface ApplicationFeeRefundsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  balance_transaction: string | null
  created: Bigint | null
  currency: string | null
  fee: string | null
  metadata: Json | null
}

export interface TopupsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  balance_transaction: string | null
  created: Bigint | null
  currency: string | null
  description: string | null
  expected_availability_date: Bigint | null
  failure_code: string | null
  failure_message: string | null
  initiated_by: string | null
  livemode: boolean | null
  metadata: Json | null
  payment_method: string | null
  payment_method_options: Json | null
  source: Json | null
  statement_descriptor: string | null
  status: string | null
  transfer_group: string | null
}

export interface AppInstallsRow extends MirroredRow {
  id: string
  object: string | null
  account: string | null
  app: string | null
  approval_required: boolean | null
  channel: string | null
  content_security_policy_granted: Json | null
  content_security_policy_pending: Json | null
  created: Bigint | null
  created_by: string | null
  endpoints_granted: Json | null
  endpoints_pending: Json | null
  livemode: boolean | null
  permissions_granted: Json | null
  permissions_pending: Json | null
  status: string | null
}

export interface RadarValueListsRow extends MirroredRow {
  id: string
  object: string | null
  alias: string | null
  created: Bigint | null
  created_by: string | null
  item_type: string | null
  list_items: Json | null
  livemode: boolean | null
  metadata: Json | null
  name: string | null
}

export interface RadarValueListItemsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  created_by: string | null
  livemode: boolean | null
  value: string | null
  value_list: string | null
}

export interface TaxSettingsRow extends MirroredRow {
  id: string
  object: string | null
  defaults: Json | null
  head_office: Json | null
  livemode: boolean | null
  status: string | null
  status_details: Json | null
}

export interface TaxRegistrationsRow extends MirroredRow {
  id: string
  object: string | null
  active_from: Bigint | null
  country: string | null
  country_options: Json | null
  created: Bigint | null
  expires_at: Bigint | null
  livemode: boolean | null
  status: string | null
}

export interface TaxCodesRow extends MirroredRow {
  id: string
  object: string | null
  description: string | null
  name: string | null
  requirements: Json | null
}

export interface IssuingAuthorizationsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  amount_details: Json | null
  approved: boolean | null
  authorization_method: string | null
  balance_transactions: Json | null
  card: Json | null
  card_presence: string | null
  cardholder: string | null
  created: Bigint | null
  currency: string | null
  fleet: Json | null
  fraud_challenges: Json | null
  fuel: Json | null
  livemode: boolean | null
  merchant_amount: Bigint | null
  merchant_currency: string | null
  merchant_data: Json | null
  metadata: Json | null
  network_data: Json | null
  pending_request: Json | null
  request_history: Json | null
  status: string | null
  token: string | null
  transactions: Json | null
  treasury: Json | null
  verification_data: Json | null
  verified_by_fraud_challenge: boolean | null
  wallet: string | null
}

export interface IssuingCardholdersRow extends MirroredRow {
  id: string
  object: string | null
  billing: Json | null
  company: Json | null
  created: Bigint | null
  email: string | null
  individual: Json | null
  livemode: boolean | null
  metadata: Json | null
  name: string | null
  phone_number: string | null
  preferred_locales: Json | null
  requirements: Json | null
  spending_controls: Json | null
  status: string | null
  type: string | null
}

export interface IssuingCardsRow extends MirroredRow {
  id: string
  object: string | null
  brand: string | null
  cancellation_reason: string | null
  cardholder: Json | null
  created: Bigint | null
  currency: string | null
  exp_month: Bigint | null
  exp_year: Bigint | null
  financial_account: string | null
  last4: string | null
  latest_fraud_warning: Json | null
  lifecycle_controls: Json | null
  livemode: boolean | null
  metadata: Json | null
  personalization_design: string | null
  replaced_by: string | null
  replacement_for: string | null
  replacement_reason: string | null
  second_line: string | null
  shipping: Json | null
  spending_controls: Json | null
  status: string | null
  type: string | null
  wallets: Json | null
}

export interface IssuingDisputesRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  balance_transactions: Json | null
  created: Bigint | null
  currency: string | null
  evidence: Json | null
  livemode: boolean | null
  loss_reason: string | null
  metadata: Json | null
  status: string | null
  transaction: string | null
  treasury: Json | null
}

export interface IssuingTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  amount_details: Json | null
  authorization: string | null
  balance_transaction: string | null
  card: string | null
  cardholder: string | null
  created: Bigint | null
  currency: string | null
  dispute: string | null
  livemode: boolean | null
  merchant_amount: Bigint | null
  merchant_currency: string | null
  merchant_data: Json | null
  metadata: Json | null
  network_data: Json | null
  purchase_details: Json | null
  token: string | null
  treasury: Json | null
  type: string | null
  wallet: string | null
}

export interface IssuingTokensRow extends MirroredRow {
  id: string
  object: string | null
  card: string | null
  created: Bigint | null
  device_fingerprint: string | null
  last4: string | null
  livemode: boolean | null
  network: string | null
  network_data: Json | null
  network_updated_at: Bigint | null
  status: string | null
  wallet_provider: string | null
}

export interface IssuingPersonalizationDesignsRow extends MirroredRow {
  id: string
  object: string | null
  card_logo: string | null
  carrier_text: Json | null
  created: Bigint | null
  livemode: boolean | null
  lookup_key: string | null
  metadata: Json | null
  name: string | null
  physical_bundle: string | null
  preferences: Json | null
  rejection_reasons: Json | null
  status: string | null
}

export interface IssuingPhysicalBundlesRow extends MirroredRow {
  id: string
  object: string | null
  features: Json | null
  livemode: boolean | null
  name: string | null
  status: string | null
  type: string | null
}

export interface TerminalConfigurationsRow extends MirroredRow {
  id: string
  object: string | null
  bbpos_wisepad3: Json | null
  bbpos_wisepos_e: Json | null
  cellular: Json | null
  is_account_default: boolean | null
  livemode: boolean | null
  name: string | null
  offline: Json | null
  reader_security: Json | null
  reboot_window: Json | null
  stripe_s700: Json | null
  stripe_s710: Json | null
  stripe_t600: Json | null
  tipping: Json | null
  verifone_m425: Json | null
  verifone_p400: Json | null
  verifone_p630: Json | null
  verifone_ux700: Json | null
  verifone_v660p: Json | null
}

export interface TerminalLocationsRow extends MirroredRow {
  id: string
  object: string | null
  address: Json | null
  address_kana: Json | null
  address_kanji: Json | null
  configuration_overrides: string | null
  device_deploy_group_details: Json | null
  device_deploy_groups: Json | null
  display_name: string | null
  display_name_kana: string | null
  display_name_kanji: string | null
  livemode: boolean | null
  metadata: Json | null
  phone: string | null
}

export interface TerminalReadersRow extends MirroredRow {
  id: string
  object: string | null
  action: Json | null
  deployment_details: Json | null
  device_deploy_group: string | null
  device_sw_version: string | null
  device_type: string | null
  ip_address: string | null
  label: string | null
  last_reported_at: Bigint | null
  last_seen_at: Bigint | null
  livemode: boolean | null
  location: string | null
  metadata: Json | null
  serial_number: string | null
  software: Json | null
  status: string | null
}

export interface TerminalDeployPlansRow extends MirroredRow {
  id: string
  object: string | null
  activated_rollout_stages: Json | null
  created: Bigint | null
  current_rollout_stage: Json | null
  description: string | null
  device_asset_versions_to_install: Json | null
  device_assets_to_uninstall: Json | null
  device_deploy_group: string | null
  install_deploy_statuses: Json | null
  livemode: boolean | null
  mandatory_update_configuration: Json | null
  name: string | null
  preferred_device_assets: Json | null
  rollout_percentages: Json | null
  status: string | null
  total_device_count: Bigint | null
  uninstall_deploy_statuses: Json | null
}

export interface TerminalDeviceDeployGroupsRow extends MirroredRow {
  id: string
  object: string | null
  compatible_device_types: Json | null
  connected_devices_last_24_hours_count: Bigint | null
  created: Bigint | null
  current_device_asset_versions: Json | null
  is_default: boolean | null
  livemode: boolean | null
  name: string | null
  preferred_device_assets: Json | null
  total_device_count: Bigint | null
}

export interface TerminalDeviceAssetsRow extends MirroredRow {
  id: string
  object: string | null
  android_apk: Json | null
  created: Bigint | null
  livemode: boolean | null
  name: string | null
  status: string | null
  type: string | null
}

export interface TerminalDeviceAssetVersionsRow extends MirroredRow {
  id: string
  object: string | null
  android_apk: Json | null
  compatible_device_types: Json | null
  created: Bigint | null
  device_asset: string | null
  file: string | null
  livemode: boolean | null
  status: string | null
  type: string | null
}

export interface IdentityVerificationSessionsRow extends MirroredRow {
  id: string
  object: string | null
  client_reference_id: string | null
  created: Bigint | null
  last_error: Json | null
  last_verification_report: string | null
  livemode: boolean | null
  metadata: Json | null
  options: Json | null
  provided_details: Json | null
  redaction: Json | null
  related_customer: string | null
  related_customer_account: string | null
  related_person: Json | null
  status: string | null
  type: string | null
  verification_flow: string | null
  verified_outputs: Json | null
}

export interface IdentityVerificationReportsRow extends MirroredRow {
  id: string
  object: string | null
  client_reference_id: string | null
  created: Bigint | null
  document: Json | null
  email: Json | null
  id_number: Json | null
  livemode: boolean | null
  options: Json | null
  phone: Json | null
  selfie: Json | null
  type: string | null
  verification_flow: string | null
  verification_session: string | null
}

export interface TreasuryFinancialAccountsRow extends MirroredRow {
  id: string
  object: string | null
  active_features: Json | null
  balance: Json | null
  country: string | null
  created: Bigint | null
  features: Json | null
  financial_addresses: Json | null
  is_default: boolean | null
  livemode: boolean | null
  metadata: Json | null
  nickname: string | null
  pending_features: Json | null
  platform_restrictions: Json | null
  restricted_features: Json | null
  status: string | null
  status_details: Json | null
  supported_currencies: Json | null
}

export interface TreasuryCreditReversalsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  created: Bigint | null
  currency: string | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  livemode: boolean | null
  metadata: Json | null
  network: string | null
  received_credit: string | null
  status: string | null
  status_transitions: Json | null
  transaction: string | null
}

export interface TreasuryDebitReversalsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  created: Bigint | null
  currency: string | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  linked_flows: Json | null
  livemode: boolean | null
  metadata: Json | null
  network: string | null
  received_debit: string | null
  status: string | null
  status_transitions: Json | null
  transaction: string | null
}

export interface TreasuryInboundTransfersRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  cancelable: boolean | null
  created: Bigint | null
  currency: string | null
  description: string | null
  failure_details: Json | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  linked_flows: Json | null
  livemode: boolean | null
  metadata: Json | null
  origin_payment_method: string | null
  origin_payment_method_details: Json | null
  returned: boolean | null
  statement_descriptor: string | null
  status: string | null
  status_transitions: Json | null
  transaction: string | null
}

export interface TreasuryOutboundPaymentsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  cancelable: boolean | null
  created: Bigint | null
  currency: string | null
  customer: string | null
  description: string | null
  destination_payment_method: string | null
  destination_payment_method_details: Json | null
  end_user_details: Json | null
  expected_arrival_date: Bigint | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  livemode: boolean | null
  metadata: Json | null
  returned_details: Json | null
  statement_descriptor: string | null
  status: string | null
  status_transitions: Json | null
  tracking_details: Json | null
  transaction: string | null
}

export interface TreasuryOutboundTransfersRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  cancelable: boolean | null
  created: Bigint | null
  currency: string | null
  description: string | null
  destination_payment_method: string | null
  destination_payment_method_details: Json | null
  expected_arrival_date: Bigint | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  livemode: boolean | null
  metadata: Json | null
  returned_details: Json | null
  statement_descriptor: string | null
  status: string | null
  status_transitions: Json | null
  tracking_details: Json | null
  transaction: string | null
}

export interface TreasuryReceivedCreditsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  created: Bigint | null
  currency: string | null
  description: string | null
  failure_code: string | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  initiating_payment_method_details: Json | null
  linked_flows: Json | null
  livemode: boolean | null
  network: string | null
  reversal_details: Json | null
  status: string | null
  transaction: string | null
}

export interface TreasuryReceivedDebitsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  created: Bigint | null
  currency: string | null
  description: string | null
  failure_code: string | null
  financial_account: string | null
  hosted_regulatory_receipt_url: string | null
  initiating_payment_method_details: Json | null
  linked_flows: Json | null
  livemode: boolean | null
  network: string | null
  reversal_details: Json | null
  status: string | null
  transaction: string | null
}

export interface TreasuryTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  amount: Bigint | null
  balance_impact: Json | null
  created: Bigint | null
  currency: string | null
  description: string | null
  entries: Json | null
  financial_account: string | null
  flow: string | null
  flow_details: Json | null
  flow_type: string | null
  livemode: boolean | null
  status: string | null
  status_transitions: Json | null
}

export interface TreasuryTransactionEntriesRow extends MirroredRow {
  id: string
  object: string | null
  balance_impact: Json | null
  created: Bigint | null
  currency: string | null
  effective_at: Bigint | null
  financial_account: string | null
  flow: string | null
  flow_details: Json | null
  flow_type: string | null
  livemode: boolean | null
  transaction: string | null
  type: string | null
}

export interface FinancialConnectionsAccountsRow extends MirroredRow {
  id: string
  object: string | null
  account_holder: Json | null
  account_numbers: Json | null
  balance: Json | null
  balance_refresh: Json | null
  category: string | null
  created: Bigint | null
  display_name: string | null
  institution_name: string | null
  last4: string | null
  livemode: boolean | null
  ownership: string | null
  ownership_refresh: Json | null
  permissions: Json | null
  status: string | null
  status_details: Json | null
  subcategory: string | null
  subscriptions: Json | null
  supported_payment_method_types: Json | null
  transaction_refresh: Json | null
}

export interface FinancialConnectionsTransactionsRow extends MirroredRow {
  id: string
  object: string | null
  account: string | null
  amount: Bigint | null
  currency: string | null
  description: string | null
  livemode: boolean | null
  status: string | null
  status_transitions: Json | null
  transacted_at: Bigint | null
  transaction_refresh: string | null
  updated: Bigint | null
}

export interface FinancialConnectionsAuthorizationsRow extends MirroredRow {
  id: string
  object: string | null
  institution_name: string | null
  livemode: boolean | null
  status: string | null
  status_details: Json | null
}

export interface ClimateOrdersRow extends MirroredRow {
  id: string
  object: string | null
  amount_fees: Bigint | null
  amount_subtotal: Bigint | null
  amount_total: Bigint | null
  beneficiary: Json | null
  canceled_at: Bigint | null
  cancellation_reason: string | null
  certificate: string | null
  confirmed_at: Bigint | null
  created: Bigint | null
  currency: string | null
  delayed_at: Bigint | null
  delivered_at: Bigint | null
  delivery_details: Json | null
  expected_delivery_year: Bigint | null
  livemode: boolean | null
  metadata: Json | null
  metric_tons: Numeric | null
  product: string | null
  product_substituted_at: Bigint | null
  status: string | null
}

export interface ClimateProductsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  current_prices_per_metric_ton: Json | null
  delivery_year: Bigint | null
  livemode: boolean | null
  metric_tons_available: Numeric | null
  name: string | null
  suppliers: Json | null
}

export interface ClimateSuppliersRow extends MirroredRow {
  id: string
  object: string | null
  info_url: string | null
  livemode: boolean | null
  locations: Json | null
  name: string | null
  removal_pathway: string | null
}

export interface FilesRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  expires_at: Bigint | null
  filename: string | null
  links: Json | null
  purpose: string | null
  size: Bigint | null
  title: string | null
  type: string | null
  url: string | null
}

export interface FileLinksRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  expired: boolean | null
  expires_at: Bigint | null
  file: string | null
  livemode: boolean | null
  metadata: Json | null
  url: string | null
}

export interface ReportRunsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  error: string | null
  livemode: boolean | null
  parameters: Json | null
  report_type: string | null
  result: Json | null
  status: string | null
  succeeded_at: Bigint | null
}

export interface ReportTypesRow extends MirroredRow {
  id: string
  object: string | null
  data_available_end: Bigint | null
  data_available_start: Bigint | null
  default_columns: Json | null
  livemode: boolean | null
  name: string | null
  updated: Bigint | null
  version: Bigint | null
}

export interface ScheduledQueryRunsRow extends MirroredRow {
  id: string
  object: string | null
  created: Bigint | null
  data_load_time: Bigint | null
  error: Json | null
  file: Json | null
  livemode: boolean | null
  result_available_until: Bigint | null
  sql: string | null
  status: string | null
  title: string | null
}

export interface CountrySpecsRow extends MirroredRow {
  id: string
  object: string | null
  default_currency: string | null
  supported_bank_account_currencies: Json | null
  supported_payment_currencies: Json | null
  supported_payment_methods: Json | null
  supported_transfer_countries: Json | null
  verification_fields: Json | null
}

/** The row type of each table, by its name. */
export interface Tables {
  products: ProductsRow
  prices: PricesRow
  plans: PlansRow
  coupons: CouponsRow
  promotion_codes: PromotionCodesRow
  tax_rates: TaxRatesRow
  shipping_rates: ShippingRatesRow
  features: FeaturesRow
  accounts: AccountsRow
  customers: CustomersRow
  payment_methods: PaymentMethodsRow
  payment_intents: PaymentIntentsRow
  setup_intents: SetupIntentsRow
  charges: ChargesRow
  refunds: RefundsRow
  disputes: DisputesRow
  early_fraud_warnings: EarlyFraudWarningsRow
  reviews: ReviewsRow
  payouts: PayoutsRow
  balance_transactions: BalanceTransactionsRow
  mandates: MandatesRow
  subscriptions: SubscriptionsRow
  subscription_items: SubscriptionItemsRow
  subscription_schedules: SubscriptionSchedulesRow
  invoices: InvoicesRow
  invoice_line_items: InvoiceLineItemsRow
  invoice_items: InvoiceItemsRow
  invoice_payments: InvoicePaymentsRow
  credit_notes: CreditNotesRow
  credit_note_line_items: CreditNoteLineItemsRow
  tax_ids: TaxIdsRow
  discounts: DiscountsRow
  active_entitlement_summaries: ActiveEntitlementSummariesRow
  active_entitlements: ActiveEntitlementsRow
  quotes: QuotesRow
  quote_line_items: QuoteLineItemsRow
  meters: MetersRow
  credit_grants: CreditGrantsRow
  portal_configurations: PortalConfigurationsRow
  checkout_sessions: CheckoutSessionsRow
  checkout_session_line_items: CheckoutSessionLineItemsRow
  payment_links: PaymentLinksRow
  payment_link_line_items: PaymentLinkLineItemsRow
  balances: BalancesRow
  balance_settings: BalanceSettingsRow
  cash_balances: CashBalancesRow
  customer_cash_balance_transactions: CustomerCashBalanceTransactionsRow
  customer_sources: CustomerSourcesRow
  sources: SourcesRow
  source_transactions: SourceTransactionsRow
  source_mandate_notifications: SourceMandateNotificationsRow
  setup_attempts: SetupAttemptsRow
  payment_intent_line_items: PaymentIntentLineItemsRow
  payment_records: PaymentRecordsRow
  payment_attempt_records: PaymentAttemptRecordsRow
  payment_method_configurations: PaymentMethodConfigurationsRow
  payment_method_domains: PaymentMethodDomainsRow
  apple_pay_domains: ApplePayDomainsRow
  three_d_secure_authentications: ThreeDSecureAuthenticationsRow
  forwarding_requests: ForwardingRequestsRow
  reserve_holds: ReserveHoldsRow
  reserve_plans: ReservePlansRow
  reserve_releases: ReserveReleasesRow
  customer_balance_transactions: CustomerBalanceTransactionsRow
  credit_balance_transactions: CreditBalanceTransactionsRow
  billing_alerts: BillingAlertsRow
  billing_feedback_options: BillingFeedbackOptionsRow
  invoice_rendering_templates: InvoiceRenderingTemplatesRow
  portal_sessions: PortalSessionsRow
  product_features: ProductFeaturesRow
  trial_offers: TrialOffersRow
  test_clocks: TestClocksRow
  upcoming_invoices: UpcomingInvoicesRow
  persons: PersonsRow
  external_accounts: ExternalAccountsRow
  capabilities: CapabilitiesRow
  transfers: TransfersRow
  transfer_reversals: TransferReversalsRow
  application_fees: ApplicationFeesRow
  application_fee_refunds: ApplicationFeeRefundsRow
  topups: TopupsRow
  app_installs: AppInstallsRow
  radar_value_lists: RadarValueListsRow
  radar_value_list_items: RadarValueListItemsRow
  tax_settings: TaxSettingsRow
  tax_registrations: TaxRegistrationsRow
  tax_codes: TaxCodesRow
  issuing_authorizations: IssuingAuthorizationsRow
  issuing_cardholders: IssuingCardholdersRow
  issuing_cards: IssuingCardsRow
  issuing_disputes: IssuingDisputesRow
  issuing_transactions: IssuingTransactionsRow
  issuing_tokens: IssuingTokensRow
  issuing_personalization_designs: IssuingPersonalizationDesignsRow
  issuing_physical_bundles: IssuingPhysicalBundlesRow
  terminal_configurations: TerminalConfigurationsRow
  terminal_locations: TerminalLocationsRow
  terminal_readers: TerminalReadersRow
  terminal_deploy_plans: TerminalDeployPlansRow
  terminal_device_deploy_groups: TerminalDeviceDeployGroupsRow
  terminal_device_assets: TerminalDeviceAssetsRow
  terminal_device_asset_versions: TerminalDeviceAssetVersionsRow
  identity_verification_sessions: IdentityVerificationSessionsRow
  identity_verification_reports: IdentityVerificationReportsRow
  treasury_financial_accounts: TreasuryFinancialAccountsRow
  treasury_credit_reversals: TreasuryCreditReversalsRow
  treasury_debit_reversals: TreasuryDebitReversalsRow
  treasury_inbound_transfers: TreasuryInboundTransfersRow
  treasury_outbound_payments: TreasuryOutboundPaymentsRow
  treasury_outbound_transfers: TreasuryOutboundTransfersRow
  treasury_received_credits: TreasuryReceivedCreditsRow
  treasury_received_debits: TreasuryReceivedDebitsRow
  treasury_transactions: TreasuryTransactionsRow
  treasury_transaction_entries: TreasuryTransactionEntriesRow
  financial_connections_accounts: FinancialConnectionsAccountsRow
  financial_connections_transactions: FinancialConnectionsTransactionsRow
  financial_connections_authorizations: FinancialConnectionsAuthorizationsRow
  climate_orders: ClimateOrdersRow
  climate_products: ClimateProductsRow
  climate_suppliers: ClimateSuppliersRow
  files: FilesRow
  file_links: FileLinksRow
  report_runs: ReportRunsRow
  report_types: ReportTypesRow
  scheduled_query_runs: ScheduledQueryRunsRow
  country_specs: CountrySpecsRow
}
