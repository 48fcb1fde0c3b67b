import { describeError } from '../../engine/base/errors.ts'
import { projectUsers } from '../shared/billing.ts'
import { type Environment, required, stripeAccess, withDatabase } from '../shared/environment.ts'
import { createStorefront } from './app.tsx'
import { readShopSettings, SLUG } from './settings.ts'
import { openShop } from './shop.ts'

/** Answers one request to the Edge Function. Its isolate may never see another, so nothing is kept open. */
export async function handleRequest(request: Request, env: Environment): Promise<Response> {
  try {
    const settings = readShopSettings(env, `${required(env, 'SUPABASE_URL')}/functions/v1/${SLUG}`)
    const access = stripeAccess(env)
    const users = projectUsers(env)
    return await withDatabase(env, 1, async (db) =>
      createStorefront(openShop(settings, db, access, users)).fetch(request),
    )
  } catch (error) {
    console.error(describeError(error))
    return Response.json({ error: 'The shop is not set up correctly. Its log has the reason.' }, { status: 500 })
  }
}
