import { expect } from 'vitest'
import { subscribe, test } from '../../support/library.ts'
import { WEBHOOK_SECRET } from '../../support/mirror.ts'

// Nothing is sent there: these tests hold the deliveries back.
const URL = 'https://app.test/stripe-webhooks'

function post({ payload, signature }) {
  return new Request(URL, { method: 'POST', body: payload, headers: { 'stripe-signature': signature } })
}

test('processWebhook takes a string, a Buffer or bytes, signed with any of the secrets', async ({ mirror }) => {
  const { stripe, sync, rows, addCustomer } = await mirror({
    stripeWebhookSecret: ['whsec_old', 'whsec_new, whsec_cli'],
  })
  const forms = [
    ['whsec_old', (text) => text],
    ['whsec_new', (text) => Buffer.from(text)],
    ['whsec_cli', (text) => new TextEncoder().encode(text).buffer],
  ]
  for (const [secret, encode] of forms) {
    addCustomer({ name: 'Zoë' })
    const { payload, signature } = stripe.sign(stripe.takeEvents()[0], secret)
    await sync.webhook.processWebhook(encode(payload), signature)
  }
  expect((await rows('customers')).map(({ name }) => name)).toEqual(['Zoë', 'Zoë', 'Zoë'])
})

test('a delivery that cannot be trusted is refused with a code that says why', async ({ mirror }) => {
  const { stripe, sync, createSync, rows, addCustomer } = await mirror()
  addCustomer()
  const [event] = stripe.takeEvents()
  const { payload, signature } = stripe.sign(event, WEBHOOK_SECRET)
  const refusals = [
    [() => sync.processWebhook(payload, stripe.sign(event, 'whsec_other').signature), 'invalid_signature'],
    [() => sync.processWebhook(payload, undefined), 'invalid_signature'],
    [() => sync.processWebhook(JSON.parse(payload), signature), 'body_already_parsed'],
    [() => sync.processWebhook(undefined, signature), 'invalid_payload'],
    [() => sync.processEvent({}), 'invalid_payload'],
    [() => createSync({ stripeWebhookSecret: '' }).processWebhook(payload, signature), 'no_webhook_secret'],
  ]
  for (const [call, code] of refusals) await expect(call()).rejects.toMatchObject({ code })
  expect(await rows('customers')).toEqual([])
})

test('webhookHandler answers a Request as Stripe expects', async ({ mirror }) => {
  const { stripe, sync, rows, addCustomer } = await mirror()
  const { webhookHandler } = sync
  const answer = async (request) => {
    const response = await webhookHandler(request)
    return [response.status, await response.json()]
  }
  addCustomer()
  const signed = stripe.sign(stripe.takeEvents()[0], WEBHOOK_SECRET)

  const read = post(signed)
  await read.json()
  expect(await answer(read)).toMatchObject([
    500,
    { code: 'body_already_parsed', error: expect.stringContaining('already parsed') },
  ])
  expect(await answer(post({ ...signed, signature: 't=1,v1=0' }))).toMatchObject([400, { code: 'invalid_signature' }])
  expect(await answer(post({ ...signed, payload: 'x'.repeat(3e6) }))).toMatchObject([
    413,
    { code: 'payload_too_large' },
  ])
  expect((await webhookHandler(new Request(URL))).status).toBe(405)
  expect(await rows('customers')).toEqual([])

  expect(await answer(post(signed))).toEqual([200, { received: true }])
  expect(await rows('customers')).toHaveLength(1)
  await sync.close()
  expect(await answer(post(signed))).toMatchObject([500, { code: 'closed' }])
})

test('revalidateObjectsViaStripeApi stores what Stripe holds now, for the named objects alone', async ({ mirror }) => {
  const { stripe, rows, deliver, addCustomer } = await mirror({ revalidateObjectsViaStripeApi: ['customer'] })
  const [customer, product] = stripe.clock.at(stripe.clock.now() - 60, () => [
    addCustomer({ name: 'Then' }),
    stripe.call('POST /v1/products', { name: 'Then' }),
  ])
  stripe.patch('customer', customer.id, { name: 'Now' })
  stripe.patch('product', product.id, { name: 'Now' })
  for (const event of stripe.takeEvents()) await deliver(event)
  expect([await rows('customers'), await rows('products')]).toMatchObject([[{ name: 'Now' }], [{ name: 'Then' }]])
})

test('with backfillRelatedEntities, an event brings the objects that it refers to', async ({ mirror }) => {
  const { stripe, rows, deliver } = await mirror({ backfillRelatedEntities: true })
  const { customer } = subscribe(stripe)
  await deliver(stripe.takeEvents().find(({ type }) => type === 'charge.succeeded'))
  expect(await rows('customers')).toMatchObject([{ id: customer.id }])
})

test('racing calls make one managed endpoint, whose secret then verifies deliveries', async ({ mirror }) => {
  const { stripe, sync, createSync, rows, addCustomer } = await mirror({ stripeWebhookSecret: undefined })
  stripe.deliveries.hold()
  const clients = [sync, sync, createSync(), createSync()]
  const endpoints = await Promise.all(clients.map((client) => client.findOrCreateManagedWebhook(URL)))
  const [{ id }, ...others] = stripe.all('webhook_endpoint')
  expect([others, new Set(endpoints.map((endpoint) => endpoint.id))]).toEqual([[], new Set([id])])
  expect(endpoints.flatMap(({ secret }) => secret ?? [])).toEqual([stripe.endpointSecret(id)])

  addCustomer()
  const [{ payload, signature }] = stripe.deliveries.take()
  await sync.processWebhook(payload, signature)
  expect(await rows('customers')).toHaveLength(1)
})

test('managed webhooks are listed, changed and deleted, and no other endpoint is touched', async ({ mirror }) => {
  const { stripe, sync } = await mirror()
  stripe.deliveries.hold()
  const theirs = await stripe.client.webhookEndpoints.create({ url: URL, enabled_events: ['*'] })
  const params = { enabled_events: ['customer.created'], description: 'Ours' }
  const { id, secret } = await sync.createManagedWebhook(URL, params)
  expect(await sync.listManagedWebhooks()).toMatchObject([{ id, secret, url: URL, ...params }])

  await sync.updateManagedWebhook(id, { url: `${URL}/2`, disabled: true, metadata: { team: 'billing' } })
  const changed = {
    id,
    url: `${URL}/2`,
    status: 'disabled',
    metadata: { team: 'billing', managed_by: 'stripe-mirror' },
  }
  expect(stripe.get('webhook_endpoint', id)).toMatchObject(changed)
  expect(await sync.webhook.getManagedWebhookByUrl(`${URL}/2`)).toMatchObject({ ...changed, secret })

  expect([await sync.deleteManagedWebhook(theirs.id), await sync.deleteManagedWebhook(id)]).toEqual([false, true])
  expect(await sync.getManagedWebhook(id)).toBeNull()
  expect(stripe.all('webhook_endpoint')).toMatchObject([{ id: theirs.id }])
})
