// Takes over schemas that the real packages have made and filled.
import { expect, onTestFinished, test } from 'vitest'
import { exposeScript } from '../../engine/billing/expose.ts'
import { runMigrations } from '../../engine/index.ts'
import { contents, expectHarmlessAdoption, startShop, syncFor } from '../engine/adopt/scenario.ts'
import { runCli } from '../support/cli.ts'
import { connect, createDatabase, createMigratedDatabase } from '../support/database.ts'
import { expectExact, quiet } from '../support/mirror.ts'
import { startPeer } from '../support/peers.ts'
import { releasedPackage } from '../support/released.ts'
import { sharedPath } from '../support/shared.ts'
import { startSystemPostgres } from '../support/system-postgres.ts'

const SPEC = 'data/stripe-openapi/spec3.2020-08-27.json'
const SLOW = { timeout: 400_000 }

async function fillWith(version, databaseUrl, openApiSpecPath?) {
  const stripe = await startShop()
  const peer = await startPeer(version, { databaseUrl, stripe, openApiSpecPath })
  onTestFinished(() => peer.close())
  await peer.migrate()
  // By default 1.0.32 reads each list in many slices, at a pace that takes most of a minute.
  await (version === '1.0.32' ? peer.call('fullSync', undefined, false, 2, 1000) : peer.backfill())
  const env = { DATABASE_URL: databaseUrl, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  return { stripe, peer, cli: (args, overrides = {}) => runCli(args.split(' '), { ...env, ...overrides }) }
}

async function createDatabaseOn15() {
  const server = await startSystemPostgres(15)
  onTestFinished(server.stop)
  await connect(server.url('admin')).unsafe(`
    create role authenticated; create role postgres login noinherit in role authenticated;
    alter database postgres owner to postgres; grant create on schema public to postgres`)
  return server.url('postgres')
}

/** A view of the user's holds each column to its old type. */
async function holdEveryColumn(sql) {
  for (const table of Object.keys(await contents(sql))) {
    await sql.unsafe(`create view my_${table} as select * from stripe.${table}`)
  }
}

async function columnsOf(sql) {
  const rows =
    await sql`select concat_ws(' ', table_name || '.' || column_name, data_type, generation_expression) as line
                         from information_schema.columns where table_schema = 'stripe'`
  return new Set(rows.map(({ line }) => line))
}

test('1.0.19: nothing of the user is lost, and the old migrations can no longer do harm', SLOW, async () => {
  const databaseUrl = await createDatabase()
  const { stripe, peer } = await fillWith('1.0.19', databaseUrl)

  const { report, sql } = await expectHarmlessAdoption(stripe, databaseUrl)

  expect(Object.keys(report.typesKept)).toEqual([
    'customers.created',
    'subscriptions.current_period_end',
    'subscriptions.trial_end',
  ])
  expect(report).toMatchObject({ constraints: {}, left: {} })
  await expect(peer.migrate()).rejects.toThrow('taken over by stripe-mirror')
  await expectExact(stripe, sql, 'customers')
})

test('1.0.32: likewise', SLOW, async (context) => {
  const databaseUrl = await createDatabase()
  const { stripe, peer } = await fillWith('1.0.32', databaseUrl, sharedPath(context, SPEC))

  const { report, sql } = await expectHarmlessAdoption(stripe, databaseUrl)

  expect(report.typesKept).toHaveProperty(['subscription_items.price'], 'jsonb rather than text, for view memberships')
  await expect(peer.migrate()).rejects.toThrow('taken over by stripe-mirror')
  await expectExact(stripe, sql, 'customers')
})

test('1.0.19 on Postgres 15, which cannot give a generated column another expression', SLOW, async () => {
  const databaseUrl = await createDatabaseOn15()
  const { stripe } = await fillWith('1.0.19', databaseUrl)

  const { report } = await expectHarmlessAdoption(stripe, databaseUrl)

  expect(report.typesKept).toHaveProperty(['subscriptions.trial_end'])
})

test.for(['1.0.19', '1.0.32'])(
  '%s: access and revenue are as in a new schema, though every column has kept its old type',
  SLOW,
  async (version, context) => {
    const [databaseUrl, newUrl] = await Promise.all([createDatabase(), createMigratedDatabase()])
    const spec = version === '1.0.32' ? sharedPath(context, SPEC) : undefined
    const { stripe } = await fillWith(version, databaseUrl, spec)
    const [adopted, fresh] = [connect(databaseUrl), connect(newUrl)]
    await holdEveryColumn(adopted)
    for (const { id } of stripe.all('customer')) stripe.patch('customer', id, { metadata: { supabase_user_id: id } })

    await runMigrations({ databaseUrl, adopt: true, logger: quiet })
    await Promise.all([databaseUrl, newUrl].map((url) => syncFor(stripe, url).processUntilDone()))
    for (const sql of [adopted, fresh]) await sql.unsafe(exposeScript(), [], { simple: true })

    for (const view of ['access', 'subscription_mrr', 'mrr_lines', 'mrr_by_month', 'revenue_by_month']) {
      const read = (sql) => sql`select to_jsonb(v) as row from stripe.${sql(view)} v order by v::text`
      const expected = await read(fresh)
      expect(expected.length, view).toBeGreaterThan(0)
      expect(await read(adopted), view).toEqual(expected)
    }
    // These read `price` only for the rare line or item that needs them, and Postgres checks their types only then.
    const [{ id, subscription, price }] = await fresh`select * from stripe.subscription_items order by id`
    const account = stripe.accountId
    await adopted`delete from stripe.prices where id = ${price}`
    expect(
      await adopted`select stripe._item_with_price(${account}, '', ${subscription}, ${price}, 0) as id,
                      stripe._price_copy(${account}, ${price}, '', '') ->> 'id' as price`,
    ).toEqual([{ id, price }])
  },
)

test.for([
  ['1.0.19', 15],
  ['1.0.32', 17],
])('%s, as the last release adopted it on Postgres %i, upgrades whole', SLOW, async ([version, postgres], context) => {
  const { library: released } = await releasedPackage(context)
  const databaseUrl = await (postgres === 15 ? createDatabaseOn15() : createDatabase())
  const { stripe } = await fillWith(version, databaseUrl, version === '1.0.32' ? sharedPath(context, SPEC) : undefined)
  const sql = connect(databaseUrl)
  await holdEveryColumn(sql)
  await released.runMigrations({ databaseUrl, adopt: true, logger: quiet })
  const held = () => Promise.all([contents(sql), sql`select * from my_subscriptions order by id`])
  const before = await held()

  await runMigrations({ databaseUrl, logger: quiet })

  expect(await held()).toEqual(before)
  const [{ id }] = stripe.all('subscription')
  stripe.patch('subscription', id, { trial_end: 7 })
  await syncFor(stripe, databaseUrl).processUntilDone()
  await expectExact(stripe, sql, 'all')
  expect(await sql`select trial_end::text from my_subscriptions where id = ${id}`).toEqual([{ trial_end: '7' }])
  expect(await sql`select from stripe.subscription_mrr where mrr > 0`).not.toHaveLength(0)
})

test('migrate --adopt gives an untouched schema every column of a new one, and runs a full pass', SLOW, async () => {
  const databaseUrl = await createDatabase()
  const { stripe, cli } = await fillWith('1.0.19', databaseUrl)
  const sql = connect(databaseUrl)
  stripe.call('POST /v1/customers', { name: 'Missed' })

  expect(await cli('migrate')).toMatchObject({ status: 1, stderr: expect.stringContaining('Add --adopt') })
  const keyless = await cli('migrate --adopt', { STRIPE_API_KEY: undefined })
  expect(keyless).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('subscriptions.trial_end: jsonb to bigint'),
  })
  const { stdout } = await cli('migrate --adopt --json --rate-limit 1000')

  expect(JSON.parse(stdout).adoption).toMatchObject({ typesKept: {}, keysKept: {}, keptRows: [] })
  await expectExact(stripe, sql, 'all')
  const [adopted, fresh] = await Promise.all([sql, connect(await createMigratedDatabase())].map(columnsOf))
  // The id keeps its own expression, since keys rest on it.
  expect([...fresh].filter((line) => !adopted.has(line) && !line.includes('.id text'))).toEqual([])
})

test('0.48.5 is refused with steps that work', SLOW, async () => {
  const databaseUrl = await createDatabase()
  const { stripe, cli } = await fillWith('0.48.5', databaseUrl)
  const sql = connect(databaseUrl)
  await sql`create view emails as select email from stripe.customers`

  const { status, stderr } = await cli('migrate --adopt')
  expect([status, await contents(sql)]).toEqual([1, {}])

  await sql.unsafe(/run: (alter .*)/.exec(stderr)[1])
  expect(await cli(`${/Run: stripe-mirror (.*)/.exec(stderr)[1]} --rate-limit 1000`)).toMatchObject({ status: 0 })
  await expectExact(stripe, sql, 'all')
  expect(await sql`select from emails`).toHaveLength(stripe.count('customer'))
})
