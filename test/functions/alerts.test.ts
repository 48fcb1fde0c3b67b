// Alerts and the disk limit in an installed project.
import { beforeEach, expect, test } from 'vitest'
import { startReceiver } from '../support/app.ts'
import { startProject } from '../support/project.ts'

const { stripe, supabase, sql, cli, install, backfilled } = await startProject()
const OPTIONS = { objects: ['customers'] }

beforeEach(async () => {
  await install(OPTIONS)
  await backfilled()
  await sql`delete from stripe._alerts`
  await asleep()
})

const asleep = () =>
  expect.poll(() => sql`select from stripe._worker where awake_until < now() and not stripe._tick()`).toHaveLength(1)

const catchUpIsDue = (since = '0 s') =>
  sql`update stripe._tasks set run_at = now() - ${since}::interval where kind = 'catch_up'`

/** A minute later: the last wake has lapsed, the cron job runs, and pg_net has its answer. */
async function nextMinute() {
  await sql`update stripe._worker set awake_until = '-infinity'`
  await supabase.cron.tick()
  await expect
    .poll(() => sql`select from stripe._worker w join net._http_response r on r.id = w.request_id`)
    .toHaveLength(1)
}

async function addAlert(context, flags) {
  const receiver = await startReceiver(context)
  return Object.assign(receiver, JSON.parse((await cli(`alerts add ${receiver.url} ${flags} --json`)).stdout))
}

test("with the worker's function deleted, Postgres sends one alert, and the repaired worker one more", async (context) => {
  const receiver = await addAlert(context, '--after 0')
  const heartbeat = await addAlert(context, '--heartbeat')
  expect(await cli(`alerts test ${receiver.id}`)).toMatchObject({ status: 0 })
  await asleep()
  await fetch(`${supabase.management.url}/v1/projects/${supabase.ref}/functions/stripe-worker`, {
    method: 'DELETE',
    headers: { authorization: `Bearer ${supabase.token}` },
  })
  // The first attempt is refused, so pg_net's answer must lead to another.
  receiver.answer = () => (receiver.attempts.length === 2 ? 503 : 200)
  await catchUpIsDue()
  await expect.poll(() => nextMinute().then(() => receiver.accepted)).toHaveLength(2)
  await nextMinute()
  await nextMinute()
  expect(receiver.accepted.slice(1)).toMatchObject([
    {
      kind: 'alert',
      health: 'failing',
      problems: [{ code: 'function_missing', fix: expect.stringContaining('install') }],
    },
  ])
  expect(heartbeat.attempts).toEqual([])

  await install(OPTIONS)
  await nextMinute()
  await asleep()
  expect(receiver.accepted.map(({ kind }) => kind)).toEqual(['test', 'alert', 'recovery'])
  expect(heartbeat.accepted).toMatchObject([{ kind: 'heartbeat', health: 'healthy' }])
})

test('Postgres also tells of a worker that answers and then does nothing', async (context) => {
  const receiver = await addAlert(context, '--after 0')
  supabase.edge.secrets.set('STRIPE_MIRROR_STRIPE_KEY', 'none')
  await supabase.edge.kill()
  await catchUpIsDue()
  await nextMinute()
  await catchUpIsDue('6 min')
  await nextMinute()
  await expect.poll(() => receiver.accepted).toMatchObject([{ problems: [{ code: 'worker_stalled' }] }])
  await sql`update stripe._tasks set run_at = now() + interval '15 min' where kind = 'catch_up'`
  await sql`update stripe._worker set awake_until = '-infinity'`
})

test('the worker is woken for an alert only once its wait is over', async (context) => {
  const receiver = await addAlert(context, '--after 600')
  await sql`update stripe._managed_webhooks set status = 'missing'`
  await catchUpIsDue()
  await nextMinute()
  await asleep()
  expect(receiver.attempts).toEqual([])

  await sql`update stripe._alerts set due_at = due_at - interval '10 min'`
  await nextMinute()
  await asleep()
  expect(receiver.accepted).toMatchObject([{ health: 'degraded', problems: [{ code: 'endpoint_missing' }] }])
})

test("an install assumes the free plan's disk, and its backfill waits without waking the worker", async () => {
  expect(JSON.parse((await cli('status --json')).stdout).disk).toMatchObject({
    limitBytes: 450 * 2 ** 20,
    limitAssumed: true,
  })
  stripe.clock.at(stripe.clock.now() - 3600, () => stripe.call('POST /v1/products', { name: 'Tea' }))
  const paused = await cli('supabase install --objects customers,products --disk-limit 1 --wait')
  expect(paused).toMatchObject({ status: 1, stderr: expect.stringContaining('products: Paused at the disk limit') })
  await asleep()

  expect(await cli('supabase install --disk-limit 0 --wait')).toMatchObject({ status: 0 })
  expect(await sql`select name from stripe.products`).toEqual([{ name: 'Tea' }])
  await sql`update stripe._account_states set settings = settings - 'diskLimitMb'`
})
