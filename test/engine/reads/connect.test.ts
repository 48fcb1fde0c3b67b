import { describe, expect, test } from 'vitest'
import { ensureEndpoints } from '../../../engine/events/endpoints.ts'
import { queueBackfill } from '../../../engine/library/passes.ts'
import { runInvocation } from '../../../engine/queue/invocation.ts'
import { work } from '../../../engine/queue/worker.ts'
import { ALL_KINDS } from '../../../engine/tasks.ts'
import { sharedDatabase } from '../../support/catalog.ts'

const start = sharedDatabase()
const product = (stripe, account, name, event?) =>
  stripe.put({ id: 'basic', object: 'product', name }, { account, event })
const connectAccounts = (stripe, count) => Array.from({ length: count }, () => stripe.connectAccount())

describe.concurrent('connected accounts', () => {
  test('have an endpoint of their own, and one product id gives a row for each', async () => {
    const { stripe, open, createSync, column } = await start({ objects: 'products', connect: true })
    const sync = createSync({ stripeWebhookSecret: undefined })
    const accounts = [stripe.accountId, ...connectAccounts(stripe, 2)]
    for (const account of accounts) product(stripe, account, account)
    await sync.processUntilDone()
    await ensureEndpoints(await open(), { url: `${stripe.url}/held`, installId: 'test' })

    stripe.deliveries.hold()
    stripe.clock.advance(10)
    product(stripe, accounts[1], 'Renamed', 'product.updated')
    for (const { payload, signature } of stripe.deliveries.take()) await sync.processWebhook(payload, signature)

    const names = await Promise.all(accounts.map((account) => column('products', 'name', account)))
    expect(names).toEqual([[accounts[0]], ['Renamed'], [accounts[2]]])
  })

  test('are left alone until --connect is given, which backfills them', async () => {
    const { stripe, sync, createSync, column } = await start({ objects: 'products' })
    const account = stripe.connectAccount()
    product(stripe, account, 'Basic')
    await sync.processUntilDone()
    await sync.catchUp()
    expect(stripe.countRequests((request) => request.account === account)).toBe(0)

    await createSync({ connect: true }).catchUp()

    expect(await column('products', 'name', account)).toEqual(['Basic'])
  })

  test('are backfilled from their first event, whatever it is', async () => {
    const { stripe, sync, deliver, column } = await start({ objects: 'products', connect: true })
    await sync.processUntilDone()
    const account = stripe.silently(() => stripe.connectAccount())
    product(stripe, account, 'Basic')

    await deliver(stripe.emit('account.updated', stripe.get('account', account), { account }))
    await sync.catchUp()

    expect(await column('products', 'name', account)).toEqual(['Basic'])
    expect(await column('accounts')).toContain(account)
  })

  test('that deauthorize stop alone and keep their rows, and catch up if they return', async () => {
    const { stripe, sql, sync, deliver, column } = await start({
      objects: ['products', 'checkout_sessions'],
      connect: true,
    })
    const [leaving, staying] = connectAccounts(stripe, 2)
    await sync.processUntilDone()
    // Its line items are not in the event, and can be read only with Stripe-Account.
    stripe.takeEvents()
    stripe.put(
      { id: 'cs_1', object: 'checkout.session', line_items: [{ id: 'li_1' }] },
      { account: leaving, event: 'checkout.session.completed' },
    )
    await deliver(stripe.takeEvents()[0])
    expect(await column('checkout_session_line_items', 'id', leaving)).toEqual(['li_1'])

    stripe.deauthorize(leaving)
    await deliver(stripe.takeEvents()[0])
    product(stripe, leaving, 'While away')
    product(stripe, staying, 'Basic', 'product.created')
    await sync.catchUp()
    stripe.requests.length = 0
    await sync.catchUp()

    expect(await sync.verify({ repair: true })).toMatchObject({ ok: true })
    expect(stripe.countRequests(({ account }) => account === leaving)).toBe(0)
    expect(
      await sql`select id from stripe._account_states where owner_id = ${stripe.accountId} and stopped_at is not null`,
    ).toEqual([{ id: leaving }])
    expect([await column('checkout_sessions', 'id', leaving), await column('products', 'id', staying)]).toEqual([
      ['cs_1'],
      ['basic'],
    ])

    stripe.takeEvents()
    stripe.connectAccount({ id: leaving })
    await deliver(stripe.takeEvents()[0])
    await sync.catchUp()
    expect(await column('products', 'name', leaving)).toEqual(['While away'])
  })

  test('that leave in the middle of a backfill, with no event, do not fail it', async () => {
    const { stripe, sync, column } = await start({ objects: 'products', connect: true })
    const [leaving, staying] = connectAccounts(stripe, 2)
    product(stripe, staying, 'Basic')
    stripe.intercept(({ account }) => void (account === leaving && stripe.deauthorize(leaving)))

    await sync.processUntilDone()

    expect(await column('products', 'id', staying)).toEqual(['basic'])
  })

  test('that withhold their persons, or have left, keep no other persons out and lose none', async () => {
    const { stripe, sync, column } = await start({ objects: ['accounts', 'persons', 'external_accounts'] })
    const [standard, ...custom] = connectAccounts(stripe, 3)
    for (const account of custom) stripe.put({ id: `person_${account}`, object: 'person', account })
    const message = `This application does not have the required permissions for this endpoint on account '${standard}'.`
    stripe.fail(`GET /v1/accounts/${standard}/persons`, { status: 403, message }, Infinity)
    expect(await sync.processUntilDone()).toMatchObject({ persons: { synced: 2 } })
    expect(stripe.countRequests(/external_accounts/)).toBe(0)

    stripe.deauthorize(custom[0])
    stripe.clock.advance(10)

    expect(await sync.verify({ repair: true })).toMatchObject({ ok: true, failed: {} })
    expect([(await column('persons')).length, (await column('accounts')).length]).toEqual([2, 4])
  })

  test('take turns, so that small ones do not wait for a large one', async () => {
    const { stripe, open } = await start()
    const small = connectAccounts(stripe, 5)
    const account = stripe.connectAccount()
    const times = Array.from({ length: 1500 }, (_, index) => stripe.clock.now() - index)
    stripe.load(
      times.map((created) => ({ id: `prod_${created}`, object: 'product', created })),
      { account },
    )
    const mirror = await open({ objects: ['products'], connect: true })

    await queueBackfill(mirror, 'test')
    await work(mirror, { kinds: ALL_KINDS, concurrency: 1 })

    const order = stripe.requests.filter(({ path }) => path === '/v1/products').map((request) => request.account)
    expect(order[0]).toBe(stripe.accountId)
    expect(new Set(order.slice(1, 7))).toEqual(new Set([account, ...small]))
    expect(order.length).toBeGreaterThan(20)
  })
})

/** A platform with 500 connected accounts of one product each, whose backfill is queued. */
async function startSmallAccounts() {
  const platform = await start()
  const { stripe, open } = platform
  const accounts = stripe.silently(() => connectAccounts(stripe, 500))
  for (const account of accounts) product(stripe, account, account)
  await queueBackfill(await open({ objects: ['products'], connect: true }), 'test')
  return { ...platform, accounts }
}

test("500 small accounts are backfilled in slices that fit the worker's limits", async () => {
  const { stripe, sql, open, accounts } = await startSmallAccounts()

  const slices: number[] = []
  do {
    const mirror = await open()
    await runInvocation(mirror, ALL_KINDS, { cpuMs: 400, wallMs: 60_000 })
    slices.push(mirror.api.usage.requests)
  } while (slices.at(-1))

  const [filled] =
    await sql`select count(*)::int from stripe.products where name = _account_id and name = any(${accounts})`
  expect(filled?.count).toBe(500)
  expect(stripe.countRequests('GET /v1/products')).toBe(501)
  expect(Math.max(...slices)).toBeLessThan(200)
})

describe('accounts that are too many to visit at every catch-up', () => {
  /** A platform whose connected accounts are backfilled, and were last visited a day ago. */
  async function startPlatform() {
    const platform = await startSmallAccounts()
    const { stripe, sql, open, accounts } = platform
    await work(await open(), { kinds: ALL_KINDS })
    await sql`update stripe._account_states set checked_at = now() - interval '1 day' where id = any(${accounts})`

    /** Lets one interval of catch-up pass, and answers the connected accounts that were visited. */
    async function nextCatchUp() {
      stripe.requests.length = 0
      await sql`update stripe._account_states set checked_at = checked_at - interval '15 min' where owner_id = ${stripe.accountId}`
      await sql`update stripe._tasks set run_at = now() where (account_id, kind) = (${stripe.accountId}, 'catch_up')`
      await runInvocation(await open(), ALL_KINDS)
      return stripe.requests.map(({ account }) => account).filter((account) => account !== stripe.accountId)
    }
    return { ...platform, nextCatchUp }
  }

  test('are visited in turn, active ones first', async () => {
    const { stripe, sql, deliver, column, accounts, nextCatchUp } = await startPlatform()
    const active = accounts[250]
    await deliver(
      stripe.emit('product.updated', stripe.get('product', 'basic', { account: active }), { account: active }),
    )
    stripe.call('POST /v1/products', { id: 'lost', name: 'Lost' }, { account: active })

    const turns = [await nextCatchUp(), await nextCatchUp(), await nextCatchUp()]

    expect(turns[0]).toEqual([active])
    expect(await column('products', 'id', active)).toEqual(['basic', 'lost'])
    expect(turns.map((visited) => visited.length)).toEqual([1, 1, 1])
    expect(new Set(turns.flat()).size).toBe(3)
    const checked = await sql`
      select id from stripe._account_states where id = any(${accounts}) and checked_at > now() - interval '15 min'`
    expect(checked).toEqual([{ id: turns[2]?.[0] }])
  })

  test('of which one keeps failing still get their turns', async () => {
    const { stripe, sql, accounts, nextCatchUp } = await startPlatform()
    const [failing] = accounts
    await sql`update stripe._account_states set checked_at = now() - interval '10 days' where id = ${failing}`
    stripe.fail(({ account }) => account === failing, 403, Infinity)

    expect(await nextCatchUp()).toEqual([failing])
    expect((await nextCatchUp()).filter((account) => account !== failing)).toHaveLength(1)
  })

  test('share one budget, apart from the platform, which grows with their payments', async () => {
    const { stripe, sql, open, accounts, nextCatchUp } = await startPlatform()
    const owner = stripe.accountId
    expect(await nextCatchUp()).toHaveLength(1)
    await sql`update stripe._reads set paced = 5000 / 30 where owner_id = ${owner} and connected`
    expect(await nextCatchUp()).toEqual([])
    expect(stripe.countRequests(({ account }) => account === owner)).toBe(1)

    const charge = { object: 'charge', paid: true, created: stripe.clock.now() }
    await sql`
      insert into stripe.charges (_account_id, _raw_data)
      select ${accounts[1]}, ${sql.json(charge)}::jsonb || jsonb_build_object('id', 'ch_' || n) from generate_series(1, 300) n`
    await sql`update stripe._tasks set run_at = now() where (account_id, kind) = (${owner}, 'upkeep')`
    await runInvocation(await open(), ALL_KINDS)

    expect((await open()).settings).toMatchObject({ readBudget: 5000, connectReadBudget: 15_000 })
    expect(await nextCatchUp()).toHaveLength(3)
  })
})
