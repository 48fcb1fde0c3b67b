import { expect, test } from 'vitest'
import { sharedDatabase } from '../../support/catalog.ts'

const start = sharedDatabase()

function subscribe(stripe, amount, customerFields = {}) {
  const card = { payment_method: 'pm_card_visa', invoice_settings: { default_payment_method: 'pm_card_visa' } }
  const customer = stripe.call('POST /v1/customers', { ...card, ...customerFields })
  const price = stripe.call('POST /v1/prices', {
    currency: 'usd',
    unit_amount: amount,
    recurring: { interval: 'month' },
    product_data: { name: 'Plan' },
  })
  return stripe.call('POST /v1/subscriptions', { customer: customer.id, items: [{ price: price.id }] })
}

test.concurrent('each live subscription has one upcoming invoice, which a second pass leaves alone', async () => {
  const { stripe, sync, column } = await start({ objects: 'upcoming_invoices' })
  const clock = stripe.call('POST /v1/test_helpers/test_clocks', { frozen_time: stripe.clock.now() })
  const live = [subscribe(stripe, 500), subscribe(stripe, 700, { test_clock: clock.id })]
  stripe.call(`DELETE /v1/subscriptions/${subscribe(stripe, 900).id}`)
  stripe.call(`POST /v1/subscriptions/${subscribe(stripe, 1100).id}`, { cancel_at_period_end: true })

  await sync.processUntilDone()

  expect(new Set(await column('upcoming_invoices', 'subscription'))).toEqual(new Set(live.map(({ id }) => id)))
  expect(await column('upcoming_invoices', 'total')).toEqual(['500', '700'])
  expect(await column('invoices')).toEqual([])
  expect((await sync.verify()).tables).toEqual({})
})

test.concurrent("a subscription's events bring, refresh and remove its upcoming invoice", async () => {
  const { stripe, deliver, column } = await start({ objects: ['subscriptions', 'upcoming_invoices'] })
  async function totalsAfterEvents() {
    const events = stripe.takeEvents().filter(({ type }) => type.startsWith('customer.subscription.'))
    stripe.clock.advance(10)
    for (const event of events) await deliver(event)
    stripe.clock.advance(10)
    return column('upcoming_invoices', 'total')
  }

  const { id, items } = subscribe(stripe, 500)
  expect(await totalsAfterEvents()).toEqual(['500'])

  stripe.call(`POST /v1/subscriptions/${id}`, {
    items: [{ id: items.data[0].id, quantity: 3 }],
    proration_behavior: 'none',
  })
  expect(await totalsAfterEvents()).toEqual(['1500'])

  stripe.call(`DELETE /v1/subscriptions/${id}`)
  expect(await totalsAfterEvents()).toEqual([])
})

test.concurrent('they cost nothing unless they are chosen', async () => {
  const { stripe, sync, column } = await start()
  subscribe(stripe, 500)

  for (const event of stripe.takeEvents()) {
    if (event.type === 'customer.subscription.created') await sync.processEvent(event)
  }
  await sync.processUntilDone({ object: 'billing' })

  expect(await column('subscriptions')).toHaveLength(1)
  expect(stripe.countRequests('POST /v1/invoices/create_preview')).toBe(0)
})
