import { expect, test } from 'vitest'
import { busiestSecond, migratedDatabase, startAccount, startReceiver } from '../support/app.ts'

test('a burst of 1,000 events reaches a destination within its 20 a second, and none is lost', async (context) => {
  const { stripe, sync, createSync, deliver } = await startAccount(context, await migratedDatabase())
  const receiver = await startReceiver(context)
  Object.assign(receiver, await sync.addDestination({ url: receiver.url, rateLimit: 20 }))
  for (let i = 0; i < 1000; i++) stripe.call('POST /v1/customers')
  const events = stripe.takeEvents()

  createSync().runWorker()
  await Promise.all(events.map((event) => deliver(event)))
  await expect.poll(() => receiver.accepted.length, { timeout: 280_000 }).toBe(1000)

  const times = receiver.attempts.map(({ at }) => at)
  await context.annotate(`${(999_000 / (times.at(-1) - times[0])).toFixed(1)} a second`)
  expect(receiver.accepted.map(({ id }) => id).sort()).toEqual(events.map(({ id }) => id).sort())
  expect(busiestSecond(times)).toBeLessThanOrEqual(20)
}, 300_000)
