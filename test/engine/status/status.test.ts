// Status and doctor on a plain database, which the library fills.
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { readActivity } from '../../../engine/status/activity.ts'
import { readStatus } from '../../../engine/status/index.ts'
import { runCli } from '../../support/cli.ts'
import { superuserUrl } from '../../support/database.ts'
import { startMirror } from '../../support/mirror.ts'
import { CLOSED_PORT } from '../../support/ports.ts'

async function start(config = {}) {
  const mirror = await startMirror({ objects: ['customers', 'products'], ...config })
  const db = openDatabase({ url: mirror.databaseUrl, max: 1 })
  onTestFinished(() => db.close())
  return {
    ...mirror,
    db,
    status: () => readStatus(db),
    verdict: async () => {
      const { health, problems } = await readStatus(db)
      return [health, ...problems.map(({ code }) => code)]
    },
    cli: (args, env = {}) => runCli(args, { DATABASE_URL: mirror.databaseUrl, ...env }),
  }
}

test('status follows a mirror through its backfill, its faults and their repair', async () => {
  const { stripe, sync, sql, db, deliver, status, verdict, cli } = await start()
  for (let i = 0; i < 3; i++) stripe.call('POST /v1/customers', { name: `Customer ${i}` })
  const empty = await cli(['status'])
  expect(empty).toMatchObject({ status: 1, stdout: expect.stringContaining('mirrors no Stripe account yet') })

  const newCustomer = () => {
    stripe.call('POST /v1/customers', { name: 'Ada' })
    return stripe.takeEvents().at(-1)
  }
  await deliver(newCustomer())
  expect(await verdict()).toEqual(['degraded', 'not_backfilled'])

  const held = stripe.holdAnswer('GET /v1/customers')
  const backfill = sync.processUntilDone({ object: 'all' })
  await held.reached
  expect(await verdict()).toEqual(['backfilling'])
  held.release()
  await backfill
  const filled = await status()
  expect(filled).toMatchObject({ health: 'healthy', worker: null, events: { byWebhook: 1, missed: 0, failed: 0 } })
  expect(filled.objects.find(({ table }) => table === 'customers')).toMatchObject({
    state: 'ready',
    rows: 4,
    rowsEstimated: false,
    lastFullPassAt: expect.any(String),
  })
  const printed = await cli(['status'])
  expect(printed.status).toBe(0)
  expect(printed.stdout).toMatch(/^● Healthy\..*\ncustomers +4 +\d+ \w+ ago +Ready/s)

  // A trigger of the user's fails, and quotes a key and a terminal's control code as it does.
  await sql.unsafe(`
    create function refuse() returns trigger language plpgsql as $$ begin raise E'No \\x1b[2J sk_test_abcdefgh'; end $$;
    create trigger refuse before insert on stripe.customers for each row execute function refuse()`)
  const refused = newCustomer()
  await deliver(refused)
  expect(await verdict()).toEqual(['degraded', 'events_failed'])
  expect((await readActivity(db, 60, 5)).failed).toMatchObject([
    { id: refused.id, error: 'No \x1b[2J sk_test_*** (from the trigger refuse on stripe.customers)' },
  ])
  await sql`drop trigger refuse on stripe.customers`
  await sync.catchUp()
  expect(await verdict()).toEqual(['healthy'])

  // Two events never arrive. Only one of them was meant to.
  await sql`update stripe.events set received_at = received_at - interval '10 min'`
  stripe.clock.at(stripe.clock.now() - 120, () => {
    stripe.emit('invoice.created', { object: 'invoice', id: 'in_draft' })
    newCustomer()
  })
  await sync.catchUp()
  await sql`update stripe.events set state = 'applied' where type = 'invoice.created'`
  expect(await verdict()).toEqual(['degraded', 'deliveries_missing'])
  expect((await status()).events).toMatchObject({ missed: 1 })
  // Where we manage the endpoint, what it subscribes to decides, from the moment that it was made.
  await sql`
    insert into stripe._managed_webhooks (id, url, secret, account_id, status, created, enabled_events)
    values ('we_1', '', '', ${stripe.accountId}, 'enabled', 0, '["customer.created", "invoice.created"]')`
  expect((await status()).events).toMatchObject({ missed: 2 })
  await sql`update stripe._managed_webhooks set created = ${stripe.clock.now()}`
  expect((await status()).events).toMatchObject({ missed: 0 })
  await sql`delete from stripe._managed_webhooks`
  const { buckets } = await readActivity(db, 86_400, 2)
  expect(Math.max(...buckets.map(({ worstLag }) => worstLag))).toBeGreaterThan(100)
  await deliver(newCustomer())
  expect(await verdict()).toEqual(['healthy'])
  expect((await status()).reads).toMatchObject({ used: expect.toSatisfy((used) => used >= 2), budget: 5000 })

  // Nobody runs catch-up for an hour: first while webhooks come, then without them.
  await sql`update stripe._tasks set run_at = now() - interval '1 h' where kind = 'catch_up'`
  expect(await verdict()).toEqual(['degraded', 'worker_stalled'])
  await sql`update stripe.events set received_at = received_at - interval '2 days'`
  expect(await verdict()).toEqual(['failing', 'worker_stalled'])

  stripe.revokeKey(stripe.secretKey)
  await expect(sync.catchUp()).rejects.toThrow('401')
  expect(await verdict()).toEqual(['failing', 'key_revoked'])
})

test('status names a missing permission and each connected account, and doctor checks the key it is given', async () => {
  const { stripe, createSync, sql, status, cli } = await start()
  const key = stripe.addKey({ deny: ['product'] })
  const connected = stripe.connectAccount()
  await createSync({ stripeSecretKey: key, connect: true }).processUntilDone({ object: 'all' })
  await sql`update stripe._account_states set checked_at = now() - interval '3 days' where id = ${connected}`

  const { health, problems, objects } = await status()
  expect(health).toBe('degraded')
  expect(problems).toMatchObject([{ code: 'permission_missing', message: expect.stringContaining('rak_product_read') }])
  expect(objects.find(({ table }) => table === 'products')).toMatchObject({ state: 'denied', lastFullPassAt: null })
  expect((await cli(['status'])).stdout).toContain(`${connected} checked 3 days ago`)

  const [keyless, other] = await Promise.all([
    cli(['doctor']),
    cli(['doctor'], { STRIPE_API_KEY: stripe.addAccount().secretKey, STRIPE_API_URL: stripe.url }),
  ])
  expect(keyless).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/not checked, give the key.*rak_product_read/s),
  })
  expect(other.stdout).toContain(`not to ${stripe.accountId}`)
})

test('status reads no large table through', async () => {
  const { stripe, sync, sql, databaseUrl, status } = await start({ objects: ['customers'] })
  await sync.processUntilDone({ object: 'all' })
  await sql.unsafe(`
    insert into stripe.customers (_raw_data, _account_id)
    select jsonb_build_object('id', 'cus_' || n, 'description', repeat('x', 900)), '${stripe.accountId}' from generate_series(1, 10000) n;
    insert into stripe.events (_raw_data, _account_id, state, source, received_at)
    select jsonb_build_object('id', 'evt_' || n), '${stripe.accountId}', 'applied', 'webhook', now() - n * interval '1 s'
    from generate_series(1, 12000) n;
    analyze stripe.customers, stripe.events`)

  // One connection and one transaction, in which Postgres counts the rows that are read.
  const counted = openDatabase({ url: superuserUrl(databaseUrl), max: 1 })
  onTestFinished(() => counted.close())
  await counted.script('begin')
  await readStatus(counted)
  const read = await counted.query(
    `select relname, seq_tup_read + idx_tup_fetch as rows from pg_stat_xact_user_tables where relname in ('customers', 'events') order by 1`,
  )
  expect(read).toEqual([
    { relname: 'customers', rows: 0 },
    { relname: 'events', rows: expect.toSatisfy((rows) => rows > 0 && rows < 10_100) },
  ])
  const { objects, events } = await status()
  expect(objects[0]).toMatchObject({ table: 'customers', rows: 10_000, rowsEstimated: true })
  expect(events.byWebhook).toBe(10_000)
})

test('--watch prints a line of JSON for each reading, and ends on Ctrl-C', async () => {
  const watching = runCli(['status', '--watch', '--json'], {
    DATABASE_URL: `postgresql://postgres:hunter2@127.0.0.1:${CLOSED_PORT}/none`,
  })
  let lines = 0
  watching.child.stdout.on('data', () => ++lines === 2 && watching.child.kill('SIGINT'))
  const { status, stdout } = await watching
  expect(status).toBe(0)
  expect(stdout).not.toContain('hunter2')
  const down = { health: 'failing', problems: [{ code: 'database_unreachable' }] }
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([down, down])
})

test.each([
  [{}, 'Say where the mirror is'],
  [{ DATABASE_URL: 'not-a-url' }, 'DATABASE_URL must be a connection string'],
  [
    { SUPABASE_PROJECT_REF: 'a'.repeat(20), DATABASE_URL: `postgresql://127.0.0.1:${CLOSED_PORT}/other` },
    'Missing --token',
  ],
])('status says what to give, and does not guess (%#)', async (env, message) => {
  expect(await runCli(['status'], env)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
})
