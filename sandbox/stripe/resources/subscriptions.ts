import type { Account } from '../account.ts'
import { ApiError, invalid } from '../errors.ts'
import { DAY, type Fields, nulls, type StripeObject, withParams } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { bill, collectBill } from './billing.ts'
import { DECLINE } from './charges.ts'
import { build } from './common.ts'
import { checkDiscounts, setDiscounts } from './discounts.ts'
import { refreshEntitlements } from './entitlements.ts'
import { lineForSubscriptionItem, totals } from './invoice-lines.ts'
import { defaultMethod } from './invoice-payments.ts'
import { finalize } from './invoices.ts'
import { isDeclined } from './payment-methods.ts'
import { prorate } from './prorations.ts'
import { itemsAfter, periodEnd } from './subscription-items.ts'

export const UPDATED = 'customer.subscription.updated'

const SUBSCRIPTION: StripeObject = {
  id: '',
  object: 'subscription',
  ...nulls(`application application_fee_percent billing_cycle_anchor billing_cycle_anchor_config billing_thresholds cancel_at
    canceled_at created currency customer customer_account days_until_due default_payment_method default_source description
    ended_at latest_invoice livemode managed_payments next_pending_invoice_item_invoice on_behalf_of pause_collection
    pending_invoice_item_interval pending_setup_intent pending_update schedule start_date test_clock transfer_data trial_end
    trial_start`),
  automatic_tax: { disabled_reason: null, enabled: false, liability: null },
  billing_mode: { flexible: { proration_discounts: 'included' }, type: 'flexible' },
  billing_schedules: [],
  cancel_at_period_end: false,
  cancellation_details: nulls('comment feedback reason'),
  collection_method: 'charge_automatically',
  default_tax_rates: [],
  discounts: [],
  invoice_settings: { account_tax_ids: null, issuer: { type: 'self' } },
  metadata: {},
  payment_settings: { payment_method_options: null, payment_method_types: null, save_default_payment_method: 'off' },
  status: 'active',
  trial_settings: { end_behavior: { missing_payment_method: 'create_invoice' } },
}

export function isLive(subscription: Fields): boolean {
  return subscription.status !== 'canceled' && subscription.status !== 'incomplete_expired'
}

/** A subscription with no items, not yet stored. */
export function subscriptionFor(account: Account, params: Fields): StripeObject {
  const customer = account.need('customer', params.customer, 'customer')
  account.named('payment_method', params, 'default_payment_method')
  checkDiscounts(account, params)
  if (params.collection_method === 'send_invoice' && params.days_until_due === undefined) {
    throw invalid('If invoices are sent to the customer, you must specify days_until_due.', 'days_until_due')
  }
  const now = account.now(customer)
  const wantedEnd = params.trial_period_days ? now + params.trial_period_days * DAY : params.trial_end
  const trial_end = wantedEnd > now ? wantedEnd : null
  const fields = {
    billing_cycle_anchor: trial_end ?? now,
    start_date: now,
    status: trial_end ? 'trialing' : 'active',
    test_clock: customer.test_clock ?? null,
    trial_start: trial_end && now,
  }
  return build(account, 'sub', SUBSCRIPTION, fields, { ...params, discounts: undefined, trial_end })
}

/** Whether the first invoice will be left unpaid. Throws where Stripe would refuse to create the subscription. */
function startsIncomplete(
  account: Account,
  subscription: StripeObject,
  items: StripeObject[],
  behavior?: string,
): boolean {
  const { total } = totals(
    account,
    items.map((item) => lineForSubscriptionItem(account, item)),
    [],
  )
  if (total === 0 || subscription.trial_end || subscription.collection_method === 'send_invoice') return false
  if (behavior === 'default_incomplete') return true
  const method = defaultMethod(account, subscription)
  if (!method) {
    throw invalid(
      'This customer has no attached payment source or default payment method.',
      undefined,
      'resource_missing',
    )
  }
  if (isDeclined(method) && behavior === 'error_if_incomplete')
    throw new ApiError(402, DECLINE.message, { ...DECLINE, type: 'card_error' })
  return isDeclined(method)
}

export function startSubscription(
  account: Account,
  blank: StripeObject,
  items: StripeObject[],
  params: Fields,
): StripeObject {
  const incomplete = startsIncomplete(account, blank, items, params.payment_behavior)
  const { id, customer } = blank
  for (const item of items) account.store(item)
  const subscription = account.store({
    ...blank,
    ...(blank.cancel_at_period_end && { cancel_at: items[0]?.current_period_end }),
    ...(incomplete && { status: 'incomplete' }),
    currency: items[0]?.price.currency,
    discounts: setDiscounts(account, [], params.discounts, { customer, subscription: id }),
  })
  const invoice = bill(account, subscription, 'subscription_create')
  account.emit('customer.subscription.created', account.current(subscription))
  if (params.payment_behavior === 'default_incomplete') finalize(account, invoice)
  else collectBill(account, invoice)
  refreshEntitlements(account, customer)
  return account.current(subscription)
}

export function createSubscription(account: Account, params: Fields): StripeObject {
  const blank = subscriptionFor(account, params)
  return startSubscription(account, blank, itemsAfter(account, blank, params.items), params)
}

export function setSubscriptionStatus(account: Account, subscription: StripeObject, status: string): void {
  account.update(subscription, { status }, UPDATED)
  refreshEntitlements(account, subscription.customer)
}

/** The event is named `deleted`, but the subscription stays. */
export function cancelSubscription(account: Account, subscription: StripeObject, details: Fields = {}): StripeObject {
  if (!isLive(subscription))
    throw new ApiError(404, `No such subscription: '${subscription.id}'`, { code: 'resource_missing' })
  const now = account.now(subscription)
  const changes = {
    canceled_at: subscription.canceled_at ?? now,
    cancellation_details: { ...subscription.cancellation_details, reason: 'cancellation_requested', ...details },
    ended_at: now,
    status: 'canceled',
  }
  const canceled = account.update(subscription, changes, 'customer.subscription.deleted')
  const schedule = account.find('subscription_schedule', subscription.schedule)
  if (schedule?.status === 'active') {
    account.update(
      schedule,
      { canceled_at: now, current_phase: null, status: 'canceled' },
      'subscription_schedule.aborted',
    )
  }
  refreshEntitlements(account, subscription.customer)
  return canceled
}

function replaceItems(account: Account, subscription: StripeObject, items: StripeObject[], prorates: boolean): void {
  const before = account.all('subscription_item', subscription.id)
  for (const old of before) if (!items.some((item) => item.id === old.id)) account.remove(old)
  for (const item of items) account.store(item)
  if (prorates) prorate(account, subscription, before, items)
}

export function updateSubscription(account: Account, id: string, params: Fields): StripeObject {
  const subscription = account.need('subscription', id)
  if (
    !isLive(subscription) &&
    Object.keys(params).some((name) => !['cancellation_details', 'expand', 'metadata'].includes(name))
  ) {
    throw invalid('A canceled subscription can only update its cancellation_details and metadata.')
  }
  account.named('payment_method', params, 'default_payment_method')
  checkDiscounts(account, params)
  const now = account.now(subscription)
  const trial_end = params.trial_end === 'now' ? now : params.trial_end
  const endsTrial = subscription.status === 'trialing' && trial_end === now
  let items = params.items ? itemsAfter(account, subscription, params.items) : account.all('subscription_item', id)
  if (trial_end > now || endsTrial) {
    const end = (item: StripeObject): number => (endsTrial ? periodEnd(now, item.price.recurring) : trial_end)
    items = items.map((item) => ({ ...item, current_period_start: now, current_period_end: end(item) }))
  }

  let invoice: StripeObject | undefined
  account.announcing(subscription, UPDATED, () => {
    const prorates =
      params.items && !trial_end && subscription.status !== 'trialing' && params.proration_behavior !== 'none'
    replaceItems(account, subscription, items, prorates)
    const discounts = setDiscounts(account, subscription.discounts, params.discounts, {
      customer: subscription.customer,
      subscription: id,
    })
    const changed = withParams(subscription, { ...params, discounts, trial_end })
    if (params.cancel_at_period_end !== undefined) {
      changed.cancel_at = params.cancel_at_period_end ? items[0]?.current_period_end : null
      changed.canceled_at = params.cancel_at_period_end ? now : null
    }
    if (trial_end > now) Object.assign(changed, { status: 'trialing', trial_start: changed.trial_start ?? now })
    if (endsTrial) Object.assign(changed, { billing_cycle_anchor: now, status: 'active' })
    account.store(changed)
    if (endsTrial || params.proration_behavior === 'always_invoice')
      invoice = bill(account, changed, 'subscription_update', endsTrial)
  })
  if (invoice) collectBill(account, invoice)
  refreshEntitlements(account, subscription.customer)
  return account.current(subscription)
}

/** An item has no events of its own: a change to it is a change to its subscription. */
function changeItem({ account, id, params }: Call, change: Fields = params): StripeObject {
  const subscription = id
    ? account.need('subscription_item', id).subscription
    : account.need('subscription', params.subscription, 'subscription').id
  updateSubscription(account, subscription, {
    items: [{ ...change, id }],
    proration_behavior: params.proration_behavior,
  })
  const item = id ? account.find('subscription_item', id) : account.all('subscription_item', subscription).at(-1)
  return item ?? { id, object: 'subscription_item', deleted: true }
}

const PARAMS = `automatic_tax cancel_at cancel_at_period_end collection_method days_until_due default_payment_method description
  discounts metadata off_session payment_behavior payment_settings proration_behavior trial_end trial_settings`
const ITEM_PARAMS = 'metadata payment_behavior plan price price_data proration_behavior quantity'

export const subscriptionRoutes: Route[] = [
  route(
    'POST /v1/subscriptions',
    'subscription',
    `customer! items! ${PARAMS} billing_mode trial_period_days`,
    ({ account, params }) => createSubscription(account, params),
  ),
  route(
    'POST /v1/subscriptions/{id}',
    'subscription',
    `items ${PARAMS} cancellation_details pause_collection`,
    ({ account, id, params }) => updateSubscription(account, id, params),
  ),
  route('DELETE /v1/subscriptions/{id}', 'subscription', 'cancellation_details', ({ account, id, params }) =>
    cancelSubscription(account, account.need('subscription', id), params.cancellation_details),
  ),
  route('POST /v1/subscription_items', 'subscription_item', `subscription! ${ITEM_PARAMS}`, changeItem),
  route('POST /v1/subscription_items/{id}', 'subscription_item', ITEM_PARAMS, changeItem),
  route('DELETE /v1/subscription_items/{id}', 'subscription_item', 'proration_behavior', (call) =>
    changeItem(call, { deleted: true }),
  ),
]
