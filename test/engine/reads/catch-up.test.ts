import { describe, expect } from 'vitest'
import { ensureEndpoints } from '../../../engine/events/endpoints.ts'
import { openMirror } from '../../../engine/library/open.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { readStatus } from '../../../engine/status/index.ts'
import { API_VERSION, DAY } from '../../../sandbox/stripe/index.ts'
import { test } from '../../support/fixture.ts'
import { customer, invoice, many, product } from '../../support/objects.ts'
import { passTime } from '../../support/time.ts'

describe('catch-up', () => {
  test('a lost change to an old object arrives, without a list being read', async ({ start }) => {
    const { stripe, backfill, catchUp, rows } = await start(['invoices'])
    stripe.put({ ...invoice('in_1', 'open'), created: stripe.clock.now() - 180 * DAY })
    await backfill()
    stripe.clock.advance(10)
    stripe.requests.length = 0

    stripe.patch('invoice', 'in_1', { status: 'paid' }, { event: 'invoice.paid' })
    await catchUp()

    expect(await rows('invoices', 'status')).toEqual([{ status: 'paid' }])
    expect(await rows('events', 'source, state')).toEqual([{ source: 'catch_up', state: 'applied' }])
    expect(stripe.countRequests(/invoices/)).toBe(0)
  })

  test('a worker catches up on schedule, over many pages of events', async ({ start, expect }) => {
    const mirror = await start(['products'])
    const { stripe, sync, catchUp, rows } = mirror
    await catchUp()
    for (const id of many(210, (n) => `prod_${n}`)) stripe.put(product(id), { event: 'product.created' })

    await passTime(mirror, 15 * 60)
    sync.runWorker()

    await expect.poll(() => rows('products')).toHaveLength(210)
  })

  test('a gap longer than Stripe keeps events for starts a full pass', async ({ start }) => {
    const { stripe, backfill, catchUp, rows } = await start(['invoices'])
    stripe.put(invoice('in_1', 'open'))
    await backfill()

    stripe.patch('invoice', 'in_1', { status: 'paid' }, { event: 'invoice.paid' })
    stripe.clock.advance(31 * DAY)
    await catchUp()

    expect(await rows('events')).toEqual([])
    expect(await rows('invoices', 'status')).toEqual([{ status: 'paid' }])
  })

  test('an event or a balance transaction that is listed late is stored, once', async ({ start }) => {
    const tables = ['customers', 'balance_transactions']
    const { stripe, catchUp, rows } = await start(tables, { stripe: { eventListingLag: 60 } })
    const stored = () => Promise.all([...tables, 'events'].map(async (table) => (await rows(table)).length))
    const transaction = (id) => ({
      id,
      object: 'balance_transaction',
      status: 'available',
      created: stripe.clock.now(),
    })
    await catchUp()
    stripe.put(customer('cus_1'), { event: 'customer.created' })
    stripe.put(transaction('txn_late'), { listableAfter: 60 })
    stripe.clock.advance(1)
    stripe.put(transaction('txn_prompt'))

    await catchUp()
    expect(await stored()).toEqual([0, 1, 0])
    stripe.clock.advance(120)
    await catchUp()
    await catchUp()
    expect(await stored()).toEqual([1, 2, 1])
  })

  test('a balance transaction, which has no events, arrives and ends available', async ({ start, expect }) => {
    const mirror = await start(['charges', 'balance_transactions'])
    const { stripe, sync, deliverAll, rows } = mirror
    stripe.put({ id: 'ch_1', object: 'charge', balance_transaction: null }, { event: 'charge.succeeded' })
    await deliverAll()
    sync.runWorker()
    const expectLater = async (status) => {
      await passTime(mirror, 20 * 60, { spareLeases: true })
      await expect.poll(() => rows('balance_transactions', 'status')).toEqual([{ status }])
    }

    stripe.put({ id: 'txn_1', object: 'balance_transaction', status: 'pending', created: stripe.clock.now() })
    await expectLater('pending')

    stripe.clock.advance(2 * DAY)
    stripe.patch('balance_transaction', 'txn_1', { status: 'available' })
    await deliverAll([stripe.emit('balance.available', { object: 'balance' })])
    await expectLater('available')
  })

  test('it fails by name when events cannot be read, and loses none of them', async ({ start }) => {
    const { stripe, catchUp, rows } = await start(['customers'])
    await catchUp()
    stripe.put(customer('cus_1'), { event: 'customer.created' })
    stripe.clock.advance(3600)
    const endRefusal = stripe.fail('GET /v1/events', 403, Infinity)

    await expect(catchUp()).rejects.toThrow(/Missed events could not be read.*403/)
    endRefusal()
    await catchUp()

    expect(await rows('customers')).toHaveLength(1)
  })
})

describe('our endpoint', () => {
  async function withEndpoint(start, onTestFinished) {
    const started = await start(['customers'])
    const { stripe, databaseUrl } = started
    stripe.deliveries.hold()
    const db = openDatabase({ url: databaseUrl })
    const mirror = await openMirror({
      db,
      stripeKey: stripe.secretKey,
      stripeApiUrl: stripe.url,
      settings: { objects: ['customers'] },
    })
    const [{ id }] = await ensureEndpoints(mirror, { url: 'http://127.0.0.1/never-called', installId: 'test' })
    onTestFinished(() => db.close())
    return { ...started, id, db }
  }

  test('it pins the version that we read with, and is enabled again if Stripe disables it', async ({
    start,
    onTestFinished,
  }) => {
    const { stripe, id, catchUp, rows } = await withEndpoint(start, onTestFinished)
    await stripe.client.webhookEndpoints.update(id, { disabled: true })
    stripe.put(customer('cus_1'), { event: 'customer.created' })

    await catchUp()

    expect(stripe.get('webhook_endpoint', id)).toMatchObject({ status: 'enabled', api_version: API_VERSION })
    expect(await rows('customers')).toHaveLength(1)
  })

  test('if it is deleted, status says so and catch-up carries the mirror', async ({ start, onTestFinished }) => {
    const { stripe, id, db, catchUp, rows } = await withEndpoint(start, onTestFinished)
    await stripe.client.webhookEndpoints.del(id)

    for (const id of ['cus_1', 'cus_2']) {
      stripe.put(customer(id), { event: 'customer.created' })
      await catchUp()
    }

    const { problems } = await readStatus(db, stripe.accountId)
    expect(problems.map(({ code }) => code)).toContain('endpoint_missing')
    expect(await rows('customers')).toHaveLength(2)
  })
})

describe('upkeep', () => {
  test.for([
    [undefined, 29, 31],
    [2, 1, 3],
  ])(
    'with a retention of %s, events stay for %i days but not for %i, unless they failed',
    async ([eventRetentionDays, young, old], { start }) => {
      const { stripe, sql, deliverAll, runNow, rows } = await start(['products'], { eventRetentionDays })
      const ages = { failed: old, old, young }
      for (const [id, days] of Object.entries(ages)) {
        stripe.clock.at(stripe.clock.now() - days * DAY, () => stripe.put(product(id), { event: 'product.created' }))
        await deliverAll()
        await sql`
        update stripe.events
        set received_at = now() - make_interval(days => ${days}), state = ${id === 'failed' ? 'failed' : 'applied'}
        where object_id = ${id} and _account_id = ${stripe.accountId}`
      }

      await runNow('prune')

      expect((await rows('events', 'object_id')).map(({ object_id }) => object_id).sort()).toEqual(['failed', 'young'])
      expect(await rows('products')).toHaveLength(3)
    },
  )

  test('the worker makes a full pass once a week', async ({ start }) => {
    const { stripe, sql, backfill, runNow, rows } = await start(['products'])
    stripe.put(product('prod_1', { name: 'old' }))
    await backfill()
    stripe.patch('product', 'prod_1', { name: 'new' })
    async function nameAfter(days) {
      stripe.clock.advance(days * DAY)
      await sql`update stripe._passes set closed_at = closed_at - make_interval(days => ${days}) where owner_id = ${stripe.accountId}`
      await runNow('upkeep')
      return (await rows('products', 'name'))[0].name
    }

    expect(await nameAfter(6)).toBe('old')
    expect(await nameAfter(1)).toBe('new')
  })
})
