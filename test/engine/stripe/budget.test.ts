import { setImmediate } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { sharedPacer } from '../../../engine/stripe/budget.ts'
import { seedLarge } from '../../../sandbox/shop/index.ts'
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
