import { expect } from 'vitest'
import { test } from '../../support/fixture.ts'
import { customer, many } from '../../support/objects.ts'

const PER_CUSTOMER = /^GET \/v1\/customers\/.*\/payment_methods/

/** Two in three customers have a method, and a few have made it their default. */
function seed(stripe, count) {
  const now = stripe.clock.now()
  const hasMethod = (n) => n % 3 > 0
  const settings = (n) => ({ default_payment_method: hasMethod(n) && n < 10 ? `pm_${n}` : null })
  stripe.load(many(count, (n) => customer(`cus_${n}`, { created: now - 600 * n, invoice_settings: settings(n) })))
  const method = (n) => ({ id: `pm_${n}`, object: 'payment_method', customer: `cus_${n}`, created: now - 600 * n })
  stripe.load(
    many(count, (n) => n)
      .filter(hasMethod)
      .map(method),
  )
}

test('with the account-wide list, the default set for 1,500 customers takes under 300 requests', async ({ start }) => {
  const { stripe, backfill, expectExact } = await start('all', { stripe: { listedPaymentMethods: 'all' } })
  seed(stripe, 1500)

  expect(await backfill()).toMatchObject({ paymentMethods: { synced: 1000 } })

  await expectExact('payment_methods')
  expect(stripe.requests.length).toBeLessThan(300)
  expect(stripe.countRequests(PER_CUSTOMER)).toBe(24)
})

for (const [how, listedPaymentMethods] of Object.entries({
  refused: 'refused',
  empty: 'none',
  'without the older half': ({ id }) => id.slice(3) < 45,
  "without one customer's default": ({ id }) => id !== 'pm_5',
})) {
  test(`where that list is ${how}, every customer is asked, after all other tables are ready`, async ({ start }) => {
    const { stripe, sql, backfill, expectExact } = await start('all', { stripe: { listedPaymentMethods } })
    seed(stripe, 90)
    // A slow table must still end before the first request of the walk.
    stripe.fail('GET /v1/charges', 500, 4)

    expect(await backfill()).toMatchObject({ paymentMethods: { synced: 60 } })

    await expectExact('payment_methods')
    const walk = stripe.requests.slice(-90)
    expect(walk.filter(({ method, path }) => !PER_CUSTOMER.test(`${method} ${path}`))).toEqual([])
    const [last] =
      await sql`select object from stripe._passes where owner_id = ${stripe.accountId} order by closed_at desc`
    expect(last.object).toBe('payment_methods')
  })
}
