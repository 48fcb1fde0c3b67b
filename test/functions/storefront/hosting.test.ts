import { once as event } from 'node:events'
import { describe, expect, test } from 'vitest'
import { VARIABLES } from '../../../functions/shared/environment.ts'
import { handleRequest } from '../../../functions/stripe-storefront/edge.ts'
import { startSupabase } from '../../../sandbox/supabase/index.ts'
import { runCli } from '../../support/cli.ts'
import { Buyer } from './buyer.ts'
import { addProduct, once, startMirror } from './mirror.ts'

const { stripe, access } = await startMirror((stripe) => addProduct(stripe, 'mug', [once(2400)]))
const stripeEnv = { STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }

describe('stripe-mirror storefront', () => {
  const start = (flags, variables = {}) =>
    runCli(['storefront', '--port', '0', ...flags], { DATABASE_URL: access.databaseUrl, ...stripeEnv, ...variables })

  test('sells, at one name for this machine, until it is told to stop', async ({ onTestFinished }) => {
    const run = start(['--json'], { STRIPE_MIRROR_SHOP_NAME: 'Daybreak', STRIPE_MIRROR_SHOP_MANUAL_CAPTURE: 'false' })
    onTestFinished(() => void run.child.kill())
    const { url } = JSON.parse((await event(run.child.stdout, 'data')).join())
    const buyer = new Buyer(url)
    expect((await buyer.get(`${url.replace('127.0.0.1', 'localhost')}/cart`)).url).toBe(`${url}/cart`)
    await buyer.add('mug_0')
    expect((await buyer.pay()).text).toMatch(/Daybreak .* Paid/)
    run.child.kill('SIGTERM')
    expect(await run).toMatchObject({ status: 0, stderr: '' })
  })

  test.each([
    [['--currency', 'dollars', '--shipping-countries', 'US,UK'], /--currency must be .*\n--shipping-countries must be/],
    [['--host', '0.0.0.0'], /give --shop-url too/],
    [['--schema', 'absent'], /stripe-mirror migrate/],
    [['--stripe-key', 'sk_live_other'], /holds test data/],
  ])('explains what is wrong with %j', async (flags, message) => {
    expect(await start(flags)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  })
})

describe('the Edge Function', () => {
  test("is installed, sells on Deno under Supabase's path, and goes with its views", async ({ onTestFinished }) => {
    const supabase = await startSupabase({ cron: 'manual' })
    onTestFinished(supabase.stop)
    const cli = (...args) => runCli(args, { ...supabase.env, ...stripeEnv })
    const installed = await cli(
      'supabase',
      'install',
      '--storefront',
      '--shop-name',
      'Daybreak',
      '--objects',
      'products,prices',
    )
    expect(installed.stdout + installed.stderr).toContain('custom domain')

    const buyer = new Buyer(`${supabase.url}/functions/v1/stripe-storefront`)
    await expect.poll(async () => (await buyer.get('/api/products')).html).toContain('"id":"mug_0"')
    await buyer.add('mug_0')
    const order = await buyer.pay()
    expect(order.url).toContain(`${buyer.shopUrl}/orders/cs_`)
    expect(order.text).toMatch(/Daybreak .* Paid/)

    expect(await cli('expose')).toMatchObject({ status: 0 })
    expect(await cli('supabase', 'uninstall', '--yes')).toMatchObject({ status: 0, stderr: '' })
    expect(await supabase.sql`select from pg_views where viewname like 'stripe%'`).toHaveLength(0)
  })

  test('keeps every link and cookie under the public URL', async () => {
    const env = {
      [VARIABLES.stripeKey]: stripe.secretKey,
      [VARIABLES.stripeApiUrl]: stripe.url,
      SUPABASE_URL: 'http://127.0.0.1:1',
      SUPABASE_DB_URL: access.databaseUrl,
      STRIPE_MIRROR_SHOP_URL: 'https://api.shop.example/functions/v1/stripe-storefront/',
    }
    const call = (path, init?) => handleRequest(new Request(`http://internal/stripe-storefront${path}`, init), env)
    const added = await call('/cart/add', { method: 'POST', body: 'price=mug_0' })
    expect(added.headers.getSetCookie()[0]).toMatch(
      /Path=\/functions\/v1\/stripe-storefront; HttpOnly; Secure; SameSite=Lax/,
    )

    for (const path of ['', '/products/mug', '/cart', '/nowhere']) {
      const html = await (await call(path, { headers: { cookie: 'shop_cart=mug_0=1' } })).text()
      const links = [...html.matchAll(/(?:href|action)="((?!#|data:)[^"]*)"/g)].map(([, link]) => link)
      expect(links.length).toBeGreaterThan(2)
      for (const link of links)
        expect(link).toMatch(/^(https:\/\/api.shop.example)?\/functions\/v1\/stripe-storefront\//)
    }
  })
})
