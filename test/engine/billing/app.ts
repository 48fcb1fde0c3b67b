// An app that mounts the billing handler. Its Stripe sends no webhooks, so the mirror knows only what billing asks.
import { afterAll } from 'vitest'
import { createTokens } from '../../../sandbox/supabase/auth/tokens.ts'
import { addProduct, every, once } from '../../functions/storefront/mirror.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'
import { joinMirror } from '../../support/mirror.ts'

export const APP = 'https://app.example.com'
const jwtSecret = 'a secret of the test, at least 32 characters'

export async function startApp() {
  const databaseUrl = await createMigratedDatabase()
  const sql = connect(databaseUrl)
  const ends = []
  afterAll(async () => {
    for (const end of ends.toReversed()) await end()
  })
  const mirror = await joinMirror({ databaseUrl, sql, onTestFinished: (end) => ends.push(end) })
  const { stripe, sync } = mirror
  stripe.clock.at(stripe.clock.now() - 3600, () => stock(stripe))
  await sync.processUntilDone()

  const tokens = createTokens(jwtSecret)
  const mount = (options = {}, client = sync) =>
    client.billingHandler({ jwtSecret, appUrls: [`${APP}/account`, 'https://admin.example.com'], ...options })
  const handler = mount()

  function newUser(id = crypto.randomUUID()) {
    const email = `${id}@example.com`
    const token = tokens.sign({ sub: id, email, role: 'authenticated', exp: Date.now() / 1000 + 600 })
    async function call(route, body, { to = handler, headers = {} } = {}) {
      const init = { method: 'POST', headers: { authorization: `Bearer ${token}`, ...headers } }
      const text = typeof body === 'string' ? body : JSON.stringify(body)
      const response = await to(new Request(`${APP}/api/billing/${route}`, { ...init, body: text }))
      return { http: response.status, ...(await response.json()) }
    }
    return {
      id,
      email,
      call,
      /** The session that a checkout leads to, as Stripe has it. */
      checkout: async (body, options?) =>
        stripe.get('checkout.session', (await call('checkout', body, options)).session),
      buy: async (body, buyer?) => stripe.completeCheckout((await call('checkout', body)).session, buyer),
      has: async (key) => (await sql`select stripe.has_access(${id}, ${key})`)[0].has_access,
    }
  }

  const customersOf = (owner) => stripe.all('customer').filter(({ metadata }) => metadata.supabase_user_id === owner)
  return { ...mirror, mount, newUser, customersOf }
}

export function stock(stripe) {
  addProduct(stripe, 'plan', [
    { ...every('month', 1000), lookup_key: 'pro' },
    { ...every('year', 10_000), lookup_key: 'pro_yearly' },
    { ...every('month', 1), lookup_key: 'negotiated', metadata: { storefront: 'hidden' } },
    { ...every('month', 2), lookup_key: 'retired', active: false },
  ])
  addProduct(stripe, 'starter', [{ ...every('month', 500), lookup_key: 'starter' }], {
    metadata: { trial_period_days: '14' },
  })
  addProduct(stripe, 'addon', [
    { lookup_key: 'addon', unit_amount: 300, recurring: { interval: 'month', trial_period_days: 7 } },
  ])
  addProduct(stripe, 'ebook', [{ ...once(2400), lookup_key: 'book' }])
  addProduct(stripe, 'archived', [{ ...once(100), lookup_key: 'old' }], { active: false })
  const feature = stripe.call('POST /v1/entitlements/features', { name: 'Reports', lookup_key: 'reports' })
  stripe.call('POST /v1/products/plan/features', { entitlement_feature: feature.id })
}
