// Billing objects made through the sandbox's API, with all the events and side effects of that.

export const createCoupon = (stripe, params = {}) =>
  stripe.call('POST /v1/coupons', { duration: 'forever', percent_off: 50, ...params })

export function createPayer(stripe, params = {}) {
  const card = 'pm_card_visa'
  return stripe.call('POST /v1/customers', {
    payment_method: card,
    invoice_settings: { default_payment_method: card },
    ...params,
  })
}

/** A new customer's subscription to a new price. */
export function subscribe(stripe, params = {}) {
  const terms = { currency: 'usd', unit_amount: 1000, recurring: { interval: 'month' }, product_data: { name: 'Plan' } }
  const items = params.items ?? [{ price: stripe.call('POST /v1/prices', terms).id }]
  const { id } = stripe.call('POST /v1/subscriptions', {
    customer: params.customer ?? createPayer(stripe).id,
    items,
    ...params,
  })
  return stripe.get('subscription', id)
}
