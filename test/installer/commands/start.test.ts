import { freePort } from '../../../sandbox/ports.ts'
import { printed, stop, test } from '../../support/commands.ts'

const START = 'start --objects customers --rate-limit 500'
const LIVE = 'The mirror is live'

const namesIn = async (cli) => (await cli.rows('customers')).map(({ name }) => name).sort()

test('start backfills, polls through an outage, and catches up after a restart', async ({ cli, expect }) => {
  const { stripe, addCustomer } = cli
  stripe.silently(() => addCustomer({ name: 'A' }))
  const first = cli.run(`${START} --poll-interval 0.5`, { STRIPE_WEBHOOK_SECRET: 'whsec_of_the_app' })
  expect(await printed(first, LIVE)).toMatch(/"stripe"\.\nPolling .* 7,200 reads an hour/)
  expect(await namesIn(cli)).toEqual(['A'])

  const restore = stripe.fail('GET /v1/events', 500, Infinity)
  await printed(first, 'Polling failed')
  addCustomer({ name: 'B' })
  restore()
  await expect.poll(() => namesIn(cli)).toEqual(['A', 'B'])
  expect(await stop(first)).toMatchObject({ status: 0 })
  expect(stripe.all('webhook_endpoint')).toEqual([])

  // Too long ago for any poll to reach.
  stripe.clock.at(stripe.clock.now() - 120, () => addCustomer({ name: 'C' }))
  cli.run(START)
  await expect.poll(() => namesIn(cli)).toEqual(['A', 'B', 'C'])
})

test('start ends, and says why, if the key may not read events', async ({ cli, expect }) => {
  cli.stripe.fail(
    'GET /v1/events',
    { status: 403, message: "Having the 'rak_event_read' permission would do." },
    Infinity,
  )
  expect(await cli.run(START)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Events cannot be polled. The key needs the permission rak_event_read'),
  })
})

test('start receives what stripe listen forwards', async ({ cli, expect }) => {
  const variables = { WEBHOOK_PATH: '/hook', SKIP_BACKFILL: 'true' }
  cli.stripe.silently(() => cli.addCustomer({ name: 'Not backfilled' }))
  const running = cli.run(`${START} --webhook-secret whsec_cli --port 0 --json`, variables)
  const { url } = JSON.parse(await printed(running, '}\n'))
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/hook$/)
  expect(await (await fetch(new URL('/health', url))).json()).toEqual({ status: 'ok' })

  cli.addCustomer({ name: 'A' })
  const [event] = cli.stripe.takeEvents()
  async function forward(secret) {
    const { payload: body, signature } = cli.stripe.sign(event, secret)
    return (await fetch(url, { method: 'POST', body, headers: { 'stripe-signature': signature } })).status
  }
  expect([await forward('whsec_other'), await forward('whsec_cli')]).toEqual([400, 200])
  expect(await namesIn(cli)).toEqual(['A'])
})

test('with --public-url, an endpoint replaces polling for as long as start runs', async ({ cli, expect }) => {
  const port = await freePort()
  const running = cli.run(`${START} --public-url http://127.0.0.1:${port}/ --port ${port} --host 127.0.0.1`)
  expect(await printed(running, LIVE)).not.toContain('Polling')
  expect(cli.stripe.all('webhook_endpoint')).toMatchObject([{ url: `http://127.0.0.1:${port}/stripe-webhooks` }])

  cli.addCustomer({ name: 'A' })
  await cli.stripe.deliveries.settled()
  expect(cli.stripe.deliveries.attempts.at(-1)).toMatchObject({ status: 200 })
  expect(await namesIn(cli)).toEqual(['A'])
  expect(await stop(running, 'SIGTERM')).toMatchObject({ status: 0 })
  expect(cli.stripe.all('webhook_endpoint')).toEqual([])
})

test("an ngrok token loads the user's ngrok package, and each tunnel's endpoint replaces the last", async ({
  cli,
  folder,
  expect,
}) => {
  const variables = { NGROK_AUTH_TOKEN: 'token', KEEP_WEBHOOKS_ON_SHUTDOWN: 'true' }
  expect(await cli.run(START, variables)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm install @ngrok/ngrok'),
  })

  // A tunnel of no length: its public address is the local one.
  const standIn = `exports.forward = async ({ addr }) => ({ url: () => 'http://' + addr, close: async () => {} })`
  const cwd = folder({ 'node_modules/@ngrok/ngrok/index.js': standIn })
  for (const name of ['A', 'B']) {
    const running = cli.run(`${START} --port 0 --json`, variables, cwd)
    const { publicUrl } = JSON.parse(await printed(running, '}\n'))
    cli.addCustomer({ name })
    await cli.stripe.deliveries.settled()
    expect(await namesIn(cli)).toContain(name)
    await stop(running)
    expect(cli.stripe.all('webhook_endpoint')).toMatchObject([{ url: publicUrl }])
  }
})

test('start names everything that is wrong with its settings at once', async ({ cli, expect }) => {
  const { status, stderr } = await cli.run('start --poll-interval 0.1', { SKIP_BACKFILL: 'maybe', STRIPE_API_KEY: '' })
  expect([status, ...stderr.trim().split('\n')]).toEqual([
    1,
    '--poll-interval must be a number of seconds from 0.5 to 3600.',
    'SKIP_BACKFILL must be true or false.',
    expect.stringContaining('Missing --stripe-key'),
  ])
})
