// An installed project sits idle for 35 days. Time passes by moving Stripe's clock forward and our own times back.
// The worker's shifts run in this process, since pg_net would rest for a second after each of the 3,000 wakes.
import { expect, onTestFinished, test } from 'vitest'
import { openMirror } from '../../engine/library/open.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { runInvocation } from '../../engine/queue/invocation.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { seedShop } from '../../sandbox/shop/index.ts'
import { DAY, startStripe } from '../../sandbox/stripe/index.ts'
import { startSupabase } from '../../sandbox/supabase/index.ts'
import { runCli } from '../support/cli.ts'

const DAYS = 35
const TICK = 60

test('an idle month stays within its invocations and reads, and no table grows', { timeout: 900_000 }, async () => {
  const [stripe, supabase] = await Promise.all([startStripe({ limits: false }), startSupabase()])
  const db = openDatabase({ url: supabase.databaseUrl, max: 4 })
  onTestFinished(async () => void (await db.close().then(() => Promise.all([stripe.close(), supabase.stop()]))))
  // So many customers that weekly passes would overspend, were they not stretched.
  seedShop(stripe, { customers: 400 })
  const env = { ...supabase.env, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  expect(await runCli(['supabase', 'install', '--wait', '--rate-limit', '1000'], env)).toMatchObject({ status: 0 })
  await stripe.client.customers.create({ name: 'The last change' })
  await stripe.deliveries.settled()
  supabase.cron.automatic = false
  supabase.net.state = 'stalled'
  await supabase.edge.kill()

  const mirror = await openMirror({ db, stripeKey: stripe.secretKey, stripeApiUrl: stripe.url })
  const passTime = await timeMachine(db, stripe)
  const before = await census(db)
  const [invocations, reads] = [Array(DAYS).fill(0), Array(DAYS).fill(0)]

  for (let now = 0; now < DAYS * DAY; ) {
    const day = Math.floor(now / DAY)
    stripe.requests.length = 0
    await db.query('select :schema._tick()')
    while ((await db.query('delete from net.http_request_queue returning id')).length > 0) {
      invocations[day]++
      Object.assign(mirror.api.usage, { requests: 0, bytes: 0, parsedBytes: 0 })
      await runInvocation(mirror, ALL_KINDS)
    }
    reads[day] += stripe.requests.length

    // A tick calls nothing until a task is within ten seconds of being due, so the ticks before that are skipped.
    const [{ wait }] = await db.query(
      'select extract(epoch from min(run_at) - now())::float8 - 10 as wait from :schema._tasks where run_at > now()',
    )
    const seconds = Math.max(1, Math.floor(wait / TICK)) * TICK
    await passTime(seconds, Math.floor((now + seconds) / DAY) - day)
    now += seconds
  }

  const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)
  const worstMonth = Math.max(...reads.slice(29).map((_, start) => sum(reads.slice(start, start + 30))))
  console.log(`Idle: at most ${Math.max(...invocations)} invocations a day and ${worstMonth} reads in 30 days.`)
  expect(Math.max(...invocations)).toBeLessThanOrEqual(150)
  expect(Math.min(...invocations)).toBeGreaterThan(80)
  expect(worstMonth).toBeLessThanOrEqual(5000)
  expect(
    await db.query(
      `select from :schema._passes where triggered_by = 'schedule' and object = 'payment_methods' and closed_at is not null`,
    ),
  ).not.toHaveLength(0)

  const after = await census(db)
  const objects = mirror.settings.objects.length
  const bounds = {
    events: 0,
    _reads: 31,
    _passes: 4 * objects,
    _drift: 4 * objects,
    _tasks: 4 * objects + 100,
    _request_slots: 3 * objects,
  }
  for (const [table, { rows, version }] of Object.entries(after)) {
    expect(rows, table).toBeLessThanOrEqual(bounds[table] ?? before[table].rows)
    if (!table.startsWith('_') && table !== 'events')
      expect(version, `${table} was written`).toBe(before[table].version)
  }
})

/** Each table's size, and the last transaction that wrote to it. */
async function census(db) {
  const tables = await db.query(`select tablename from pg_tables where schemaname = 'stripe'`)
  const counts = tables.map(
    ({ tablename }) =>
      `select '${tablename}' as name, count(*) as rows, max(xmin::text::bigint) as version from :schema.${tablename}`,
  )
  return Object.fromEntries((await db.query(counts.join(' union all '))).map((row) => [row.name, row]))
}

async function timeMachine(db, stripe) {
  const updates = await db.query(
    `select format('update :schema.%I set %s', table_name, string_agg(format('%1$I = %1$I - $1::interval', column_name), ', ')) as text
     from information_schema.columns
     where table_schema = 'stripe' and data_type like 'timestamp%' and table_name in ('_account_states', '_tasks', '_passes', '_worker', 'events')
     group by table_name`,
  )
  return async (seconds, midnights) => {
    stripe.clock.advance(seconds)
    await db.batch(updates.map(({ text }) => [text, [`${seconds} s`]]))
    if (midnights === 0) return
    await db.query(
      `with gone as (delete from :schema._reads returning *)
       insert into :schema._reads select owner_id, connected, day - $1::integer, routine, paced from (select * from gone order by day offset 0) g`,
      [midnights],
    )
    await db.script('vacuum :schema._tasks, :schema._passes, :schema._account_states, :schema._worker')
  }
}
