import { expect, onTestFinished, test } from 'vitest'
import { runCli } from '../../support/cli.ts'
import { startMirror } from '../../support/mirror.ts'
import { customer, product } from '../../support/objects.ts'
import { passTime } from '../../support/time.ts'

test('a task that kills its worker each time is set aside and shown, and those beside it are not', async () => {
  const mirror = await startMirror({ objects: ['products', 'customers'] })
  const { stripe, sync, sql, databaseUrl, expectExact } = mirror
  stripe.load([product('prod_1'), customer('cus_1')])
  const env = { DATABASE_URL: databaseUrl, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  const startWorker = () => runCli(['worker', '--objects', 'products,customers', '--rate-limit', '2000'], env)

  // The customers' answer waits for as long as the products' list is under way, so that the two die together.
  const isPoisonLeased = () =>
    sql`select from stripe._tasks where key like '["products"%' and run_at > now() and not failed`
  let worker = startWorker()
  onTestFinished(() => void worker.child.kill('SIGKILL'))
  let kills = 0
  const stopKilling = stripe.intercept(async ({ path }) => {
    if (path === '/v1/customers' && (await isPoisonLeased()).length > 0) return new Promise(() => {})
    if (path !== '/v1/products') return undefined
    worker.child.kill('SIGKILL')
    await worker
    kills++
    await passTime(mirror, 16)
    worker = startWorker()
    return 'reset-before'
  })

  await expect.poll(() => sql`select from stripe._tasks where failed`).toHaveLength(1)
  await expect.poll(() => sql`select id from stripe.customers`).toHaveLength(1)
  expect(kills).toBe(5)
  expect((await sync.status()).problems).toMatchObject([
    { code: 'tasks_failed', message: expect.stringMatching(/^1 list could not be read.*set aside/) },
  ])

  stopKilling()
  await passTime(mirror, 3600)
  await expect.poll(async () => (await sync.status()).health).toBe('healthy')
  await expectExact(['products', 'customers'])
})

test("a live re-read does not wait for a slot behind a backfill's pages", async () => {
  const objects = ['products', 'customers', 'coupons']
  const { stripe, sql, createSync, deliver } = await startMirror({ objects })
  const pages = [stripe.holdAnswer('GET /v1/products'), stripe.holdAnswer('GET /v1/coupons')]
  const backfill = createSync({ maxConcurrentCustomers: 2 }).processUntilDone({ object: ['products', 'coupons'] })
  await Promise.all(pages.map(({ reached }) => reached))

  // Without a stamp an event only asks for a re-read, and this receiver leaves that to the worker.
  const receiver = createSync({ waitUntil: () => void receiver.close() })
  stripe.put(customer('cus_1', { name: 'Ada' }), { event: 'customer.created' })
  await deliver({ ...stripe.takeEvents()[0], created: null }, receiver)

  await expect.poll(() => sql`select name from stripe.customers`, { timeout: 15_000 }).toEqual([{ name: 'Ada' }])
  for (const { release } of pages) release()
  await backfill
})

test('a client that is closing takes no more tasks', async () => {
  const { stripe, sql, sync, createSync, deliver } = await startMirror({ objects: ['customers'] })
  const owner = await sync.getAccountId()
  const retry = { account: owner, kind: 'event', key: 'evt_earlier', priority: 0 }
  await sql`select stripe._enqueue(${owner}, ${sql.json([retry])})`

  const receiver = createSync({ waitUntil: () => void receiver.close() })
  stripe.put(customer('cus_1'), { event: 'customer.created' })
  await deliver(stripe.takeEvents()[0], receiver)
  await receiver.close()

  expect(await sql`select key, attempts from stripe._tasks where kind = 'event'`).toEqual([
    { key: 'evt_earlier', attempts: 0 },
  ])
})
