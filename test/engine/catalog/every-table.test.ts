import { beforeAll, describe, expect, test } from 'vitest'
import { SNAPSHOT_EVENTS } from '../../../engine/catalog/events.generated.ts'
import { CATALOG } from '../../../engine/catalog/index.ts'
import { seedShop } from '../../../sandbox/shop/index.ts'
import { sharedDatabase } from '../../support/catalog.ts'
import { arrange } from '../../support/samples.ts'

const FILLED_ELSEWHERE = ['events', 'exchange_rates_from_usd', 'subscription_item_change_events_v2_beta']

const start = sharedDatabase()

// A forecast is worked out by Stripe from a real subscription, so upcoming-invoices.test.ts covers it.
const types = CATALOG.filter(({ retrieveBy }) => !retrieveBy)
const eventOf = (type) => SNAPSHOT_EVENTS[type.object]?.find((name) => !name.endsWith('.deleted'))

async function expectRows({ sql, stripe, column }, type, { object, ids }) {
  for (const [table, id] of Object.entries(ids)) expect(await column(table), table).toContain(id)
  const [{ _raw_data: stored }] = await sql`
    select _raw_data from stripe.${sql(type.table)} where id = ${ids[type.table]} and _account_id = ${stripe.accountId}`
  const isSecret = (field) => type.secret?.includes(field) || field.endsWith('_secret')
  const plain = Object.entries(object).filter(
    ([field, value]) => typeof value !== 'object' && !isSecret(field) && !type.volatile?.includes(field),
  )
  expect(stored).toMatchObject(Object.fromEntries(plain))
  expect(Object.keys(stored).filter(isSecret)).toEqual([])
}

describe('a backfill fills', () => {
  const listed = types.filter(({ routes }) => routes.length > 0)
  const arranged = new Map()
  let mirror: Awaited<ReturnType<typeof start>>

  beforeAll(async () => {
    mirror = await start({ objects: listed.map(({ table }) => table) })
    for (const type of listed) arranged.set(type, arrange(mirror.stripe, type))
    await mirror.sync.processUntilDone()
  })

  test.each(listed)('$table', (type) => expectRows(mirror, type, arranged.get(type)))
})

describe('an event fills', () => {
  let mirror: Awaited<ReturnType<typeof start>>

  beforeAll(async () => {
    mirror = await start()
  })

  test.each(types.filter(eventOf))('$table', async (type) => {
    const { object, ids } = arrange(mirror.stripe, type)
    // Stripe leaves out of an event the children that come only on request.
    for (const { field, onRequest } of type.children ?? []) if (onRequest && !type.fromAnswer) delete object[field]

    await mirror.sync.processEvent(mirror.stripe.emit(eventOf(type), object))

    await expectRows(mirror, type, { object, ids })
  })

  test("a child's table through its parent, where the event carries only the child", async () => {
    const { stripe, deliver, column } = mirror
    stripe.put({ id: 'fee_1', object: 'application_fee', refunds: [{ id: 'fr_1', fee: 'fee_1' }] })
    const event = stripe.emit('application_fee.refund.updated', stripe.get('fee_refund', 'fr_1'))
    stripe.clock.advance(10)

    await deliver(event)

    expect(await column('application_fee_refunds')).toContain('fr_1')
  })
})

describe('a deletion event', () => {
  const deletionOf = (type) => SNAPSHOT_EVENTS[type.object]?.find((name) => name.endsWith('.deleted'))
  const KEPT = ['customers', 'subscriptions', 'subscription_items']
  let mirror: Awaited<ReturnType<typeof start>>

  beforeAll(async () => {
    mirror = await start()
  })

  test.each(types.filter(deletionOf))(
    'of $table removes its rows, unless they are of those that stay',
    async (type) => {
      const { stripe, sync, column } = mirror
      const { object, ids } = arrange(stripe, type)
      await sync.processEvent(stripe.emit(eventOf(type), object))
      stripe.clock.advance(10)

      await sync.processEvent(stripe.emit(deletionOf(type), object))

      for (const [table, id] of Object.entries(ids))
        expect((await column(table)).includes(id)).toBe(KEPT.includes(table))
    },
  )
})

test('no table is shipped that nothing fills', async () => {
  const { sql } = await start()
  const shipped = await sql`
    select table_name as name from information_schema.columns
    where table_schema = 'stripe' and column_name = '_raw_data' and table_name !~ '^_' and table_name <> all(${FILLED_ELSEWHERE})`
  const filled = CATALOG.filter((type) => type.routes.length > 0 || type.object in SNAPSHOT_EVENTS)
  const tables = filled.flatMap((type) => [type, ...(type.children ?? [])]).map(({ table }) => table)

  expect(shipped.map(({ name }) => name).sort()).toEqual(tables.sort())
  expect(tables.length).toBeGreaterThanOrEqual(90)
})

test('a backfill of everything asks nothing that Stripe refuses, and leaves nothing for a second pass', async () => {
  const { stripe, sync } = await start({ objects: 'everything' })
  seedShop(stripe, { customers: 4 })
  stripe.connectAccount()

  const result = await sync.processUntilDone()

  expect(Object.values(result).filter(({ unavailable }) => unavailable)).toEqual([])
  expect(stripe.requests.filter(({ status, method }) => status !== 200 && method === 'GET')).toEqual([])
  expect((await sync.verify()).tables).toEqual({})
})
