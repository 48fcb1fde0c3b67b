import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { startApp } from './app.ts'

const { stripe, sync, sql, databaseUrl, createSync, customersOf } = await startApp()
const CREATE = 'POST /v1/customers'
const idsOf = (owner) => customersOf(owner).map(({ id }) => id)

/** So many newer customers that a look at the newest finds nothing. */
function bury() {
  stripe.clock.advance(1)
  for (let count = 0; count < 100; count++) stripe.call(CREATE)
}

/** Another process calls `customerFor`, and is killed once Stripe has made the customer and before it hears so. */
async function crashWhileCreating(owner) {
  const config = {
    poolConfig: { connectionString: databaseUrl },
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
  }
  const program = `
    import { StripeSync } from '${new URL('../../../dist/index.js', import.meta.url)}'
    await new StripeSync(${JSON.stringify(config)}).customerFor('${owner}', { email: 'first@example.com' })`
  const held = stripe.holdAnswer(CREATE)
  const child = spawn(process.execPath, ['--input-type=module', '--eval', program], { stdio: 'inherit' })
  await held.reached
  child.kill('SIGKILL')
  await once(child, 'exit')
  held.release()
}

test('racing calls from several clients make one customer, with one write', async () => {
  const clients = [sync, createSync(), createSync()]
  const before = stripe.countRequests(CREATE)
  const calls = Array.from({ length: 12 }, (_, n) => clients[n % 3].customerFor('racer', { email: `${n}@example.com` }))
  expect([...new Set(await Promise.all(calls))]).toEqual(idsOf('racer'))
  expect(stripe.countRequests(CREATE) - before).toBe(1)
})

test('a call that outlives its lease still makes no second customer', async () => {
  const held = stripe.holdAnswer(CREATE)
  const slow = sync.customerFor('slow')
  await held.reached
  bury()
  await sql`delete from stripe._owner_leases`
  const overtaking = createSync().customerFor('slow')
  await expect
    .poll(() => stripe.countRequests(({ params }) => params.metadata?.supabase_user_id === 'slow'))
    .toBeGreaterThan(1)
  held.release()
  expect([...new Set(await Promise.all([slow, overtaking]))]).toEqual(idsOf('slow'))
})

test("after a crash between Stripe's answer and our commit, the next call finds that customer", async () => {
  await crashWhileCreating('crashed')
  bury()
  expect([await sync.customerFor('crashed', { email: 'second@example.com' })]).toEqual(idsOf('crashed'))
  expect(await sql`select params from stripe._customer_attempts where owner = 'crashed'`).toEqual([{ params: null }])
})

test('so does a call that comes after Stripe has forgotten the idempotency key', async () => {
  const twoDaysAgo = stripe.clock.now() - 2 * 86_400
  const params = { metadata: { supabase_user_id: 'late' } }
  const { id } = stripe.clock.at(twoDaysAgo, () => stripe.call(CREATE, params))
  await sql`insert into stripe._customer_attempts (account_id, owner, params, started_at)
    values (${stripe.accountId}, 'late', ${params}, to_timestamp(${twoDaysAgo}))`
  bury()
  expect([await sync.customerFor('late'), idsOf('late')]).toEqual([id, [id]])
})

test('a customer that the mirror has not heard of is found, if it is recent or has the same email address', async () => {
  const make = (owner) =>
    stripe.call(CREATE, { email: `${owner}@example.com`, metadata: { supabase_user_id: owner } }).id
  const older = make('older')
  bury()
  const recent = make('recent')
  expect(await sync.customerFor('recent')).toBe(recent)
  expect(await sync.customerFor('older', { email: 'older@example.com' })).toBe(older)
})

test('a customer that was deleted in Stripe is replaced, each time, before any webhook says so', async () => {
  const seen = new Set()
  for (let round = 0; round < 3; round++) {
    const id = await sync.customerFor('deleted')
    expect(idsOf('deleted')).toEqual([id])
    seen.add(id)
    await stripe.client.customers.del(id)
  }
  expect(seen.size).toBe(3)
})

test('a 500 that Stripe keeps replaying, or a refused email address, does not block the owner', async () => {
  let poisoned
  onTestFinished(
    stripe.intercept(({ endpoint, headers, params }) => {
      if (endpoint !== CREATE) return undefined
      if (params.email === 'invalid') return 400
      poisoned ??= headers['idempotency-key']
      return headers['idempotency-key'] === poisoned ? 500 : undefined
    }),
  )
  await expect(sync.customerFor('unlucky', { email: 'invalid' })).rejects.toThrow('400')
  expect([await sync.customerFor('unlucky')]).toEqual(idsOf('unlucky'))
})

test("the app's own key and its loaded links lead to the customers that it has", async () => {
  const [keyed, loaded] = [{ metadata: { userId: 'keyed' } }, {}].map((params) => stripe.call(CREATE, params).id)
  await sync.syncSingleEntity(keyed)
  onTestFinished(() => sql`select stripe.set_owner_key(null)`)
  await sql`select stripe.set_owner_key('userId'), stripe.link_customer('loaded', ${loaded})`
  expect([await sync.customerFor('keyed'), await sync.customerFor('loaded')]).toEqual([keyed, loaded])
  expect(stripe.get('customer', await sync.customerFor('new', { metadata: { plan: 'a' } })).metadata).toEqual({
    plan: 'a',
    supabase_user_id: 'new',
    userId: 'new',
  })
})

test('of several customers the subscribed one is chosen, and never one that only shares an email address', async () => {
  const made = [1, 2, 3].map(
    () => stripe.call(CREATE, { email: 'a@example.com', metadata: { supabase_user_id: 'many' } }).id,
  )
  const items = [{ price: 'plan_0' }]
  const subscription = stripe.call('POST /v1/subscriptions', { customer: made[1], items, trial_period_days: 1 })
  for (const id of [...made, subscription.id]) await sync.syncSingleEntity(id)
  expect(await sync.customerFor('many')).toBe(made[1])
  expect(made).not.toContain(await sync.customerFor('impostor', { email: 'a@example.com' }))
})

test.each([undefined, '', 7, 'x'.repeat(201), 'a\0b'])('the owner %j is refused', async (owner) => {
  await expect(sync.customerFor(owner)).rejects.toMatchObject({ code: 'invalid_option' })
})
