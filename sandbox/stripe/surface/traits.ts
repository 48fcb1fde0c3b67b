import { REFERENCE_TABLE } from './reference-table.ts'
import { parseTable } from './table.ts'

export interface EmbeddedList {
  type: string
  /** After `/v1`. `{id}` stands for the parent. */
  url: string
  /** Absent unless expanded, and so from every event. */
  onRequest?: boolean
}

/** How an object's answer differs from what is stored. */
export interface Traits {
  lists?: Record<string, EmbeddedList>
  /** Plain fields, dotted where nested, that are absent unless expanded, with their value where none is stored. */
  onRequest?: Record<string, unknown>
  /** Fields that always hold another object whole, as it is now. */
  inline?: Record<string, string>
  /** URLs that differ on every read. */
  volatile?: string[]
  /** Listed in the order given, not newest first. */
  ordered?: boolean
  /** Its id is unique only under its parent. */
  scoped?: boolean
  /** Once deleted, it is retrieved as `{deleted: true}` and not as a 404. */
  stub?: boolean
  /** Once deleted, it still expands to its last state. */
  remembered?: boolean
}

const embedded = (type: string, url: string): EmbeddedList => ({ type, url })
const onRequest = (type: string, url: string): EmbeddedList => ({ type, url, onRequest: true })

const TRAITS: Record<string, Traits> = {
  account: { lists: { external_accounts: embedded('bank_account|card', '/accounts/{id}/external_accounts') } },
  application_fee: { lists: { refunds: embedded('fee_refund', '/application_fees/{id}/refunds') } },
  'billing_portal.configuration': { onRequest: { 'features.subscription_update.products': undefined } },
  capability: { scoped: true },
  charge: { lists: { refunds: onRequest('refund', '/charges/{id}/refunds') }, volatile: ['receipt_url'] },
  'checkout.session': { lists: { line_items: onRequest('item', '/checkout/sessions/{id}/line_items') } },
  coupon: { onRequest: { applies_to: undefined, currency_options: undefined }, remembered: true },
  credit_note: { lists: { lines: embedded('credit_note_line_item', '/credit_notes/{id}/lines') } },
  credit_note_line_item: { ordered: true, scoped: true },
  customer: {
    lists: {
      sources: onRequest('bank_account|card|source', '/customers/{id}/sources'),
      subscriptions: onRequest('subscription', '/customers/{id}/subscriptions'),
      tax_ids: onRequest('tax_id', '/customers/{id}/tax_ids'),
    },
    onRequest: {
      cash_balance: null,
      invoice_credit_balance: {},
      tax: { automatic_tax: 'unrecognized_location', ip_address: null, location: null, provider: 'stripe' },
    },
    inline: { discount: 'discount' },
    stub: true,
  },
  discount: { remembered: true },
  invoice: {
    lists: {
      lines: embedded('line_item', '/invoices/{id}/lines'),
      payments: onRequest('invoice_payment', '/invoice_payments?invoice={id}'),
    },
    onRequest: { confirmation_secret: null },
    volatile: ['hosted_invoice_url', 'invoice_pdf'],
  },
  'issuing.dispute': { onRequest: { balance_transactions: undefined } },
  'issuing.transaction': { onRequest: { purchase_details: undefined } },
  item: { onRequest: { discounts: [], taxes: [] }, inline: { price: 'price' }, ordered: true, scoped: true },
  line_item: { ordered: true, scoped: true },
  payment_link: { lists: { line_items: onRequest('item', '/payment_links/{id}/line_items') } },
  plan: { onRequest: { tiers: undefined } },
  price: { onRequest: { tiers: undefined, currency_options: undefined } },
  product_feature: { inline: { entitlement_feature: 'entitlements.feature' } },
  promotion_code: { onRequest: { 'restrictions.currency_options': undefined } },
  quote: { lists: { line_items: onRequest('item', '/quotes/{id}/line_items') } },
  'radar.value_list': {
    lists: { list_items: embedded('radar.value_list_item', '/radar/value_list_items?value_list={id}') },
  },
  shipping_rate: { onRequest: { 'fixed_amount.currency_options': undefined } },
  subscription: { lists: { items: embedded('subscription_item', '/subscription_items?subscription={id}') } },
  subscription_item: { inline: { plan: 'plan', price: 'price' }, ordered: true },
  'terminal.configuration': { stub: true },
  'terminal.location': { stub: true },
  'terminal.reader': { stub: true },
  'treasury.financial_account': { onRequest: { features: undefined } },
  transfer: { lists: { reversals: embedded('transfer_reversal', '/transfers/{id}/reversals') } },
}

export function traitsOf(type: string): Traits {
  return TRAITS[type] ?? {}
}

/** For each type, its expandable fields (dotted where nested) and the type that each refers to. */
export const REFERENCES = new Map(
  parseTable(REFERENCE_TABLE).map(([type, fields]) => [
    type,
    new Map(
      fields.map((entry): [string, string] => {
        const [field = '', target] = entry.split(':')
        return [field, target ?? field.slice(field.lastIndexOf('.') + 1)]
      }),
    ),
  ]),
)
