import { expect, onTestFinished, test } from 'vitest'
import { APP, startApp } from './app.ts'

const { stripe, sync, sql, deliver, createSync, mount, newUser, customersOf } = await startApp()
const portalOf = (url) => stripe.get('billing_portal.session', url.split('/').at(-1))
const subscriptionsOf = ({ id }) =>
  stripe.all('subscription').filter(({ customer }) => customer === customersOf(id)[0].id)

test('access is there when the return page asks, before any webhook', async () => {
  const user = newUser()
  const session = await user.checkout({ price: 'pro' })
  expect(session).toMatchObject({
    mode: 'subscription',
    customer: customersOf(user.id)[0].id,
    success_url: `${APP}/account?session_id={CHECKOUT_SESSION_ID}`,
  })
  expect(customersOf(user.id)).toMatchObject([{ email: user.email }])
  expect(await user.call('confirm', { session: session.id })).toMatchObject({ status: 'open', keys: [] })

  stripe.completeCheckout(session.id)
  expect(await user.has('pro')).toBe(false)
  expect(await newUser().call('confirm', { session: session.id })).toMatchObject({ http: 404 })
  expect(await user.call('confirm', { session: session.id })).toMatchObject({ keys: ['plan', 'pro', 'reports'] })
  expect(await user.has('reports')).toBe(true)
})

test("the purchase's own webhooks, late and in reverse, never take that access away", async () => {
  for (const price of ['pro', 'book']) {
    const user = newUser()
    stripe.takeEvents()
    await user.call('confirm', { session: (await user.buy({ price })).id })
    for (const event of stripe.takeEvents().toReversed()) {
      await deliver(event)
      expect(await user.has(price), event.type).toBe(true)
    }
  }
})

test('without a session, confirm takes the latest that the user completed', async () => {
  const user = newUser()
  expect(await user.call('confirm')).toEqual({ http: 200, status: null, paymentStatus: null, keys: [] })
  expect(customersOf(user.id)).toEqual([])
  await user.buy({ price: 'pro' })
  await user.checkout({ price: 'book' })
  expect(await user.call('confirm')).toMatchObject({ status: 'complete', keys: ['plan', 'pro', 'reports'] })
  expect(await newUser().call('confirm')).toMatchObject({ keys: [] })
})

test("a field may have Stripe's name for it", async () => {
  const user = newUser()
  const session = await user.buy({ price: 'book', success_url: '/thanks', cancel_url: '/plans' })
  expect(session).toMatchObject({ success_url: expect.stringContaining('/thanks?'), cancel_url: `${APP}/plans` })
  expect(await user.call('confirm', { session_id: session.id })).toMatchObject({ keys: ['book', 'ebook'] })
  expect(portalOf((await user.call('portal', { return_url: '/plans' })).url).return_url).toBe(`${APP}/plans`)
})

test('checkout goes on with a new customer if Stripe has deleted the old one, or never had it', async () => {
  const [deleted, stale] = [newUser(), newUser()]
  const gone = [await sync.customerFor(deleted.id), 'cus_of_test_mode']
  await stripe.client.customers.del(gone[0])
  await sql`select stripe.link_customer(${stale.id}, ${gone[1]})`
  const missing = { status: 400, code: 'resource_missing', message: 'No such customer' }
  onTestFinished(stripe.fail(({ params }) => gone.includes(params.customer), missing, Infinity))
  for (const user of [deleted, stale]) {
    expect(await user.buy({ price: 'pro' })).toMatchObject({ customer: customersOf(user.id)[0].id })
    expect((await user.call('confirm')).keys).toContain('pro')
  }
})

test('a one-time purchase grants once it is paid, and not if the money has gone back by then', async () => {
  const [slow, refunded, disputed] = [newUser(), newUser(), newUser()]
  const keys = async (user, { id }) => (await user.call('confirm', { session: id })).keys
  const debit = await slow.buy({ price: 'book' }, { payLater: true })
  expect(await keys(slow, debit)).toEqual([])
  stripe.settleCheckout(debit.id, 'succeeded')
  expect(await keys(slow, debit)).toEqual(['book', 'ebook'])

  const returned = await refunded.buy({ price: 'ebook_0' })
  stripe.call('POST /v1/refunds', { payment_intent: returned.payment_intent })
  expect(await keys(refunded, returned)).toEqual([])

  const { id, payment_intent } = await disputed.buy({ price: 'book' })
  const charge = stripe.patch('charge', stripe.get('payment_intent', payment_intent).latest_charge, { disputed: true })
  stripe.put({
    object: 'dispute',
    id: 'dp_1',
    charge: charge.id,
    payment_intent,
    status: 'lost',
    created: charge.created,
  })
  expect(await keys(disputed, { id })).toEqual([])
})

test("a session that names a user grants to them, but never opens the buyer's portal", async () => {
  const [buyer, named] = [newUser(), newUser()]
  const { customer } = await buyer.buy({ price: 'book' })
  const params = { mode: 'subscription', success_url: APP, line_items: [{ price: 'plan_0', quantity: 1 }] }
  const { id } = stripe.call('POST /v1/checkout/sessions', { ...params, customer, client_reference_id: named.id })
  stripe.completeCheckout(id)
  expect(await named.call('confirm', { session: id })).toMatchObject({ keys: ['plan', 'pro'] })
  expect(portalOf((await named.call('portal')).url).customer).not.toBe(customer)
  expect(await named.call('checkout', { price: 'pro' })).toMatchObject({ http: 409, code: 'already_subscribed' })
})

test('clicks that race across servers lead to one customer and one session', async () => {
  const user = newUser()
  const servers = [mount(), mount({}, createSync())]
  const answers = await Promise.all(
    [0, 1, 0, 1].map((n) => user.call('checkout', { price: 'pro' }, { to: servers[n] })),
  )
  expect(new Set(answers.map(({ url }) => url))).toEqual(new Set([expect.stringContaining('/checkout/cs_')]))
  expect(customersOf(user.id)).toHaveLength(1)
})

test('a subscriber is offered the portal, and a second tab cannot pay for the same product', async () => {
  const user = newUser()
  const [monthly, other] = [await user.checkout({ price: 'pro' }), await user.checkout({ price: 'starter' })]
  await user.buy({ price: 'pro_yearly' })
  expect(() => stripe.completeCheckout(monthly.id)).toThrow('expired')
  expect(stripe.get('checkout.session', other.id).status).toBe('open')

  const again = await user.call('checkout', { price: 'pro' })
  expect(again.alreadySubscribed).toBe(true)
  expect(portalOf(again.url).customer).toBe(monthly.customer)
  expect(subscriptionsOf(user)).toHaveLength(1)
})

test('nor can a tab that pays while the second checkout is being made', async () => {
  const user = newUser()
  const first = await user.checkout({ price: 'pro' })
  const held = stripe.holdAnswer('GET /v1/subscriptions')
  const second = user.call('checkout', { price: 'pro_yearly' })
  await held.reached
  stripe.completeCheckout(first.id)
  held.release()
  expect(await second).toMatchObject({ alreadySubscribed: true })
})

test('an owner has one trial, across products, tabs, cancellations and deleted customers', async () => {
  const user = newUser()
  const tab = await user.checkout({ price: 'addon' })
  const trial = stripe.get('subscription', (await user.buy({ price: 'starter' })).subscription)
  expect(trial.trial_end - trial.trial_start).toBe(14 * 86_400)
  expect(stripe.get('checkout.session', tab.id).status).toBe('expired')

  await stripe.client.subscriptions.cancel(trial.id)
  const paid = await user.buy({ price: 'starter' })
  expect(stripe.get('subscription', paid.subscription).status).toBe('active')

  await stripe.client.customers.del(paid.customer)
  const afresh = await user.buy({ price: 'starter' })
  expect(afresh.customer).not.toBe(paid.customer)
  expect(stripe.get('subscription', afresh.subscription).status).toBe('active')
})

test('an embedded checkout answers a client secret', async () => {
  const user = newUser()
  const body = { price: 'pro', ui: 'embedded', successUrl: '/welcome?a=1&session_id=cs_old#top' }
  const { clientSecret, session } = await user.call('checkout', body)
  expect(stripe.get('checkout.session', session)).toMatchObject({
    client_secret: clientSecret,
    return_url: `${APP}/welcome?a=1&session_id={CHECKOUT_SESSION_ID}#top`,
  })
  expect(await user.call('checkout', body)).toMatchObject({ clientSecret })

  const to = mount({}, createSync({ stripeApiVersion: '2025-09-30.clover' }))
  expect(await newUser().checkout(body, { to })).toMatchObject({ ui_mode: 'embedded_page' })
})

test('only those whom the app marks manage a team, and a member who leaves loses its plan', async () => {
  const [team, admin, member] = [41, newUser(), newUser()]
  await sql`create table members (team_id bigint, user_id uuid, role text)`
  await sql`insert into members values (${team}, ${admin.id}, 'admin'), (${team}, ${member.id}, 'member')`
  await sql`select stripe.set_teams('members', manages_billing => $$role = 'admin'$$)`
  const session = await admin.buy({ price: 'pro', team, quantity: 5 })
  await admin.call('confirm', { team })
  expect(
    await sql`select owner, quantity::int from stripe.access where source_id = ${session.subscription} and key = 'pro'`,
  ).toEqual([{ owner: '41', quantity: 5 }])
  expect(portalOf((await admin.call('portal', { team: '41' })).url).customer).toBe(session.customer)

  expect(await member.has('pro')).toBe(true)
  expect(await member.call('portal', { team })).toMatchObject({ http: 403 })
  expect(await member.call('checkout', { price: 'book', team })).toMatchObject({ http: 403 })
  expect(await member.call('portal', { team: admin.id })).toMatchObject({ http: 403 })
  await sql`delete from members`
  expect([await member.has('pro'), (await admin.call('portal', { team })).http]).toEqual([false, 403])
})

test.each([
  ['checkout', { price: 'negotiated' }, 'not hidden'],
  ['checkout', { price: 'retired' }, 'active price'],
  ['checkout', { price: 'old' }, 'active price'],
  ['checkout', {}, 'price is missing'],
  ['checkout', { price: { unit_amount: 1 } }, 'price must be'],
  ['checkout', { price: 'pro\0' }, 'price must be'],
  ['checkout', { price: 'pro', trial_period_days: 365 }, 'trial_period_days is not a known field. Use price,'],
  ['checkout', { price: 'pro', quantity: 0.5 }, 'quantity must be'],
  ['checkout', { price: 'pro', successUrl: 'https://app.example.com.example.net/' }, `successUrl must be on ${APP}`],
  ['checkout', { price: 'pro', successUrl: 'https://app.example.com@example.net/' }, 'successUrl must be on'],
  ['checkout', { price: 'pro', cancelUrl: '/\\example.net' }, 'cancelUrl must be on'],
  ['portal', { returnUrl: '//example.net' }, 'returnUrl must be on'],
  ['portal', { returnUrl: 'blob:https://app.example.com/1' }, 'returnUrl must be on'],
  ['portal', { returnUrl: 'http://localhost:3000/' }, 'returnUrl must be on'],
  ['portal', { customer: 'cus_1' }, 'customer is not a known field'],
  ['portal', '{', 'valid JSON'],
  ['confirm', { session: '../customers' }, 'session must be'],
])('%s refuses %j without asking Stripe', async (route, body, message) => {
  const before = stripe.countRequests()
  expect(await newUser().call(route, body)).toMatchObject({ http: 400, error: expect.stringContaining(message) })
  expect(stripe.countRequests()).toBe(before)
})

test("a buyer returns to the origin that they came from, if it is the merchant's", async () => {
  const from = async (origin) => portalOf((await newUser().call('portal', {}, { headers: { origin } })).url).return_url
  expect(await from('https://admin.example.com')).toBe('https://admin.example.com')
  expect(await from('https://example.net')).toBe(`${APP}/account`)
})

test("one user cannot spend the account's rate limit, on however many servers", async () => {
  const [greedy, servers] = [newUser(), [mount(), mount({}, createSync())]]
  const before = stripe.countRequests()
  const calls = Array.from({ length: 60 }, (_, n) =>
    greedy.call('confirm', { session: `cs_${n}` }, { to: servers[n % 2] }),
  )
  const allowed = (await Promise.all(calls)).filter(({ http }) => http !== 429)
  expect(allowed.length).toBeLessThan(24)
  expect(stripe.countRequests() - before).toBe(allowed.length)
  expect(await newUser().call('checkout', { price: 'pro' })).toMatchObject({ http: 200 })
})

test('checkout works whatever an account does about Managed Payments, and the merchant chooses', async () => {
  onTestFinished(() => void delete stripe.settings.managedPayments)
  for (const account of ['unknown', 'default']) {
    stripe.settings.managedPayments = account
    expect((await newUser().checkout({ price: 'pro' })).managed_payments).toEqual({ enabled: false })
  }
  stripe.patch('product', 'starter', { tax_code: 'txcd_10103000' })
  const to = mount({ managedPayments: true, automaticTax: true })
  expect((await newUser().checkout({ price: 'starter' }, { to })).managed_payments).toEqual({ enabled: true })
})

test("Stripe's words stay out of the answer when it fails", async () => {
  stripe.fail('POST /v1/checkout/sessions', { status: 403, message: 'About acct_secret' })
  const answer = await newUser().call('checkout', { price: 'pro' })
  expect(answer).toMatchObject({ http: 502, error: expect.not.stringContaining('acct_') })
})

test('an app can bring its own sign-in, and must name one', async () => {
  const to = mount({ authenticate: (request) => (request.headers.has('cookie') ? { id: 'user_1' } : undefined) })
  expect(await newUser().call('portal', {}, { to })).toMatchObject({ http: 401 })
  await newUser().call('portal', {}, { to, headers: { cookie: 'a' } })
  expect(customersOf('user_1')).toHaveLength(1)
  expect(() => mount({ jwtSecret: undefined })).toThrow('Give supabaseUrl, jwtSecret or authenticate')
  expect(() => mount({ appUrls: 'app.example.com' })).toThrow('appUrls')
})
