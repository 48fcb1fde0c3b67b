import { setImmediate } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { createApi } from '../../../engine/stripe/api.ts'
import { sharedPacer } from '../../../engine/stripe/budget.ts'
import { seedLarge } from '../../../sandbox/shop/index.ts'
import { startStripe } from '../../../sandbox/stripe/index.ts'
import { createMigratedDatabase } from '../../support/database.ts'
import { startMirror } from '../../support/mirror.ts'

test('a busy endpoint books ahead, and the others take the gaps that it leaves', async () => {
  const { sql } = await startMirror()
  // A request a minute, and on one endpoint one every four.
  const book = async (endpoints) =>
    (await sql`select ms from stripe._book_slots('acct_1', ${endpoints}, ${1 / 60}, ${1 / 240}) ms`).map(({ ms }) =>
      Math.abs(Math.round(ms / 60_000)),
    )

  expect(await book(['charges', 'charges', 'charges'])).toEqual([0, 4, 8])
  expect(await book(['a', 'b', 'a', 'c', 'd'])).toEqual([1, 2, 5, 3, 6])
})

test('a 429 holds back a request that had already booked its slot', async () => {
  // On one connection the booking reaches Postgres before the 429 does.
  const db = openDatabase({ url: await createMigratedDatabase(), max: 1 })
  onTestFinished(db.close)
  const pacer = sharedPacer(db, 'acct_1', 10)

  const waiting = pacer.wait('charges')
  await setImmediate()
  const refusedAt = performance.now()
  await Promise.all([pacer.slowDown(undefined), waiting])

  expect(performance.now() - refusedAt).toBeGreaterThanOrEqual(1000)
})

test('a 429 holds back the other workers too', async () => {
  const db = openDatabase({ url: await createMigratedDatabase() })
  onTestFinished(db.close)
  const [refused, other] = [sharedPacer(db, 'acct_1', 100), sharedPacer(db, 'acct_1', 100)]
  await refused.wait('charges')

  const refusedAt = performance.now()
  await refused.slowDown('charges')
  await other.wait('charges')

  // A timer may fire a millisecond early.
  expect(performance.now() - refusedAt).toBeGreaterThan(990)
})

/** Two processes on one budget of two requests a second, of which one has a backfill's requests waiting. */
async function besideBackfill() {
  const db = openDatabase({ url: await createMigratedDatabase() })
  const stop = new AbortController()
  const [busy, other] = [sharedPacer(db, 'acct_1', 2), sharedPacer(db, 'acct_1', 2)]
  const sentAt = []
  const pages = Array.from({ length: 20 }, () =>
    busy.wait('charges', stop.signal, true).then(() => sentAt.push(performance.now())),
  )
  onTestFinished(async () => {
    stop.abort()
    await Promise.all(pages).finally(db.close)
  })
  await pages[0]
  return { other, sentAt }
}

test("a 429 holds back another worker's requests that were already waiting", async () => {
  const { other, sentAt } = await besideBackfill()
  const refusedAt = performance.now()
  await other.slowDown(undefined)

  await expect.poll(() => sentAt.length).toBeGreaterThan(2)
  // One may have had its slot by then. Without the pause, two would have left within the second.
  expect(sentAt[2] - refusedAt).toBeGreaterThan(1200)
})

test("a live request goes ahead of another worker's backfill", async () => {
  const { other, sentAt } = await besideBackfill()
  await other.wait('charges')
  expect(sentAt.length).toBeLessThan(5)
})

test.for([
  [{ status: 429, code: 'rate_limit' }, 1],
  [{ status: 400, code: 'rate_limit' }, 1],
  [{ status: 429, code: 'lock_timeout' }, 0],
])('the answer %o slows the account down %i times', async ([fault, times]) => {
  const stripe = await startStripe({ limits: false })
  onTestFinished(() => stripe.close())
  const slowed = []
  const pacer = { async wait() {}, slowDown: async (endpoint) => void slowed.push(endpoint) }
  stripe.fail('GET /v1/charges', fault)

  const api = createApi({ key: stripe.secretKey, url: stripe.url, pacer, retries: 0 })
  await expect(api.send({ path: '/v1/charges' })).rejects.toMatchObject({ status: 429 })
  expect(slowed).toEqual(Array(times).fill(undefined))
})

test('pages that wait on a lock leave a connection for a webhook', async () => {
  const { stripe, sync, createSync, sql, databaseUrl, deliver } = await startMirror()
  seedLarge(stripe, { objects: 1000 })
  await sync.getAccountId()
  const narrow = createSync({ poolConfig: { connectionString: databaseUrl, max: 2 } })
  const blocked = () => sql`select from pg_stat_activity where datname = current_database() and wait_event = 'relation'`
  const product = stripe.call('POST /v1/products', { name: 'Tea' })

  let backfill
  await sql.begin(async (open) => {
    await open`lock stripe.charges, stripe.invoices, stripe.customers`
    backfill = narrow.processUntilDone({ object: ['charges', 'invoices', 'customers'] })
    await expect
      .poll(() => stripe.countRequests(({ params, status }) => params.limit === 100 && status))
      .toBeGreaterThan(2)
    await expect.poll(blocked).not.toHaveLength(0)
    await deliver(
      stripe.all('event').find(({ data }) => data.object.id === product.id),
      narrow,
    )
    expect(await open`select name from stripe.products`).toEqual([{ name: 'Tea' }])
    expect((await blocked()).length).toBeLessThan(2)
  })
  await backfill
})
