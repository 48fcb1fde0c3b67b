import { beforeAll, describe, test } from 'vitest'
import { migratedDatabase, startAccount } from '../../support/app.ts'
import { connect, superuserUrl } from '../../support/database.ts'

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

async function start(context) {
  const mirror = await startAccount(context, database, { objects: ['customers', 'products'] })
  const { sql, account } = mirror
  return {
    ...mirror,
    request: (method, path, params = {}, through = sql) =>
      through`select stripe.request(${method}, ${path}, ${params}, ${account})`,
    requests: () => sql`select * from stripe.requests where account_id = ${account} order by id`,
  }
}

describe.concurrent('stripe.request', () => {
  test('is sent only if its transaction commits, and shows the answer without secrets', async (context) => {
    const { expect } = context
    const { stripe, sync, sql, request, requests } = await start(context)
    const undone = sql.begin(async (transaction) => {
      await request('POST', '/v1/customers', {}, transaction)
      await sync.catchUp()
      throw new Error('Rolled back.')
    })
    await expect(undone).rejects.toThrow('Rolled back.')
    await request('post', '/v1/payment_intents', { amount: 500, currency: 'usd', metadata: { note: 'a&b=c' } })
    await request('GET', '/v1/customers', { limit: 1 })
    await request('POST', '/v1/customers/cus_none')
    await sync.catchUp()

    expect(stripe.count('customer')).toBe(0)
    const all = await requests()
    expect(all).toMatchObject([
      { state: 'succeeded', status: 200, error: null, response: { amount: 500, metadata: { note: 'a&b=c' } } },
      { state: 'succeeded', response: { object: 'list', data: [] } },
      { state: 'failed', status: 404, attempts: 1, response: { error: { code: 'resource_missing' } } },
    ])
    expect(all[0].response).not.toHaveProperty('client_secret')
  })

  test('takes effect once, however often its worker is killed', async (context) => {
    const { expect } = context
    const { stripe, sync, request, requests, rows, spawnProgram, skipWait } = await start(context)
    const product = stripe.call('POST /v1/products', { name: 'Doomed' })
    await sync.catchUp()
    await request('POST', '/v1/customers', { name: 'Ada' })
    await request('DELETE', `/v1/products/${product.id}`)
    for (const last of ['DELETE /v1/products/{id}', 'GET /v1/products/{id}']) {
      const answers = [stripe.holdAnswer('POST /v1/customers'), stripe.holdAnswer(last)]
      const worker = spawnProgram('await sync.runWorker()')
      await Promise.all(answers.map(({ reached }) => reached))
      await worker.kill()
      await skipWait('request')
    }
    stripe.fail('GET /v1/events', 404, Infinity)
    await sync.catchUp()

    expect(stripe.count('customer')).toBe(1)
    expect(stripe.countRequests(/^DELETE/)).toBe(1)
    expect(await requests()).toMatchObject([
      { state: 'succeeded', attempts: 3, response: { name: 'Ada' } },
      { state: 'succeeded', response: { deleted: true } },
    ])
    expect([await rows('customers', 'name'), await rows('products', 'id')]).toEqual([[{ name: 'Ada' }], []])
  })

  test("fails visibly rather than be retried past its key's life", async (context) => {
    const { expect } = context
    const { stripe, sync, sql, request, requests, account } = await start(context)
    stripe.fail('POST /v1/customers', 'reset-after', Infinity)
    await request('POST', '/v1/customers')
    const working = sync.catchUp()
    await expect.poll(requests).toMatchObject([{ state: 'pending', error: expect.any(String) }])
    await sql`update stripe._request_queue set first_sent_at = now() - interval '23 hours' where account_id = ${account}`
    await working
    expect(await requests()).toMatchObject([{ state: 'failed', error: expect.stringContaining('idempotency key') }])
    expect(stripe.count('customer')).toBe(1)
    const status = await sync.status()
    expect(status.requests).toEqual({ failed: 1 })
    expect(status.problems).toContainEqual(expect.objectContaining({ code: 'requests_failed', severity: 'notice' }))
  })

  test('keeps the order of changes to one object, even when the first must be retried', async (context) => {
    const { stripe, sync, request, rows } = await start(context)
    const { id } = stripe.call('POST /v1/customers')
    stripe.fail('POST /v1/customers/{id}', 503)
    for (const name of ['a', 'b', 'c']) await request('POST', `/v1/customers/${id}`, { name })
    await request('POST', `/v1/customers/${id}/tax_ids`, { type: 'eu_vat', value: 'DE123456789' })
    await sync.catchUp()
    const sent = stripe.requests
      .filter(({ method }) => method === 'POST')
      .map(({ params }) => params.name ?? params.type)
    context.expect(sent).toEqual(['a', 'a', 'b', 'c', 'eu_vat'])
    context.expect(await rows('customers', 'name')).toEqual([{ name: 'c' }])
  })

  test("accepts only paths on Stripe's API", async (context) => {
    const { expect } = context
    const { sql, request, requests } = await start(context)
    const paths = [
      'https://shop.invalid/v1/customers',
      '//shop.invalid/v1/a',
      '@shop.invalid/v1/a',
      'v1/customers',
      '/v1',
      null,
    ]
    for (const path of [...paths, '/v1/../oauth/token', '/v1/%2E%2e/a', '/v1/a?b=c', '/v1/a\\b', '/v1/a\n', '/v1//a']) {
      await expect(request('POST', path), path).rejects.toThrow("The path must be one of Stripe's API")
    }
    await expect(request('POST', `/v1/${'a'.repeat(1000)}`)).rejects.toThrow('at most 1000 characters')
    const deep = JSON.parse(`${'{"a":'.repeat(33)}1${'}'.repeat(33)}`)
    await expect(request('POST', '/v1/customers', deep)).rejects.toThrow('32 levels')
    await expect(request('POST', '/v1/customers', { a: 'a'.repeat(2 ** 20) })).rejects.toThrow('at most 1048576 bytes')
    await expect(request('GET', '/v1/customers', { a: 'a'.repeat(8192) })).rejects.toThrow('at most 8192 bytes')
    await expect(request('PUT', '/v1/customers')).rejects.toThrow('The method must be')
    await expect(request('POST', '/v1/customers', sql.json([]))).rejects.toThrow('must be a JSON object')
    await start(context)
    await expect(sql`select stripe.request('POST', '/v1/customers')`).rejects.toThrow('several Stripe accounts')
    expect(await requests()).toEqual([])
  })

  test('is closed to the API roles until it is granted', async (context) => {
    const { expect } = context
    const { sql, request, requests } = await start(context)
    const admin = connect(superuserUrl(database.databaseUrl), { max: 1 })
    const as = (role, action) => admin.begin(async (tx) => (await tx`set local role ${tx(role)}`) && action(tx))
    const call = (tx) => request('POST', '/v1/customers', {}, tx)
    await sql`grant usage on schema stripe to anon, authenticated, service_role`
    for (const role of ['anon', 'authenticated', 'service_role']) {
      await expect(as(role, call)).rejects.toThrow('permission denied for function request')
      await expect(as(role, (tx) => tx`select from stripe.requests`)).rejects.toThrow('permission denied')
    }
    await sql`grant execute on function stripe.request to service_role`
    await sql`grant select on stripe.requests to service_role`
    await as('service_role', call)
    expect(await as('service_role', (tx) => tx`select from stripe.requests limit 1`)).toHaveLength(1)
    expect(await requests()).toMatchObject([{ state: 'pending' }])
  })
})
