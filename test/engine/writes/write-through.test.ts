import { beforeAll, describe, test } from 'vitest'
import { migratedDatabase, monthlyPrice, startAccount, subscribe } from '../../support/app.ts'
import { expectExact } from '../../support/mirror.ts'

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

describe.concurrent('sync.stripe', () => {
  test('mirrors creations and deletions, at no cost in reads', async (context) => {
    const { expect } = context
    const { stripe, sync, sql, rows, account } = await startAccount(context, database)
    const { customers, products, paymentIntents } = sync.stripe
    const intent = await paymentIntents.create({ amount: 500, currency: 'usd' })
    expect(intent.client_secret).toBeTypeOf('string')
    expect(await rows('payment_intents', '_raw_data')).toEqual([{ _raw_data: { ...intent, client_secret: undefined } }])
    const product = await products.create({ id: 'tea & cake', name: 'Tea' })
    const customer = await customers.create({ name: 'Ada' })
    expect(stripe.countRequests(/^GET \/v1\/(customers|products|payment_intents)/)).toBe(0)

    await products.del(product.id)
    await customers.del(customer.id)
    expect(await rows('products', 'id')).toEqual([])
    expect(await rows('customers', 'name', 'deleted')).toEqual([{ name: 'Ada', deleted: true }])
    expect(await sql`select from stripe._tasks where owner_id = ${account} and kind = 'reconcile'`).toHaveLength(0)
  })

  test('stores the usual shape of an answer that was expanded, or lacks its children', async (context) => {
    const { stripe, sync, sql } = await startAccount(context, database)
    const { id, items } = await subscribe(stripe)
    const answer = await sync.stripe.subscriptions.update(id, { metadata: { a: 'b' }, expand: ['customer'] })
    context.expect(answer.customer.object).toBe('customer')
    const line_items = [{ price: items.data[0].price.id, quantity: 2 }]
    await sync.stripe.checkout.sessions.create({ mode: 'subscription', line_items, success_url: stripe.url })
    await expectExact(stripe, sql, ['subscriptions', 'checkout_sessions'])
  })

  test("mirrors a write to a child, or under a parent, with that parent's new state", async (context) => {
    const { expect } = context
    const { stripe, sync, sql, rows } = await startAccount(context, database)
    const { subscriptions, subscriptionItems, customers } = sync.stripe
    const { id, customer } = await subscribe(stripe)
    await subscriptions.update(id, { metadata: { a: 'b' } })
    const item = await subscriptionItems.create({ subscription: id, price: (await monthlyPrice(stripe, 300)).id })
    await expectExact(stripe, sql, ['subscriptions'])
    await subscriptionItems.del(item.id)
    await expectExact(stripe, sql, ['subscriptions'])
    await subscriptions.cancel(id)
    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'canceled' }])

    const taxId = await customers.createTaxId(customer, { type: 'eu_vat', value: 'DE123456789' })
    expect(await rows('tax_ids', 'id')).toEqual([{ id: taxId.id }])
    await customers.deleteTaxId(customer, taxId.id)
    expect(await rows('tax_ids', 'id')).toEqual([])
  })

  test('does not take a replayed answer for the present state', async (context) => {
    const { stripe, sync, rows } = await startAccount(context, database)
    const { id } = await sync.stripe.customers.create({ name: 'old' }, { idempotencyKey: 'key' })
    stripe.clock.advance(60)
    stripe.call(`POST /v1/customers/${id}`, { name: 'new' })
    const replayed = await sync.stripe.customers.create({ name: 'old' }, { idempotencyKey: 'key' })
    context.expect(replayed.name).toBe('old')
    context.expect(await rows('customers', 'name')).toEqual([{ name: 'new' }])
  })

  test('finds an object that has no events, if the answer to its creation was lost', async (context) => {
    const { stripe, sync, rows, skipWait } = await startAccount(context, database, {
      maxRetries: 0,
      objects: ['checkout'],
    })
    const line_items = [{ price: (await monthlyPrice(stripe, 300)).id, quantity: 1 }]
    stripe.fail('POST /v1/checkout/sessions', 'reset-after', Infinity)
    const creation = sync.stripe.checkout.sessions.create({ mode: 'subscription', line_items, success_url: stripe.url })
    await context.expect(creation).rejects.toMatchObject({ type: 'StripeConnectionError' })
    await skipWait('reconcile')
    await sync.catchUp()
    context.expect(await rows('checkout_sessions', 'status')).toEqual([{ status: 'open' }])
  })

  test("writes a connected account's objects under that account, and leaves out previews and other keys'", async (context) => {
    const { expect } = context
    const { stripe, sync, sql, rows } = await startAccount(context, database, { connect: true })
    const stripeAccount = stripe.connectAccount()
    const { id } = await sync.stripe.customers.create({}, { stripeAccount })
    const foreign = await sync.stripe.customers.create({}, { apiKey: stripe.addAccount().secretKey })
    await sync.stripe.invoices.createPreview({ subscription: (await subscribe(stripe)).id })
    expect(await sql`select _account_id from stripe.customers where id in (${id}, ${foreign.id})`).toEqual([
      { _account_id: stripeAccount },
    ])
    expect(await rows('invoices', 'id')).toEqual([])
  })

  test('still reaches Stripe when the database cannot be used', async (context) => {
    const { sync, createSync, rows } = await startAccount(context, database)
    const connectionString = database.databaseUrl.replace(/\/test_/, '/absent_')
    await createSync({ poolConfig: { connectionString } }).stripe.customers.create({ name: 'Ada' })
    await sync.catchUp()
    context.expect(await rows('customers', 'name')).toEqual([{ name: 'Ada' }])
  })
})

describe.concurrent('sync.mutate', () => {
  test('answers a result for each record, within the rate budget and through lost answers', async (context) => {
    const { expect } = context
    const { stripe, sync, sql, rows } = await startAccount(context, database, { maxRequestsPerSecond: 10 })
    const times = []
    stripe.intercept(() => void times.push(performance.now()))
    stripe.fail('POST /v1/products', 'reset-after')
    stripe.fail('POST /v1/products', 429, 2)
    const records = Array.from({ length: 20 }, (_, i) => ({
      name: `No. ${i}`,
      images: [],
      metadata: { 'a&b': `${i}=` },
    }))
    const startedAt = performance.now()
    const results = await sync.mutate({ object: 'products', kind: 'create', records: [...records, {}, null] })

    expect(results.slice(0, 20)).toMatchObject(
      records.map(({ name, metadata }) => ({ ok: true, object: { name, metadata } })),
    )
    expect(results.slice(20)).toMatchObject([
      { ok: false, error: { status: 400, param: 'name' } },
      { ok: false, error: { message: 'A record must be an object.' } },
    ])
    expect(times.at(-1) - startedAt).toBeGreaterThanOrEqual((times.length - 1) * 99)
    expect(stripe.count('product')).toBe(20)
    await expectExact(stripe, sql, ['products'])

    const doomed = [{ id: results[0].id }, { id: 'prod_none' }, { id: '..' }]
    expect(await sync.mutate({ object: 'product', kind: 'delete', records: doomed })).toMatchObject([
      { ok: true, id: results[0].id },
      { ok: false, id: 'prod_none', error: { code: 'resource_missing' } },
      { ok: false, error: { message: 'To delete it, the record needs "id".' } },
    ])
    expect(await rows('products', 'id')).toHaveLength(19)
  })

  test('can be repeated under one key, and never takes one object for another', async (context) => {
    const { expect } = context
    const { stripe, sync, sql } = await startAccount(context, database)
    const creation = { object: 'customers', kind: 'create', records: [{}, {}], idempotencyKey: 'import' }
    expect(await sync.mutate(creation)).toEqual(await sync.mutate(creation))
    expect(stripe.count('customer')).toBe(2)

    const { id } = (await subscribe(stripe)).items.data[0]
    await sync.mutate({
      object: 'subscription_items',
      kind: 'update',
      records: [2, 3].map((quantity) => ({ id, quantity })),
    })
    expect(await sql`select quantity::int from stripe.subscription_items where id = ${id}`).toEqual([{ quantity: 3 }])
    await expect(sync.mutate({ ...creation, object: 'billing' })).rejects.toThrow('is not one type of object')
    await expect(sync.mutate({ ...creation, object: 'custmers' })).rejects.toThrow('There is no object')
    await expect(sync.mutate({ ...creation, kind: 'upsert' })).rejects.toThrow('kind must be')
  })
})
