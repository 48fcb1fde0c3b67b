// A day of a busy account, in 96 catch-up intervals. docs/operations.md quotes what this prints.
import { expect, onTestFinished, test } from 'vitest'
import { receive } from '../../engine/events/receive.ts'
import { openMirror } from '../../engine/library/open.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { work } from '../../engine/queue/worker.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { quiet, startMirror } from '../support/mirror.ts'
import { many } from '../support/objects.ts'
import { createCoupon, subscribe } from '../support/subscribers.ts'
import { passTime } from '../support/time.ts'

const INTERVALS = 96

test('on a busy day, what events imply costs a few reads an interval', { timeout: 900_000 }, async () => {
  const { stripe, sync, sql, databaseUrl, expectExact } = await startMirror({ stripe: { listedPaymentMethods: 'all' } })
  const coupon = createCoupon(stripe).id
  const items = [{ price: subscribe(stripe).items.data[0].price.id }]
  const subscriptions = many(3 * INTERVALS, () => subscribe(stripe, { items }))
  stripe.clock.advance(3600)
  await sync.processUntilDone()
  stripe.takeEvents()
  stripe.requests.length = 0

  const db = openDatabase({ url: databaseUrl, max: 4 })
  onTestFinished(() => db.close())
  const mirror = await openMirror({ db, stripeKey: stripe.secretKey, stripeApiUrl: stripe.url, log: quiet })
  const reads = { reReads: 0, followUps: 0, other: 0 }
  const counted = (name, kind) => ({
    ...kind,
    run(run) {
      const isFollowUp = name === 'shared_read' || run.task.args.cause
      const send = (request) => {
        reads[isFollowUp ? 'followUps' : name === 'read' ? 'reReads' : 'other']++
        return run.send(request)
      }
      return kind.run({ ...run, send })
    },
  })
  // The daily tasks start full passes, which have a budget of their own.
  const { upkeep: _upkeep, ...others } = ALL_KINDS
  const kinds = Object.fromEntries(Object.entries(others).map(([name, kind]) => [name, counted(name, kind)]))
  let events = 0

  for (let interval = 0; interval < INTERVALS; interval++) {
    const due = subscriptions.slice(3 * interval, 3 * interval + 3)
    stripe.call('POST /v1/invoiceitems', { customer: due[0].customer, amount: 500 })
    await passTime({ stripe, sql }, 10)
    for (const { id } of due) stripe.renewSubscription(id)
    subscribe(stripe, { items, discounts: [{ coupon }] })
    for (const event of stripe.takeEvents()) {
      await receive(db, event, { owner: stripe.accountId })
      events++
    }
    // First the re-reads that settle ties, and then the catch-up.
    for (const seconds of [10, 880]) {
      await passTime({ stripe, sql }, seconds)
      await work(mirror, { kinds })
    }
  }

  console.log(`A busy day: ${events} events, and these reads: ${JSON.stringify(reads)}`)
  await expectExact(['coupons', 'discounts', 'invoice_items', 'invoice_payments', 'invoices', 'subscriptions'])
  expect(reads.reReads + reads.followUps + reads.other).toBe(
    stripe.requests.filter(({ method }) => method === 'GET').length,
  )
  // The coupon, and the invoice item that was taken up.
  expect(reads.followUps).toBeLessThanOrEqual(2 * INTERVALS)
})
