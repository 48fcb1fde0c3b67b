// The advisor's INFO notes, which must not bury the user's own. lints.test.ts has its errors and warnings.
import { expect, test } from 'vitest'
import { runMigrations } from '../../../engine/index.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { migrate } from '../../../engine/postgres/migrate.ts'
import { MIGRATIONS } from '../../../engine/postgres/migrations.generated.ts'
import { connect, createDatabase, createMigratedDatabase } from '../../support/database.ts'

const withoutPolicy = (sql) => sql`
  select relname from pg_class c
  where relnamespace = 'stripe'::regnamespace and relrowsecurity and not exists (select from pg_policy where polrelid = c.oid)`

const indexesOf = async (sql) =>
  (await sql`select indexname from pg_indexes where schemaname = 'stripe'`).map(({ indexname }) => indexname)

test("every table has a policy, which neither opens it nor defeats the user's own", async () => {
  const sql = connect(await createMigratedDatabase())
  expect(await withoutPolicy(sql)).toEqual([])

  await sql.unsafe(`
    insert into stripe.products (_account_id, _raw_data) values ('acct_1', '{"id": "prod_1"}'), ('acct_1', '{"id": "prod_2"}');
    grant usage on schema stripe to anon;
    grant all on stripe.products to anon`)
  const asAnon = (text) => sql.begin((tx) => tx`set local role anon`.then(() => tx.unsafe(text)))
  expect(await asAnon('select id from stripe.products')).toEqual([])
  expect((await asAnon('delete from stripe.products')).count).toBe(0)
  await sql`create policy mine on stripe.products for select to anon using (id = 'prod_2')`
  expect(await asAnon('select id from stripe.products')).toEqual([{ id: 'prod_2' }])
})

test('an upgrade drops the indexes of ours that nothing has used, and nothing of the user', async () => {
  const databaseUrl = await createDatabase()
  const db = openDatabase({ url: databaseUrl, max: 1 })
  await migrate(db, MIGRATIONS.slice(0, 3)).finally(db.close)
  const sql = connect(databaseUrl, { max: 1 })
  await sql.unsafe(`
    create index on stripe.reviews (charge);
    drop index stripe.quotes_invoice_idx;
    create unique index quotes_invoice_idx on stripe.quotes (invoice);
    create table stripe.notes (quoted_invoice text references stripe.quotes (invoice));
    alter table stripe.notes enable row level security;
    alter table stripe.plans disable row level security;
    set enable_seqscan = off;
    select from stripe.quotes where customer = 'cus_1';
    select pg_stat_force_next_flush()`)
  await expect
    .poll(() => sql`select from pg_stat_user_indexes where indexrelname = 'quotes_customer_idx' and idx_scan > 0`)
    .toHaveLength(1)

  await runMigrations({ databaseUrl })

  const fresh = await indexesOf(connect(await createMigratedDatabase()))
  const kept = ['quotes_customer_idx', 'quotes_invoice_idx', 'reviews_charge_idx1']
  expect((await indexesOf(sql)).sort()).toEqual([...fresh, ...kept].sort())
  expect(await withoutPolicy(sql)).toEqual([{ relname: 'notes' }])
  expect(await sql`select from pg_policies where tablename = 'plans'`).toEqual([])
})
