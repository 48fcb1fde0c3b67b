import { MirrorError } from '../base/errors.ts'
import type { Span } from './span.ts'

export interface Refusal {
  /** 0 if no answer came. */
  status: number
  message: string
  stripeCode?: string
  param?: string
  span?: Span
}

export const NO_ANSWER = 'No answer within'

const NO_SUCH_ADDRESS = /unrecognized request url/i

/** Stripe has no code for a product that an account lacks, and each product words it in its own way. */
const PRODUCT_OFF = [
  /not (yet |been )*(set up|enabled|activated|available|signed up|authori[sz]ed|eligible|approved)/i,
  /(account|you) (does|do) ?(not|n't) have access/i,
  /(must|need to|please) (first )?(be )?(enable|activate|sign up|apply for)/i,
  /only available (in|to|for)|onboard/i,
  NO_SUCH_ADDRESS,
]

/** As `rak_charge_read`, or as `('charge_read')`. */
const PERMISSION = /\brak_\w+|(?<=['"])\w+_(?:read|write)(?=['"])/g

/** Stripe refused a request, or could not be reached. */
export class StripeApiError extends MirrorError {
  override name = 'StripeApiError'
  readonly status: number
  readonly stripeCode: string | undefined
  readonly param: string | undefined
  readonly span: Span | undefined

  constructor(request: string, { status, message, stripeCode, param, span }: Refusal) {
    super(status === 401 ? 'invalid_key' : 'stripe_error', status ? `${request}: ${status} ${message}` : message)
    this.status = status
    this.stripeCode = stripeCode
    this.param = param
    this.span = span
  }
}

/** Stripe says that there is no such object. No other refusal is ever taken for a deletion. */
export function isMissing(error: unknown): boolean {
  if (!(error instanceof StripeApiError) || isLostCursor(error)) return false
  // An emulator may use the same code for an address or an expansion that it lacks.
  if (NO_SUCH_ADDRESS.test(error.message) || error.param?.startsWith('expand')) return false
  return ['resource_missing', 'invoice_upcoming_none'].includes(error.stripeCode ?? '')
}

/** The object that a page ended on has since been deleted, or has left the list. */
export function isLostCursor(error: unknown): boolean {
  return error instanceof StripeApiError && error.stripeCode === 'resource_missing' && error.param === 'starting_after'
}

/** The connected account has withdrawn our access. */
export function isDisconnected(error: unknown): boolean {
  return error instanceof StripeApiError && error.stripeCode === 'account_invalid'
}

/** A connected account keeps this from its platform, as Standard accounts do their persons, or has left altogether. */
export function isWithheld(error: unknown): boolean {
  if (!(error instanceof StripeApiError) || error.status !== 403) return false
  return isDisconnected(error) || /this application does not have/i.test(error.message)
}

/** Stripe gave up on the request, or we gave up waiting. */
export function isTooSlow(error: unknown): boolean {
  return error instanceof StripeApiError && (error.status === 504 || error.message.includes(NO_ANSWER))
}

/** Stripe will not take this request, whatever its words for that. Asking again would not help. */
export function isRejected(error: unknown): error is StripeApiError {
  return error instanceof StripeApiError && [400, 403, 404].includes(error.status) && !isDisconnected(error)
}

/** Stripe has no such address, does not take that for an id, or has the object's whole product switched off. */
export function isUnaskable(error: unknown): boolean {
  if (!isRejected(error) || error.status === 403) return false
  return unavailability(error) !== undefined || error.param === 'id' || /invalid .*\bid\b/i.test(error.message)
}

export interface Unavailability {
  reason: string
  /** The key lacks a permission, as opposed to the account lacking a product. */
  denied: boolean
}

export function unavailability(error: unknown): Unavailability | undefined {
  if (!(error instanceof StripeApiError) || isMissing(error) || isDisconnected(error)) return undefined
  if (error.status === 403) {
    const names = [...new Set(error.message.match(PERMISSION))]
    const needs = `The key needs the permission${names.length > 1 ? 's' : ''} ${names.join(', ')}.`
    return { denied: true, reason: names.length > 0 ? needs : error.message }
  }
  const isOff = error.status === 404 || (error.status === 400 && PRODUCT_OFF.some((words) => words.test(error.message)))
  return isOff ? { denied: false, reason: error.message } : undefined
}
