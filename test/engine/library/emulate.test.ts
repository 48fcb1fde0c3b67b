// Against a Stripe that others wrote. It has no account or events route, and its events have no id or time.
import { createEmulator } from 'emulate'
import { expect, onTestFinished, test } from 'vitest'
import { StripeSync } from '../../../engine/index.ts'
import { serve } from '../../../installer/cli/serve.ts'
import { freePort } from '../../../sandbox/ports.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'
import { quiet, WEBHOOK_SECRET } from '../../support/mirror.ts'

test('backfill, signed webhooks and a checkout all reach the mirror from emulate', async () => {
  const databaseUrl = await createMigratedDatabase()
  const sql = connect(databaseUrl)
  const answers = []
  const receiver = await serve(
    async (request) => {
      const response = await sync.webhookHandler(request)
      answers.push(response.status)
      return response
    },
    0,
    '127.0.0.1',
  )
  const port = await freePort()
  const stripeApiUrl = `http://127.0.0.1:${port}`
  const seed = {
    customers: Array.from({ length: 130 }, (_, n) => ({ email: `buyer${n}@example.com` })),
    products: [{ name: 'Kettle' }],
    prices: [{ product_name: 'Kettle', currency: 'usd', unit_amount: 4200 }],
    webhooks: [{ url: `http://127.0.0.1:${receiver.port}/`, events: ['*'], secret: WEBHOOK_SECRET }],
  }
  const emulator = await createEmulator({ service: 'stripe', port, baseUrl: stripeApiUrl, seed: { stripe: seed } })
  const keys = { stripeSecretKey: 'sk_test_emulated', stripeWebhookSecret: WEBHOOK_SECRET }
  const sync = new StripeSync({ databaseUrl, stripeApiUrl, ...keys, maxRequestsPerSecond: 2000, logger: quiet })
  onTestFinished(() => Promise.all([sync.close(), receiver.close(), emulator.close()]))

  const customers = await sync.stripe.customers.list({ limit: 100 }).autoPagingToArray({ limit: 1000 })
  expect(await sync.processUntilDone()).toMatchObject({
    customers: { synced: customers.length },
    prices: { synced: 1 },
    invoices: { synced: 0, unavailable: expect.any(String) },
  })
  expect((await sql`select id from stripe.customers`).map(({ id }) => id).sort()).toEqual(
    customers.map(({ id }) => id).sort(),
  )
  expect(customers.length).toBeGreaterThanOrEqual(130)

  // Not through `sync.stripe`, which would write the rows without any webhook.
  async function send(method, path, params) {
    const headers = { authorization: `Bearer ${keys.stripeSecretKey}` }
    const body = params && new URLSearchParams(params)
    const response = await fetch(stripeApiUrl + path, { method, headers, body, redirect: 'manual' })
    return response.headers.get('content-type')?.includes('json') ? response.json() : response.text()
  }
  const [{ id: price }] = await sql`select id from stripe.prices where unit_amount = 4200`
  const [renamed, deleted] = customers
  const order = { mode: 'payment', customer: renamed.id, 'line_items[0][price]': price, 'line_items[0][quantity]': '1' }
  const session = await send('POST', '/v1/checkout/sessions', order)
  await Promise.all([
    send('POST', `/v1/customers/${renamed.id}`, { name: 'Ada' }),
    send('DELETE', `/v1/customers/${deleted.id}`),
    send('POST', `/checkout/${session.id}/complete`),
  ])

  await expect.poll(() => answers).toEqual([200, 200, 200])
  expect(await sql`select name from stripe.customers where id = ${renamed.id}`).toEqual([{ name: 'Ada' }])
  expect(await sql`select id from stripe.customers where deleted`).toEqual([{ id: deleted.id }])
  expect(await sql`select id, status, payment_status, customer from stripe.checkout_sessions`).toEqual([
    { id: session.id, status: 'complete', payment_status: 'paid', customer: renamed.id },
  ])
  await sync.catchUp()
  expect(await sql`select kind, last_error from stripe._tasks where last_error is not null`).toEqual([])
})
