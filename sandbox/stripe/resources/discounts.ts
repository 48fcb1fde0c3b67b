import type { Account } from '../account.ts'
import { invalid, missingParam, noSuch } from '../errors.ts'
import { DAY, type Fields, newCode, newId, nulls, type StripeObject } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { build, checkIdFree, checkOneOf, updateRoute } from './common.ts'

const COUPON: StripeObject = {
  id: '',
  object: 'coupon',
  ...nulls('amount_off created currency duration_in_months livemode max_redemptions name percent_off redeem_by'),
  duration: 'once',
  metadata: {},
  times_redeemed: 0,
  valid: true,
}

const PROMOTION_CODE: StripeObject = {
  id: '',
  object: 'promotion_code',
  ...nulls('code created customer customer_account expires_at livemode max_redemptions promotion'),
  active: true,
  metadata: {},
  restrictions: { first_time_transaction: false, minimum_amount: null, minimum_amount_currency: null },
  times_redeemed: 0,
}

function createCoupon({ account, params }: Call): StripeObject {
  checkIdFree(account, 'coupon', params.id)
  checkOneOf(params.duration, 'duration', 'forever', 'once', 'repeating')
  if (!params.amount_off === !params.percent_off) throw invalid('Pass exactly one of amount_off and percent_off.')
  if (params.amount_off && !params.currency) throw missingParam('currency')
  const { applies_to, currency_options } = params
  const fields = { id: newCode(), ...(applies_to && { applies_to }), ...(currency_options && { currency_options }) }
  return account.create(build(account, '', COUPON, fields, params), 'coupon.created')
}

function codesOf(account: Account, coupon: string): StripeObject[] {
  return account.all('promotion_code').filter((code) => code.promotion?.coupon === coupon)
}

function deleteCoupon({ account, id }: Call): StripeObject {
  const stub = account.remove({ ...account.need('coupon', id), valid: false }, 'coupon.deleted')
  for (const code of codesOf(account, id)) account.update(code, { active: false }, 'promotion_code.updated')
  return stub
}

export function activePromotionCode(account: Account, code: string): StripeObject | undefined {
  return account
    .where('promotion_code', 'active', true)
    .find((other) => other.code.toLowerCase() === code.toLowerCase())
}

function createPromotionCode({ account, params }: Call): StripeObject {
  account.need('coupon', params.promotion.coupon, 'promotion[coupon]')
  account.named('customer', params)
  if (params.code && activePromotionCode(account, params.code)) {
    throw invalid(`An active promotion code with \`code: ${params.code}\` already exists.`, 'code')
  }
  return account.create(build(account, 'promo', PROMOTION_CODE, { code: newCode() }, params), 'promotion_code.created')
}

/** The coupon behind an entry of a `discounts` parameter. */
export function couponFor(account: Account, wanted: Fields): StripeObject {
  const code = account.named('promotion_code', wanted)
  if (code && !code.active) throw invalid('This promotion code is not active.', 'discounts')
  const earlier = account.named('discount', wanted)
  return account.need('coupon', code?.promotion.coupon ?? earlier?.source.coupon ?? wanted.coupon, 'discounts')
}

export function checkDiscounts(account: Account, params: Fields): void {
  for (const wanted of params.discounts ?? []) couponFor(account, wanted)
}

export function amountOff(coupon: Fields | undefined, amount: number): number {
  return Math.min(amount, coupon?.amount_off ?? Math.round((amount * (coupon?.percent_off ?? 0)) / 100))
}

/** Redeems a coupon, whose count goes up. `owner` holds the discount's `customer`, `subscription` and so on. */
function redeem(account: Account, wanted: Fields, owner: Fields): string {
  const coupon = couponFor(account, wanted)
  const event = (type: string) => (account.world.settings.announcesRedemptions ? `${type}.updated` : undefined)
  const count = ({ times_redeemed, max_redemptions }: Fields, flag: string): Fields => ({
    times_redeemed: times_redeemed + 1,
    ...(times_redeemed + 1 === max_redemptions && { [flag]: false }),
  })
  const code = account.named('promotion_code', wanted)
  if (code) account.update(code, count(code, 'active'), event('promotion_code'))
  if (!account.update(coupon, count(coupon, 'valid'), event('coupon')).valid) {
    for (const other of codesOf(account, coupon.id)) account.update(other, { active: false }, event('promotion_code'))
  }
  const discount = {
    id: newId('di'),
    object: 'discount',
    ...nulls('checkout_session customer customer_account invoice invoice_item subscription subscription_item'),
    ...owner,
    end: coupon.duration_in_months ? account.now() + coupon.duration_in_months * 30 * DAY : null,
    promotion_code: wanted.promotion_code ?? null,
    source: { coupon: coupon.id, type: 'coupon' },
    start: account.now(),
  }
  return account.create(discount, 'customer.discount.created').id
}

/** Brings an object's discounts in line with a `discounts` parameter, and answers their ids. */
export function setDiscounts(
  account: Account,
  current: string[],
  wanted: Fields[] | null | undefined,
  owner: Fields,
): string[] {
  if (wanted === undefined) return current
  const ids = (wanted ?? []).map((entry) => entry.discount ?? redeem(account, entry, owner))
  for (const id of current) {
    const dropped = !ids.includes(id) && account.find('discount', id)
    if (dropped) account.remove(dropped, 'customer.discount.deleted')
  }
  return ids
}

function deleteDiscount(type: string, changes: Fields, event: string): Route['handle'] {
  return ({ account, id }) => {
    const owner = account.need(type, id)
    const discount = owner.discount ?? account.find('discount', owner.discounts?.[0])
    if (!discount) throw noSuch(`discount for ${type}`, id)
    account.update(owner, changes, event)
    return account.remove(discount, 'customer.discount.deleted')
  }
}

export const discountRoutes: Route[] = [
  route(
    'POST /v1/coupons',
    'coupon',
    `amount_off applies_to currency currency_options duration duration_in_months id max_redemptions metadata name
      percent_off redeem_by`,
    createCoupon,
  ),
  updateRoute('/coupons', 'coupon', 'currency_options metadata name', 'coupon.updated'),
  route('DELETE /v1/coupons/{id}', 'coupon', '', deleteCoupon),
  route(
    'POST /v1/promotion_codes',
    'promotion_code',
    'promotion! active code customer expires_at max_redemptions metadata restrictions',
    createPromotionCode,
  ),
  updateRoute('/promotion_codes', 'promotion_code', 'active metadata restrictions', 'promotion_code.updated'),
  route(
    'DELETE /v1/customers/{id}/discount',
    'customer',
    '',
    deleteDiscount('customer', { discount: null }, 'customer.updated'),
  ),
  route(
    'DELETE /v1/subscriptions/{id}/discount',
    'subscription',
    '',
    deleteDiscount('subscription', { discounts: [] }, 'customer.subscription.updated'),
  ),
]
