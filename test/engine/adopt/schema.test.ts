import { expect, test } from 'vitest'
import { runMigrations } from '../../../engine/index.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { migrate } from '../../../engine/postgres/migrate.ts'
import { MIGRATIONS } from '../../../engine/postgres/migrations.generated.ts'
import { connect, createDatabase } from '../../support/database.ts'
import { quiet } from '../../support/mirror.ts'
import { createOldEndpoint, createOldSchema } from './old-schema.ts'
import { contents, expectHarmlessAdoption, startShop, syncFor } from './scenario.ts'

async function startOld() {
  const [stripe, databaseUrl] = await Promise.all([startShop(), createDatabase()])
  const sql = connect(databaseUrl)
  await createOldSchema(sql, stripe)
  return { stripe, databaseUrl, sql, adopt: () => runMigrations({ databaseUrl, adopt: true, logger: quiet }) }
}

test('what the user built keeps working, and a row that theirs refer to goes only once they let it', async () => {
  const { stripe, databaseUrl } = await startOld()

  const { report, sql, sync } = await expectHarmlessAdoption(stripe, databaseUrl)

  expect(report.typesKept).toEqual({
    'customers.created': 'integer rather than bigint, for function signups',
    'subscriptions.current_period_end': 'integer rather than bigint, for view memberships',
    'subscriptions.trial_end': 'jsonb rather than bigint, for view memberships',
  })
  expect(report.retyped).toMatchObject({ 'products.created': 'integer to bigint' })

  const products = () => sql`select from stripe.products where id = 'reviewed'`
  await sync.verify({ object: 'products', repair: true })
  expect(await products()).toHaveLength(1)
  await sql`delete from stripe._kept_rows`
  await sync.verify({ object: 'products', repair: true })
  expect(await products()).toHaveLength(0)
})

test('a schema that is refused stays as it was, and racing calls adopt it once it is repaired', async () => {
  const { stripe, databaseUrl, sql, adopt } = await startOld()
  const old = await createOldEndpoint(sql, stripe, 'http://127.0.0.1:1/webhook')
  const before = await contents(sql)
  async function expectRefusal(cause, message, cure) {
    await sql.unsafe(cause)
    await expect(adopt()).rejects.toMatchObject({ code: 'cannot_adopt', message: expect.stringContaining(message) })
    await sql.unsafe(cure)
    expect(await contents(sql)).toEqual(before)
  }
  await expectRefusal(
    `insert into stripe.products (_raw_data, _account_id) values ('{"id": "live", "livemode": true}', '${stripe.accountId}')`,
    'both live and test mode rows',
    `delete from stripe.products where id = 'live'`,
  )
  await expectRefusal(
    'create table stripe.prices (mine text)',
    'It holds a "prices" of your own',
    'alter table stripe.prices rename to my_prices',
  )
  await expectRefusal(
    'alter table stripe.products add tax_code text',
    'products.tax_code holds values of your own',
    'alter table stripe.products rename tax_code to my_tax_code',
  )

  await Promise.all([adopt(), adopt()])
  expect(await contents(sql)).toMatchObject(before)

  // The old tool refused the second of these, and the third.
  const insert = (table, row) =>
    sql`insert into stripe.${sql(table)} (_raw_data, _account_id) values (${sql.json(row)}, 'acct_2')`
  for (const id of ['ent_1', 'ent_2']) await insert('active_entitlements', { id, lookup_key: 'pro' })
  await insert('products', { id: 'reviewed', old_count: 'many' })

  // A later version may add a column that the old tool already had.
  const rules = JSON.stringify({ id: 'ref', old_count: 'bigint', new_count: { kind: 'bigint', otherwise: '1' } })
  const later = `select :schema._define_columns('products', '${rules}');`
  const db = openDatabase({ url: databaseUrl })
  await migrate(db, [...MIGRATIONS, { version: 9999, name: 'later', breaking: false, sql: later }]).finally(db.close)
  expect(await sql`select distinct new_count::int from stripe.products`).toEqual([{ new_count: 1 }])

  // A pass with a key of the other mode would find every row gone.
  const live = syncFor(stripe, databaseUrl, { stripeSecretKey: stripe.addKey({ livemode: true }) })
  await expect(live.processUntilDone()).rejects.toMatchObject({ code: 'mode_mismatch' })

  // The old endpoint's deliveries are accepted until ours has replaced it.
  const sync = syncFor(stripe, databaseUrl, { objects: 'customers' })
  const customer = stripe.call('POST /v1/customers', { email: 'new@example.com' })
  const { payload, signature } = stripe.sign(stripe.emit('customer.created', customer), old.secret)
  await sync.processWebhook(payload, signature)
  expect(await sql`select from stripe.customers where email = 'new@example.com'`).toHaveLength(1)
  await sync.findOrCreateManagedWebhook('http://127.0.0.1:1/webhook')
  expect(stripe.all('webhook_endpoint').map(({ metadata }) => metadata.managed_by)).toEqual(['stripe-mirror'])
})

test("an index of the user's stays, even with the name of one that we no longer make", async () => {
  const { sql, adopt } = await startOld()
  await sql.unsafe(`
    create table stripe.quotes (
      _raw_data jsonb, _account_id text not null, id text generated always as (_raw_data ->> 'id') stored primary key,
      customer text generated always as (_raw_data ->> 'customer') stored
    );
    create index on stripe.quotes (customer)`)
  await adopt()
  expect(
    await sql`select indexname from pg_indexes where indexname in ('quotes_customer_idx', 'reviews_charge_idx')`,
  ).toEqual([{ indexname: 'quotes_customer_idx' }])
})
