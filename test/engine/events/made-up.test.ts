import { describe, expect } from 'vitest'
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
