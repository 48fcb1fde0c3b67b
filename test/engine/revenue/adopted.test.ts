import { expect, test } from 'vitest'
import { runMigrations } from '../../../engine/index.ts'
import { amounts, Ledger } from '../../support/billing/ledger.ts'
import { inOldShapes } from '../../support/billing/old-shapes.ts'
import { insertAccount, rowsOf } from '../../support/billing/rows.ts'
import { connect, createDatabase, createMigratedDatabase, superuserUrl } from '../../support/database.ts'
import { quiet } from '../../support/mirror.ts'
import { readView } from './figures.ts'

/** As stripe-experiment-sync has them. It has no table of lines, invoice items, discounts or tax rates. */
const OLD_COLUMNS = {
  customers: 'created integer, discount jsonb',
  prices: 'recurring jsonb, unit_amount_decimal text, created integer',
  subscriptions:
    'status text, customer text, ended_at integer, billing_cycle_anchor integer, trial_start jsonb, trial_end jsonb',
  subscription_items: 'price text, subscription text, quantity integer, created integer',
  invoices: 'status text, customer text, subscription text, created integer, lines jsonb',
}

/** A view of the user's own holds each column to its old type. */
async function createOldSchema(sql, objects) {
  await sql.unsafe(`
    create schema stripe;
    create table stripe._migrations (id integer primary key);
    create table stripe.accounts (_raw_data jsonb not null, id text generated always as (_raw_data ->> 'id') stored primary key);
    insert into stripe.accounts values ('{"id": "acct_old"}')`)
  for (const [table, columns] of Object.entries(OLD_COLUMNS)) {
    const generated = `id text, ${columns}`.replace(
      /(\w+) (\w+)/g,
      "$& generated always as ((_raw_data ->> '$1')::$2) stored",
    )
    await sql.unsafe(`
      create table stripe.${table} (_raw_data jsonb, _account_id text not null, ${generated}, primary key (id));
      create view my_${table} as select * from stripe.${table}`)
    const rows = rowsOf(objects)[table].map((row) => (row.price ? { ...row, price: row.price.id } : row))
    await sql`insert into stripe.${sql(table)} select row, 'acct_old' from jsonb_array_elements(${sql.json(rows)}) row`
  }
}

function writeAccount() {
  const l = new Ledger()
  const price = l.price(6000, { currency_options: { eur: amounts(4800) } })
  const options = {
    coupons: [l.coupon({ percent_off: 50 })],
    default_tax_rates: [l.taxRate(20)],
    trialEnd: '2024-02-10',
  }
  l.subscribe('2024-01-10', price, options).change('2024-03-20', { 0: { quantity: 2 } })
  l.subscribe('2024-02-10', price, { currency: 'eur', automaticTax: l.taxRate(20) })
  l.subscribe('2024-02-10', l.price(12_000, { interval: 'year' })).cancel('2024-04-15')
  return l.close()
}

test('an adopted schema has the same figures, before any pass has read it again', async () => {
  const [databaseUrl, newUrl] = await Promise.all([createDatabase(), createMigratedDatabase()])
  const [adopted, fresh] = [connect(databaseUrl), connect(newUrl)]
  const objects = writeAccount()
  await createOldSchema(adopted, inOldShapes(objects))
  await runMigrations({ databaseUrl, adopt: true, logger: quiet })
  await insertAccount(fresh, objects, 'acct_old')

  expect(await adopted`select distinct pg_typeof(trial_end)::text as type from stripe.subscriptions`).toEqual([
    { type: 'jsonb' },
  ])
  const months = await readView(adopted, 'mrr_by_month', 'acct_old', 'currency desc, month')
  expect(months.slice(0, 3).map(({ ending }) => ending)).toEqual([
    6000 / 2 / 1.2 + 1000,
    12_000 / 2 / 1.2 + 1000,
    12_000 / 2 / 1.2,
  ])
  for (const view of ['subscription_mrr', 'mrr_by_month', 'trial_conversion']) {
    const read = (sql) => readView(sql, view, 'acct_old', 'v::text')
    expect(await read(adopted), view).toEqual(await read(fresh))
  }
})

test('the views are closed to the API roles, and open to a role that may read everything', async () => {
  const sql = connect(superuserUrl(await createMigratedDatabase()), { max: 1 })
  await insertAccount(sql, writeAccount())
  const readAs = (role) => sql.unsafe(`set local role ${role}; select from stripe.mrr_by_month`)

  for (const role of ['anon', 'authenticated', 'service_role'])
    await expect(readAs(role)).rejects.toThrow('permission denied')
  await sql`begin`
  await sql`create role revenue_reader bypassrls in role pg_read_all_data`
  await sql`set local role revenue_reader`
  expect(await sql`select from stripe.mrr_by_month where month = '2024-03-01'`).toHaveLength(2)
  await sql`rollback`
})
