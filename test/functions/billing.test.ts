// The shipped bundles of stripe-billing and the storefront on Deno, called through supabase-js.
import { expect, onTestFinished, test } from 'vitest'
import { silent } from '../../installer/cli/steps.ts'
import { uninstall } from '../../installer/supabase/uninstall.ts'
import { createTokens } from '../../sandbox/supabase/auth/tokens.ts'
import { stock } from '../engine/billing/app.ts'
import { startProject } from '../support/project.ts'
import { clientOf, signedInClient } from '../support/supabase-js.ts'

const { stripe, supabase, sql, cli, install, functionUrl } = await startProject()
stripe.clock.at(stripe.clock.now() - 3600, () => stock(stripe))
stripe.settings.managedPayments = 'default'
supabase.project.siteUrl = 'https://app.example.com'
const installed = await cli('supabase install --billing --storefront --rate-limit 2000 --wait')
const exposed = await cli('supabase expose')

const post = (path, token, body = {}, headers = {}) =>
  fetch(functionUrl(path), {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }), ...headers },
    body: JSON.stringify(body),
  })
const portal = (token, body?, headers?) => post('stripe-billing/portal', token, body, headers)
const idIn = (url) => url.split('/').at(-1)

function changeSecret(name, value?) {
  const { secrets } = supabase.edge
  const set = (to) => (to === undefined ? secrets.delete(name) : secrets.set(name, to))
  const before = secrets.get(name)
  onTestFinished(() => void set(before))
  set(value)
}

test('the commands say what to do next', () => {
  expect(installed.stdout + installed.stderr).toMatch(/return to https:\/\/app.example.com.*--app-url/s)
  expect(installed.stdout).toContain('stripe-mirror supabase expose')
  expect(exposed.stdout).toMatch(/enable row level security.*public.stripe_has_access\('pro'\)/s)
})

test('a user checks out with only a price, and is let in on return', async () => {
  const [{ client }, other] = [await signedInClient(supabase), await signedInClient(supabase)]
  const { data } = await client.functions.invoke('stripe-billing/checkout', { body: { price: 'pro' } })
  const session = stripe.silently(() => stripe.completeCheckout(idIn(data.url)))
  expect(session.success_url).toBe('https://app.example.com/?session_id={CHECKOUT_SESSION_ID}')
  const allowed = async (who) => (await who.rpc('stripe_has_access', { key: 'pro' })).data
  expect(await allowed(client)).toBe(false)

  await client.functions.invoke('stripe-billing/confirm', { body: { session: session.id } })
  expect([await allowed(client), await allowed(other.client), await allowed(clientOf(supabase))]).toEqual([
    true,
    false,
    false,
  ])
  expect((await client.from('stripe_access').select('key')).data).toHaveLength(3)
  expect((await other.client.from('stripe_access').select('key')).data).toEqual([])
})

test.each(['HS256', 'ES256', 'RS256'])('with %s, only a valid token of a user of this project passes', async (alg) => {
  supabase.rotateSigningKey(alg)
  const { id, token } = await signedInClient(supabase)
  const claims = { sub: id, role: 'authenticated', exp: Date.now() / 1000 + 600 }
  const elsewhere = createTokens('the secret of another project')
  elsewhere.rotate(alg)
  const { tokens } = supabase.project
  const invalid = [
    tokens.sign({ ...claims, exp: Date.now() / 1000 - 5 }),
    tokens.sign({ ...claims, exp: undefined }),
    tokens.sign({ ...claims, role: 'anon' }),
    elsewhere.sign(claims),
    `${Buffer.from('{"alg":"none"}').toString('base64url')}.${token.split('.')[1]}.`,
  ]
  for (const bad of invalid) expect((await portal(bad)).status).toBe(401)
  expect((await portal(token)).status).toBe(200)
})

test('no API key passes', async () => {
  for (const key of [undefined, ...Object.values(supabase.project.keys)]) expect((await portal(key)).status).toBe(401)
})

test('where the installer could not read the legacy secret, Supabase Auth vouches for a token', async () => {
  changeSecret('STRIPE_MIRROR_JWT_SECRET')
  supabase.rotateSigningKey('HS256')
  const { id, token } = await signedInClient(supabase)
  const foreign = createTokens('another secret').sign({ sub: id, role: 'authenticated', exp: 9e9 })
  expect([(await portal(token)).status, (await portal(foreign)).status]).toEqual([200, 401])
})

test('once the legacy secret is revoked, the next install stops accepting what it signed', async () => {
  supabase.rotateSigningKey('HS256')
  const { token } = await signedInClient(supabase)
  supabase.rotateSigningKey('ES256')
  supabase.project.tokens.revokeLegacy()
  onTestFinished(async () => {
    supabase.rotateSigningKey('HS256')
    await install()
  })
  await install()
  expect(supabase.edge.secrets.has('STRIPE_MIRROR_JWT_SECRET')).toBe(false)
  const current = await signedInClient(supabase)
  expect([(await portal(token)).status, (await portal(current.token)).status]).toEqual([401, 200])
})

test('--managed-payments reaches checkout, whose log names a product that Stripe cannot sell that way', async () => {
  changeSecret('STRIPE_MIRROR_SHOP_MANAGED_PAYMENTS')
  expect(await cli('supabase install --managed-payments')).toMatchObject({ status: 0 })
  const { token } = await signedInClient(supabase)
  const checkout = async () => (await post('stripe-billing/checkout', token, { price: 'starter' })).json()
  expect(await checkout()).toMatchObject({ code: 'not_for_sale', error: expect.stringContaining('log has the reason') })
  await expect.poll(() => JSON.stringify(supabase.edge.logs)).toContain('tax code')
  stripe.patch('product', 'starter', { tax_code: 'txcd_10103000' })
  expect(stripe.get('checkout.session', (await checkout()).session).managed_payments).toEqual({ enabled: true })
})

test('a browser may call it, and may read a refusal', async () => {
  const origin = 'https://app.example.com'
  const asked = 'apikey,authorization,content-type,x-client-info'
  const headers = { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': asked }
  const preflight = await fetch(functionUrl('stripe-billing/checkout'), { method: 'OPTIONS', headers })
  expect(preflight.headers.get('access-control-allow-headers')).toBe(asked)
  expect((await portal(undefined, {}, { origin })).headers.get('access-control-allow-origin')).toBe('*')
})

test("until the app's address is named, buyers return to localhost in test mode, or to a plain page", async () => {
  changeSecret('STRIPE_MIRROR_SITE_URL')
  const { token } = await signedInClient(supabase)
  async function returnsTo(origin) {
    const { url } = await (await portal(token, {}, { origin })).json()
    return stripe.get('billing_portal.session', idIn(url)).return_url
  }
  expect(await returnsTo('http://localhost:5173')).toBe('http://localhost:5173/')
  const plain = await returnsTo('https://example.net')
  expect(plain).toBe(functionUrl('stripe-billing/done'))
  expect(await (await fetch(plain)).text()).toContain('close this page')

  changeSecret('STRIPE_MIRROR_APP_URLS')
  await install({ appUrls: ['https://shop.example.com/account'] })
  expect(await returnsTo('http://localhost:5173')).toBe('https://shop.example.com/account')
})

test("the storefront sells to a signed-in user's own customer, and to a guest as before", async () => {
  const { id, token, client } = await signedInClient(supabase)
  const buy = (bearer) => post('stripe-storefront/api/checkout', bearer, { items: [{ price: 'plan_0', quantity: 1 }] })
  const guest = await (await buy(supabase.project.keys.anon)).json()
  expect(stripe.get('checkout.session', idIn(guest.url)).customer).toBe(null)

  const session = stripe.completeCheckout(idIn((await (await buy(token)).json()).url))
  expect(stripe.get('customer', session.customer).metadata).toEqual({ supabase_user_id: id })
  expect(await (await buy(token)).json()).toMatchObject({ alreadySubscribed: true })
  expect((await client.rpc('stripe_has_access', { key: 'pro' })).data).toBe(true)
  expect((await buy(supabase.project.tokens.sign({ sub: id, role: 'authenticated', exp: 1 }))).status).toBe(401)
})

test('billing cannot be left without the objects that take access away', async () => {
  await expect(install({ objects: 'catalog,billing,checkout' })).rejects.toThrow(
    'Billing needs customers, charges, disputes',
  )
})

test("uninstall names the user's policies and functions that ask about access, and removes nothing", async () => {
  await sql.unsafe(`
    create table reports (id int);
    create policy "pro only" on reports for select using ((select public.stripe_has_access('pro')));
    create function is_pro(who text) returns boolean language plpgsql as $$ begin return stripe.has_access(who, 'pro'); end $$;
    create table members (team_id uuid, user_id uuid);
    select stripe.set_teams('members')`)
  const { status, stdout, stderr } = await cli('supabase uninstall --yes')
  expect(status).toBe(1)
  expect((stdout + stderr).match(/ - .*/g)).toEqual([
    ' - function public.is_pro(pg_catalog.text)',
    ' - policy "pro only" on public.reports',
  ])

  const warnings = []
  const reporter = { ...silent, warn: (text) => warnings.push(text) }
  const target = {
    token: supabase.token,
    project: supabase.ref,
    managementUrl: supabase.management.url,
    projectUrl: supabase.url,
  }
  const options = { ...target, cascade: true, confirm: () => Promise.reject(new Error('Declined')) }
  await expect(uninstall(options, reporter)).rejects.toThrow('Declined')
  expect(warnings).toEqual([expect.stringMatching(/will be dropped.*policy "pro only"/s)])
  expect(supabase.edge.functions.has('stripe-billing')).toBe(true)
})
