// One install, which each test leaves as it found it.
import { expect, test } from 'vitest'
import { anonymous } from '../../../installer/commands/selftest/report.ts'
import { startProject } from '../../support/project.ts'

const { stripe, supabase, sql, cli, install, backfilled } = await startProject()
const own = stripe.call('POST /v1/customers', { name: 'Ada', email: 'ada@example.com' })
const repair = () => install({ objects: ['customers', 'products', 'coupons'] })
await repair()

const endpoint = () => stripe.all('webhook_endpoint')[0]
const inStripe = () =>
  ['customer', 'product', 'coupon', 'plan', 'price', 'invoice'].flatMap((type) => stripe.all(type).map(({ id }) => id))
const writes = () => stripe.countRequests(({ method }) => method !== 'GET')

async function selftest(flags, overrides = {}) {
  const outcome = await cli(`selftest ${flags}`, overrides)
  const identifying = [stripe.secretKey, stripe.accountId, supabase.token, supabase.ref, endpoint().id, '127.0.0.1']
  for (const text of [...identifying, own.email, 'whsec_']) expect(outcome.stdout).not.toContain(text)
  expect(inStripe()).toEqual([own.id])
  return outcome
}

test('it passes on a sound install, reports the facts, and removes what a killed run left', async () => {
  await backfilled()
  stripe.clock.at(stripe.clock.now() - 3600, () =>
    stripe.call('POST /v1/products', { name: 'Left', metadata: { stripe_mirror_selftest: 'run_1' } }),
  )
  const { status, stdout, stderr } = await selftest('--timeout 60 --json')

  expect(status, stdout + stderr).toBe(0)
  const { checks, facts } = JSON.parse(stdout)
  expect(checks.map(({ name, ok }) => ok && name)).toEqual([
    'New objects arrive',
    'Changes arrive',
    'Changes within one second end on the last',
    'Deletions arrive',
    'Events come by webhook',
    'Stripe is cleaned up',
  ])
  expect(facts.filter(({ answer, unexpected }) => unexpected || answer.startsWith('not tried'))).toEqual([])
  expect(facts).toContainEqual({ question: 'Can a list go on from a deleted object?', answer: 'no' })
  await expect.poll(() => sql`select id from stripe.products union select id from stripe.coupons`).toEqual([])
}, 180_000)

test('it names a disabled endpoint, and an answer that the mirror does not expect', async ({ onTestFinished }) => {
  onTestFinished(async () => {
    stripe.settings.eventSkew = 0
    await repair()
  })
  stripe.call(`POST /v1/webhook_endpoints/${endpoint().id}`, { disabled: true })
  stripe.settings.eventSkew = -60
  const { status, stdout } = await selftest('--timeout 1')

  expect(status).toBe(1)
  expect(stdout).toMatch(/✗ New objects arrive: after 1 s, the mirror is behind in customers, products, coupons/)
  expect(stdout).toMatch(/endpoint we_\*\*\*.* disabled|disabled.* endpoint we_\*\*\*/)
  expect(stdout).toMatch(/time from its change\? +-6\d s \(not what the mirror assumes/)
}, 120_000)

test('it names a webhook function that has lost its signing secret', async ({ onTestFinished }) => {
  const name = 'STRIPE_MIRROR_WEBHOOK_SECRETS'
  const secrets = supabase.edge.secrets.get(name)
  onTestFinished(() => void supabase.edge.secrets.set(name, secrets))
  supabase.edge.secrets.set(name, 'whsec_other')
  const { status, stdout } = await selftest('--timeout 1 --json')

  expect(status).toBe(1)
  expect(JSON.parse(stdout).problems.map(({ code }) => code)).toContain('signing_secret_wrong')
}, 120_000)

test('it cleans up when it is interrupted', async ({ onTestFinished }) => {
  stripe.deliveries.hold()
  onTestFinished(() => void stripe.deliveries.release())
  const running = cli('selftest --timeout 600')
  await expect.poll(inStripe).toHaveLength(4)
  running.child.kill('SIGINT')

  expect((await running).status).toBe(130)
  expect(inStripe()).toEqual([own.id])
})

test('it refuses a live key without using it, and the key of another account without writing', async () => {
  const before = writes()
  const live = stripe.addKey({ livemode: true })
  const refused = await selftest('--json', { STRIPE_API_KEY: live })
  const other = await selftest('--json', { STRIPE_API_KEY: stripe.addAccount().secretKey })

  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('refuses a live key') })
  expect(other).toMatchObject({ status: 1, stderr: expect.stringContaining('mirrors another account') })
  expect(stripe.requests.filter(({ headers }) => headers.authorization?.includes(live))).toEqual([])
  expect(writes()).toBe(before)
})

test('a report keeps its own words and loses what identifies anyone', () => {
  const said = `No permission rak_customer_write for acct_1Abc23456789 at https://abcdefghijklmnopqrst.supabase.co/x.
    Project abcdefghijklmnopqrst, 10.0.0.7:5432, a.b@example.com, https://dashboard.stripe.com/webhooks/we_1Abc23456789`
  expect(anonymous({ said }).said.replace(/ +/g, ' ')).toBe(
    'No permission rak_customer_write for acct_*** at <url>. Project <project>, <host>, <email>, https://dashboard.stripe.com/webhooks/we_***',
  )
})
