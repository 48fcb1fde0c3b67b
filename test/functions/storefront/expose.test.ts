import { beforeEach, expect, test } from 'vitest'
import { runCli } from '../../support/cli.ts'
import { createDatabase } from '../../support/database.ts'
import { addProduct, every, once, startMirror } from './mirror.ts'

const [ada, bob] = [crypto.randomUUID(), crypto.randomUUID()]
const subscriptions = {}

const { stripe, sql, access, change } = await startMirror((stripe) => {
  addProduct(stripe, 'mug', [
    once(2400),
    { ...once(1), active: false },
    { ...once(2), metadata: { storefront: 'hidden' } },
  ])
  addProduct(stripe, 'archived', [once(100)], { active: false })
  for (const [plan, metadata] of Object.entries({
    basic: { supabase_user_id: ada },
    pro: { supabase_user_id: bob.toUpperCase() },
    unlinked: {},
  })) {
    addProduct(stripe, plan, [every('month', 1000)])
    const feature = stripe.call('POST /v1/entitlements/features', { name: plan, lookup_key: plan })
    stripe.call(`POST /v1/products/${plan}/features`, { entitlement_feature: feature.id })
    const { id: customer } = stripe.call('POST /v1/customers', { metadata })
    const items = [{ price: `${plan}_0` }]
    subscriptions[plan] = stripe.call('POST /v1/subscriptions', { customer, items, trial_period_days: 7 })
  }
})

// A connected account with the same rows, and the generous defaults of an older Supabase project.
await sql`insert into stripe._account_states (owner_id, id, livemode) values (${stripe.accountId}, 'acct_connected', false)`
for (const name of ['products', 'prices', 'customers', 'subscriptions', 'active_entitlements']) {
  await sql`insert into stripe.${sql(name)} (_raw_data, _account_id) select _raw_data, 'acct_connected' from stripe.${sql(name)}`
}
await sql`alter default privileges in schema public grant all on tables to anon, authenticated`

async function expose(...flags) {
  const { stdout } = await runCli(['expose', '--json', ...flags], { DATABASE_URL: access.databaseUrl })
  return JSON.parse(stdout)
}

/** Runs a query as the Data API does, for a user or for nobody. */
function as(user, query) {
  return sql.begin(async (transaction) => {
    await transaction`select set_config('role', ${user ? 'authenticated' : 'anon'}, true),
      set_config('request.jwt.claims', ${JSON.stringify({ sub: user })}, true)`
    return [...(await transaction.unsafe(query))]
  })
}

const column = async (user, name, view) =>
  (await as(user, `select ${name} from ${view} order by 1`)).map((row) => row[name])
const relations = () => sql`
  select oid::regclass::text as name, relacl::text from pg_class
  where relnamespace in ('stripe'::regnamespace, 'public'::regnamespace) order by 1`
const untouched = await relations()

beforeEach(() => expose())

test('anyone reads the active catalog, and each user their own subscriptions and entitlements', async () => {
  expect((await expose()).views).toHaveLength(5)
  for (const user of [undefined, ada, bob]) {
    expect(await column(user, 'id', 'stripe_products')).toEqual(['basic', 'mug', 'pro', 'unlinked'])
    expect(await column(user, 'id', 'stripe_prices')).toEqual(['basic_0', 'mug_0', 'pro_0', 'unlinked_0'])
  }
  for (const [user, plan] of [
    [ada, 'basic'],
    [bob, 'pro'],
  ]) {
    expect(await as(user, 'select * from stripe_subscriptions')).toMatchObject([
      { id: subscriptions[plan].id, status: 'trialing', items: [{ price: `${plan}_0`, product: plan, quantity: 1 }] },
    ])
    expect(await column(user, 'lookup_key', 'stripe_entitlements')).toEqual([plan])
  }
  expect(await column(crypto.randomUUID(), 'id', 'stripe_subscriptions')).toEqual([])
})

test("nothing else is readable, nothing is writable, and a filter sees no other user's row", async () => {
  const tables = await sql`select oid::regclass::text as name from pg_class
    where relnamespace = 'stripe'::regnamespace and relkind in ('r', 'v')`
  expect(tables.length).toBeGreaterThan(20)
  for (const user of [undefined, ada, bob]) {
    for (const { name } of tables) await expect(as(user, `table ${name}`)).rejects.toThrow('permission denied')
    await expect(as(user, 'delete from stripe_products')).rejects.toThrow('permission denied')
  }
  await expect(as(undefined, 'table stripe_subscriptions')).rejects.toThrow('permission denied')
  await expect(as(undefined, 'table stripe_entitlements')).rejects.toThrow('permission denied')
  const failsOnOthers = `select from stripe_entitlements where replace(lookup_key, 'basic', '1')::int = 1`
  expect(await as(ada, failsOnOthers)).toHaveLength(1)
})

test('a user loses the rows when the link is removed', async () => {
  const linkTo = (supabase_user_id) =>
    change(() => stripe.client.customers.update(subscriptions.pro.customer, { metadata: { supabase_user_id } }))
  await linkTo('')
  expect(await column(bob, 'id', 'stripe_subscriptions')).toEqual([])
  await linkTo(bob)
})

test("--remove undoes it all, but never drops the user's own objects", async () => {
  await sql`create view public.bestsellers as select id from public.stripe_products`
  expect((await expose('--remove')).error).toContain('view bestsellers depends on view stripe_products')
  await sql`drop view public.bestsellers`
  expect((await expose('--remove')).removed).toHaveLength(6)
  expect(await relations()).toEqual(untouched)

  await sql`create view public.stripe_prices as select 1 as mine`
  expect((await expose()).error).toContain('public.stripe_prices exists and stripe-mirror did not make it')
  expect(await expose('--remove')).toEqual({ removed: [] })
  expect(await sql`table public.stripe_prices`).toEqual([{ mine: 1 }])
  await sql`drop view public.stripe_prices`
})

test('says what a database lacks', async () => {
  expect((await expose('--database-url', await createDatabase({ plain: true }))).error).toContain('auth.uid()')
  expect((await expose('--schema', 'absent')).error).toContain('stripe-mirror migrate')
  expect((await expose('--schema', 's'.repeat(50))).error).toContain('Use a shorter schema name')
})
