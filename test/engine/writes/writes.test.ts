import { createInterface } from 'node:readline'
import Stripe from 'stripe'
import { beforeAll, describe, test } from 'vitest'
import { migratedDatabase, startAccount } from '../../support/app.ts'

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

const TOKEN = 'a-token-for-the-proxy'

/** It reads no events, so that only its own writes can reach the mirror. */
async function startProxy({ stripe, spawnCli }) {
  stripe.fail('GET /v1/events', 404, Infinity)
  const proxy = spawnCli(
    [
      'start',
      '--proxy',
      '--proxy-port',
      '0',
      '--poll-interval',
      '3600',
      '--skip-backfill',
      '--objects',
      'customers,payment_intents',
    ],
    {
      STRIPE_MIRROR_PROXY_TOKEN: TOKEN,
    },
  )
  for await (const line of createInterface(proxy.child.stdout)) {
    const [url, port] = /(?<=proxy.*)http:\/\/127\.0\.0\.1:(\d+)/i.exec(line) ?? []
    const address = { host: '127.0.0.1', port, protocol: 'http', maxNetworkRetries: 0 }
    if (url) return { ...proxy, url, client: new Stripe(TOKEN, address) }
  }
  throw new Error('The proxy did not start.')
}

/** Each way gives `update`, which rejects with Stripe's message, and `updateElsewhere`, whose process can be killed. */
const WAYS = {
  'sync.stripe': async ({ sync, spawnProgram }) => ({
    update: (table, id, params) => sync.stripe.rawRequest('POST', `/v1/${table}/${id}`, params),
    updateElsewhere: (id, params) =>
      spawnProgram(`await sync.stripe.paymentIntents.update('${id}', ${JSON.stringify(params)})`),
  }),

  'sync.mutate': async ({ sync, spawnProgram }) => ({
    async update(object, id, params) {
      const [result] = await sync.mutate({ object, kind: 'update', records: [{ id, ...params }] })
      if (!result.ok) throw new Error(result.error.message)
    },
    updateElsewhere: (id, params) =>
      spawnProgram(
        `await sync.mutate(${JSON.stringify({ object: 'payment_intent', kind: 'update', records: [{ id, ...params }] })})`,
      ),
  }),

  async 'stripe.request'({ sync, sql, account, spawnProgram }, expect) {
    const queue = (path, params) => sql`select stripe.request('POST', ${path}, ${params}, ${account}) as id`
    let isWorking = false
    return {
      async update(table, id, params) {
        if (!isWorking) sync.runWorker()
        isWorking = true
        const [request] = await queue(`/v1/${table}/${id}`, params)
        const ended = () => sql`select error from stripe.requests where id = ${request.id} and state <> 'pending'`
        await expect.poll(ended).toHaveLength(1)
        const [{ error }] = await ended()
        if (error) throw new Error(error)
      },
      async updateElsewhere(id, params) {
        await queue(`/v1/payment_intents/${id}`, params)
        return spawnProgram('await sync.runWorker()')
      },
    }
  },

  async 'the proxy'(mirror) {
    const proxy = await startProxy(mirror)
    return {
      update: (table, id, params) => proxy.client.rawRequest('POST', `/v1/${table}/${id}`, params),
      updateElsewhere(id, params) {
        proxy.client.paymentIntents.update(id, params).catch(() => {})
        return proxy
      },
    }
  },
}

describe.concurrent.each(Object.keys(WAYS))('%s', (name) => {
  test('reads its own write, which neither a refusal nor a late webhook undoes', async (context) => {
    const { expect } = context
    const mirror = await startAccount(context, database)
    const { stripe, record, rows, refuseWrites, sync } = mirror
    const { update } = await WAYS[name](mirror, expect)
    const { id } = stripe.call('POST /v1/customers', { name: 'first' })
    // With Stripe refusing every read, only the write itself can bring the row.
    const allowReads = stripe.fail(/^GET \/v1\/customers/, 500, Infinity)
    await update('customers', id, { name: 'second' })
    await update('customers', id, { name: 'third' })
    expect(await rows('customers', 'name')).toEqual([{ name: 'third' }])

    const before = await rows('customers', '_raw_data', '_updated_at')
    await expect(update('customers', id, { name: 'fourth', colour: 'red' })).rejects.toThrow(
      'unknown parameter: colour',
    )
    for (const event of stripe.takeEvents().slice(0, 2)) await record(event)
    expect(await rows('customers', '_raw_data', '_updated_at')).toEqual(before)
    allowReads()

    const allowWrites = await refuseWrites('customers')
    await update('customers', id, { name: 'fifth' })
    expect(await rows('customers', 'name')).toEqual([{ name: 'third' }])
    await allowWrites()
    stripe.fail('GET /v1/events', 404, Infinity)
    await sync.catchUp()
    await expect.poll(() => rows('customers', 'name')).toEqual([{ name: 'fifth' }])
  })

  test("heals a change that has no event, after a kill between Stripe's answer and our commit", async (context) => {
    const { expect } = context
    const mirror = await startAccount(context, database)
    const { stripe, sync, rows, skipWait } = mirror
    const { id } = stripe.call('POST /v1/payment_intents', { amount: 500, currency: 'usd' })
    await sync.processUntilDone({ object: 'payment_intents' })
    await sync.catchUp()
    stripe.takeEvents()
    const { updateElsewhere } = await WAYS[name](mirror, expect)

    const answer = stripe.holdAnswer('POST /v1/payment_intents/{id}')
    const writer = await updateElsewhere(id, { metadata: { order: '7' } })
    await answer.reached
    await writer.kill()
    answer.release()
    expect(stripe.takeEvents()).toEqual([])
    expect(await rows('payment_intents', 'metadata')).toEqual([{ metadata: {} }])

    await skipWait('reconcile')
    await sync.catchUp()
    expect(await rows('payment_intents', 'metadata')).toEqual([{ metadata: { order: '7' } }])
  })
})

test.concurrent('the proxy needs its token, and passes only /v1/', async (context) => {
  const { expect } = context
  const mirror = await startAccount(context, database)
  const { stripe, rows } = mirror
  const { url, client } = await startProxy(mirror)
  const post = (path, authorization, body = 'name=Ada') =>
    fetch(url + path, {
      method: 'POST',
      body,
      headers: { authorization, 'content-type': 'application/x-www-form-urlencoded' },
    })

  for (const wrong of ['', 'Bearer wrong', `Bearer ${stripe.secretKey}`, 'Basic !']) {
    expect((await post('/v1/customers', wrong)).status).toBe(401)
  }
  expect((await post('/v2/core/accounts', `Bearer ${TOKEN}`)).status).toBe(404)
  expect((await post('/v1/customers', `Bearer ${TOKEN}`, 'x'.repeat(1_100_000))).status).toBe(413)
  expect(stripe.count('customer')).toBe(0)

  const { id } = await (await post('/v1/customers', `Basic ${btoa(`${TOKEN}:`)}`)).json()
  expect(await rows('customers', 'id')).toEqual([{ id }])
  expect((await client.customers.list({ limit: 1 })).data).toMatchObject([{ id }])
  await expect(client.customers.retrieve('cus_none')).rejects.toMatchObject({
    statusCode: 404,
    code: 'resource_missing',
  })

  stripe.fail('POST /v1/customers', 'reset-after')
  await expect(client.customers.create({}, { idempotencyKey: 'once' })).rejects.toMatchObject({ statusCode: 502 })
  const again = await client.customers.create({}, { idempotencyKey: 'once' })
  expect(await rows('customers', 'id')).toContainEqual({ id: again.id })
  expect(stripe.count('customer')).toBe(2)
})
