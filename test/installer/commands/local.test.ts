import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { migrationScript } from '../../../engine/postgres/migrate.ts'
import { seedShop } from '../../../sandbox/shop/index.ts'
import { printed, stop, test } from '../../support/commands.ts'
import { connect, createDatabase, createMigratedDatabase } from '../../support/database.ts'
import { CLOSED_PORT } from '../../support/ports.ts'

const LIVE = 'The mirror is live'
const DEV = 'supabase dev --poll-interval 0.5 --rate-limit 1000'
const SEED = 'supabase/seeds/stripe.sql'

/** As `supabase db reset` does: the database goes, with every connection to it, and comes back empty. */
async function reset(url) {
  const admin = connect(inject('superuserUrl'))
  const name = admin(new URL(url).pathname.slice(1))
  await admin`drop database ${name} with (force)`
  await admin`create database ${name} owner postgres`
}

/** Every row of every table of Stripe's objects, without what records the mirroring itself. */
async function rowsIn(sql) {
  const tables = await sql`
    select table_name as name from information_schema.columns join pg_tables on (schemaname, tablename) = (table_schema, table_name)
    where table_schema = 'stripe' and column_name = '_raw_data' and table_name <> 'events' order by 1`
  const own = `'{_last_synced_at,_updated_at,last_synced_at,updated_at,api_key_hashes,first_synced_at}'::text[]`
  const selects = tables.map(
    ({ name }) => `select '${name}' as name, to_jsonb(t) - ${own} as row from stripe.${name} t`,
  )
  return [...(await sql.unsafe(`${selects.join(' union all ')} order by 1, 2`))]
}

test('dev follows a test account with no endpoint, and begins again after each reset', async ({ cli, expect }) => {
  const DATABASE_URL = await createDatabase()
  const sql = connect(DATABASE_URL, { backoff: 0.1 })
  const names = () =>
    sql`select name from stripe.customers order by 1`.then((rows) => rows.map(({ name }) => name), String)
  // Too long ago for a poll or catch-up, so only a backfill finds it.
  cli.stripe.silently(() => cli.addCustomer({ name: 'A' }))
  const running = cli.run(`${DEV} --objects customers`, { DATABASE_URL, NGROK_AUTH_TOKEN: 'of the app' })
  await printed(running, LIVE)
  cli.addCustomer({ name: 'B' })
  await expect.poll(names).toEqual(['A', 'B'])

  await reset(DATABASE_URL)
  await printed(running, 'The database was reset')
  await expect.poll(names).toEqual(['A', 'B'])

  // The app's migrations bring the schema back before its absence can be noticed.
  await expect.poll(() => running.output.stdout.split(LIVE).length).toBe(3)
  await expect
    .poll(() => sql.unsafe(`drop schema stripe cascade; ${migrationScript()}`).then(() => '', String))
    .toBe('')
  await expect.poll(names).toEqual(['A', 'B'])
  cli.addCustomer({ name: 'C' })
  await expect.poll(names).toEqual(['A', 'B', 'C'])

  expect(await stop(running)).toMatchObject({ status: 0 })
  expect(cli.stripe.all('webhook_endpoint')).toEqual([])
})

test("dev refuses a live key, and takes config.toml's port over a hosted DATABASE_URL", async ({
  cli,
  folder,
  expect,
}) => {
  const root = folder({
    'supabase/config.toml': `\ufeff[api]\r\nport = 1\r\n[db]\r\nport = ${CLOSED_PORT} # mine\r\n`,
    'web/x': '',
  })
  const live = await cli.run(DEV, { STRIPE_API_KEY: 'sk_live_1234' }, root)
  expect(live).toMatchObject({ status: 1, stderr: expect.stringContaining('This is a live key') })

  // It is not known to be this machine, though it is.
  const DATABASE_URL = cli.databaseUrl.replace('127.0.0.1', '127.1')
  const { status, stderr } = await cli.run(DEV, { DATABASE_URL }, join(root, 'web'))
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(new RegExp(`127.0.0.1:${CLOSED_PORT}.*\`supabase start\``)),
  ])
})

test('a seed gives a new database the same rows, and Stripe then corrects them', async ({ cli, folder, expect }) => {
  const { stripe } = cli
  const [DATABASE_URL, seededUrl] = await Promise.all([createMigratedDatabase(), createMigratedDatabase()])
  const [source, seeded] = [connect(DATABASE_URL), connect(seededUrl)]
  seedShop(stripe, { customers: 6 })
  const odd = cli.addCustomer({
    name: `O'Hara $seed$ \\ :schema ; -- é`,
    description: 'http://localhost:3000/?to=a@b.c',
  })
  const root = folder({ 'supabase/config.toml': '[db.seed]\nsql_paths = ["./seed.sql"]\n' })
  const seed = () => cli.run('supabase seed', { DATABASE_URL, STRIPE_API_KEY: undefined }, root)
  expect(await seed()).toMatchObject({ status: 1, stderr: expect.stringContaining('holds no data yet') })

  expect(await cli.run('backfill --rate-limit 1000', { DATABASE_URL })).toMatchObject({ status: 0 })
  expect((await seed()).stdout).toContain('sql_paths = ["./seeds/stripe.sql", "./seed.sql"]')
  const text = readFileSync(join(root, SEED), 'utf8')
  await seed()
  expect(readFileSync(join(root, SEED), 'utf8')).toBe(text)

  await seeded.unsafe(text)
  await seeded.unsafe(text)
  const rows = await rowsIn(seeded)
  expect(rows.map(({ name }) => name)).toEqual(expect.arrayContaining(['subscription_items', 'invoice_line_items']))
  expect(rows).toEqual(await rowsIn(source))
  expect(JSON.parse((await cli.run('status --json', { DATABASE_URL: seededUrl })).stdout).account.id).toBe(
    stripe.accountId,
  )

  stripe.silently(() => {
    stripe.call(`POST /v1/customers/${odd.id}`, { name: 'Renamed' })
    stripe.call('DELETE /v1/coupons/welcome')
  })
  await printed(cli.run(DEV, { DATABASE_URL: seededUrl }), LIVE)
  await expect.poll(() => seeded`select from stripe.coupons`).toEqual([])
  expect(await seeded`select name from stripe.customers where id = ${odd.id}`).toEqual([{ name: 'Renamed' }])
  expect(await cli.run('status', { DATABASE_URL: seededUrl })).toMatchObject({ status: 0 })
  expect(await cli.run('verify', { DATABASE_URL: seededUrl })).toMatchObject({ status: 0 })
})

test("a seed holds no secret, spares the user's file, and never meets live data", async ({ cli, folder, expect }) => {
  const DATABASE_URL = await createMigratedDatabase()
  const sql = connect(DATABASE_URL)
  const root = folder({ 'supabase/seed.sql': 'select 1;' })
  const run = (line) => cli.run(line, { DATABASE_URL }, root)
  cli.addCustomer({ metadata: { key: cli.stripe.secretKey, database: 'postgresql://app:hunter22@db/app' } })
  await run('backfill customers --name staging')

  const own = await run('supabase seed --name staging --out supabase/seed.sql')
  expect([own.status, readFileSync(join(root, 'supabase/seed.sql'), 'utf8')]).toEqual([1, 'select 1;'])
  const { file, tables } = JSON.parse((await run('supabase seed --name staging --json')).stdout)
  expect([file.endsWith('stripe_staging.sql'), tables]).toEqual([true, { accounts: 1, customers: 1 }])
  const text = readFileSync(file, 'utf8')
  const [{ digest }] = await sql`select key_hashes[1] as digest from stripe_staging._account_states`
  for (const secret of [cli.stripe.secretKey, 'hunter22', digest]) expect(text).not.toContain(secret)

  await sql`update stripe_staging._account_states set livemode = true`
  await expect(sql.unsafe(text)).rejects.toThrow('mirrors live Stripe data')
  const live = await run('supabase seed --name staging --out live.sql')
  expect(live).toMatchObject({ status: 1, stderr: expect.stringContaining('holds live data') })
  expect(existsSync(join(root, 'live.sql'))).toBe(false)
})
