import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { SNAPSHOT_EVENTS } from '../../../engine/catalog/events.generated.ts'
import { implicationsOf } from '../../../engine/catalog/implied/index.ts'
import { CATALOG } from '../../../engine/catalog/index.ts'
import { referencesOf } from '../../../engine/catalog/paths.ts'
import { parseEvent } from '../../../engine/events/parse.ts'
import { receive } from '../../../engine/events/receive.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { test } from '../../support/fixture.ts'
import { WEBHOOK_SECRET } from '../../support/mirror.ts'
import { customer, product } from '../../support/objects.ts'
import { hurried } from '../../support/time.ts'

const DAY = 86_400

function madeUp(type, object, created) {
  return { id: `evt_${crypto.randomUUID()}`, object: 'event', type, created, livemode: false, data: { object } }
}

describe('an event that is stamped a day ahead', () => {
  const WAYS = {
    signed: (mirror, event) => mirror.deliverAll([event]),
    unsigned: (mirror, event) => hurried(mirror, () => mirror.sync.processEvent(event)),
  }

  test.for(Object.keys(WAYS))('and comes %s gives way to the next real update', async (way, { start }) => {
    const mirror = await start(['customers'])
    const { stripe, deliverAll, rows } = mirror
    stripe.put(customer('cus_1', { name: 'old' }))
    await WAYS[way](mirror, madeUp('customer.updated', customer('cus_1', { name: 'fake' }), stripe.clock.now() + DAY))

    stripe.clock.advance(10)
    stripe.put(customer('cus_1', { name: 'real' }), { event: 'customer.updated' })
    await deliverAll()
    expect(await rows('customers', 'name')).toEqual([{ name: 'real' }])
  })

  test('and signed a day ahead too is undone by the next catch-up', async ({ start }) => {
    const { stripe, sync, catchUp, rows } = await start(['customers'])
    stripe.put(customer('cus_1', { name: 'real' }))
    const tomorrow = stripe.clock.now() + DAY
    const event = madeUp('customer.updated', customer('cus_1', { name: 'fake' }), tomorrow)
    const { payload, signature } = stripe.sign(event, WEBHOOK_SECRET, tomorrow)
    await sync.processWebhook(payload, signature)
    expect(await rows('customers', 'name')).toEqual([{ name: 'fake' }])

    await catchUp()
    expect(await rows('customers', 'name')).toEqual([{ name: 'real' }])
  })

  test('does not keep a real object deleted, nor lose one that Stripe has never heard of', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['products'])
    stripe.put(product('prod_real'))
    const tomorrow = stripe.clock.now() + DAY

    await deliverAll([
      madeUp('product.deleted', product('prod_real'), tomorrow),
      madeUp('product.created', product('prod_sample'), tomorrow),
    ])
    expect(await rows('products')).toEqual([{ id: 'prod_real' }, { id: 'prod_sample' }])
  })

  test('counts from its arrival even if it is applied later', async ({ start }) => {
    const { stripe, sql, createSync, deliver, deliverAll, rows } = await start(['customers'])
    stripe.put(customer('cus_1', { name: 'old' }), { event: 'customer.created' })
    await deliverAll()
    stripe.clock.advance(10)
    await sql.begin(async (holding) => {
      await holding`select from stripe.customers where _account_id = ${stripe.accountId} for update`
      const receiver = createSync({ waitUntil: () => void receiver.close() })
      await deliver(madeUp('customer.updated', customer('cus_1', { name: 'fake' }), stripe.clock.now() + DAY), receiver)
    })
    await sql`update stripe._tasks set run_at = now() where owner_id = ${stripe.accountId} and kind = 'event'`

    stripe.clock.advance(10)
    stripe.put(customer('cus_1', { name: 'real' }), { event: 'customer.updated' })
    await deliverAll()
    expect(await rows('events', 'state')).not.toContainEqual({ state: 'failed' })
    expect(await rows('customers', 'name')).toEqual([{ name: 'real' }])
  })
})

test('an unsigned event is trusted when it is our clock that is behind', async ({ start }) => {
  const { stripe, sync, rows } = await start(['customers'])
  await sync.getAccountId()
  stripe.clock.advance(600)
  const before = stripe.countRequests(/./)
  for (const name of ['first', 'second']) stripe.put(customer(`cus_${name}`), { event: 'customer.created' })

  for (const event of stripe.takeEvents()) await sync.processEvent(event)
  expect([(await rows('customers')).length, stripe.countRequests(/./) - before]).toEqual([2, 1])
})

test('the re-read of an object that Stripe cannot even look for is given up', async ({ start }) => {
  const { stripe, sql, deliverAll } = await start(['issuing_cards'], { stripe: { switchedOff: ['issuing'] } })
  await deliverAll([madeUp('issuing_card.updated', { id: 'ic_1', object: 'issuing.card' }, null)])

  expect(stripe.countRequests(/issuing/)).toBe(3)
  expect(await sql`select from stripe._tasks where owner_id = ${stripe.accountId} and kind = 'read'`).toHaveLength(0)
})

describe('a made-up subscription', () => {
  const item = { id: 'si_1', object: 'subscription_item', price: { id: 'price_1', object: 'price' } }
  const holding = (id, data) => ({ id, object: 'subscription', items: { object: 'list', data, has_more: false } })

  test.for([
    ['shares an item with another', [holding('sub_1', [item]), holding('sub_2', [item])]],
    ['holds an item twice', [holding('sub_1', [item, { ...item, quantity: 2 }]), holding('sub_2', [])]],
  ])('that %s is stored', async ([, subscriptions], { start }) => {
    const { stripe, deliverAll, rows } = await start(['subscriptions'])
    await deliverAll(subscriptions.map((one) => madeUp('customer.subscription.created', one, stripe.clock.now())))

    expect(await rows('subscriptions')).toEqual([{ id: 'sub_1' }, { id: 'sub_2' }])
    expect(await rows('subscription_items')).toEqual([{ id: 'si_1' }])
    expect(await rows('events', 'state')).toEqual([{ state: 'applied' }, { state: 'applied' }])
  })
})

const id = fc.constantFrom('a', 'b', 'a/b', 'A', '..', '"\\{', '\0', '\ud800', '界'.repeat(255), 'x'.repeat(300), '')
const odd = fc.oneof({ weight: 4, arbitrary: id }, fc.record({ id }), fc.constantFrom(null, true, 1e300, -0.5, [], {}))

test('no event of any type fails, whatever stands in its ids, parents, lists and stamps', async ({ start }) => {
  const { stripe, sync, databaseUrl } = await start(['all'])
  const owner = await sync.getAccountId()
  const db = openDatabase({ url: databaseUrl, max: 1 })

  const names = [
    ...new Set(CATALOG.flatMap((type) => [type, ...(type.children ?? [])].flatMap(({ parent }) => parent ?? []))),
  ]
  const fields = Object.fromEntries(
    [...names, 'object', 'created', 'deleted', 'price', 'plan', 'metadata'].map((name) => [name, odd]),
  )
  const child = fc.oneof({ weight: 5, arbitrary: fc.record({ id: odd, ...fields }, { requiredKeys: ['id'] }) }, odd)
  const list = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record(
        { data: fc.oneof(fc.array(child, { maxLength: 4 }), odd), has_more: odd },
        { requiredKeys: ['data'] },
      ),
    },
    odd,
  )
  const eventOf = (type) => {
    const lists = Object.fromEntries((type.children ?? []).map(({ field }) => [field, list]))
    return fc.record({
      type: fc.constantFrom(...SNAPSHOT_EVENTS[type.object]),
      created: fc.oneof(
        { weight: 3, arbitrary: fc.integer({ min: -9, max: 9 }).map((seconds) => stripe.clock.now() + seconds) },
        fc.constantFrom(1, 0.5, 9_999_999_999, '9999-01-01'),
        odd,
      ),
      request: odd,
      data: fc.record({
        object: fc.record({ ...fields, ...lists, id: odd }, { requiredKeys: ['id', ...Object.keys(lists)] }),
      }),
    })
  }

  try {
    for (const type of CATALOG.filter(({ object }) => SNAPSHOT_EVENTS[object])) {
      for (const event of fc.sample(eventOf(type), { seed: 1, numRuns: type.children ? 60 : 6 })) {
        const { state } = await receive(db, parseEvent(JSON.stringify(event)), {
          owner,
          clock: stripe.clock.now() * 1000,
        })
        expect(state, JSON.stringify(event)).toMatch(/applied|ignored/)
      }
    }
  } finally {
    await db.close()
  }
})

test('no task fails, whatever an event names or implies', { timeout: 120_000 }, async ({ start }) => {
  const { stripe, sync, sql, databaseUrl, catchUp } = await start(['everything'])
  const owner = await sync.getAccountId()
  const db = openDatabase({ url: databaseUrl, max: 1 })

  /** An object with an odd value at the end of each path. */
  function filled(paths) {
    const rests = {}
    for (const [field, ...rest] of paths) rests[field] = [...(rests[field] ?? []), ...(rest.length > 0 ? [rest] : [])]
    const valueAt = ([field, inner]) => {
      const value = inner.length > 0 ? filled(inner) : odd
      return [field, field === 'data' ? fc.array(value, { maxLength: 2 }) : value]
    }
    return fc.record(Object.fromEntries(Object.entries(rests).map(valueAt)))
  }

  try {
    for (const entry of CATALOG) {
      for (const [seed, type] of (SNAPSHOT_EVENTS[entry.object] ?? []).entries()) {
        const implied = implicationsOf(entry.object, type).flatMap(({ each, from }) =>
          from.map((path) => (each ? `${each}.${path}` : path)),
        )
        const paths = [...implied, ...referencesOf(entry).map(({ path }) => path)]
        if (paths.length === 0) continue
        const object = filled(['id', ...paths].map((path) => path.split('.')))
        for (const data of fc.sample(fc.record({ object, previous_attributes: object }), { seed, numRuns: 3 })) {
          const event = parseEvent(JSON.stringify({ type, created: stripe.clock.now(), data }))
          stripe.clock.advance(5)
          expect((await receive(db, event, { owner })).state, JSON.stringify(event)).toMatch(/applied|ignored/)
        }
      }
    }
  } finally {
    await db.close()
  }
  await catchUp()

  expect(stripe.requests.length).toBeGreaterThan(50)
  expect(
    await sql`select key, last_error from stripe._tasks where owner_id = ${owner} and last_error is not null`,
  ).toEqual([])
})
