import { expect, onTestFinished, test } from 'vitest'
import { runMigrations } from '../../../engine/index.ts'
import { connect, createDatabase } from '../../support/database.ts'
import { joinMirror, quiet } from '../../support/mirror.ts'
import { releasedPackage } from '../../support/released.ts'
import { createCoupon, subscribe } from '../../support/subscribers.ts'
import { hurried } from '../../support/time.ts'

test('an install of the last release gains what lists hide, by upgrading alone', {
  timeout: 180_000,
}, async (context) => {
  const { library: released } = await releasedPackage(context)
  const databaseUrl = await createDatabase()
  const sql = connect(databaseUrl)
  const { stripe, sync, expectExact } = await joinMirror({ databaseUrl, sql, onTestFinished })
  const { id } = subscribe(stripe, { discounts: [{ coupon: createCoupon(stripe, { id: 'KEPT' }).id }] })
  stripe.call(`POST /v1/prices/${stripe.all('price')[0].id}`, { currency_options: { gbp: { unit_amount: 800 } } })
  stripe.put({ id: 'txr_1', object: 'tax_rate', rate_type: 'percentage' })
  stripe.patch('invoice', stripe.get('subscription', id).latest_invoice, {
    total_taxes: [{ tax_rate_details: { tax_rate: 'txr_1' } }],
  })
  stripe.clock.advance(3600)
  stripe.takeEvents()

  await released.runMigrations({ databaseUrl, logger: quiet })
  const old = new released.StripeSync({
    poolConfig: { connectionString: databaseUrl },
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    maxRequestsPerSecond: 2000,
    logger: quiet,
  })
  await old.processUntilDone()
  // Of this discount and its coupon, nothing is left but their events.
  await old.processEvent(stripe.emit('coupon.deleted', { id: 'GONE', object: 'coupon', duration: 'once' }))
  await old.processEvent(
    stripe.emit('customer.discount.deleted', { id: 'di_1', object: 'discount', source: { coupon: 'GONE' } }),
  )
  await old.close()
  expect(await sql`select id from stripe.discounts union all select id from stripe.tax_rates`).toEqual([])

  await runMigrations({ databaseUrl, logger: quiet })
  stripe.clock.advance(60)
  await hurried({ stripe, sql }, () => sync.catchUp())

  await expectExact(['discounts', 'prices', 'tax_rates'])
  expect(
    await sql`select coupon, ended, terms ->> 'duration' as duration from stripe.discount_history order by coupon`,
  ).toEqual([
    { coupon: 'GONE', ended: true, duration: 'once' },
    { coupon: 'KEPT', ended: false, duration: 'forever' },
  ])
})
