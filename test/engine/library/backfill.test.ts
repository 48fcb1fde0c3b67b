import { expect } from 'vitest'
import { manyCustomers, subscribe, test } from '../../support/library.ts'

const RESULT_KEYS = {
  product: 'products',
  price: 'prices',
  plan: 'plans',
  customer: 'customers',
  subscription: 'subscriptions',
  subscription_schedules: 'subscriptionSchedules',
  invoice: 'invoices',
  charge: 'charges',
  setup_intent: 'setupIntents',
  payment_method: 'paymentMethods',
  payment_intent: 'paymentIntents',
  tax_id: 'taxIds',
  credit_note: 'creditNotes',
  dispute: 'disputes',
  early_fraud_warning: 'earlyFraudWarnings',
  refund: 'refunds',
  checkout_sessions: 'checkoutSessions',
}

test('every familiar object name is backfilled under its familiar key', async ({ mirror }) => {
  const { stripe, sync } = await mirror()
  subscribe(stripe)
  const result = await sync.syncBackfill({ object: Object.keys(RESULT_KEYS) })
  expect(Object.keys(result).sort()).toEqual(Object.values(RESULT_KEYS).sort())
  expect(result).toMatchObject({ customers: { synced: 1 }, invoices: { synced: 1 }, refunds: { synced: 0 } })
  expect(sync.getSupportedSyncObjects()).toEqual(expect.arrayContaining(Object.keys(RESULT_KEYS)))
  expect(await sync.syncPaymentIntents()).toEqual({ synced: 1 })
})

test('entitlements come with customer_with_entitlements, and with syncEntitlements', async ({ mirror }) => {
  const { stripe, sync, rows } = await mirror()
  const { customer, subscription } = subscribe(stripe)
  expect(await sync.processUntilDone({ object: 'customer_with_entitlements' })).toMatchObject({
    customers: { synced: 1 },
  })
  expect(await rows('active_entitlements')).toMatchObject([{ customer: customer.id, lookup_key: 'export' }])
  expect(await sync.syncEntitlements(customer.id)).toEqual({ synced: 1 })

  stripe.call(`DELETE /v1/subscriptions/${subscription.id}`)
  expect(await sync.syncEntitlements(customer.id)).toEqual({ synced: 0 })
})

test('a created range is exact at both ends, however many pages it holds', async ({ mirror }) => {
  const { stripe, sync, rows } = await mirror()
  stripe.load(manyCustomers(300, 1000))
  expect(await sync.syncCustomers({ created: { gt: 1009.5, lt: 1230 } })).toEqual({ synced: 220 })
  const created = (await rows('customers')).map((row) => Number(row.created))
  expect([created.length, Math.min(...created), Math.max(...created)]).toEqual([220, 1010, 1229])

  await expect(sync.processUntilDone({ created: { gte: Date.now() } })).rejects.toThrow(
    /created\.gte .* not milliseconds/,
  )
  await expect(sync.processUntilDone({ object: 'custommer' })).rejects.toMatchObject({ code: 'unknown_object' })
})

test('a backfill that was cut short resumes where it stopped', async ({ expect, mirror }) => {
  const { stripe, sync, createSync, rows } = await mirror({ maxConcurrentCustomers: 1 })
  stripe.load(manyCustomers(250))
  const secondPage = stripe.holdAnswer(({ path, params }) => path === '/v1/customers' && 'starting_after' in params)
  const stopped = sync.syncCustomers().catch((error) => error)
  await expect.poll(async () => (await rows('customers')).length).toBeGreaterThanOrEqual(100)
  await sync.close()
  expect(await stopped).toMatchObject({ code: 'closed' })
  secondPage.release()

  expect(await createSync().syncCustomers()).toEqual({ synced: 250 })
  const isFirstPage = ({ path, params }) => path === '/v1/customers' && !params.starting_after && !params.created
  expect(stripe.countRequests(isFirstPage)).toBe(1)
})

test('processNext takes a page at a time, and does not begin a finished run again', async ({ mirror }) => {
  const { stripe, sync, rows } = await mirror({ objects: ['customers', 'products'] })
  stripe.load(manyCustomers(250))
  const { runKey, objects } = await sync.joinOrCreateSyncRun()
  expect([runKey.accountId, objects]).toEqual([stripe.accountId, ['product', 'customer']])

  const steps = []
  do steps.push(await sync.processNext('customer', runKey))
  while (steps.at(-1).hasMore)
  expect(steps.length).toBeGreaterThan(1)
  expect(steps.reduce((sum, { processed }) => sum + processed, 0)).toBe(250)
  expect(await rows('customers')).toHaveLength(250)
  expect(await sync.processNext('customer', runKey)).toEqual({
    processed: 0,
    hasMore: false,
    runStartedAt: runKey.runStartedAt,
  })
})

test('fullSync reports what failed, and skips what is fresh', async ({ mirror }) => {
  const { stripe, sync } = await mirror({ objects: ['customers', 'products'] })
  stripe.load(manyCustomers(3))
  const restore = stripe.fail(/\/v1\/products/, { status: 403 }, Infinity)
  expect(await sync.fullSync()).toMatchObject({
    results: { customers: { synced: 3 } },
    totals: { customers: 3, products: 0 },
    totalSynced: 3,
    errors: [{ object: 'products' }],
  })
  restore()
  expect(await sync.fullSync(undefined, true, 10, 25, false, 3600)).toMatchObject({
    totals: { products: 0 },
    skipped: ['customers'],
    errors: [],
  })
})

test('syncSingleEntity answers the row of any known prefix', async ({ mirror }) => {
  const { stripe, sync, rows, addCustomer } = await mirror()
  subscribe(stripe)
  const types = 'customer product price subscription invoice charge payment_intent payment_method entitlements.feature'
  for (const { id, object } of types.split(' ').map((type) => stripe.all(type)[0])) {
    expect(await sync.syncSingleEntity(id), object).toMatchObject([{ id, _raw_data: { object } }])
  }
  expect(await rows('subscription_items')).toHaveLength(1)

  const { id } = addCustomer()
  stripe.call(`DELETE /v1/customers/${id}`)
  for (const gone of [id, 'cus_never', 'what_1']) expect(await sync.syncSingleEntity(gone)).toBeUndefined()
  expect((await rows('customers')).map((row) => row.id)).not.toContain('cus_never')
})

test('backfillRelatedEntities fetches what rows refer to, and only then', async ({ mirror }) => {
  const { stripe, sync, rows, addCustomer } = await mirror()
  const { customer, subscription } = subscribe(stripe)
  addCustomer({ name: 'Nobody refers to me' })
  await sync.syncInvoices()
  expect(await rows('customers')).toEqual([])

  await sync.syncInvoices({ backfillRelatedEntities: true })
  expect(await rows('customers')).toMatchObject([{ id: customer.id }])
  expect(await rows('subscriptions')).toMatchObject([{ id: subscription.id }])
})

test('the retry options say how often and how soon a request is repeated', async ({ mirror }) => {
  const { stripe, sync, addCustomer } = await mirror({ maxRetries: 4, initialRetryDelayMs: 1e9, maxRetryDelayMs: 1 })
  const { id } = addCustomer()
  stripe.fail(/\/v1\/customers/, { status: 500 }, 9)
  await expect(sync.syncSingleEntity(id)).rejects.toMatchObject({ code: 'stripe_error', status: 500 })
  expect(await sync.syncSingleEntity(id)).toHaveLength(1)
  expect(stripe.countRequests(/\/v1\/customers/)).toBe(10)
})
