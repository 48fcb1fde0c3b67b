import { describe, expect, test } from 'vitest'
import { selectObjects } from '../../../engine/catalog/index.ts'
import { createApi } from '../../../engine/stripe/api.ts'
import { findUnavailable } from '../../../engine/stripe/key.ts'
import { sharedDatabase } from '../../support/catalog.ts'

const start = sharedDatabase()
const product = (stripe, name, account?) => stripe.put({ id: 'basic', object: 'product', name }, { account })

describe.concurrent('what Stripe refuses', () => {
  test('is marked with the permission that it needs, and is filled by the daily upkeep once that is given', async () => {
    const { stripe, sql, createSync, column } = await start({ objects: ['products', 'payouts'] })
    const key = stripe.addKey({ deny: ['payout'] })
    const sync = createSync({ stripeSecretKey: key })
    product(stripe, 'Basic')
    stripe.put({ id: 'po_1', object: 'payout' })

    expect(await sync.processUntilDone()).toMatchObject({
      products: { synced: 1 },
      payouts: { synced: 0, unavailable: 'The key needs the permission rak_payout_read.' },
    })

    stripe.setPermissions(key, {})
    await sql`update stripe._tasks set run_at = now() where owner_id = ${stripe.accountId} and kind = 'upkeep'`
    await sync.catchUp()
    expect(await column('payouts')).toEqual(['po_1'])
    expect(stripe.countRequests('GET /v1/products')).toBe(1)
  })

  test('is marked with the permission when Stripe names it without a prefix', async () => {
    const { stripe, createSync } = await start({
      objects: ['products', 'charges'],
      stripe: { permissionNames: 'plain' },
    })

    expect(await createSync({ stripeSecretKey: stripe.addKey({ deny: ['charge'] }) }).processUntilDone()).toMatchObject(
      {
        charges: { unavailable: 'The key needs the permission charge_read.' },
      },
    )
  })

  test('as not authorized leaves the mirror healthy', async () => {
    const { sync } = await start({
      objects: ['products', 'forwarding_requests'],
      stripe: { switchedOff: ['forwarding'] },
    })
    await sync.processUntilDone()

    const { health, objects } = await sync.status()
    expect(health).toBe('healthy')
    expect(objects).toContainEqual(expect.objectContaining({ table: 'forwarding_requests', state: 'unavailable' }))
  })

  test('keeps the rows that it had', async () => {
    const { stripe, sync, createSync, column } = await start({ objects: ['products', 'payouts'] })
    product(stripe, 'Basic')
    await sync.processUntilDone()

    const report = await createSync({ stripeSecretKey: stripe.addKey({ deny: ['product'] }) }).verify({ repair: true })

    expect(report.unavailable).toEqual({ products: 'The key needs the permission rak_product_read.' })
    expect(await column('products')).toEqual(['basic'])
  })

  test('for a product that is off is no error, and costs one request for each object', async () => {
    const objects = ['products', 'issuing_cards', 'issuing_tokens', 'treasury_transactions']
    const { stripe, sql, sync } = await start({ objects, stripe: { switchedOff: ['issuing', 'treasury'] } })
    product(stripe, 'Basic')

    expect(await sync.processUntilDone()).toMatchObject({
      products: { synced: 1 },
      issuingCards: { unavailable: expect.stringContaining('not set up to use Issuing') },
      issuingTokens: { unavailable: expect.stringContaining('not set up to use Issuing') },
      treasuryTransactions: { unavailable: expect.stringContaining('onboarded to Treasury') },
    })
    expect(stripe.countRequests(/issuing|treasury/)).toBe(3)
    expect(await sql`select status from stripe.sync_runs where account_id = ${stripe.accountId}`).toEqual([
      { status: 'complete' },
    ])
  })

  test('for any other reason is a failure', async () => {
    const { stripe, sync } = await start({ objects: ['products', 'payouts'] })
    stripe.fail('GET /v1/payouts', { status: 400, message: 'Invalid integer: x' }, Infinity)

    await expect(sync.processUntilDone()).rejects.toThrow(/payouts: .*Invalid integer/)
  })

  test('can be listed at once with the key alone', async () => {
    const { stripe } = await start({ stripe: { switchedOff: ['identity'] } })
    stripe.call('POST /v1/customers')
    const api = createApi({ key: stripe.addKey({ deny: ['payment_method', 'balance', 'invoice'] }), url: stripe.url })

    const found = await findUnavailable(
      api,
      selectObjects(['customers', 'payment_methods', 'invoices', 'balances', 'identity']),
    )

    expect(found.map(({ table, denied }) => [table, denied])).toEqual([
      ['payment_methods', true],
      ['invoices', true],
      ['balances', true],
      ['identity_verification_sessions', false],
      ['identity_verification_reports', false],
    ])
  })
})

describe.concurrent('a key that may not read its account', () => {
  const refuseAccount = (stripe) =>
    stripe.fail(/^GET \/v1\/account/, { status: 403, message: 'Not allowed.' }, Infinity)

  test('works as it is where the refusal names the account', async () => {
    const { stripe, createSync, column } = await start({ objects: ['accounts', 'products'] })
    product(stripe, 'Basic')

    await createSync({ stripeSecretKey: stripe.addKey({ deny: ['account'] }) }).processUntilDone()

    expect([await column('accounts'), await column('products')]).toEqual([[stripe.accountId], ['basic']])
  })

  test('otherwise asks for the id, and works with it', async () => {
    const { stripe, sync, createSync, column } = await start({ objects: ['accounts', 'products'] })
    product(stripe, 'Basic')
    refuseAccount(stripe)

    await expect(sync.processUntilDone()).rejects.toThrow(/--stripe-account-id \(stripeAccountId\)/)
    await createSync({ stripeAccountId: stripe.accountId }).processUntilDone()

    expect(await column('products')).toEqual(['basic'])
  })

  test("is refused with another account's id, whose rows it would remove", async () => {
    const { stripe, sync, createSync, column } = await start({ objects: 'products' })
    product(stripe, 'Basic')
    await sync.processUntilDone()
    refuseAccount(stripe)

    const other = createSync({ stripeSecretKey: stripe.addAccount().secretKey, stripeAccountId: stripe.accountId })

    await expect(other.verify({ repair: true })).rejects.toMatchObject({ code: 'account_mismatch' })
    expect(await column('products')).toEqual(['basic'])
  })
})

describe.concurrent('several keys in one database', () => {
  test('keep their rows, choices and deletions apart, even under one id', async () => {
    const { stripe, sync, createSync, column } = await start({ objects: 'products' })
    const { accountId: account, secretKey } = stripe.addAccount()
    const other = createSync({ stripeSecretKey: secretKey, objects: ['products', 'payouts'] })
    product(stripe, 'Ours')
    product(stripe, 'Theirs', account)

    await Promise.all([sync.processUntilDone(), other.processUntilDone()])
    expect([await column('products', 'name'), await column('products', 'name', account)]).toEqual([
      ['Ours'],
      ['Theirs'],
    ])
    expect(stripe.requests.filter(({ path }) => path === '/v1/payouts')).toMatchObject([{ account }])

    stripe.clock.advance(10)
    stripe.remove('product', 'basic', { account, event: 'product.deleted' })
    await Promise.all([sync.catchUp(), other.catchUp()])
    expect([await column('products', 'name'), await column('products', 'name', account)]).toEqual([['Ours'], []])
  })

  test('must be of one mode', async () => {
    const { stripe, sync, createSync } = await start({ objects: 'products' })
    await sync.processUntilDone()

    const live = createSync({ stripeSecretKey: stripe.addAccount({ livemode: true }).secretKey })

    await expect(live.processUntilDone()).rejects.toMatchObject({ code: 'mode_mismatch' })
  })
})
