import { expect, test } from 'vitest'
import { migratedDatabase, startAccount, startReceiver } from '../../support/app.ts'
import { runCli } from '../../support/cli.ts'

test('forward and events show what failed, and replay it', async (context) => {
  const { stripe, sync, sql, record, refuseWrites, rows, env } = await startAccount(context, await migratedDatabase())
  const cli = (...args) => runCli(args, { DATABASE_URL: env.DATABASE_URL })
  const json = async (...args) => JSON.parse((await cli(...args, '--json')).stdout)
  const listed = async (...args) => (await json('events', 'list', ...args)).map(({ id }) => id)

  stripe.clock.at(stripe.clock.now() - 7200, () => stripe.call('POST /v1/customers', { name: 'Old' }))
  const { id: customer } = stripe.call('POST /v1/customers', { name: 'Recent' })
  stripe.call('POST /v1/products', { name: 'Refused' })
  const [old, recent, refused] = stripe.takeEvents()
  const allow = await refuseWrites('products')
  for (const event of [old, recent, refused]) await record(event)

  const receiver = await startReceiver(context, () => 500)
  Object.assign(
    receiver,
    await json('forward', 'add', receiver.url, '--events', 'customer.*', '--rate-limit', '5', '--since', '1h'),
  )
  await sql`update stripe._deliveries set attempts = 9`
  await sync.catchUp()

  const [destinations, shown, ...lists] = await Promise.all([
    cli('forward', 'list'),
    cli('events', 'show', recent.id),
    listed('--state', 'failed'),
    listed('--type', 'customer.*', '--until', '1h'),
    listed('--object', customer),
  ])
  expect(destinations.stdout).toMatch(new RegExp(`${receiver.id} +${receiver.url} +customer.\\* +5/s +0 +1 +0`))
  expect(destinations.stdout).not.toContain(receiver.secret)
  expect(shown.stdout).toMatch(/retrying, due at .*\n.* ms +HTTP 500: not now/)
  expect(lists).toEqual([[refused.id, recent.id], [old.id], [recent.id]])

  await allow()
  receiver.answer = () => 200
  expect(await json('events', 'replay', '--failed')).toEqual({ events: 1, deliveries: 1 })
  const worker = sync.runWorker()
  await expect.poll(() => receiver.accepted).toEqual([recent])
  await expect.poll(() => rows('products', 'name')).toEqual([{ name: 'Refused' }])
  expect(await json('events', 'replay', '--since', '3h', '--until', '1h')).toEqual({ events: 0, deliveries: 1 })
  await expect.poll(() => receiver.accepted).toEqual([recent, old])
  expect((await cli('events', 'replay', recent.id)).stdout).toBe('Queued 1 delivery for the worker.\n')
  await expect.poll(() => receiver.accepted).toEqual([recent, old, recent])

  expect(await json('forward', 'remove', receiver.id)).toEqual({ removed: receiver.id })
  const mistakes = await Promise.all([
    cli('forward', 'remove', receiver.id),
    cli('events', 'replay'),
    cli('events', 'replay', 'evt_none'),
    cli('events', 'list', '--since', 'yesterday'),
    runCli(['start', '--proxy'], env),
  ])
  expect(mistakes).toMatchObject(
    [
      'There is no destination',
      'Say what to replay',
      'There is no event evt_none',
      '--since must be a time',
      'a token of its own',
    ].map((reason) => ({ status: 1, stderr: expect.stringContaining(reason) })),
  )
  await Promise.all([sync.close(), worker])
})
