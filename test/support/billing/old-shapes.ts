/** The same objects as API version 2020-08-27 gave them. Discounts have no rows, and lines hold their whole price. */
export function inOldShapes(objects) {
  const byId = new Map(objects.map((object) => [object.id, object]))
  const without = (object, ...fields) =>
    Object.fromEntries(Object.entries(object).filter(([field]) => !fields.includes(field)))
  const price = (id) => without(byId.get(id), 'tiers', 'currency_options')
  const discount = (id) => {
    const { source, ...rest } = byId.get(id)
    return { ...rest, coupon: without(byId.get(source.coupon), 'applies_to', 'currency_options') }
  }
  // That version has a field for one discount only. An account with more shows them whole, as a later version could.
  const discounts = (ids) =>
    ids.length > 1
      ? { discount: null, discounts: ids.map(discount) }
      : { discount: ids.map(discount)[0] ?? null, discounts: ids }

  const line = ({ parent, pricing, taxes, ...rest }) => {
    const origin = parent.subscription_item_details ?? parent.invoice_item_details
    return {
      ...without(rest, 'invoice'),
      ...origin,
      discounts: rest.discounts.map(discount),
      price: price(pricing.price_details.price),
      tax_amounts: taxes.map(({ amount, tax_behavior, tax_rate_details }) => ({
        amount,
        inclusive: tax_behavior === 'inclusive',
        tax_rate: tax_rate_details.tax_rate,
      })),
      tax_rates: [],
      type: origin.invoice_item ? 'invoiceitem' : 'subscription',
    }
  }

  const shapes = {
    customer: (customer) => ({ ...customer, discount: customer.discount && discount(customer.discount.id) }),
    subscription: ({ discounts: ids, items, ...rest }) => ({
      ...rest,
      ...discounts(ids),
      items: { ...items, data: items.data.map((item) => ({ ...item, discounts: item.discounts.map(discount) })) },
    }),
    invoice: ({ discounts: ids, lines, parent, ...rest }) => ({
      ...rest,
      ...discounts(ids),
      lines: { ...lines, data: lines.data.map(line) },
      subscription: parent?.subscription_details.subscription ?? null,
    }),
    invoiceitem: ({ parent, pricing, ...rest }) => ({
      ...without(rest, 'proration_details'),
      ...parent?.subscription_details,
      price: price(pricing.price_details.price),
    }),
  }
  return objects
    .filter(({ object }) => object !== 'discount')
    .map((object) => shapes[object.object]?.(object) ?? object)
}
