import { billingHandler } from '../../engine/billing/handler.ts'
import { openMirror } from '../../engine/library/open.ts'
import { BILLING_VARIABLES, paymentSettings, projectUsers } from '../shared/billing.ts'
import { type Environment, required, stripeAccess, withDatabase } from '../shared/environment.ts'

/** Answers one request to the Edge Function. Its isolate may never see another, so nothing is kept open. */
export async function handleRequest(request: Request, env: Environment): Promise<Response> {
  const [, slug, page] = new URL(request.url).pathname.replace(/^\/functions\/v1/, '').split('/')
  // Where buyers end up while no page of the app is known. Supabase would not serve HTML.
  if (request.method === 'GET' && page === 'done') return new Response('You can close this page and return to the app.')

  const named = env[BILLING_VARIABLES.appUrls]
  const handle = billingHandler({
    appUrls: (named ?? env[BILLING_VARIABLES.siteUrl])?.split(',') ?? [],
    allowsLocal: !named,
    fallbackUrl: `${required(env, 'SUPABASE_URL')}/functions/v1/${slug}/done`,
    ...paymentSettings(env),
    authenticate: projectUsers(env),
    withMirror: (action) => withDatabase(env, 1, async (db) => action(await openMirror({ db, ...stripeAccess(env) }))),
    log: console,
  })
  return handle(request)
}
