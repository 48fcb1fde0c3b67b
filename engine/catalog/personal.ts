// What erasure removes, and how it tells whose an object is. `npm run generate` turns this into `_personal_objects`.

/** How one kind of Stripe object concerns a customer. Paths are divided by dots. */
export interface Personal {
  /** Paths to the objects that it belongs to. If it names a `customer`, that alone decides. */
  owners?: string[]
  /** Paths to objects that belong to it, and may not say so themselves. */
  parts?: string[]
  /** Fields that are personal in this kind only. */
  fields?: string[]
  /** Paths to the payer's email address, which is all that links a guest's payment to a customer. */
  guestEmails?: string[]
  /** A jsonpath predicate. Where it holds, Stripe wrote the `description` from the price, and so it stays. */
  describedByStripe?: string
  /** It outlives its link to the customer. */
  detachable?: boolean
}

const words = (text: string): string[] => text.trim().split(/\s+/)

/** A field of one of these names is personal at any depth of the kinds below, but not in a price or coupon inside them. */
export const PERSONAL_FIELDS: string[] = Object.values({
  names: `name first_name last_name individual_name business_name registered_name customer_name cardholder_name
    account_holder_name refund_account_holder_name payer_name renter_name sender_name verified_name
    shipping_first_name shipping_last_name`,
  contact: `email customer_email receipt_email payer_email instructions_email email_sent_to verified_email
    phone customer_phone verified_phone verified_phone_last4`,
  addresses: `address billing_address shipping_address customer_address registered_address verified_address
    address_line1 address_line2 address_city address_state address_zip address_country billing_zip
    shipping_address_zip to_postal_code tracking_number`,
  identity: `dob date_of_birth tax_id customer_tax_ids vat registration_number renter_id_number customer_reference
    driver_identification_number driver_tax_number ip_address user_agent`,
  accounts: `last4 dynamic_last4 iban_last4 account_number_last4 exp_month exp_year fingerprint emv_auth_data iban
    refund_iban account_number routing_number sort_code bsb_number buyer_id buyer_address payer_id cashtag pay_id vpa
    persistent_token`,
  // The merchant may have written anything in these.
  text: 'metadata description custom_fields footer header memo comment',
  // These open a page that shows the details, without a login.
  links: 'receipt_url hosted_invoice_url invoice_pdf next_action',
}).flatMap(words)

const OF_CUSTOMER: Personal = { owners: ['customer'] }
const OF_PAYMENT = ['charge', 'payment_intent']
const PAYMENT_METHODS = ['default_payment_method', 'default_source']
const BALANCE_TRANSACTIONS = ['balance_transaction', 'failure_balance_transaction']
const EVIDENCE_FILES = words(`customer_communication customer_signature duplicate_charge_documentation receipt
  service_documentation shipping_documentation uncategorized_file`).map((file) => `evidence.${file}`)
const IDENTITY = words('id_number sex unparsed_sex unparsed_place_of_birth number expiration_date issued_date')
const REFUND_ADDRESS = words('city country line1 line2 postal_code state').map(
  (part) => `refund_account_holder_address_${part}`,
)

/** By the value of Stripe's `object` field. */
export const PERSONAL: Record<string, Personal> = {
  customer: { parts: ['default_source', 'invoice_settings.default_payment_method'], fields: ['location'] },
  tax_id: { owners: ['customer', 'owner.customer'], fields: ['value'] },
  payment_method: { ...OF_CUSTOMER, detachable: true },
  card: OF_CUSTOMER,
  bank_account: OF_CUSTOMER,
  source: { ...OF_CUSTOMER, detachable: true, fields: [...REFUND_ADDRESS, 'mandate_url'] },
  source_transaction: {
    owners: ['source'],
    fields: words(`customer_data reference sender_account_number sender_address_country sender_address_line1
      sender_iban sender_sort_code`),
  },
  source_mandate_notification: { owners: ['source.id'] },
  mandate: { owners: ['payment_method'], fields: ['url'] },
  setup_intent: { ...OF_CUSTOMER, parts: ['payment_method', 'mandate', 'single_use_mandate'] },
  setup_attempt: { owners: ['customer', 'setup_intent'], parts: ['payment_method'] },
  'three_d_secure.authentication': { owners: ['payment_method'] },
  'forwarding.request': { owners: ['payment_method'], fields: ['body', 'headers'] },

  payment_intent: {
    ...OF_CUSTOMER,
    parts: ['payment_method', 'last_payment_error.payment_method', 'source'],
    guestEmails: ['receipt_email'],
  },
  charge: {
    owners: ['customer', 'payment_intent'],
    parts: ['payment_intent', 'payment_method', 'source', ...BALANCE_TRANSACTIONS],
    guestEmails: ['billing_details.email', 'receipt_email'],
  },
  refund: { owners: ['customer', ...OF_PAYMENT], parts: BALANCE_TRANSACTIONS },
  dispute: {
    owners: OF_PAYMENT,
    parts: ['balance_transactions', ...EVIDENCE_FILES],
    fields: words(`access_activity_log cancellation_policy_disclosure cancellation_rebuttal customer_account_id
      customer_device_fingerprint customer_device_id customer_email_address customer_purchase_ip
      duplicate_charge_explanation product_description reason_for_filing refund_policy_disclosure
      refund_refusal_explanation shipping_tracking_number uncategorized_text`),
  },
  review: { owners: OF_PAYMENT, fields: ['ip_address_location', 'session'] },
  balance_transaction: { owners: ['source'] },
  payment_record: { owners: ['customer_details.customer'] },
  payment_attempt_record: { owners: ['customer_details.customer', 'payment_record'] },
  customer_balance_transaction: OF_CUSTOMER,
  customer_cash_balance_transaction: { ...OF_CUSTOMER, fields: ['reference', 'sender_bank', 'sender_branch'] },
  file: { fields: ['filename', 'title'] },
  file_link: { owners: ['file'], fields: ['url'] },

  subscription: { ...OF_CUSTOMER, parts: PAYMENT_METHODS },
  subscription_item: { owners: ['subscription'] },
  subscription_schedule: OF_CUSTOMER,
  invoice: { ...OF_CUSTOMER, parts: PAYMENT_METHODS },
  // Revenue reads these descriptions, to tell a trial or a credit for unused time.
  line_item: {
    owners: ['invoice'],
    describedByStripe: `$.parent.type == "subscription_item_details" || $.parent.*.proration == true
      || $.type == "subscription" || $.proration == true`,
  },
  invoiceitem: { ...OF_CUSTOMER, describedByStripe: '$.proration == true' },
  credit_note: { ...OF_CUSTOMER, fields: ['pdf'] },
  credit_note_line_item: { owners: ['credit_note'] },
  quote: OF_CUSTOMER,
  promotion_code: OF_CUSTOMER,
  'billing.credit_grant': OF_CUSTOMER,
  'checkout.session': {
    owners: ['customer', 'payment_intent'],
    parts: ['payment_intent', 'setup_intent'],
    fields: ['tax_ids', 'url'],
    guestEmails: ['customer_email', 'customer_details.email'],
  },

  'identity.verification_session': { owners: ['related_customer'], fields: IDENTITY },
  'identity.verification_report': { owners: ['verification_session'], fields: IDENTITY },
  'financial_connections.account': { owners: ['account_holder.customer'], fields: ['display_name'] },
  'financial_connections.transaction': { owners: ['account'] },
  'treasury.outbound_payment': { ...OF_CUSTOMER, fields: ['hosted_regulatory_receipt_url'] },
}
