// Alerts as the library checks them. The fault is a trigger that refuses customers.
import { expect, test } from 'vitest'
import { startReceiver } from '../../support/app.ts'
import { runCli } from '../../support/cli.ts'
import { startMirror } from '../../support/mirror.ts'
import { CLOSED_PORT } from '../../support/ports.ts'

async function start(context, alert = { afterSeconds: 0 }) {
  const mirror = await startMirror({ objects: ['customers'] })
  const { stripe, sync, sql, deliver } = mirror
  await sync.processUntilDone()
  const receiver = await startReceiver(context)
  Object.assign(receiver, await sync.addAlert({ url: receiver.url, ...alert }))
  return {
    ...mirror,
    receiver,
    told: () => receiver.accepted.map(({ kind }) => kind),
    async breakIt() {
      await sql`alter table stripe.customers add constraint refuse check (false) not valid`
      stripe.call('POST /v1/customers', { name: 'Ada' })
      await deliver(stripe.takeEvents().at(-1))
    },
    repair: () => sql`alter table stripe.customers drop constraint refuse`,
    /** As if every wait that has begun were over. */
    skipWait: () =>
      sql`update stripe._alerts set due_at = due_at - interval '1 day', send_at = send_at - interval '1 day'`,
  }
}

test('a fault that lasts gets one alert and one recovery, and a brief one gets none', async (context) => {
  const { stripe, sync, createSync, receiver, told, breakIt, repair, skipWait } = await start(context, {
    afterSeconds: 600,
  })
  await breakIt()
  await sync.catchUp()
  await repair()
  await sync.catchUp()
  await skipWait()
  await breakIt()
  await sync.catchUp()
  expect(told()).toEqual([])

  await skipWait()
  await Promise.all([sync.catchUp(), createSync().catchUp()])
  await sync.catchUp()
  expect(receiver.accepted).toMatchObject([
    {
      kind: 'alert',
      health: 'degraded',
      account: stripe.accountId,
      schema: 'stripe',
      problems: [{ code: 'events_failed', fix: expect.stringContaining('events list') }],
      text: expect.stringMatching(/is degraded\.\n\n1 event could not be applied.*\nFix: /),
    },
  ])
  expect(await sync.listAlerts()).toMatchObject([{ firing: true, afterSeconds: 600, lastError: null }])

  await repair()
  await sync.catchUp()
  await sync.catchUp()
  expect(receiver.accepted.slice(1)).toMatchObject([{ kind: 'recovery', health: 'healthy', problems: [] }])
})

test('a flapping fault stays one open alert until health holds', async (context) => {
  const { sync, told, breakIt, repair, skipWait } = await start(context, { afterSeconds: 600 })
  for (let round = 0; round < 4; round++) {
    await breakIt()
    await sync.catchUp()
    await skipWait()
    await sync.catchUp()
    await repair()
    await sync.catchUp()
  }
  expect(told()).toEqual(['alert', 'recovery', 'alert'])
  await skipWait()
  await sync.catchUp()
  expect(told()).toEqual(['alert', 'recovery', 'alert', 'recovery'])
})

test('a catch-up that fails still alerts, and a worker checks by itself', async (context) => {
  const { stripe, sync, createSync, receiver, told } = await start(context)
  const worker = createSync({ stripeSecretKey: stripe.addKey() })
  stripe.revokeKey(stripe.secretKey)
  await expect(sync.catchUp()).rejects.toThrow('401')
  expect(receiver.accepted).toMatchObject([{ health: 'failing', problems: [{ code: 'key_revoked' }] }])

  const working = worker.runWorker()
  await expect.poll(told).toEqual(['alert', 'recovery'])
  await worker.close()
  await working
})

test('a refused alert is kept, shown, and sent before its recovery', async (context) => {
  const { sync, receiver, told, breakIt, repair, skipWait } = await start(context)
  receiver.answer = (_, response) => response.setHeader('location', receiver.url) && 307
  await breakIt()
  await sync.catchUp()
  expect(await sync.listAlerts()).toMatchObject([{ lastError: 'HTTP 307', lastSentAt: null }])
  expect((await sync.status()).problems).toContainEqual(expect.objectContaining({ code: 'alerts_failing' }))

  await repair()
  receiver.answer = () => 200
  await skipWait()
  await sync.catchUp()
  expect(told()).toEqual(['alert', 'recovery'])
  expect(receiver.attempts.map(({ event }) => event.id).slice(0, 2)).toEqual(Array(2).fill(receiver.accepted[0].id))
})

test('a repair that another process sees while the alert is on its way is told right after it', async (context) => {
  const { sync, createSync, receiver, told, breakIt, repair } = await start(context)
  receiver.answer = async ({ kind }) => {
    if (kind === 'alert') await repair().then(() => createSync().catchUp())
    return 200
  }
  await breakIt()
  await sync.catchUp()
  expect(told()).toEqual(['alert', 'recovery'])
})

test('a heartbeat is spaced out, and stops while the mirror is failing', async (context) => {
  const { stripe, sync, told, skipWait } = await start(context, { heartbeat: true })
  await sync.catchUp()
  await sync.catchUp()
  expect(told()).toEqual(['heartbeat'])
  await skipWait()
  await sync.catchUp()
  await skipWait()
  stripe.revokeKey(stripe.secretKey)
  await expect(sync.catchUp()).rejects.toThrow('401')
  expect(told()).toEqual(['heartbeat', 'heartbeat'])
})

test('a locked table does not keep a check waiting', async (context) => {
  const { sync, sql, receiver } = await start(context)
  await sql.begin(async (tx) => {
    await tx`lock table stripe.topups`
    await sync.catchUp()
  })
  expect(receiver.accepted).toMatchObject([{ problems: [{ message: expect.stringContaining('lock timeout') }] }])
})

test('a copy of the database sends nothing', async (context) => {
  const { sync, sql, receiver, breakIt } = await start(context)
  await sync.addAlert({ url: `${receiver.url}/heartbeat`, heartbeat: true })
  await breakIt()
  // A restored dump has new ids for its tables.
  await sql`update stripe._origin set table_id = table_id + 1`
  await sync.catchUp().catch(() => {})
  await expect(sync.testAlert(receiver.id)).rejects.toThrow('is a copy')
  expect(await sql`select from stripe._alerts where send_at is not null`).toEqual([])
  expect(receiver.attempts).toEqual([])
})

test("a problem's words can neither mention anyone in Slack or Discord, nor be too long for them", async () => {
  const { sql } = await startMirror()
  const problems = [{ severity: 'error', message: `<!channel> & @everyone ${'x'.repeat(3000)}`, fix: 'None.' }]
  const [{ message }] = await sql`
    select stripe._alert_message('acct_1', 'alert', ${sql.json({ health: 'failing', problems })}) as message`
  expect(message.text).toContain('&lt;!channel&gt; &amp; @everyone')
  expect(message.content.length).toBeLessThanOrEqual(2000)
  expect(message).toMatchObject({ problems, allowed_mentions: { parse: [] } })
})

test('the commands add, try, list and remove alerts, and never show the path of one', async (context) => {
  const { sync, databaseUrl, receiver } = await start(context)
  const outputs = []
  const cli = async (args, env = {}) => {
    outputs.push(await runCli(['alerts', ...args], { DATABASE_URL: databaseUrl, ...env }))
    return outputs.at(-1)
  }
  const again = await cli(['add', receiver.url, '--after', '90', '--json'])
  expect(JSON.parse(again.stdout)).toEqual({ id: receiver.id, secret: receiver.secret })

  const closed = `http://127.0.0.1:${CLOSED_PORT}/services/hunter2?token=hunter2`
  expect(await cli(['add', '--heartbeat'], { STRIPE_MIRROR_ALERT_URL: closed })).toMatchObject({ status: 0 })
  expect(await cli(['test'])).toMatchObject({ status: 1, stdout: expect.stringMatching(/accepted\n.*ECONNREFUSED/) })
  expect(receiver.accepted).toMatchObject([{ kind: 'test', health: 'healthy' }])
  await sync.catchUp()
  expect((await cli(['list'])).stdout).toMatch(/90 s +quiet.*heartbeat.*ECONNREFUSED/s)
  const mistyped = await cli(['remove', `${closed}3`])
  expect(mistyped).toMatchObject({ status: 1, stderr: expect.stringContaining('alerts list') })
  expect((await cli(['remove', receiver.url])).stdout).toContain(`Removed ${receiver.id}`)
  expect(await sync.listAlerts()).toMatchObject([{ heartbeat: true }])
  expect(JSON.stringify([outputs, await sync.status(), await sync.listAlerts()])).not.toContain('hunter2')
})

test('an alert that could not work is refused', async () => {
  const { sync } = await startMirror()
  const url = 'https://127.0.0.1/hook'
  for (const [alert, message] of [
    [undefined, 'must be an object'],
    [{}, 'url must be a string'],
    [{ url: 'http://example.com/hook' }, 'must begin with https://'],
    [{ url: 'https://me:secret@example.com' }, 'cannot hold a password'],
    [{ url, afterSeconds: '60' }, 'afterSeconds must be a whole number'],
    [{ url, afterSeconds: 1e12 }, 'afterSeconds must be a whole number'],
    [{ url, afterSeconds: 60, heartbeat: true }, 'takes no waiting time'],
  ]) {
    await expect(sync.addAlert(alert)).rejects.toThrow(message)
  }
  expect(await sync.listAlerts()).toEqual([])
})
