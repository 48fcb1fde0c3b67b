import { cors } from 'hono/cors'
import { Hono } from 'hono/tiny'
import { describeError } from '../base/errors.ts'
import type { Logger, Mirror } from '../mirror/mirror.ts'
import { StripeApiError } from '../stripe/errors.ts'
import { missingForBilling } from './callers.ts'
import { Refusal } from './refusal.ts'
import { type Destinations, returnUrl } from './return-urls.ts'
import { ROUTES } from './routes.ts'
import { buyersFault, type PaymentSettings } from './sessions.ts'
import type { Authenticate } from './users.ts'

export interface Billing extends Destinations, PaymentSettings {
  authenticate: Authenticate
  withMirror<T>(action: (mirror: Mirror) => Promise<T>): Promise<T>
  log: Logger
}

const SEE_LOG = "The server's log has the reason."

/** The last part of the path chooses the route, so it can be mounted anywhere. */
export function billingHandler(billing: Billing): (request: Request) => Promise<Response> {
  const app = new Hono()
    // Any origin may ask, as of Supabase's own APIs: without credentials, a browser adds nothing that identifies its user.
    .use(cors({ allowMethods: ['POST'], exposeHeaders: ['retry-after'], maxAge: 86_400 }))
    .all('*', async (c) => c.json(await answer(billing, c.req.raw), 200, { 'cache-control': 'no-store' }))
    .onError((error) => failure(billing.log, error))
  return async (request) => app.fetch(request)
}

async function answer(billing: Billing, request: Request): Promise<object> {
  const route = ROUTES.get(/(\w*)\/?$/.exec(new URL(request.url).pathname)?.[1] ?? '')
  if (request.method !== 'POST') throw new Refusal('method_not_allowed', 'Use POST.', { allow: 'POST' })
  const user = await billing.authenticate(request)
  if (!user?.id) {
    throw new Refusal('unauthorized', "Sign in first, and send the user's access token. An API key is not enough.")
  }
  if (!route) throw new Refusal('not_found', `The path must end in one of: ${[...ROUTES.keys()].join(', ')}.`)

  const run = await route(request)
  return billing.withMirror((mirror) => {
    const missing = missingForBilling(mirror.settings.objects)
    if (missing.length > 0) throw new Error(`Billing needs ${missing.join(', ')}. Add them to the mirrored objects.`)
    const caller = { origin: request.headers.get('origin'), livemode: mirror.livemode }
    return run({
      mirror,
      user,
      settings: billing,
      returnUrl: (field, wanted) => returnUrl(billing, caller, field, wanted),
    })
  })
}

/** Stripe's own words may describe the account, so they go to the log alone. */
function failure(log: Logger, error: Error): Response {
  if (error instanceof Refusal) return error.toResponse()
  log.error({ error: describeError(error) }, 'A billing request failed.')
  const fault = buyersFault(error)
  if (fault) return new Refusal('not_for_sale', `${fault} ${SEE_LOG}`).toResponse()
  const body = { error: `Billing is unavailable. Please try again shortly. ${SEE_LOG}`, code: 'unavailable' }
  return Response.json(body, { status: error instanceof StripeApiError ? 502 : 503 })
}
