// Stripe's hosted pages, for stripe-billing and for the storefront.
import type Stripe from 'stripe'
import type { Answer, Query, StripeApi } from '../stripe/api.ts'
import { StripeApiError } from '../stripe/errors.ts'
import { post } from '../stripe/post.ts'
import { askAboutEach } from './fresh.ts'

export type Session = Stripe.Checkout.Session
export type SessionParams = Stripe.Checkout.SessionCreateParams

export interface PaymentSettings {
  /** Stripe is the merchant of record, and sees to tax itself. */
  managedPayments?: boolean
  automaticTax?: boolean
}

/** Stripe puts the session's id in place of this in a return URL. */
export const SESSION_ID = '{CHECKOUT_SESSION_ID}'

/** The braces must reach Stripe as they are, so `URLSearchParams` cannot add them. */
export function withSessionId(url: string): string {
  const { origin, pathname, search, hash } = new URL(url)
  // A second checkout often starts from the page to which the first returned.
  const kept = search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !pair.startsWith('session_id='))
  return `${origin}${pathname}?${[...kept, `session_id=${SESSION_ID}`].join('&')}${hash}`
}

/** Some accounts use Managed Payments unless told not to, so every session says which it is. */
export function paymentParams({ managedPayments = false, automaticTax }: PaymentSettings): SessionParams {
  return {
    managed_payments: { enabled: managedPayments },
    ...(automaticTax && !managedPayments && { automatic_tax: { enabled: true } }),
  }
}

/** Stripe renamed it, and the library may be told to use an older API version. */
export function embeddedMode({ version }: StripeApi): SessionParams['ui_mode'] {
  return version >= '2026-03-25' ? 'embedded_page' : ('embedded' as SessionParams['ui_mode'])
}

export async function createSession(
  api: StripeApi,
  params: SessionParams,
  idempotencyKey?: string,
): Promise<Answer<Session>> {
  try {
    return await post<Session>(api, '/v1/checkout/sessions', params, { idempotencyKey, withSecrets: true })
  } catch (error) {
    // An older API version, or an account that cannot have the product, may not know the parameter.
    const { managed_payments: managed, ...rest } = params
    const isUnknown = error instanceof StripeApiError && error.param?.startsWith('managed_payments')
    if (!isUnknown || managed?.enabled !== false) throw error
    return createSession(api, rest, idempotencyKey && `${idempotencyKey}-plain`)
  }
}

/** The newest sessions of each customer. They hold secrets, and must not be mirrored. */
export async function sessionsOf(
  api: StripeApi,
  customers: string[],
  status: Session['status'] & string,
  more: Query,
): Promise<Session[]> {
  const answers = await askAboutEach(customers, (customer) => {
    const query = { customer, status, ...more }
    return api.send<{ data: Session[] }>({ path: '/v1/checkout/sessions', query, withSecrets: true })
  })
  return answers.flatMap(({ body }) => body.data).filter((session) => session.status === status)
}

export async function portalUrl(api: StripeApi, customer: string, returnUrl: string): Promise<string> {
  const params = { customer, return_url: returnUrl }
  return (await post<{ url: string }>(api, '/v1/billing_portal/sessions', params, { withSecrets: true })).body.url
}

/** Why Stripe would not sell this, in words for a buyer, if the fault lies with what they chose. */
export function buyersFault(error: unknown): string | undefined {
  const { stripeCode, param } = error instanceof StripeApiError ? error : {}
  if (stripeCode === 'amount_too_small') return 'The total is too small to be charged.'
  if (stripeCode === 'amount_too_large') return 'The total is too large for one payment.'
  return param?.startsWith('line_items') ? 'One of these items cannot be bought at the moment.' : undefined
}
