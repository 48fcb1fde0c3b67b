// The installed webhook function on Deno, with a stream of deliveries under way.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { startSupabase } from '../../sandbox/supabase/index.ts'
import { runCli } from '../support/cli.ts'
import { connect } from '../support/database.ts'
import { many, product } from '../support/objects.ts'

const SENDERS = 6
let stripe
let supabase

beforeAll(async () => {
  // With these settings, a commit that did not insist on being durable would be lost in the crash.
  const settings = { synchronous_commit: 'off', wal_writer_delay: '10s' }
  ;[stripe, supabase] = await Promise.all([startStripe({ limits: false }), startSupabase({ cron: 'manual', settings })])
  const env = { ...supabase.env, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  expect(await runCli(['supabase', 'install', '--objects', 'products', '--event-retention', '7'], env)).toMatchObject({
    status: 0,
  })
  // The worker must not fetch from Stripe what the crash lost.
  supabase.edge.functions.delete('stripe-worker')
  await supabase.edge.kill('stripe-worker')
  await supabase.postgres.execute('checkpoint')
  stripe.deliveries.hold()
})

afterAll(() => Promise.all([stripe?.close(), supabase?.stop()]))

test('an install sets how long events are kept', async () => {
  expect(await supabase.sql`select settings -> 'eventRetentionDays' as days from stripe._account_states`).toEqual([
    { days: 7 },
  ])
})

/** An uncommitted copy of the event keeps its delivery waiting in Postgres, so a kill always has one to cut off. */
async function holdUp({ id }) {
  const sql = connect(supabase.postgres.url(), { max: 1, idle_timeout: 0 })
  await sql`begin`
  await sql`
    insert into stripe.events (_raw_data, _account_id, state, source)
    select ${sql.json({ id })}, id, 'ignored', 'webhook' from stripe._account_states`
  return () => sql.end({ timeout: 0 })
}

test.for([
  ['Postgres', () => supabase.postgres.restart()],
  ['Deno', () => supabase.edge.kill('stripe-webhook')],
])('killing %s loses no event that was answered 2xx', async ([victim, kill]) => {
  const ids = many(40, (n) => `${victim}_${n}`)
  for (const id of ids) stripe.put(product(id), { event: 'product.created' })
  const deliveries = stripe.deliveries.take()
  const release = await holdUp(deliveries[15].event)
  const stream = deliveries.values()
  const accepted = []
  const refused = []
  async function sendInTurn() {
    for (const delivery of stream) {
      if ((await delivery.send()) !== 200) refused.push(delivery)
      else if (accepted.push(delivery.event.data.object.id) === 20) await kill().finally(release)
    }
  }
  const stored = async () => {
    const rows = await supabase.sql`
      select p.id from stripe.products p join stripe.events e on e.object_id = p.id where p.id like ${`${victim}%`}`
    return rows.map(({ id }) => id)
  }

  await Promise.all(many(SENDERS, sendInTurn))

  expect(refused.length, 'deliveries that the kill cut off').toBeGreaterThan(0)
  await expect.poll(() => supabase.sql`select`).toHaveLength(1)
  expect(await stored()).toEqual(expect.arrayContaining(accepted))

  for (const delivery of refused) await expect.poll(() => delivery.send()).toBe(200)
  expect((await stored()).sort()).toEqual(ids.sort())
})
