// Where objects name discounts, prices, coupons and tax rates, none of which Stripe's lists hold in full.
// Fields of older API versions are here too, since an event may be of any version.
import type { Reference } from './types.ts'

const each =
  (form: Reference['form']) =>
  (table: string, ...paths: string[]): Reference[] =>
    paths.map((path) => ({ path, table, form }))

const [id, expanded, whole] = [each('id'), each('expanded'), each('whole')]

const TAX_RATE = 'tax_rate_details.tax_rate'
const CONFIRMED = 'flow.subscription_update_confirm'

const scheduled = (path: string): Reference[] => [
  ...id('coupons', `${path}.discounts.coupon`),
  ...id('promotion_codes', `${path}.discounts.promotion_code`),
  ...expanded('discounts', `${path}.discounts.discount`),
]

export const NAMED_BY = {
  checkoutSession: [
    ...id('coupons', 'discounts.coupon'),
    ...id('promotion_codes', 'discounts.promotion_code'),
    ...id('prices', 'optional_items.price'),
    ...whole('tax_rates', 'shipping_cost.taxes.rate'),
  ],
  creditGrant: id('prices', 'applicability_config.scope.prices.id'),
  creditNote: [
    ...expanded('discounts', 'discount_amounts.discount'),
    ...id('discounts', 'pretax_credit_amounts.discount'),
    ...whole('tax_rates', 'shipping_cost.taxes.rate'),
    ...id('tax_rates', `total_taxes.${TAX_RATE}`, 'tax_amounts.tax_rate'),
  ],
  creditNoteLine: [
    ...id('discounts', 'discount_amounts.discount', 'pretax_credit_amounts.discount'),
    ...id('tax_rates', `taxes.${TAX_RATE}`, 'tax_amounts.tax_rate'),
    ...whole('tax_rates', 'tax_rates'),
  ],
  customer: [...whole('discounts', 'discount'), ...expanded('coupons', 'discount.source.coupon')],
  discount: [
    ...expanded('coupons', 'source.coupon'),
    ...whole('coupons', 'coupon'),
    ...id('promotion_codes', 'promotion_code'),
  ],
  entitlement: id('features', 'feature'),
  invoice: [
    ...expanded('discounts', 'discounts', 'total_discount_amounts.discount'),
    ...id('discounts', 'total_pretax_credit_amounts.discount'),
    ...whole('discounts', 'discount'),
    ...id('tax_rates', `total_taxes.${TAX_RATE}`, 'total_tax_amounts.tax_rate'),
    ...whole('tax_rates', 'default_tax_rates', 'shipping_cost.taxes.rate'),
  ],
  invoiceItem: [
    ...expanded('discounts', 'discounts', 'proration_details.discount_amounts.discount'),
    ...expanded('prices', 'pricing.price_details.price'),
    ...whole('prices', 'price'),
    ...whole('tax_rates', 'tax_rates'),
  ],
  invoiceLine: [
    ...expanded('discounts', 'discounts'),
    ...id('discounts', 'discount_amounts.discount', 'pretax_credit_amounts.discount'),
    ...id('prices', 'pricing.price_details.price'),
    ...whole('prices', 'price'),
    ...id('tax_rates', `taxes.${TAX_RATE}`, 'tax_amounts.tax_rate'),
    ...whole('tax_rates', 'tax_rates'),
  ],
  lineItem: [
    ...whole('discounts', 'discounts.discount'),
    ...whole('prices', 'price'),
    ...whole('tax_rates', 'taxes.rate'),
  ],
  paymentLink: id('prices', 'optional_items.price'),
  portalConfiguration: id('prices', 'features.subscription_update.products.prices'),
  portalSession: [
    ...id('coupons', 'flow.subscription_cancel.retention.coupon_offer.coupon', `${CONFIRMED}.discounts.coupon`),
    ...id('promotion_codes', `${CONFIRMED}.discounts.promotion_code`),
    ...id('prices', `${CONFIRMED}.items.price`),
  ],
  product: id('prices', 'default_price'),
  promotionCode: [...id('coupons', 'promotion.coupon'), ...whole('coupons', 'coupon')],
  quote: [...expanded('discounts', 'discounts'), ...id('tax_rates', 'default_tax_rates')],
  schedule: [
    ...['phases', 'phases.items', 'phases.add_invoice_items'].flatMap(scheduled),
    ...id('coupons', 'phases.coupon'),
    ...id('prices', 'phases.items.price', 'phases.add_invoice_items.price'),
    ...whole('tax_rates', 'phases.default_tax_rates', 'phases.items.tax_rates', 'phases.add_invoice_items.tax_rates'),
  ],
  subscription: [
    ...expanded('discounts', 'discounts'),
    ...id('discounts', 'pending_update.discounts', 'pending_update.subscription_items.discounts'),
    ...whole('discounts', 'discount', 'pending_update.discount'),
    ...id('prices', 'billing_schedules.applies_to.price'),
    ...whole('prices', 'pending_update.subscription_items.price'),
    ...whole('tax_rates', 'default_tax_rates', 'pending_update.subscription_items.tax_rates'),
  ],
  subscriptionItem: [
    ...expanded('discounts', 'discounts'),
    ...whole('prices', 'price'),
    ...whole('plans', 'plan'),
    ...whole('tax_rates', 'tax_rates'),
  ],
  trialOffer: id('prices', 'price', 'end_behavior.transition.price'),
  upcomingInvoice: [
    ...id('prices', 'lines.data.pricing.price_details.price'),
    ...id('tax_rates', `total_taxes.${TAX_RATE}`),
  ],
} satisfies Record<string, Reference[]>
