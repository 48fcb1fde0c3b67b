import { describe, expect, test } from 'vitest'
import { SNAPSHOT_EVENTS, THIN_EVENTS } from '../../../engine/catalog/events.generated.ts'
import { CATALOG } from '../../../engine/catalog/index.ts'
import { ensureEndpoints, removeEndpoints } from '../../../engine/events/endpoints.ts'
import { sharedDatabase } from '../../support/catalog.ts'
import { arrange } from '../../support/samples.ts'

const start = sharedDatabase()
const reads = (stripe) => stripe.requests.map(({ path }) => path).filter((path) => path !== '/v1/account')

/** Stamped in the past, so that its re-read need not wait for the event's second to be over. */
const thin = (stripe, type, object, options?) =>
  stripe.clock.at(stripe.clock.now() - 10, () => stripe.thinEvent(type, object, options))

describe.concurrent('a thin event', () => {
  test('of every table that has them fills that table', async () => {
    const { stripe, deliver, column } = await start()
    for (const type of CATALOG.filter(({ object, retrieve }) => retrieve && object in THIN_EVENTS)) {
      const { object, ids } = arrange(stripe, type)
      const related = type.idFrom === 'customer' ? { id: object.customer, object: 'customer' } : object
      const event = thin(stripe, THIN_EVENTS[type.object]?.[0], related)

      await deliver(event)

      for (const [table, id] of Object.entries(ids)) expect(await column(table), event.type).toContain(id)
    }
  })

  test('is applied once, and a burst about one object costs one read', async ({ expect }) => {
    const { stripe, deliver, column } = await start()
    const customer = stripe.put({ id: 'cus_1', object: 'customer', name: 'Ada' })
    const events = Array.from({ length: 5 }, () => stripe.thinEvent('v1.customer.address_changed', customer))
    const first = stripe.holdAnswer('GET /v1/customers/{id}')
    const delivered = Promise.all([...events, ...events].map((event) => deliver(event)))
    await expect.poll(() => column('events')).toHaveLength(5)
    first.release()
    await delivered

    await expect.poll(() => column('customers', 'name')).toEqual(['Ada'])
    // On a slow machine the read may leave before the last of them has come, which then needs another.
    expect(reads(stripe).length).toBeLessThanOrEqual(2)
    const before = reads(stripe).length
    await deliver(events[0])
    expect(reads(stripe)).toHaveLength(before)
  })

  test('removes an object that Stripe no longer has', async () => {
    const { stripe, sync, deliver, column } = await start({ objects: 'products' })
    const product = stripe.put({ id: 'prod_1', object: 'product' })
    await sync.processUntilDone()
    stripe.clock.advance(30)
    stripe.remove('product', product.id)

    await deliver(thin(stripe, 'v1.product.deleted', product))

    expect(await column('products')).toEqual([])
  })

  test('of a connected account is read as that account', async () => {
    const { stripe, deliver, column } = await start()
    const account = stripe.connectAccount()
    const item = stripe.put({ id: 'ii_1', object: 'invoiceitem' }, { account })

    await deliver(thin(stripe, 'v1.invoiceitem.amount_changed', item, { account }))

    expect([await column('invoice_items', 'id', account), await column('invoice_items')]).toEqual([['ii_1'], []])
  })

  test("is read at the catalog's path, whatever URL and id it gives", async () => {
    const { stripe, deliver, column } = await start()
    const event = (type, related_object) => ({ ...thin(stripe, type, {}), related_object })
    stripe.put({ id: 'a/b?c', object: 'product' })

    await deliver(event('v1.product.updated', { type: 'product', id: 'a/b?c', url: `${stripe.url}/v1/elsewhere` }))
    await deliver(event('v1.person.updated', { type: 'person', id: 'person_1', url: '/v1' }))
    await deliver(
      event('v2.core.account.updated', { type: 'v2.core.account', id: 'acct_1', url: '/v2/core/accounts/acct_1' }),
    )
    await deliver(event('v2.core.event_destination.ping', undefined))

    expect(reads(stripe)).toEqual(['/v1/products/a%2Fb%3Fc'])
    expect(await column('events', 'state')).toEqual(['applied', 'ignored', 'ignored', 'ignored'])
  })
})

test.concurrent('--thin-events keeps a destination for the chosen types that have no snapshot twin', async () => {
  const { stripe, open, createSync, column } = await start()
  const options = { url: `${stripe.url}/held`, installId: 'test' }
  const destinations = () => stripe.all('v2.core.event_destination')
  const ensure = async (settings) => ensureEndpoints(await open(settings), options)
  stripe.deliveries.hold()

  await ensure({ objects: ['checkout_sessions'], thinEvents: true })
  expect(destinations()).toMatchObject([{ event_payload: 'thin', enabled_events: ['v1.checkout.session.created'] }])

  const session = stripe.put({ id: 'cs_1', object: 'checkout.session' })
  stripe.clock.at(stripe.clock.now() - 10, () => stripe.emitThin('v1.checkout.session.created', session))
  const managed = createSync({ stripeWebhookSecret: undefined })
  for (const { payload, signature } of stripe.deliveries.take()) await managed.processWebhook(payload, signature)
  expect(await column('checkout_sessions')).toEqual(['cs_1'])

  await ensure({ objects: ['everything'] })
  const twins = Object.values(SNAPSHOT_EVENTS).flatMap((types) => types.map((type) => `v1.${type}`))
  expect(destinations()[0].enabled_events).toContain('v1.invoiceitem.amount_changed')
  expect(destinations()[0].enabled_events.filter((type) => twins.includes(type))).toEqual([])

  await ensure({ connect: true })
  expect(destinations()).toMatchObject([{ events_from: ['@self', '@accounts'] }])

  await ensure({ thinEvents: false })
  expect(destinations()).toEqual([])

  await ensure({ thinEvents: true })
  expect(await removeEndpoints((await open()).api, 'test')).toHaveLength(3)
  expect([destinations(), stripe.all('webhook_endpoint')]).toEqual([[], []])
})
