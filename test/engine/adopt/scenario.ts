// What a user has built on the old tables, and the proof that it outlasts a take-over. Every old schema must pass it.
import { expect, onTestFinished } from 'vitest'
import { readAdoption } from '../../../engine/adopt/index.ts'
import { runMigrations, StripeSync } from '../../../engine/index.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { seedShop } from '../../../sandbox/shop/index.ts'
import { startStripe } from '../../../sandbox/stripe/index.ts'
import { connect } from '../../support/database.ts'
import { expectExact, quiet } from '../../support/mirror.ts'

const USERS_OWN = `
create view public.memberships as
  select s.id, s.status, s.current_period_end, s.trial_end, i.price, c.email
  from stripe.subscriptions s join stripe.customers c on c.id = s.customer join stripe.subscription_items i on i.subscription = s.id;
create function public.signups() returns table (created integer) language plpgsql
  as $$ begin return query select c.created from stripe.customers c; end $$;

grant usage on schema stripe to authenticated;
grant select on stripe.customers, stripe.sync_runs, public.memberships to authenticated;
alter table stripe.customers enable row level security;
create policy own on stripe.customers for select to authenticated using (email = current_setting('app.email'));

create table public.reviews (product text references stripe.products on delete cascade, words text);
create table public.changes (subscription text, status text);
create function public.note_change() returns trigger language plpgsql
  as $$ begin insert into public.changes values (new.id, new.status); return null; end $$;
create trigger note_change after update of status on stripe.subscriptions for each row execute function public.note_change();

alter table stripe.customers add note text;
update stripe.customers set note = 'mine';
create index customers_by_email on stripe.customers (lower(email));`

/** A small shop, with two products that can be deleted. */
export async function startShop() {
  const stripe = await startStripe({ limits: false })
  onTestFinished(() => stripe.close())
  seedShop(stripe, { customers: 8 })
  for (const id of ['reviewed', 'unnoticed']) stripe.call('POST /v1/products', { id, name: id })
  return stripe
}

export function syncFor(stripe, databaseUrl, config = {}) {
  const access = { stripeSecretKey: stripe.secretKey, stripeApiUrl: stripe.url, maxRequestsPerSecond: 2000 }
  const sync = new StripeSync({ databaseUrl, logger: quiet, ...access, ...config })
  onTestFinished(() => sync.close())
  return sync
}

async function reportOf(databaseUrl) {
  const db = openDatabase({ url: databaseUrl })
  return readAdoption(db).finally(() => db.close())
}

/** Each table's identity and rows. */
export async function contents(sql) {
  const tables = await sql`select table_name as name from information_schema.columns
                           where table_schema = 'stripe' and column_name = '_raw_data'`
  const found = {}
  for (const { name } of tables) {
    const [row] =
      await sql`select ${`stripe.${name}`}::regclass::oid, array(select _raw_data::text from stripe.${sql(name)} order by 1)`
    found[name] = row
  }
  return found
}

/** Takes a schema that an old tool has filled from `startShop`. Answers the report. */
export async function expectHarmlessAdoption(stripe, databaseUrl) {
  const sql = connect(databaseUrl)
  // The function returns the old type, and so breaks if that changes.
  const [{ type }] = await sql`select pg_typeof(created)::text as type from stripe.customers limit 1`
  await sql.unsafe(USERS_OWN.replace('created integer', `created ${type}`))
  await sql`insert into public.reviews values ('reviewed', 'Lovely')`
  for (const id of ['reviewed', 'unnoticed']) stripe.remove('product', id)
  const before = await contents(sql)
  const members = await sql`select id, status, price, email from memberships order by id`
  expect(members.length).toBeGreaterThan(0)

  await expect(runMigrations({ databaseUrl })).rejects.toMatchObject({ code: 'schema_not_ours' })
  expect(await contents(sql)).toEqual(before)
  await runMigrations({ databaseUrl, adopt: true, logger: quiet })

  expect(await contents(sql)).toMatchObject(before)
  expect(await sql`select id, status, price, email from memberships order by id`).toEqual(members)
  expect(await sql`select from changes`).toHaveLength(0)
  // Stripe has moved this field, and the old expression no longer found it.
  expect(await sql`select from memberships where current_period_end is null`).toHaveLength(0)

  const sync = syncFor(stripe, databaseUrl)
  await sync.processUntilDone()
  await expectExact(stripe, sql, 'all', stripe.accountId, new Set(['reviewed']))
  expect(await sql`select * from reviews`).toEqual([{ product: 'reviewed', words: 'Lovely' }])
  expect(await sql`select id, status, price, email from memberships order by id`).toEqual(
    expect.arrayContaining([...members]),
  )
  expect(await sql`select distinct note from stripe.customers`).toEqual([{ note: 'mine' }])
  expect(await sql`select from signups()`).toHaveLength(stripe.count('customer'))
  expect(await sql`select from pg_indexes where indexname = 'customers_by_email'`).toHaveLength(1)
  await expect(sql`insert into reviews values ('none', '')`).rejects.toMatchObject({ code: '23503' })

  await sql.begin(async (tx) => {
    await tx`select set_config('role', 'authenticated', true), set_config('app.email', ${members[0].email}, true)`
    expect(await tx`select email from stripe.customers`).toEqual([{ email: members[0].email }])
    expect(await tx`select status, triggered_by from stripe.sync_runs`).toEqual([
      { status: 'complete', triggered_by: 'adopt' },
    ])
  })

  // No old cast may be left to refuse a value.
  const { id } = members[0]
  const odd = { status: 'odd', created: 'never', current_period_end: 2 ** 40, trial_end: 7 }
  stripe.patch('subscription', id, odd)
  await sync.syncSingleEntity(id)
  expect(await sql`select status, trial_end::text from memberships where id = ${id}`).toEqual([
    { status: 'odd', trial_end: '7' },
  ])
  expect(await sql`select subscription from changes where status = 'odd'`).toEqual([{ subscription: id }])

  const report = await reportOf(databaseUrl)
  expect(report.keptRows).toEqual([{ table: 'products', id: 'reviewed', referredBy: 'public.reviews' }])
  expect(report.keysKept).toEqual({ products: expect.stringContaining('reviews_product_fkey') })
  expect(report.withoutRowSecurity).toEqual(report.tables.filter((table) => table !== 'customers'))
  return { report, sql, sync }
}
