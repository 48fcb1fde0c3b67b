// The engine's client stands in for Stripe's SDK, which a fresh isolate would have to load for every page.
import { createSession, portalUrl, type Session, type SessionParams } from '../../engine/billing/sessions.ts'
import { type Answer, createApi, type Query, type StripeApi } from '../../engine/stripe/api.ts'

export interface StripeClient {
  get<Body>(path: string, query?: Query): Promise<Body>
  createSession(params: SessionParams, idempotencyKey: string): Promise<Answer<Session>>
  portalUrl(customer: string, returnUrl: string): Promise<string>
}

/** How long a buyer is kept waiting for one answer, retries included. */
const PATIENCE_MS = 20_000

export function connectStripe(key: string, url?: string): StripeClient {
  // Enough retries for the second half of a double click, which gets 409 until the first has been answered.
  const patient = createApi({ key, url, retries: 4 })
  const api: StripeApi = {
    ...patient,
    send: (request) => patient.send({ ...request, signal: AbortSignal.timeout(PATIENCE_MS) }),
  }
  return {
    get: async <Body>(path: string, query?: Query) => (await api.send<Body>({ path, query })).body,
    createSession: (params, idempotencyKey) => createSession(api, params, idempotencyKey),
    portalUrl: (customer, returnUrl) => portalUrl(api, customer, returnUrl),
  }
}
