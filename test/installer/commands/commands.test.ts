import { runCli } from '../../support/cli.ts'
import { printed, stop, test } from '../../support/commands.ts'
import { connect, createDatabase } from '../../support/database.ts'
import { manyCustomers } from '../../support/library.ts'
import { CLOSED_PORT } from '../../support/ports.ts'

test('migrate --print needs no database, and leaves migrate nothing to do', async ({ expect }) => {
  const [printing, DATABASE_URL] = await Promise.all([
    runCli(['migrate', '--print', '--schema', 'billing'], { DATABASE_URL: 'file:./dev.db' }),
    createDatabase(),
  ])
  await connect(DATABASE_URL).unsafe(printing.stdout)
  const { stdout } = await runCli(['migrate', '--schema', 'billing', '--json'], { DATABASE_URL })
  expect(JSON.parse(stdout)).toMatchObject({ schema: 'billing', applied: [] })
})

test.for([
  ['backfill \x1b[2J', 'There is no object or group " [2J"'],
  ['events list --since 2026-02-31', '--since must be a time'],
  [
    'start --skip-backfill --webhook-secret whsec_1 --port 0 --host a.invalid',
    '--host must be an address of this machine',
  ],
])('a bad argument is named in plain text: $1', async ([command, message], { cli, expect }) => {
  expect(await cli.run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
})

test('backfill migrates first, and prints plain lines outside a terminal', async ({ cli, expect }) => {
  cli.stripe.load(manyCustomers(120))
  const DATABASE_URL = await createDatabase()
  const { status, stdout } = await cli.run('backfill customer,product', { DATABASE_URL })
  expect([status, stdout]).toEqual([0, expect.stringMatching(/customers: 120, done\n.*120 objects read in/s)])
  expect(stdout).not.toContain('\x1b')
  expect(await connect(DATABASE_URL)`select from stripe.customers`).toHaveLength(120)
})

test('an interrupted backfill says so, and the next one resumes it', async ({ cli, expect }) => {
  cli.stripe.load(manyCustomers(150))
  const secondPage = cli.stripe.holdAnswer(({ params }) => 'starting_after' in params)
  const first = cli.run('backfill customer')
  await secondPage.reached
  expect(await stop(first)).toMatchObject({ status: 130, stderr: expect.stringContaining('Run it again to resume') })
  secondPage.release()
  expect(JSON.parse((await cli.run('backfill customer --json')).stdout)).toEqual({ customers: { synced: 150 } })
})

test('two workers share a backfill, and end cleanly', async ({ cli, expect }) => {
  cli.stripe.load(manyCustomers(250))
  const workers = [1, 2].map(() => cli.run('worker --objects customers --rate-limit 500'))
  await Promise.all(workers.map((worker) => printed(worker, 'Working')))
  await expect.poll(() => cli.rows('customers')).toHaveLength(250)
  expect(await Promise.all(workers.map((worker) => stop(worker, 'SIGTERM')))).toMatchObject([
    { status: 0 },
    { status: 0 },
  ])
})

test('a database that is not there is named, without its password', async ({ expect }) => {
  const DATABASE_URL = `postgresql://me:hunter2@127.0.0.1:${CLOSED_PORT}/db`
  const { status, stderr } = await runCli(['migrate'], { DATABASE_URL })
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Could not connect to Postgres.*Check the connection/)])
  expect(stderr).not.toContain('hunter2')
})

test('a flag wins over the environment, which wins over a .env that PowerShell saved', async ({
  cli,
  folder,
  expect,
}) => {
  const { DATABASE_URL, STRIPE_API_KEY, STRIPE_API_URL } = cli.env
  const lines = [`export DATABASE_URL = "${DATABASE_URL}"`, 'STRIPE_API_URL=nonsense', 'STRIPE_API_KEY=sk_test_file']
  const cwd = folder({ '.env': Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le') })
  const env = { STRIPE_API_URL, STRIPE_API_KEY: 'sk_test_environment' }
  expect(await runCli(['backfill', 'product', '--stripe-key', STRIPE_API_KEY], env, { cwd })).toMatchObject({
    status: 0,
  })
})
