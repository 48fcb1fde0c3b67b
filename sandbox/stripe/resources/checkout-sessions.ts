import type { Account } from '../account.ts'
import { invalid, missingParam, requireStatus } from '../errors.ts'
import { publishThin } from '../events.ts'
import { DAY, type Fields, newId, nulls, type StripeObject, sum } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { amountFor, priceFor } from './catalog.ts'
import { checkReturnUrls, usesManagedPayments } from './checkout-options.ts'
import { build, checkOneOf, updateRoute } from './common.ts'
import { amountOff, couponFor } from './discounts.ts'
import { checkChargeable } from './payment-intents.ts'
import { intervalOf } from './subscription-items.ts'

export const SESSION = 'checkout.session'

const CHECKOUT_SESSION: StripeObject = {
  id: '',
  object: SESSION,
  ...nulls(`after_expiration allow_promotion_codes allowed_payment_method_types amount_subtotal amount_total
    billing_address_collection cancel_url client_reference_id client_secret collected_information consent consent_collection
    created currency currency_conversion customer customer_account customer_creation customer_details customer_email
    expires_at integration_identifier invoice invoice_creation livemode locale managed_payments mode origin_context
    payment_intent payment_link payment_method_configuration_details permissions recovered_from saved_payment_method_options
    setup_intent shipping_address_collection shipping_cost submit_type subscription success_url total_details url
    wallet_options`),
  adaptive_pricing: { enabled: false },
  automatic_tax: { enabled: false, liability: null, provider: null, status: null },
  custom_fields: [],
  custom_text: nulls('after_submit shipping_address submit terms_of_service_acceptance'),
  discounts: [],
  metadata: {},
  payment_method_collection: 'if_required',
  payment_method_options: { card: { request_three_d_secure: 'automatic' } },
  payment_method_types: ['card', 'us_bank_account'],
  payment_status: 'unpaid',
  phone_number_collection: { enabled: false },
  shipping_options: [],
  status: 'open',
  ui_mode: 'hosted_page',
}

const ONLY_IN_MODE = {
  customer_creation: ['payment', 'setup'],
  invoice_creation: ['payment'],
  line_items: ['payment', 'subscription'],
  payment_intent_data: ['payment'],
  shipping_options: ['payment'],
  subscription_data: ['subscription'],
}

function checkOptions(params: Fields, now: number): void {
  const { mode } = params
  checkOneOf(mode, 'mode', 'payment', 'setup', 'subscription')
  checkReturnUrls(params)
  for (const [param, modes] of Object.entries(ONLY_IN_MODE)) {
    if (params[param] && !modes.includes(mode))
      throw invalid(`You can not pass \`${param}\` in \`${mode}\` mode.`, param)
  }
  if (mode !== 'setup' && !params.line_items) throw missingParam('line_items')
  for (const [one, other] of [
    ['customer', 'customer_email'],
    ['customer', 'customer_creation'],
    ['allow_promotion_codes', 'discounts'],
  ] as const) {
    if (params[one] && params[other])
      throw invalid(`You may only specify one of these parameters: ${one}, ${other}.`, one)
  }
  if (params.discounts?.length > 1) throw invalid('A session takes at most one coupon or promotion code.', 'discounts')
  if (params.shipping_options?.length > 5)
    throw invalid('A session takes at most 5 shipping options.', 'shipping_options')
  if (params.client_reference_id?.length > 200) throw invalid('Must be at most 200 characters.', 'client_reference_id')
  if (params.expires_at < now + 30 * 60 || params.expires_at > now + DAY) {
    throw invalid('`expires_at` must be between 30 minutes and 24 hours from now.', 'expires_at')
  }
}

function checkPrices(mode: string, prices: StripeObject[]): void {
  const recurring = prices.filter((price) => price.recurring)
  const refuse = (message: string): never => {
    throw invalid(message, 'line_items')
  }
  if (mode === 'payment' && recurring.length > 0) {
    refuse(
      'You specified `payment` mode but passed a recurring price. Use `subscription` mode or only one-time prices.',
    )
  }
  if (mode === 'subscription' && recurring.length === 0)
    refuse('You must provide at least one recurring price in `subscription` mode.')
  if (mode === 'payment' ? prices.length > 100 : Math.max(recurring.length, prices.length - recurring.length) > 20) {
    refuse(`There are too many line items for \`${mode}\` mode.`)
  }
  if (new Set(prices.map((price) => price.currency)).size > 1) refuse('All line items must have the same currency.')
  if (new Set(recurring.map(intervalOf)).size > 1)
    refuse('Checkout does not support multiple prices with different billing intervals.')
  if (new Set(recurring.map((price) => price.id)).size < recurring.length)
    refuse('A recurring price can appear only once.')
  if (prices.length > 1 && prices.some((price) => price.custom_unit_amount)) {
    refuse('A price with `custom_unit_amount` must be the only line item.')
  }
}

function lineItem(account: Account, given: Fields, index: number): StripeObject {
  const param = `line_items[${index}]`
  const price = priceFor(account, given, param)
  const { quantity = null } = given
  if (price.recurring?.usage_type === 'metered' ? quantity !== null : !(quantity >= 1 && quantity <= 999_999)) {
    throw invalid('Quantity must be from 1 to 999999, and must be left out for a metered price.', `${param}[quantity]`)
  }
  const amount = amountFor(price, quantity ?? 0)
  return {
    id: newId('li'),
    object: 'item',
    adjustable_quantity: given.adjustable_quantity ?? null,
    amount_discount: 0,
    amount_subtotal: amount,
    amount_tax: 0,
    amount_total: amount,
    currency: price.currency,
    description: account.find('product', price.product)?.name ?? null,
    metadata: given.metadata ?? {},
    price,
    quantity,
  }
}

/** Stores a session's lines with a discount spread over them, and answers the session's amounts. */
export function priceLines(account: Account, sessionId: string, lines: StripeObject[], discount?: Fields): Fields {
  const isTrial = Boolean(account.world.notes.get(sessionId)?.subscription_data?.trial_period_days)
  const due = lines.map((line) => (isTrial && line.price.recurring ? { ...line, amount_subtotal: 0 } : line))
  const subtotal = sum(due, 'amount_subtotal')
  const off = amountOff(discount && couponFor(account, discount), subtotal)
  let left = off
  for (const line of due) {
    const share = Math.min(left, Math.ceil((off * line.amount_subtotal) / (subtotal || 1)))
    left -= share
    account.store(
      { ...line, amount_discount: share, amount_total: line.amount_subtotal - share },
      { parent: sessionId },
    )
  }
  return {
    amount_subtotal: subtotal,
    amount_total: subtotal - off,
    discounts: discount ? [{ coupon: null, promotion_code: null, ...discount }] : [],
    total_details: { amount_discount: off, amount_shipping: 0, amount_tax: 0 },
  }
}

/** Stripe has no snapshot event for a new session. */
function create({ account, params }: Call): StripeObject {
  checkOptions(params, account.now())
  account.named('customer', params)
  const discount = params.discounts?.[0]
  if (discount) couponFor(account, discount)
  const lines: StripeObject[] = (params.line_items ?? []).map((line: Fields, index: number) =>
    lineItem(account, line, index),
  )
  checkPrices(
    params.mode,
    lines.map((line) => line.price),
  )
  const currency = lines[0]?.currency ?? params.currency ?? null
  if (params.currency && params.currency !== currency)
    throw invalid(`The prices are not in ${params.currency}.`, 'currency')
  const subtotal = sum(lines, 'amount_subtotal')
  if (params.mode === 'payment' && subtotal > 0) checkChargeable(subtotal, currency)

  const id = newId(account.livemode ? 'cs_live' : 'cs_test', 58)
  const { payment_intent_data, subscription_data } = params
  account.world.notes.set(id, { account, payment_intent_data, subscription_data })
  const fields = {
    id,
    currency,
    customer_creation: params.customer ? null : params.mode === 'subscription' ? 'always' : 'if_required',
    expires_at: account.now() + DAY,
    managed_payments: { enabled: usesManagedPayments(account, params, lines) },
    ...(params.ui_mode === 'embedded_page'
      ? { client_secret: `${id}_${newId('secret')}`, return_url: params.return_url }
      : { url: `${account.world.origin}/checkout/${id}` }),
  }
  const amounts = lines.length > 0 && priceLines(account, id, lines, discount)
  const session = account.create({ ...build(account, 'cs', CHECKOUT_SESSION, fields, params), ...amounts })
  publishThin(account, 'v1.checkout.session.created', session)
  return session
}

export function expireSession(account: Account, session: StripeObject): StripeObject {
  requireStatus(session, 'expire', 'open')
  return account.update(session, { status: 'expired', url: null }, 'checkout.session.expired')
}

export const checkoutRoutes: Route[] = [
  route(
    'POST /v1/checkout/sessions',
    SESSION,
    `mode! managed_payments return_url success_url adaptive_pricing allow_promotion_codes allowed_payment_method_types automatic_tax
      billing_address_collection cancel_url client_reference_id consent_collection currency custom_fields custom_text customer
      customer_creation customer_email customer_update discounts excluded_payment_method_types expires_at invoice_creation
      line_items locale metadata payment_intent_data payment_method_collection phone_number_collection
      shipping_address_collection shipping_options submit_type subscription_data tax_id_collection ui_mode`,
    create,
  ),
  updateRoute('/checkout/sessions', SESSION, 'metadata'),
  route('POST /v1/checkout/sessions/{id}/expire', SESSION, '', ({ account, id }) =>
    expireSession(account, account.need(SESSION, id)),
  ),
]
