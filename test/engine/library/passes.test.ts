// A task that was given up is still retried. Whatever such a retry does, a pass must not be taken for complete.
import { expect, test } from 'vitest'
import { sharedDatabase } from '../../support/catalog.ts'
import { many, product } from '../../support/objects.ts'
import { createCoupon, subscribe } from '../../support/subscribers.ts'
import { passTime } from '../../support/time.ts'

const start = sharedDatabase()

test('a list that gets through just as its backfill gives up is read to the end', async () => {
  const mirror = await start({ objects: ['products', 'coupons', 'customers', 'discounts'] })
  const { stripe, sync, createSync, deliver, column } = mirror
  stripe.load(many(450, (n) => product(`prod_${n}`, { created: 1_700_000_000 + n })))
  const coupon = createCoupon(stripe)
  await sync.processUntilDone({ object: 'coupons' })
  stripe.takeEvents()
  stripe.clock.advance(60)
  // The coupon's re-read is left until the lists have ended, so holding it holds the backfill at that moment.
  subscribe(stripe, { discounts: [{ coupon: coupon.id }] })
  await deliver(stripe.takeEvents().find(({ type }) => type === 'customer.discount.created'))
  await passTime(mirror, 900)
  const reread = stripe.holdAnswer('GET /v1/coupons/{id}')
  const recover = stripe.fail('GET /v1/products', 400, Infinity)

  const backfill = sync.processUntilDone({ object: 'products' })
  await reread.reached
  recover()
  expect(await createSync().processNext('product')).toMatchObject({ hasMore: true })
  reread.release()

  expect((await backfill).products.synced).toBeGreaterThanOrEqual(450)
  expect((await column('products')).length).toBe(stripe.all('product').length)
})
