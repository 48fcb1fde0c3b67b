// Small Stripe objects, with just the fields that the tests look at.

export const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const customer = (id, fields = {}) => ({ id, object: 'customer', ...fields })
export const product = (id, fields = {}) => ({ id, object: 'product', ...fields })
export const price = (id, fields = {}) => ({ id, object: 'price', active: true, ...fields })

/** An item's id is made from its price's. */
export const subscription = (id, status, prices = []) => ({
  id,
  object: 'subscription',
  status,
  items: prices.map((name) => ({ id: `si_${name}`, price: price(name) })),
})

export const invoice = (id, status, lines = 0) => ({
  id,
  object: 'invoice',
  status,
  lines: many(lines, (n) => ({ id: `il_${n}`, amount: n })),
})

const ENTITLEMENT = 'entitlements.active_entitlement'

/** Replaces a customer's entitlements. The event, if there is one, shows the first ten. */
export function entitle(stripe, customer, keys, { account, event } = {}) {
  const scope = { account, parent: customer }
  stripe.put({ id: 'feat_1', object: 'entitlements.feature', active: true }, { account })
  for (const { id } of stripe.all(ENTITLEMENT, scope)) stripe.remove(ENTITLEMENT, id, scope)
  const all = keys.map((key) => ({ id: `ent_${customer}_${key}`, object: ENTITLEMENT, lookup_key: key }))
  for (const entitlement of all.toReversed()) stripe.put(entitlement, scope)
  const entitlements = { object: 'list', data: all.slice(0, 10), has_more: all.length > 10 }
  return event && stripe.emit(event, { object: `${ENTITLEMENT}_summary`, customer, entitlements }, { account })
}

/** Every order in which the items can come. */
export function orders(items) {
  if (items.length <= 1) return [items]
  return items.flatMap((first, index) => orders(items.toSpliced(index, 1)).map((rest) => [first, ...rest]))
}
