import { beforeAll, describe, test } from 'vitest'
import { migratedDatabase, startAccount } from '../../support/app.ts'

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

describe.concurrent('a handler', () => {
  test('runs in a program that only calls processWebhook, once the mirror has the row', async (context) => {
    const { stripe, sync, deliver, rows } = await startAccount(context, database)
    const seen = []
    sync.on('customer.*', async (event) => seen.push([event.type, await rows('customers', 'name')]))
    stripe.call('POST /v1/customers', { name: 'Ada' })
    stripe.call('POST /v1/products', { name: 'Not asked for' })
    const events = stripe.takeEvents()
    await deliver([...events, ...events])
    await context.expect
      .poll(() => sync.listDestinations())
      .toMatchObject([{ handler: 'customer.*', delivered: 1, pending: 0 }])
    context.expect(seen).toEqual([['customer.created', [{ name: 'Ada' }]]])
  })

  test('is retried when it throws or hangs, and holds up neither other handlers nor other events', async (context) => {
    const { expect } = context
    const { stripe, sync, deliver, skipWait } = await startAccount(context, database)
    const runs = { throwing: [], hanging: [], sound: [] }
    let isBroken = true
    sync.on('customer.created', ({ data: { object } }) => {
      if (isBroken && object.name === 'poison') throw new Error('No.')
      runs.throwing.push(object.name)
    })
    sync.on('*.created', ({ data }) => (isBroken ? new Promise(() => {}) : runs.hanging.push(data.object.name)), {
      timeout: 1,
    })
    sync.on('customer.created', ({ data }) => runs.sound.push(data.object.name))
    for (const name of ['poison', 'fine']) stripe.call('POST /v1/customers', { name })
    await deliver(stripe.takeEvents())
    await expect.poll(() => runs).toEqual({ throwing: ['fine'], hanging: [], sound: ['poison', 'fine'] })
    await expect
      .poll(async () => Object.fromEntries((await sync.listDestinations()).map((one) => [one.handler, one.lastError])))
      .toEqual({ 'customer.created': 'No.', '*.created': 'No answer within 1 s.', 'customer.created#2': null })

    isBroken = false
    await skipWait('handler:*.created')
    sync.runWorker()
    await expect
      .poll(() => [runs.throwing, runs.hanging.toSorted()])
      .toEqual([
        ['fine', 'poison'],
        ['fine', 'poison'],
      ])
    expect(runs.sound).toHaveLength(2)
  })

  test('gets what catch-up finds, and what others received while its program was down', async (context) => {
    const { stripe, sync: other, createSync, deliver } = await startAccount(context, database)
    const names = []
    const startProgram = () => {
      const sync = createSync()
      sync.on('customer.created', ({ data }) => names.push(data.object.name))
      return sync
    }
    stripe.call('POST /v1/customers', { name: 'history' })
    await deliver(stripe.takeEvents())
    const first = startProgram()
    stripe.call('POST /v1/customers', { name: 'missed' })
    await first.catchUp()
    await first.close()

    stripe.call('POST /v1/customers', { name: 'while down' })
    await other.catchUp()
    context.expect(names).toEqual(['missed'])
    await startProgram().catchUp()
    context.expect(names).toEqual(['missed', 'while down'])
  })

  test('reads its own write to the object of its event', async (context) => {
    const { stripe, sync, deliver, rows } = await startAccount(context, database)
    let seen
    sync.on('customer.updated', async ({ data }) => {
      await sync.stripe.customers.update(data.object.id, { name: 'handled' })
      seen = await rows('customers', 'name')
    })
    stripe.call(`POST /v1/customers/${stripe.call('POST /v1/customers').id}`, { name: 'new' })
    await deliver(stripe.takeEvents()[1])
    await context.expect.poll(() => seen).toEqual([{ name: 'handled' }])
  })

  test('runs again if its program is killed in the middle of it', async (context) => {
    const { expect } = context
    const { stripe, sync, sql, spawnProgram, record, skipWait, account } = await startAccount(context, database)
    const program = spawnProgram(`sync.on('*', () => new Promise(() => {}), { name: 'all' }); await sync.runWorker()`)
    await expect.poll(() => sync.listDestinations()).toHaveLength(1)
    stripe.call('POST /v1/customers')
    const [event] = stripe.takeEvents()
    await record(event)
    await expect
      .poll(() => sql`select from stripe._deliveries where account_id = ${account} and attempts = 1`)
      .toHaveLength(1)
    await program.kill()

    await skipWait('handler:all')
    const seen = []
    sync.on('*', ({ id }) => seen.push(id), { name: 'all' })
    await expect.poll(() => seen).toEqual([event.id])
  })

  test('is forgotten once it has left an event waiting for 30 days', async (context) => {
    const { stripe, sync, createSync, sql, record, skipWait, account } = await startAccount(context, database)
    const gone = createSync()
    gone.on('customer.*', () => {})
    gone.on('product.*', () => {})
    await gone.getAccountId()
    await gone.close()
    stripe.call('POST /v1/customers')
    await record(stripe.takeEvents()[0])
    await sql`update stripe._deliveries set run_at = now() - interval '31 days' where account_id = ${account}`
    await skipWait('prune')
    await sync.catchUp()
    context.expect(await sync.listDestinations()).toMatchObject([{ handler: 'product.*' }])
  })

  test('is refused at once if it could never run', async (context) => {
    const { expect } = context
    const { sync } = await startAccount(context, database)
    expect(() => sync.on('invoice.payed', () => {})).toThrow('No Stripe event type matches "invoice.payed"')
    expect(() => sync.on('invoice.paid')).toThrow('must be a function')
    sync.on('invoice.paid', () => {}, { name: 'mail' })
    expect(() => sync.on('charge.*', () => {}, { name: 'mail' })).toThrow('must be unique')
  })
})
