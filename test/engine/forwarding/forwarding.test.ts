import { beforeAll, describe, test } from 'vitest'
import { busiestSecond, migratedDatabase, startAccount, startReceiver } from '../../support/app.ts'

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

async function start(context, destination = {}, config = {}) {
  const mirror = await startAccount(context, database, config)
  async function addReceiver(options = {}) {
    const receiver = await startReceiver(context)
    return Object.assign(receiver, await mirror.sync.addDestination({ url: receiver.url, ...options }))
  }
  const createCustomers = (count) => {
    for (let i = 0; i < count; i++) mirror.stripe.call('POST /v1/customers', { name: `Customer ${i}` })
    return mirror.stripe.takeEvents()
  }
  return { ...mirror, addReceiver, createCustomers, receiver: await addReceiver(destination) }
}

const ids = (events) => [...new Set(events.map(({ id }) => id))].sort()
const never = () => new Promise(() => {})

describe.concurrent('a destination', () => {
  test('gets every matching event through its own outage and a killed worker', async (context) => {
    const { expect } = context
    const { stripe, sql, receiver, record, createCustomers, spawnCli, skipWait } = await start(context, {
      events: 'customer.*',
    })
    const events = createCustomers(12)
    stripe.call('POST /v1/products', { name: 'Not asked for' })
    for (const event of [...events, ...stripe.takeEvents(), events[0]]) await record(event)

    receiver.answer = (event) => (receiver.attempts.length > 12 ? never() : event.id === events[0].id ? 500 : 503)
    const first = spawnCli(['worker', '--objects', 'customers'])
    await expect.poll(() => receiver.attempts.length).toBeGreaterThan(12)
    await first.kill()

    receiver.answer = () => 200
    await skipWait('deliver')
    spawnCli(['worker'])
    await expect.poll(() => ids(receiver.accepted)).toEqual(ids(events))
    expect(ids(receiver.attempts.map(({ event }) => event))).toEqual(ids(events))
    expect(receiver.accepted.find(({ id }) => id === events[0].id)).toEqual(events[0])

    const signatures = receiver.attempts.filter(({ event }) => event.id === events[0].id).map((one) => one.signature)
    expect(new Set(signatures).size).toBe(signatures.length)
    const log = await sql`select status, ended_at from stripe._delivery_attempts where destination_id = ${receiver.id}`
    expect(log.length).toBeGreaterThanOrEqual(receiver.attempts.length)
    expect(log.filter(({ status }) => status === 503)).toHaveLength(11)
    expect(log.some(({ ended_at }) => ended_at === null)).toBe(true)
  })

  test.for(['in order', 'in reverse'])(
    'never reads an older state when events of one second come %s',
    async (order, context) => {
      const { expect } = context
      const { stripe, sync, receiver, record, rows } = await start(context, { events: 'customer.updated' })
      stripe.clock.at(stripe.clock.now(), () => {
        const { id } = stripe.call('POST /v1/customers', { name: 'a' })
        for (const name of ['b', 'c']) stripe.call(`POST /v1/customers/${id}`, { name })
      })
      const updates = stripe.takeEvents().slice(1)
      if (order === 'in reverse') updates.reverse()
      for (const event of updates) await record(event)
      // The first may be at the receiver by now, so the second, which could be older, has not replaced it.
      expect(await rows('customers', 'name')).toEqual([{ name: updates[0].data.object.name }])

      const seen = []
      receiver.answer = async () => seen.push(...(await rows('customers', 'name'))) && 200
      await sync.catchUp()
      expect(seen).toEqual([{ name: 'c' }, { name: 'c' }])
    },
  )

  test('waits for the fetch of a cut list, and for the read that a hint calls for', async (context) => {
    const { stripe, sync, receiver, record, rows } = await start(context, { events: ['invoice.updated', 'product.*'] })
    const lines = Array.from({ length: 25 }, (_, i) => ({ id: `il_${i}`, object: 'line_item' }))
    stripe.put({ id: 'in_long', object: 'invoice', created: stripe.clock.now(), lines }, { event: 'invoice.updated' })
    stripe.call('POST /v1/products', { name: 'Hinted' })
    const [cut, product] = stripe.takeEvents()
    for (const event of [cut, { ...product, created: undefined }]) await record(event)

    const seen = {}
    receiver.answer = async ({ type }) => {
      seen[type] = (await rows(type === cut.type ? 'invoice_line_items' : 'products', 'id')).length
      return 200
    }
    stripe.settings.latency = { fixedMs: 400 }
    await sync.catchUp()
    context.expect(seen).toEqual({ 'invoice.updated': 25, 'product.created': 1 })
  })

  test('waits for an event that could not be applied, but not for an object that never rests', async (context) => {
    const { expect } = context
    const { stripe, sync, sql, receiver, record, createCustomers, refuseWrites, account } = await start(context)
    const allow = await refuseWrites('customers')
    const [failed] = createCustomers(1)
    await record(failed)
    await sync.catchUp()
    expect(receiver.attempts).toEqual([])
    await allow()
    await sync.catchUp()
    expect(ids(receiver.accepted)).toEqual([failed.id])

    const product = stripe.call('POST /v1/products', { name: 'a' })
    stripe.clock.advance(60)
    stripe.clock.at(stripe.clock.now(), () => {
      for (const name of ['b', 'c']) stripe.call(`POST /v1/products/${product.id}`, { name })
    })
    const events = stripe.takeEvents()
    for (const event of events) await record(event)
    await sql`update stripe._tasks set run_at = now() + interval '1 hour' where owner_id = ${account} and kind = 'read'`
    await sync.catchUp()
    expect(ids(receiver.accepted)).toEqual(ids([failed, events[0]]))
  })

  test('that hangs holds up neither webhooks, re-reads nor other destinations', async (context) => {
    const { expect } = context
    const { stripe, receiver, addReceiver, deliver, createCustomers, rows } = await start(context)
    const hanging = await Promise.all(Array.from({ length: 5 }, () => addReceiver({ timeout: 30 })))
    for (const one of hanging) one.answer = never
    await deliver(createCustomers(12))
    await expect.poll(() => hanging.map(({ attempts }) => attempts.length)).toEqual([10, 10, 10, 10, 10])

    stripe.call('POST /v1/products', { name: 'Hinted' })
    await deliver({ ...stripe.takeEvents()[0], created: undefined })
    await expect.poll(() => receiver.accepted.length).toBe(13)
    expect(await rows('products', 'name')).toEqual([{ name: 'Hinted' }])
    expect(hanging.map(({ attempts }) => attempts.length)).toEqual([10, 10, 10, 10, 10])
  })

  test('that hangs does not keep catchUp waiting for its backlog', async (context) => {
    const { sync, receiver, record, createCustomers } = await start(context, { timeout: 1 })
    receiver.answer = never
    // A new event ends its rest, so all are recorded before the first attempt.
    for (const event of createCustomers(25)) await record(event)
    await sync.catchUp()
    context.expect(await sync.listDestinations()).toMatchObject([{ pending: 25 }])
    context.expect(receiver.attempts.length).toBeLessThan(25)
  })

  test('fails on a timeout or a redirect, and is given up after three days', async (context) => {
    const { expect } = context
    const { sync, sql, receiver, addReceiver, deliver, createCustomers } = await start(context, { timeout: 1 })
    const elsewhere = await startReceiver(context)
    const moved = await addReceiver()
    elsewhere.secret = moved.secret
    receiver.answer = never
    moved.answer = (_, response) => response.setHeader('location', elsewhere.url) && 307
    await deliver(createCustomers(1))
    await expect
      .poll(() => sync.listDestinations())
      .toMatchObject([
        { pending: 1, lastError: 'No answer within 1 s.' },
        { pending: 1, lastError: 'HTTP 307: redirects are not followed.' },
      ])

    await sql`update stripe._deliveries set first_tried_at = now() - interval '73 hours' where destination_id = ${moved.id}`
    await expect.poll(() => sync.listDestinations()).toMatchObject([{ failed: 0 }, { pending: 0, failed: 1 }])
    expect(elsewhere.attempts).toEqual([])
  })

  test('gets no more than its rate, however many workers run', async (context) => {
    const { sync, createSync, receiver, createCustomers } = await start(context, { rateLimit: 10 })
    const events = createCustomers(30)
    await Promise.all([sync.catchUp(), createSync().catchUp()])
    context.expect(receiver.accepted.map(({ id }) => id).sort()).toEqual(ids(events))
    context.expect(busiestSecond(receiver.attempts.map(({ at }) => at))).toBeLessThanOrEqual(10)
  })

  test('gets no history and no thin events, but does get events that change no table', async (context) => {
    const { stripe, sync, addReceiver, deliver, createCustomers } = await start(context, { events: 'payout.*' })
    await deliver(createCustomers(1))
    stripe.clock.at(stripe.clock.now() - 60, () => createCustomers(1))
    const receiver = await addReceiver()
    const upcoming = stripe.emit('invoice.upcoming', { object: 'invoice' })
    await deliver(stripe.thinEvent('v1.customer.updated', stripe.all('customer')[0]))
    await sync.catchUp()
    context.expect(receiver.attempts.length).toBe(1)
    context.expect(ids(receiver.accepted)).toEqual([upcoming.id])
  })

  test('keeps its events from being pruned until they are delivered, or it is removed', async (context) => {
    const { expect } = context
    const { sync, sql, receiver, record, createCustomers, skipWait, account } = await start(context)
    const events = createCustomers(2)
    for (const event of events) await record(event)
    await sql`update stripe._deliveries set run_at = now() + interval '1 hour' where event_id = ${events[0].id}`
    await sync.catchUp()
    async function prune() {
      await sql`update stripe.events set received_at = now() - interval '31 days' where _account_id = ${account}`
      await skipWait('prune')
      await sync.catchUp()
      return sql`select id from stripe.events where _account_id = ${account} and received_at < now() - interval '30 days'`
    }
    expect(await prune()).toEqual([{ id: events[0].id }])

    await sync.removeDestination(receiver.id)
    expect(await prune()).toEqual([])
    expect(await sql`select from stripe._tasks where key = ${receiver.id}`).toHaveLength(0)
    expect(await sql`select from stripe._account_states where id = ${account} and has_destinations`).toHaveLength(0)
  })

  test('widens the subscription of our endpoint, as a handler does', async (context) => {
    const { expect } = context
    const { stripe, sync, addReceiver, receiver } = await start(
      context,
      { events: 'payout.paid' },
      { objects: ['products'] },
    )
    const { id } = await sync.findOrCreateManagedWebhook(receiver.url)
    const subscribed = async () => (await stripe.client.webhookEndpoints.retrieve(id)).enabled_events
    expect(await subscribed()).toEqual(['payout.paid', 'product.created', 'product.deleted', 'product.updated'])

    await addReceiver({ events: ['invoice.*', 'issuing_authorization.*'] })
    expect(await subscribed()).toEqual(expect.arrayContaining(['product.created', 'invoice.paid', 'invoice.upcoming']))
    expect(await subscribed()).not.toContain('invoice.created')
    expect(await subscribed()).not.toContain('issuing_authorization.request')

    sync.on('invoice.created', () => {})
    await expect.poll(subscribed).toContain('invoice.created')
    await sync.findOrCreateManagedWebhook(receiver.url, { enabled_events: ['product.created'] })
    expect(await subscribed()).toContain('invoice.paid')
  })

  test('is refused with the reason if its URL or options are wrong', async (context) => {
    const { sync, receiver } = await start(context)
    const { url } = receiver
    for (const [options, reason] of [
      [{ url: 'http://shop.invalid/hook' }, 'must begin with https://'],
      [{ url: 'http://127.0.0.1.invalid/' }, 'must begin with https://'],
      [{ url: 'hook' }, 'must begin with https://'],
      [{ url: url.replace('//', '//me:pass@') }, 'cannot hold a password'],
      [{ url: `${url}/${'a'.repeat(2048)}` }, 'at most 2048 characters'],
      [{ url, events: ['invoices.*'] }, 'No Stripe event type matches "invoices.*"'],
      [{ url, events: [] }, 'at least one event type'],
      [{ url, events: 'issuing_authorization.request' }, 'needs an answer at once'],
      [{ url, rateLimit: 0 }, 'rateLimit must be a whole number'],
      [{ url, timeout: 31 }, 'timeout must be a whole number from 1 to 30'],
    ]) {
      await context.expect(sync.addDestination(options)).rejects.toThrow(reason)
    }
    context.expect(await sync.listDestinations()).toHaveLength(1)
  })
})
