// Copies that are made as teams make them, with Postgres's own programs.

import { execFileSync, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { runMigrations, StripeSync } from '../../engine/index.ts'
import { startReceiver } from '../support/app.ts'
import { connect } from '../support/database.ts'
import { expectExact, quiet } from '../support/mirror.ts'
import { startProject } from '../support/project.ts'
import { PROGRAMS, startSystemPostgres } from '../support/system-postgres.ts'

const NEEDS_18 = "needs POSTGRES_18, since Debian's pg_dump is older than the sandbox's Postgres"

const [production, copy, restored] = await Promise.all([startProject(), startProject(), startProject()])

const dump = ({ supabase }, ...flags) =>
  execFileSync(`${PROGRAMS[18]}/pg_dump`, [supabase.postgres.url(), ...flags], { maxBuffer: 2 ** 28 })

function restore({ supabase }, input) {
  const { stderr } = spawnSync(`${PROGRAMS[18]}/psql`, [supabase.postgres.url(), '-q'], { input, encoding: 'utf8' })
  expect(stderr).not.toContain('ERROR')
}

/** A working install, stopped at a moment when a write, an event and a heartbeat wait to be sent. */
async function busyInstall(project, context) {
  const { stripe, supabase, sql } = project
  await project.install({ objects: 'customers' })
  await project.backfilled()
  await expect.poll(() => sql`select from stripe._worker where awake_until < now()`).toHaveLength(1)
  supabase.net.state = 'stalled'

  const receiver = await startReceiver(context)
  const config = { stripeSecretKey: stripe.secretKey, stripeApiUrl: stripe.url, logger: quiet }
  const sync = new StripeSync({ ...config, databaseUrl: supabase.databaseUrl })
  receiver.secret = (await sync.addDestination({ url: receiver.url, events: ['customer.*'] })).secret
  await sync.addAlert({ url: `${receiver.url}/heartbeat`, heartbeat: true })
  await sync.close()
  stripe.call('POST /v1/customers', { name: 'Forwarded once' })
  await stripe.deliveries.settled()
  await sql`select stripe.request('POST', '/v1/customers', '{"name": "Written once"}')`
  await sql`update stripe._worker set awake_until = '-infinity'`
  return receiver
}

const namesIn = (objects) => objects.map(({ name }) => name).sort()

test('a restored dump makes no outside call until it is claimed, and then leaves its original alone', async (context) => {
  context.skip(!PROGRAMS[18], NEEDS_18)
  const { stripe, supabase, sql } = production
  const receiver = await busyInstall(production, context)
  await copy.sql.unsafe(
    'create extension pg_cron with schema pg_catalog; create extension pg_net with schema extensions',
  )
  restore(copy, dump(production, '--schema=stripe'))
  // The real extensions have their rows dumped too.
  for (const job of await sql`select * from cron.job`)
    await copy.sql`select cron.schedule(${job.jobname}, ${job.schedule}, ${job.command})`
  for (const secret of await sql`select * from vault.decrypted_secrets`)
    await copy.sql`select vault.create_secret(${secret.decrypted_secret}, ${secret.name})`

  const sameStripe = { STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  const calls = () => [stripe.countRequests(), { ...supabase.edge.invocations }, receiver.attempts.length]
  const before = calls()
  copy.supabase.net.state = 'stalled'
  await copy.supabase.cron.tick()
  await copy.sql`select stripe.request('POST', '/v1/customers', '{"name": "From the copy"}')`
  for (const command of ['status', 'doctor', 'worker', 'backfill', 'verify', 'alerts test', 'selftest']) {
    const { status, stdout, stderr } = await copy.cli(command, sameStripe)
    expect([status, stdout + stderr], command).toEqual([1, expect.stringContaining('is a copy')])
  }
  expect((await copy.cli('supabase status')).stdout).toContain('is in a copy of another database')
  expect(await copy.sql`select status from cron.job_run_details`).toEqual([{ status: 'succeeded' }])
  expect(await copy.sql`select url from net.http_request_queue`).toEqual([])
  expect(calls()).toEqual(before)

  copy.supabase.net.state = 'working'
  const [endpoint] = stripe.all('webhook_endpoint')
  const claimed = await copy.cli('supabase install --wait', sameStripe)
  expect(claimed).toMatchObject({ status: 0, stdout: expect.stringContaining('is now a mirror of its own') })
  expect(stripe.all('webhook_endpoint')).toEqual([expect.anything(), expect.anything()])
  expect(stripe.all('webhook_endpoint')).toContainEqual(endpoint)
  expect(supabase.edge.invocations).toEqual(before[1])
  expect(await copy.sql`select from stripe._alerts`).toEqual([])
  const tokens = (each) => each.sql`select decrypted_secret from vault.decrypted_secrets`
  expect(await tokens(copy)).not.toContainEqual((await tokens(production))[0])

  supabase.net.state = 'working'
  await expect
    .poll(() => namesIn(receiver.accepted.map(({ data }) => data.object)))
    .toEqual(['Forwarded once', 'Written once'])
  await stripe.deliveries.settled()
  await expectExact(stripe, copy.sql, 'customers')
  expect(namesIn(stripe.all('customer'))).toEqual(['Forwarded once', 'Written once'])
  expect(await copy.cli('doctor')).toMatchObject({ status: 0 })
  expect(await copy.cli('supabase uninstall')).toMatchObject({ status: 0 })
  expect(await production.cli('doctor')).toMatchObject({ status: 0 })
}, 300_000)

test('a crash makes no copy, and a project that is restored in place goes on at its next webhook', async (context) => {
  context.skip(!PROGRAMS[18], NEEDS_18)
  const { stripe, supabase, sql } = restored
  const receiver = await busyInstall(restored, context)
  const isCopy = async () => (await sql`select stripe._is_copy() as is`)[0].is
  await supabase.postgres.restart()
  await expect.poll(isCopy).toBe(false)

  // As `supabase db dump` does it: the definitions first, then the rows with triggers off.
  const [definitions, rows] = ['--schema-only', '--data-only'].map((part) => dump(restored, '--schema=stripe', part))
  await sql`drop schema stripe cascade`
  restore(restored, `${definitions}\nset session_replication_role = replica;\n${rows}`)
  expect(await isCopy()).toBe(true)

  await supabase.edge.kill()
  supabase.net.state = 'working'
  stripe.call('POST /v1/customers', { name: 'Afterwards' })
  await expect.poll(() => namesIn(receiver.accepted.map(({ data }) => data.object))).toEqual(['Afterwards'])
  expect(await sql`select state from stripe.requests`).toEqual([{ state: 'failed' }])
}, 300_000)

test('a physical restore makes a copy of an install, but a failover makes none of a mirror that the library runs', async ({
  onTestFinished,
}) => {
  const server = await startSystemPostgres(15)
  onTestFinished(server.stop)
  const sql = connect(server.url('admin'), { backoff: 0.1 })
  for (const name of ['installed', 'library']) {
    await runMigrations({ databaseUrl: server.url('admin'), name })
    await sql`insert into ${sql(`stripe_${name}`)}._account_states (owner_id, id, livemode) values ('acct_1', 'acct_1', false)`
  }
  await sql`insert into stripe_installed._worker (owner_id, url, secret_name, kinds) values ('acct_1', '', '', '{}')`
  const copies = () => sql`select stripe_installed._is_copy() as installed, stripe_library._is_copy() as library`
  expect(await copies()).toEqual([{ installed: false, library: false }])

  // Both end a recovery, as this does.
  const [{ data_directory: data }] = await sql`show data_directory`
  writeFileSync(`${data}/standby.signal`, '')
  server.run('pg_ctl', 'restart', '-D', 'data', '-l', 'log')
  await expect.poll(copies).toEqual([{ installed: false, library: false }])
  await sql`select pg_promote()`
  expect(await copies()).toEqual([{ installed: true, library: false }])
})
