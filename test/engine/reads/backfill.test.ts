import { expect, test } from 'vitest'
import { seedLarge, seedShop } from '../../../sandbox/shop/index.ts'
import { startMirror } from '../../support/mirror.ts'

test('a backfill equals Stripe, and a second pass finds nothing to change', async () => {
  const { stripe, sync, sql, expectExact } = await startMirror()
  seedShop(stripe, { customers: 40 })

  const result = await sync.processUntilDone()

  expect(result.customers).toEqual({ synced: stripe.count('customer') })
  await expectExact('all')
  expect(await sql`select status, error_count::int from stripe.sync_runs`).toEqual([
    { status: 'complete', error_count: 0 },
  ])
  expect(await sync.verify()).toMatchObject({ ok: true, tables: {} })
})

test('long lists are read in slices, and no object is read twice', async () => {
  const { stripe, sync, expectExact } = await startMirror()
  seedLarge(stripe, { objects: 4000 })

  const result = await sync.processUntilDone({ object: ['charges', 'invoices'] })

  expect(result).toEqual({ charges: { synced: 1600 }, invoices: { synced: 1200 } })
  expect(stripe.countRequests(({ params }) => params.created?.gte !== undefined)).toBeGreaterThan(4)
  await expectExact(['charges', 'invoices'])
})

test('events of one second end in the last state, in whichever order they come', async () => {
  const { stripe, sql, deliver } = await startMirror()
  const { id } = await stripe.client.customers.create({ name: 'first' })
  await stripe.client.customers.update(id, { name: 'second' })
  await stripe.client.customers.update(id, { name: 'third' })

  await Promise.all(
    stripe
      .takeEvents()
      .reverse()
      .map((event) => deliver(event)),
  )

  expect(await sql`select name from stripe.customers`).toEqual([{ name: 'third' }])
  expect(stripe.countRequests('GET /v1/customers/{id}')).toBe(1)
})

test('catch-up applies what never arrived, and verify repairs what was never announced', async () => {
  const { stripe, sync, expectExact } = await startMirror({ objects: ['customers', 'products'] })
  const [kept, gone] = await Promise.all(['kept', 'gone'].map((name) => stripe.client.products.create({ name })))
  await sync.processUntilDone()
  await stripe.client.customers.create({ name: 'missed' })

  await sync.catchUp()
  await expectExact(['customers', 'products'])

  stripe.patch('product', kept.id, { name: 'renamed' })
  stripe.remove('product', gone.id)
  const drift = { products: { stale: { count: 1, examples: [kept.id] }, extra: { count: 1, examples: [gone.id] } } }
  expect(await sync.verify()).toMatchObject({ ok: false, tables: drift })
  expect(await sync.verify({ repair: true })).toMatchObject({ ok: true, tables: drift })
  await expectExact(['customers', 'products'])
})
