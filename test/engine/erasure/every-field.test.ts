import { expect, test } from 'vitest'
import { SNAPSHOT_EVENTS } from '../../../engine/catalog/events.generated.ts'
import { CATALOG } from '../../../engine/catalog/index.ts'
import { PERSONAL } from '../../../engine/catalog/personal.ts'
import { sharedDatabase } from '../../support/catalog.ts'
import { objectsOf, SDK_TYPES } from './person.ts'
import { tablesHolding } from './support.ts'

const start = sharedDatabase()

// Stripe works out a forecast when it is asked, so nothing can be planted in one.
const isStored = (table) => table !== 'upcoming_invoices'

async function startWith(...people) {
  const mirror = await start({ objects: CATALOG.map(({ table }) => table).filter(isStored) })
  const { stripe, sync } = mirror
  stripe.put({ id: 'fa_1', object: 'treasury.financial_account', created: stripe.clock.now() })
  const objects = people.flatMap((person) => objectsOf(person, stripe.clock.now() - 60))
  const put = (some) => some.map(([object, parent]) => stripe.put(object, { parent }))
  async function announce(stored) {
    // A customer's `tax` comes only on request, and so never in an event.
    for (const { tax: _tax, ...object } of stored) {
      const type = SNAPSHOT_EVENTS[object.object]?.findLast((name) => !name.endsWith('.deleted'))
      const { id: _id, object: _kind, ...previous } = object
      stripe.clock.advance(5)
      if (type) await sync.processEvent(stripe.emit(type, object, { previous }))
    }
  }
  return { ...mirror, objects, put, announce }
}

async function tablesWithPersonalFields(sql) {
  const declared = await sql`select distinct unnest(tables) as name from stripe._personal_objects`
  return [...declared.map(({ name }) => name), 'events'].filter(isStored).sort()
}

test('details in every personal field of every table are gone after an erasure, and after a full pass', async () => {
  const { sync, sql, objects, put, announce, column } = await startWith('ada', 'bob')
  const stored = put(objects)
  await sync.processUntilDone()
  await announce(stored)
  const everywhere = await tablesWithPersonalFields(sql)
  expect(await tablesHolding(sql, 'ada@planted')).toEqual(everywhere)
  const bobsRows = () =>
    Promise.all(everywhere.map((table) => sql`select * from stripe.${sql(table)} where id like '%\\_bob' order by id`))
  const before = await bobsRows()

  const plan = await sync.erase('cus_ada', { dryRun: true })
  expect(await tablesHolding(sql, 'ada@planted')).toEqual(everywhere)
  const erasure = await sync.erase('cus_ada')

  expect(erasure).toEqual({ ...plan, dryRun: false })
  expect(Object.keys(erasure.rows)).toEqual(expect.arrayContaining(everywhere))
  expect(await tablesHolding(sql, 'ada@planted')).toEqual([])
  expect(await bobsRows()).toEqual(before)
  expect((await sync.verify()).tables).toEqual({})

  await announce(stored)
  await sync.catchUp()
  expect((await sync.verify({ repair: true })).tables).toEqual({})
  expect(await tablesHolding(sql, 'ada@planted')).toEqual([])
  expect(await tablesHolding(sql, 'bob@planted')).toEqual(everywhere)
  for (const table of ['charges', 'refunds', 'disputes', 'invoice_line_items', 'balance_transactions']) {
    expect((await column(table, 'amount')).map(Number), table).toEqual([1234, 1234])
  }
  expect((await sync.erase('cus_ada')).rows).toEqual({})
}, 180_000)

test('objects that come after the erasure are erased too, even before those that link them to the customer', async () => {
  const { sync, sql, objects, put, announce, column } = await startWith('eve')
  await announce(put(objects.slice(0, 1)))
  await sync.erase('cus_eve')

  await announce(put(objects.slice(1)).reverse())
  expect(await column('disputes')).toEqual(['dispute_eve'])
  expect(await tablesHolding(sql, 'eve@planted')).toEqual([])

  await sync.processUntilDone()
  expect(await column('file_links')).toEqual(['file_link_eve'])
  expect(await tablesHolding(sql, 'eve@planted')).toEqual([])
}, 180_000)

test('every kind of object that names a customer is declared, or is known to hold nothing personal', () => {
  const kinds = CATALOG.flatMap((type) => [type, ...(type.children ?? [])]).flatMap(({ object }) => object.split('|'))
  const undeclared = kinds.filter((kind) => SDK_TYPES.get(kind)?.getProperty('customer') && !PERSONAL[kind])
  expect([...new Set(undeclared)].sort()).toEqual([
    'billing_portal.session',
    'cash_balance',
    'discount',
    'entitlements.active_entitlement_summary',
  ])
})
