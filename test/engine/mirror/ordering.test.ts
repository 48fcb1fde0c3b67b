import { describe, expect } from 'vitest'
import { typeOf } from '../../../engine/catalog/index.ts'
import { shapeOf } from '../../../engine/mirror/apply.ts'
import { observe } from '../../../engine/mirror/observation.ts'
import { eventSpan } from '../../../engine/stripe/span.ts'
import { test } from '../../support/fixture.ts'
import { customer, invoice, many, orders, price, product, subscription } from '../../support/objects.ts'
import { passTime } from '../../support/time.ts'

describe('events of one second', () => {
  test.for(orders([0, 1]))(
    'a plan change during a trial ends on the new plan (order %i %i)',
    async (order, { start }) => {
      const { stripe, inOneSecond, deliverAll, rows } = await start(['subscriptions'])
      const events = inOneSecond(() => {
        stripe.put(subscription('sub_1', 'trialing', ['a']), { event: 'customer.subscription.trial_will_end' })
        stripe.put(subscription('sub_1', 'active', ['b']), { event: 'customer.subscription.updated' })
      })

      await deliverAll(order.map((index) => events[index]))

      expect(await rows('subscriptions', 'status')).toEqual([{ status: 'active' }])
      const items = await rows('subscription_items', 'price, deleted')
      expect(items.filter(({ deleted }) => !deleted).map(({ price }) => price)).toEqual(['b'])
    },
  )

  test.for(orders([0, 1, 2]))('a paid invoice never stays open (order %i %i %i)', async (order, { start }) => {
    const { stripe, inOneSecond, deliverAll, rows } = await start(['invoices'])
    stripe.put(invoice('in_1', 'draft'))
    const events = inOneSecond(() => {
      stripe.put(invoice('in_1', 'open'), { event: 'invoice.updated' })
      stripe.put(invoice('in_1', 'paid'), { event: 'invoice.paid' })
      stripe.put(invoice('in_1', 'paid'), { event: 'invoice.payment_succeeded' })
    })

    await deliverAll(order.map((index) => events[index]))

    expect(await rows('invoices', 'status')).toEqual([{ status: 'paid' }])
  })

  test('a payment method that is attached and detached ends with no customer', async ({ start }) => {
    const { stripe, inOneSecond, deliverAll, rows } = await start(['payment_methods'])
    const method = { id: 'pm_1', object: 'payment_method' }
    const events = inOneSecond(() => {
      stripe.put({ ...method, customer: 'cus_1' }, { event: 'payment_method.attached' })
      stripe.put({ ...method, customer: null }, { event: 'payment_method.detached' })
    })

    await deliverAll(events.toReversed())

    expect(await rows('payment_methods', 'customer')).toEqual([{ customer: null }])
  })

  test('a program that only calls processWebhook ends right on a tie and a long list', async ({ start }) => {
    const { stripe, inOneSecond, deliver, expectExact } = await start(['customers', 'invoices'])
    const [first, second, long] = inOneSecond(() => {
      for (const name of ['first', 'second']) stripe.put(customer('cus_1', { name }), { event: 'customer.updated' })
      stripe.put(invoice('in_1', 'open', 120), { event: 'invoice.finalized' })
    })

    for (const event of [long, second, first]) await deliver(event)

    await expectExact(['customers', 'invoices'])
  })

  test('a re-read that one call cannot finish is finished by a later one', async ({ start }) => {
    const { stripe, sql, deliverAll, expectExact, rows } = await start(['invoices', 'products'], { maxRetries: 0 })
    const endOutage = stripe.fail('GET /v1/invoices/{id}', 500, Infinity)
    stripe.put(invoice('in_1', 'open', 11), { event: 'invoice.finalized' })
    await deliverAll()
    expect(await rows('invoice_line_items')).toHaveLength(10)

    endOutage()
    await passTime({ stripe, sql }, 60)
    stripe.put(product('prod_1'), { event: 'product.created' })
    await deliverAll()

    await expectExact(['invoices'])
  })
})

describe('late and repeated events', () => {
  test.for([1, 60])('an event that is %i s older does not undo a newer one', async (seconds, { start }) => {
    const { stripe, deliverAll, rows } = await start(['subscriptions'])
    stripe.put(subscription('sub_1', 'incomplete'), { event: 'customer.subscription.created' })
    stripe.clock.advance(seconds)
    stripe.put(subscription('sub_1', 'active'), { event: 'customer.subscription.updated' })
    stripe.fail(/^GET \/v1\/subscriptions/, 403, Infinity)

    await deliverAll(stripe.takeEvents().reverse())

    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'active' }])
  })

  test('an object may arrive before the one that it refers to', async ({ start }) => {
    const tables = ['customers', 'invoices', 'products', 'prices']
    const { stripe, deliverAll, rows } = await start(tables)
    stripe.put(customer('cus_1'), { event: 'customer.created' })
    stripe.put({ ...invoice('in_1', 'draft'), customer: 'cus_1' }, { event: 'invoice.created' })
    stripe.put(product('prod_1'), { event: 'product.created' })
    stripe.put(price('price_1', { product: 'prod_1' }), { event: 'price.created' })

    await deliverAll(stripe.takeEvents().reverse())

    for (const table of tables) expect(await rows(table), table).toHaveLength(1)
  })

  test('an event that comes twice at once, and then again, has one effect', async ({ start }) => {
    const { stripe, deliver, createSync, rows } = await start(['customers'])
    stripe.put(customer('cus_1'), { event: 'customer.created' })
    const [event] = stripe.takeEvents()

    await Promise.all([deliver(event), deliver(event, createSync())])
    const written = await rows('customers', 'xmin')
    await deliver(event)

    expect(written).toHaveLength(1)
    expect(await rows('customers', 'xmin')).toEqual(written)
    expect(await rows('events', 'id, state, attempts')).toEqual([{ id: event.id, state: 'applied', attempts: 1 }])
  })

  test('two connections that write the same objects at once end with the later state', async ({ start }) => {
    const { stripe, deliver, createSync, rows } = await start(['products'])
    const other = createSync()
    const ids = many(20, (n) => `prod_${n}`)
    function changeAll(name) {
      stripe.clock.advance(10)
      for (const id of ids) stripe.put(product(id, { name }), { event: 'product.updated' })
      return stripe.takeEvents()
    }

    for (const round of ['first seen', 'already known']) {
      const [earlier, later] = [changeAll('earlier'), changeAll(round)]
      for (const index of ids.keys()) {
        const [one, another] = index % 2 ? [earlier, later] : [later, earlier]
        await Promise.all([deliver(one[index]), deliver(another[index], other)])
      }
      expect(await rows('products', 'name')).toEqual(ids.map(() => ({ name: round })))
    }
    expect(stripe.countRequests(/products/)).toBe(0)
  })

  test('a write waits for an open transaction that is the first to see the object', async ({ start, expect }) => {
    const { stripe, sql, createSync, deliver, catchUp, rows } = await start(['products'])
    await catchUp()
    const type = typeOf('products')
    const account = stripe.accountId
    const earlier = stripe.emit('product.created', product('prod_1', { name: 'earlier' }))
    const span = eventSpan(earlier.created + 10, 'update')
    const later = observe(type, product('prod_1', { name: 'later' }), { span, account })
    let delivery

    await sql.begin(async (open) => {
      await open`select stripe._apply(${account}, ${account}, ${sql.json(shapeOf(type))}, ${sql.json([later])})`
      delivery = deliver(earlier, createSync())
      const waiting = () =>
        open`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`
      await expect.poll(waiting).toHaveLength(1)
    })
    await delivery

    expect(await rows('products', 'name')).toEqual([{ name: 'later' }])
  })

  test('two pages that hold the same objects in opposite orders do not deadlock', async ({ start }) => {
    const { stripe, sql, rows } = await start(['products'])
    const type = typeOf('products')
    const account = stripe.accountId
    const ids = many(200, (n) => `prod_${n}`)
    // Straight to Postgres, since the engine's own client would hide a deadlock by trying again.
    function write(order, second) {
      const span = eventSpan(second, 'update')
      const page = order.map((id) => observe(type, product(id, { name: String(second) }), { span, account }))
      return sql`select stripe._apply(${account}, ${account}, ${sql.json(shapeOf(type))}, ${sql.json(page)})`
    }

    for (const second of [100, 200, 300, 400]) {
      await Promise.all([write(ids, second + 10), write(ids.toReversed(), second)])
      expect(await rows('products', 'name')).toEqual(ids.map(() => ({ name: String(second + 10) })))
    }
  })
})

describe('slow reads', () => {
  test('a backfill page that was in flight does not undo a change or a deletion', async ({ start, expect }) => {
    const { stripe, sync, deliver, createSync, rows } = await start(['products'])
    for (const id of ['prod_changed', 'prod_deleted']) stripe.put(product(id, { name: 'old' }))
    const page = stripe.holdAnswer('GET /v1/products')
    const backfill = sync.processUntilDone()
    await page.reached

    stripe.patch('product', 'prod_changed', { name: 'new' }, { event: 'product.updated' })
    stripe.remove('product', 'prod_deleted', { event: 'product.deleted' })
    for (const event of stripe.takeEvents()) await deliver(event, createSync())
    page.release()
    await backfill

    await expect.poll(() => rows('products', 'id, name')).toEqual([{ id: 'prod_changed', name: 'new' }])
  })

  test('a change during a re-read is not lost to it', async ({ start }) => {
    const { stripe, createSync, deliver, catchUp, rows } = await start(['customers'])
    const background = createSync({ waitUntil() {} })
    const hint = () => deliver(stripe.thinEvent('v1.customer.updated', customer('cus_1')), background)
    stripe.put(customer('cus_1', { name: 'old' }))
    const read = stripe.holdAnswer('GET /v1/customers/{id}')
    await hint()
    const worker = background.catchUp()
    await read.reached

    stripe.put(customer('cus_1', { name: 'new' }))
    await hint()
    read.release()
    await worker
    await catchUp()

    expect(await rows('customers', 'name')).toEqual([{ name: 'new' }])
  })
})

describe('deletions', () => {
  test.for(['an event', 'a full pass'])(
    'a customer whose deletion %s showed stays deleted',
    async (source, { start }) => {
      const { stripe, deliverAll, backfill, rows } = await start(['customers'])
      stripe.put(customer('cus_1', { email: 'ada@example.com' }), { event: 'customer.created' })
      await deliverAll()
      stripe.clock.advance(10)
      stripe.patch('customer', 'cus_1', { name: 'Ada' }, { event: 'customer.updated' })
      stripe.clock.advance(10)
      stripe.remove('customer', 'cus_1', { event: 'customer.deleted' })
      const [late, deletion] = stripe.takeEvents()

      await (source === 'an event' ? deliverAll([deletion]) : backfill())
      await deliverAll([late])

      expect(await rows('customers', 'email, deleted')).toEqual([{ email: 'ada@example.com', deleted: true }])
    },
  )

  test('a deletion that arrives first keeps the object out, and its id can still be used again', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['products'])
    stripe.put(product('gold', { name: 'old' }), { event: 'product.created' })
    stripe.clock.advance(10)
    stripe.remove('product', 'gold', { event: 'product.deleted' })
    await deliverAll(stripe.takeEvents().reverse())
    expect(await rows('products')).toEqual([])

    stripe.put(product('gold', { name: 'new' }), { event: 'product.created' })
    await deliverAll()

    expect(await rows('products', 'name')).toEqual([{ name: 'new' }])
  })

  test('a canceled subscription keeps its row', async ({ start }) => {
    const { stripe, deliverAll, backfill, rows } = await start(['subscriptions'])
    stripe.put(subscription('sub_1', 'canceled', ['a']), { event: 'customer.subscription.deleted' })

    await deliverAll()
    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'canceled' }])
    await backfill()
    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'canceled' }])
  })

  test('an object that Stripe never deletes survives a 404 on a re-read, but not a full pass', async ({ start }) => {
    const { stripe, deliverAll, backfill, rows } = await start(['charges'])
    for (const amount of [1, 2]) stripe.emit('charge.updated', { id: 'ch_1', object: 'charge', amount })

    await deliverAll()
    expect(stripe.countRequests('GET /v1/charges/ch_1')).toBeGreaterThan(0)
    expect(await rows('charges')).toHaveLength(1)
    stripe.clock.advance(10)
    await backfill()
    expect(await rows('charges')).toEqual([])
  })
})
