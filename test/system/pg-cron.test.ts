// Debian's Postgres 15 with the real pg_cron. pg_net and Vault are not packaged there, so the sandbox's stand in.
import { readdirSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { runMigrations, StripeSync } from '../../engine/index.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { ensureToken, scheduleJob } from '../../functions/stripe-setup/cron.ts'
import { seedLarge, seedShop } from '../../sandbox/shop/index.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { connect } from '../support/database.ts'
import { expectExact } from '../support/mirror.ts'
import { startSystemPostgres } from '../support/system-postgres.ts'

const STAND_INS = new URL('../../sandbox/supabase/extensions/', import.meta.url)

let server, stripe, sync, db, sql, superuser

beforeAll(async () => {
  server = await startSystemPostgres(15, '-c shared_preload_libraries=pg_cron -c cron.host=127.0.0.1')
  superuser = connect(server.url('admin'))
  const standIns = readdirSync(STAND_INS).filter((file) => /^(pg_net|supabase_vault)--/.test(file))
  await superuser.unsafe(`
    create role postgres login; create role service_role; grant create on database postgres to postgres;
    create schema extensions; create schema vault; create extension pgcrypto with schema extensions;
    create extension pg_cron; grant usage on schema cron, extensions to postgres;
    ${standIns.map((file) => readFileSync(new URL(file, STAND_INS), 'utf8')).join('\n')}`)

  const databaseUrl = server.url('postgres')
  await runMigrations({ databaseUrl })
  stripe = await startStripe({ limits: false })
  sql = connect(databaseUrl)
  db = openDatabase({ url: databaseUrl })
  sync = new StripeSync({
    poolConfig: { connectionString: databaseUrl },
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    maxRequestsPerSecond: 1000,
  })
  await sync.getAccountId()
})

afterAll(async () => {
  await Promise.all([sync?.close(), db?.close(), stripe?.close()])
  server?.stop()
})

test('the mirror is exact on Postgres 15, as a role that is not superuser', async () => {
  seedShop(stripe, { customers: 20 })
  seedLarge(stripe, { objects: 500 })
  await sync.processUntilDone()
  const { id } = await stripe.client.customers.create({ name: 'first' })
  await stripe.client.customers.update(id, { name: 'second' })
  stripe.remove('charge', stripe.all('charge')[0].id)

  await sync.catchUp()
  await sync.verify({ repair: true })

  await expectExact(stripe, sql, 'all')
})

test('large rows are compressed with lz4 on a server that has it', async () => {
  const charge = { id: 'ch_large', object: 'charge', description: 'many words '.repeat(1000) }
  stripe.put(charge, { event: 'charge.succeeded' })

  await sync.catchUp()

  const [methods] = await sql`
    select pg_column_compression(c._raw_data) as charge, pg_column_compression(e._raw_data) as event
    from stripe.charges c join stripe.events e on e.object_id = c.id where c.id = ${charge.id}`
  expect(methods).toEqual({ charge: 'lz4', event: 'lz4' })
})

test('the real pg_cron runs the job, which wakes the worker and prunes its own history', async () => {
  await ensureToken(db, 'worker_token', 'For the test')
  await db.query(
    `insert into :schema._worker (owner_id, url, secret_name, kinds) values ($1, 'http://127.0.0.1/worker', 'worker_token', $2)`,
    [stripe.accountId, Object.keys(ALL_KINDS)],
  )
  await sql`update stripe._tasks set run_at = now() where kind = 'catch_up'`
  await superuser`
    insert into cron.job_run_details (jobid, username, status, end_time)
    values (1, 'postgres', 'old', now() - interval '2 days'), (2, 'postgres', 'of another job', now() - interval '2 days')`

  await scheduleJob(db, 60)

  const history = async () =>
    (await sql`select status from cron.job_run_details order by runid`).map((run) => run.status)
  await expect.poll(history, { timeout: 100_000 }).toEqual(['of another job', 'succeeded'])
  const [{ token }] = await sql`select decrypted_secret as token from vault.decrypted_secrets`
  expect(await sql`select url, headers ->> 'Authorization' as authorization from net.http_request_queue`).toEqual([
    { url: 'http://127.0.0.1/worker', authorization: `Bearer ${token}` },
  ])
})
