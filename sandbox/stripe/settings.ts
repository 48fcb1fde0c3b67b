import type { StripeObject } from './objects.ts'

/** Given to `startStripe`, and changeable at any time through the handle's `settings`. */
export interface Settings {
  /** Requests a second. Stripe's own by default: 25 an account (100 in live mode) and 25 an endpoint. */
  limits: false | { account?: number; endpoint?: number }
  /** How long an answer takes to leave, once computed. None by default. */
  latency: { fixedMs?: number; perObjectMs?: number }
  /** The accounts' default API version: that of `/v1/events`, and of endpoints and requests that name none. */
  apiVersion: string
  /** Seconds added to the `created` of new events. Negative stamps them early. */
  eventSkew: number | ((type: string, object: StripeObject) => number)
  /** Seconds before a new event shows in `/v1/events`. */
  eventListingLag: number
  /** The wait before each retry of a failed delivery. */
  retryDelaysMs: number[]
  /** Products that answer 400, by the first part of their path: `issuing`, `identity`, `treasury`, `forwarding`… */
  switchedOff: string[]
  /** Whether a Checkout Session that does not say uses Managed Payments. With `unknown`, the parameter is refused. */
  managedPayments?: 'default' | 'unknown'
  /** The most webhook endpoints that an account may have. 16 by default. */
  endpointLimit: number
  /** Whether a 403 names a permission as `rak_charge_read`, as it does by default, or as `('charge_read')`. */
  permissionNames: 'prefixed' | 'plain'
  /** Which customers' methods `/v1/payment_methods` holds: `none` by default, `all`, some, or it is `refused`. */
  listedPaymentMethods: 'none' | 'all' | 'refused' | ((method: StripeObject) => boolean)
  /** Whether a redemption sends `coupon.updated` and `promotion_code.updated`. By default it does not. */
  announcesRedemptions: boolean
  /** Whether `/v1/tax_rates` holds the rates that Stripe Tax made, which have a `rate_type`. By default it does not. */
  listsAutomaticTaxRates: boolean
  /** Whether a deleted coupon expands to its last state inside a discount, as by default, or only to a stub. */
  expandsDeletedCoupons: boolean
  /** Switches Sigma on. Answers a query with CSV, or throws to fail its run. */
  sigma?: (sql: string) => string
}
