import { expect } from 'vitest'
import { hashApiKey, PostgresClient, runMigrations, StripeSync } from '../../../engine/index.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'
import { manyCustomers, test } from '../../support/library.ts'
import { joinMirror, quiet } from '../../support/mirror.ts'
import { CLOSED_PORT } from '../../support/ports.ts'

const VALID = { poolConfig: { connectionString: 'postgresql://127.0.0.1:1/none' }, stripeSecretKey: 'sk_test_1234' }

test.for([
  [{ poolConfig: undefined }, 'invalid_option', 'poolConfig is missing'],
  [{ poolConfig: { connectionString: undefined } }, 'invalid_option', 'poolConfig.connectionString is empty'],
  [{ poolConfig: { connectionString: 'mysql://me:hunter2@db' } }, 'invalid_option', 'poolConfig.connectionString must'],
  [{ databaseUrl: 'postgresql://me:hunter2@127.0.0.1/db?sslmode=verify_full' }, 'invalid_option', 'sslmode must be'],
  [
    { databaseUrl: 'postgresql://127.0.0.1/db?sslmode=verify-full', poolConfig: { ssl: { checkServerIdentity() {} } } },
    'invalid_option',
    'would replace',
  ],
  [{ maxRetries: -1, connect: 'yes' }, 'invalid_option', /connect must .*\nmaxRetries must/],
  [{ eventRetentionDays: 1e9 }, 'invalid_option', 'eventRetentionDays must be at most 36500'],
  [{ logger: {} }, 'invalid_option', 'logger must'],
  [{ schemaName: 'My Schema' }, 'invalid_option', 'schema name'],
  [{ stripeSecretKey: 'pk_test_hunter2' }, 'invalid_key', 'publishable'],
  [{ objects: ['custommers'] }, 'unknown_object', 'Did you mean customers'],
])('the constructor refuses a bad option: $2', ([config, code, message]) => {
  const construct = () => new StripeSync({ ...VALID, ...config })
  expect(construct).toThrow(message)
  expect(construct).toThrow(expect.objectContaining({ code, message: expect.not.stringContaining('hunter2') }))
})

test('an unknown option is pointed out, and an unset one is not', async () => {
  const warnings = []
  const logger = { ...quiet, warn: (details) => warnings.push(details) }
  await new StripeSync({ ...VALID, logger, stripeAccountId: '', autoExpandLists: true, webhookSecret: 'x' }).close()
  expect(warnings).toEqual([{ options: ['webhookSecret'] }])
})

test('create finds out at once what is wrong', async ({ mirror }) => {
  const { stripe, databaseUrl } = await mirror()
  const config = { databaseUrl, stripeSecretKey: stripe.secretKey, stripeApiUrl: stripe.url }
  const nowhere = `postgresql://postgres@127.0.0.1:${CLOSED_PORT}/none`
  const faults = [
    [{ stripeSecretKey: 'sk_test_revoked' }, 'invalid_key'],
    [{ schema: 'absent' }, 'not_migrated'],
    [{ databaseUrl: nowhere }, 'database_unreachable'],
  ]
  for (const [fault, code] of faults)
    await expect(StripeSync.create({ ...config, ...fault })).rejects.toMatchObject({ code })
  await expect(runMigrations({})).rejects.toThrow('databaseUrl must be')
})

test("poolConfig may have separate fields, or a string with another client's parameters", async ({ mirror }) => {
  const { databaseUrl } = await mirror()
  const { hostname: host, port, username: user, password, pathname } = new URL(databaseUrl)
  const database = pathname.slice(1)
  for (const poolConfig of [
    { host, port, user, password: async () => password, database, ssl: false, keepAlive: true },
    { connectionString: `${databaseUrl}?pgbouncer=true&schema=public`, database: 'ignored' },
  ]) {
    const client = new PostgresClient({ poolConfig })
    expect((await client.query('select current_database() as name')).rows).toEqual([{ name: database }])
    await client.pool.end()
  }
})

test('postgresClient.query runs SQL as it was written', async ({ mirror }) => {
  const { stripe, sync, addCustomer } = await mirror()
  const { id } = addCustomer()
  await sync.syncSingleEntity(id)
  const { query } = sync.postgresClient.pool
  expect((await query('select $1::text as a, $2::int as b', [null, undefined])).rows).toEqual([{ a: null, b: null }])
  const text = `select ':schema' as text, $1::jsonb as json, api_key_hashes from stripe.accounts where id = any($2)`
  expect(await query(text, [{ a: 1 }, [stripe.accountId]])).toEqual({
    rows: [{ text: ':schema', json: { a: 1 }, api_key_hashes: [hashApiKey(stripe.secretKey)] }],
    rowCount: 1,
  })
  expect(await query('delete from stripe.customers where id = $1', [id])).toEqual({ rows: [], rowCount: 1 })
})

test("sync.stripe is Stripe's SDK, at the mirror's address and version", async ({ mirror }) => {
  const { stripe, sync, addCustomer } = await mirror({ stripeApiVersion: '2020-08-27' })
  const { id } = addCustomer({ name: 'Ada' })
  expect(await sync.stripe.customers.retrieve(id)).toMatchObject({ name: 'Ada' })
  expect(stripe.requests.at(-1).headers['stripe-version']).toBe('2020-08-27')
})

test("deleting an account's data leaves other accounts alone, and it can be synced again", async ({ mirror }) => {
  const [ours, theirs] = await Promise.all([mirror(), mirror()])
  for (const { stripe, sync } of [ours, theirs]) {
    stripe.load(manyCustomers(3))
    await sync.syncCustomers()
  }
  const { stripe, sync, rows } = ours
  const id = stripe.accountId
  const synced = async () => (await sync.postgresClient.getAllSyncedAccounts()).map((account) => account.id)
  expect(await sync.getCurrentAccount()).toMatchObject({ id, object: 'account' })
  expect(await synced()).toContain(id)

  const deletion = {
    deletedAccountId: id,
    deletedRecordCounts: { customers: 3, accounts: 1, charges: 0 },
    warnings: [],
  }
  expect(await sync.dangerouslyDeleteSyncedAccountData(id, { dryRun: true })).toMatchObject(deletion)
  await expect(sync.dangerouslyDeleteSyncedAccountData(id, { dryrun: true })).rejects.toThrow('dryrun is not an option')
  expect(await rows('customers')).toHaveLength(3)

  expect(await sync.dangerouslyDeleteSyncedAccountData(id)).toMatchObject(deletion)
  expect([await rows('customers'), (await theirs.rows('customers')).length]).toEqual([[], 3])
  expect(await synced()).not.toContain(id)
  expect((await sync.dangerouslyDeleteSyncedAccountData(id)).warnings).toEqual([
    expect.stringContaining('not an account'),
  ])

  await sync.syncCustomers()
  expect(await rows('customers')).toHaveLength(3)
})

test('creating and disposing of the engine 100 times leaves no connection open', async ({ expect, onTestFinished }) => {
  const databaseUrl = await createMigratedDatabase()
  const sql = connect(databaseUrl)
  const { createSync } = await joinMirror({ databaseUrl, sql, onTestFinished })
  const connections = async () =>
    (await sql`select from pg_stat_activity where datname = current_database() and application_name = 'stripe-mirror'`)
      .length

  for (let turn = 0; turn < 100; turn++) {
    // The pool's own idle timeout must not do the work of `close`.
    await using sync = createSync({ poolConfig: { connectionString: databaseUrl, idleTimeoutMillis: 600_000 } })
    await sync.getAccountId()
    if (turn === 0) expect(await connections()).toBe(1)
  }
  await expect.poll(connections).toBe(0)
})
