import { describe, expect } from 'vitest'
import { runCli } from '../../support/cli.ts'
import { test } from '../../support/fixture.ts'
import { customer, entitle, invoice, product } from '../../support/objects.ts'

/** A mirror that then comes to lack one product, and to hold a stale one, a deleted one and a deleted line. */
async function drifted(start, options) {
  const mirror = await start(['products', 'invoices'], options)
  const { stripe } = mirror
  for (const object of [product('prod_stale'), product('prod_extra'), invoice('in_1', 'draft', 12)]) stripe.put(object)
  await mirror.backfill()
  stripe.clock.advance(10)
  stripe.put(product('prod_missing'))
  stripe.patch('product', 'prod_stale', { name: 'renamed' })
  stripe.remove('product', 'prod_extra')
  stripe.put(invoice('in_1', 'draft', 11))
  return mirror
}

describe('sync.verify', () => {
  test('it reports missing, stale and extra rows by table, and changes them only to repair', async ({ start }) => {
    const { verify, expectExact, rows } = await drifted(start)
    const one = (id) => ({ count: 1, examples: [id] })
    const none = { count: 0, examples: [] }
    const tables = {
      products: { missing: one('prod_missing'), stale: one('prod_stale'), extra: one('prod_extra') },
      invoices: { missing: none, stale: one('in_1'), extra: none },
      invoice_line_items: { missing: none, stale: none, extra: one('il_11') },
    }
    const before = await rows('products', 'id, xmin')

    expect(await verify()).toEqual({ ok: false, repaired: false, checked: 3, tables, unavailable: {}, failed: {} })
    expect(await rows('products', 'id, xmin')).toEqual(before)

    expect(await verify({ repair: true })).toMatchObject({ ok: true, repaired: true, tables })
    await expectExact(['products', 'invoices'])
    expect(await verify()).toMatchObject({ ok: true })
  })

  test('it restores rows that someone deleted or edited in Postgres', async ({ start }) => {
    const { stripe, sql, backfill, verify, expectExact } = await start(['products', 'invoices'])
    for (const object of [product('prod_1'), invoice('in_1', 'open', 2)]) stripe.put(object)
    await backfill()
    const ours = sql`_account_id = ${stripe.accountId}`
    await sql`delete from stripe.invoice_line_items where ${ours}`
    await sql`update stripe.products set _raw_data = _raw_data || '{"name": "edited"}' where ${ours}`

    expect(await verify({ repair: true })).toMatchObject({ ok: true })

    await expectExact(['products', 'invoices'])
  })

  test('a check that only reports does not hide a deletion from a repair that is under way', async ({ start }) => {
    const { stripe, sync, createSync, expectExact } = await drifted(start)
    const page = stripe.holdAnswer('GET /v1/products')
    const repair = sync.verify({ object: 'products', repair: true })
    await page.reached

    await createSync().verify({ object: 'products' })
    page.release()
    await repair

    await expectExact(['products'])
  })

  test('a new customer who has no entitlements is no drift', async ({ start }) => {
    const { stripe, backfill, verify } = await start(['entitlements'])
    stripe.put(customer('cus_1'))
    entitle(stripe, 'cus_1', ['reports'])
    await backfill()

    stripe.put(customer('cus_2'))

    expect(await verify()).toMatchObject({ ok: true, checked: 2 })
  })

  test.for([
    ['a 403 on everything', /^GET/, 403],
    ['a revoked key', /^GET/, 401],
    ['an outage', /^GET/, 503],
    ['lost connections', /^GET/, 'reset-before'],
    ['a 404 that is not about an object', /^GET/, 404],
    ['a 403 on the rows that no list held', 'GET /v1/products/{id}', 403],
  ])('it does not take %s for a deletion', async ([, matcher, fault], { start }) => {
    const { stripe, verify, rows } = await drifted(start, { maxRetries: 0 })
    stripe.fail(matcher, fault, Infinity)

    const { ok, failed, unavailable } = await verify({ object: 'products', repair: true })

    expect([ok, Object.keys({ ...failed, ...unavailable })]).toEqual([false, ['products']])
    expect(await rows('products')).toEqual(expect.arrayContaining([{ id: 'prod_extra' }, { id: 'prod_stale' }]))
  })

  test("it removes nothing with another account's key, even one that claims to be this account's", async ({
    start,
  }) => {
    const { stripe, createSync, rows } = await drifted(start)
    const before = await rows('products')
    const other = stripe.addAccount()
    const cannotName = stripe.addKey({ account: other.accountId, deny: ['account'] })
    const repairWith = (stripeSecretKey, stripeAccountId) =>
      createSync({ stripeSecretKey, stripeAccountId }).verify({ repair: true })

    for (const key of [other.secretKey, cannotName]) {
      await expect(repairWith(key, stripe.accountId)).rejects.toMatchObject({ code: 'account_mismatch' })
    }
    expect(await repairWith(other.secretKey)).toMatchObject({ checked: 0 })

    expect(await rows('products')).toEqual(before)
  })
})

describe('stripe-mirror verify', () => {
  function run({ stripe, databaseUrl }, ...args) {
    const env = { DATABASE_URL: databaseUrl, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
    return runCli(['verify', ...args], env)
  }

  test('it names the rows that differ, and exits 1 until they are repaired', async ({ start }) => {
    const mirror = await drifted(start)

    expect(await run(mirror, 'products')).toMatchObject({
      status: 1,
      stdout: [
        'products  1  missing  prod_missing',
        'products  1  stale    prod_stale',
        'products  1  extra    prod_extra',
        '',
        'Compared 2 objects. Found 3 differences. Run again with --repair to correct the mirror.\n',
      ].join('\n'),
    })
    expect(await run(mirror, '--repair')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Repaired 5 rows.'),
    })

    const { status, stdout } = await run(mirror, '--json')
    expect([status, JSON.parse(stdout).tables]).toEqual([0, {}])
  })

  test("it refuses another account's key, and starts no mirror for it", async ({ start }) => {
    const { stripe, databaseUrl, sql } = await drifted(start)
    const other = stripe.addAccount()

    const { status, stderr } = await run({ stripe: { ...stripe, ...other }, databaseUrl }, '--repair')

    expect([status, stderr]).toEqual([1, expect.stringContaining(`The key belongs to ${other.accountId}, but`)])
    expect(await sql`select from stripe._account_states where id = ${other.accountId}`).toHaveLength(0)
  })

  test('it says what it could not check', async ({ start }) => {
    const mirror = await drifted(start)
    mirror.stripe.fail(/^GET/, 403, Infinity)

    expect(await run(mirror)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/products .*403[\s\S]*incomplete/),
    })
    expect(await run(mirror, 'charges')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is not mirrored'),
    })
  })
})
