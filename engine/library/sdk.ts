import Stripe from 'stripe'
import { VERSION } from '../base/version.ts'
import { checkKey } from '../stripe/key.ts'
import { fetchThrough } from './fetch.ts'
import type { Session } from './session.ts'

/** The client behind `sync.stripe`: Stripe's own SDK, with the mirror's key, address and API version. */
export function createSdk(session: Session): Stripe {
  const { options } = session
  const { protocol, hostname, port } = new URL(options.stripeApiUrl ?? 'https://api.stripe.com')
  const isSecure = protocol === 'https:'
  return new Stripe(checkKey(options.stripeSecretKey), {
    protocol: isSecure ? 'https' : 'http',
    host: hostname,
    port: port || (isSecure ? 443 : 80),
    apiVersion: options.stripeApiVersion as Stripe.LatestApiVersion | undefined,
    httpClient: Stripe.createFetchHttpClient(fetchThrough(session)),
    maxNetworkRetries: options.maxRetries ?? 2,
    appInfo: { name: 'stripe-mirror', version: VERSION, partner_id: options.partnerId },
  })
}
