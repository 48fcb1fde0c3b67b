import { afterAll, expect, onTestFinished, test } from 'vitest'
import { exposeScript } from '../../../engine/billing/expose.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'
import { asUser, CONNECTED, customer, entitlements, openWriter, price, session, subscription } from './rows.ts'

const url = await createMigratedDatabase()
const sql = connect(url)
const db = openDatabase({ url })
afterAll(db.close)
const put = await openWriter(db)
await db.script(exposeScript())

const now = () => Math.floor(Date.now() / 1000)
const has = async (owner, key) => (await sql`select stripe.has_access(owner => ${owner}, key => ${key})`)[0].has_access
const keysOf = async (user) =>
  (await asUser(sql, user, 'select key from stripe_access order by 1')).map(({ key }) => key)

/** An owner with a customer, `cus_<owner>`, and a subscription to `pro`. */
async function subscriber(fields = {}, owner = crypto.randomUUID(), metadata = { supabase_user_id: owner }) {
  await put(customer(`cus_${owner}`, metadata))
  await put(subscription(`sub_${owner}`, `cus_${owner}`, ['pro'], fields))
  return owner
}

test.each(
  Object.entries({
    trialing: true,
    active: true,
    past_due: true,
    incomplete: false,
    incomplete_expired: false,
    unpaid: false,
    paused: false,
    canceled: false,
  }),
)('a subscription that is %s grants: %s', async (status, expected) => {
  const owner = await subscriber({ status })
  expect([await has(owner, 'pro'), await has(owner, 'prod_pro')]).toEqual([expected, expected])
  expect([await has(owner, 'price_pro'), await has(owner, 'team')]).toEqual([false, false])
})

test('past_due can be turned off', async () => {
  const [late, punctual] = [await subscriber({ status: 'past_due' }), await subscriber()]
  onTestFinished(() => sql`select stripe.set_past_due_access(true)`)
  await sql`select stripe.set_past_due_access(false)`
  expect([await has(late, 'pro'), await has(punctual, 'pro')]).toEqual([false, true])
})

test('access ends at cancel_at, with no event', async () => {
  const cancel_at = now() + 3
  const owner = await subscriber({ cancel_at })
  expect(await sql`select * from stripe.access where owner = ${owner} and key = 'pro'`).toMatchObject([
    { owner, source: 'subscription', source_id: `sub_${owner}`, ends_at: new Date(cancel_at * 1000) },
  ])
  await expect.poll(() => has(owner, 'pro'), { timeout: 10_000 }).toBe(false)
  expect(await has(await subscriber({ cancel_at: 9e15 }), 'pro')).toBe(true)
})

test('a null or unknown owner or key is false, never null', async () => {
  const owner = await subscriber()
  await subscriber({}, 'unnamed', { supabase_user_id: '' })
  for (const nobody of [null, '', 'unknown']) expect(await has(nobody, 'pro')).toBe(false)
  expect(await has(owner, null)).toBe(false)
})

test('a UUID matches in either case, and any other id only in its own', async () => {
  const owner = crypto.randomUUID()
  await subscriber({}, owner.toUpperCase())
  await subscriber({}, 'user_Ab')
  expect([await has(owner, 'pro'), await has(owner.toUpperCase(), 'pro')]).toEqual([true, true])
  expect([await keysOf('user_Ab'), await keysOf('user_ab')]).toEqual([['pro', 'prod_pro'], []])
})

test('a lookup key that moves to another price leaves the old one', async () => {
  await put(customer('cus_early', { supabase_user_id: 'early' }))
  await put(subscription('sub_early', 'cus_early', ['launch']))
  await put(price('launch', null))
  expect([await has('early', 'launch'), await has('early', 'prod_launch')]).toEqual([false, true])
})

test('neither an email address nor a connected account proves ownership', async () => {
  await put(customer('cus_typed', {}, { email: 'ada@example.com' }))
  await put(subscription('sub_typed', 'cus_typed', ['pro']))
  await put(customer('cus_typed', { supabase_user_id: 'ada' }), CONNECTED)
  await put(subscription('sub_theirs', 'cus_typed', ['pro']), CONNECTED)
  await put(session('cs_theirs', ['book'], { client_reference_id: 'ada' }), CONNECTED)
  expect([await keysOf('ada'), await keysOf('ada@example.com')]).toEqual([[], []])
})

test("client_reference_id grants what that session bought, and shows nothing of the customer's", async () => {
  const buyer = await subscriber()
  const named = { customer: `cus_${buyer}`, client_reference_id: 'friend' }
  await put(entitlements(named.customer, ['api']))
  await put(subscription('sub_gift', named.customer, ['team']))
  await put(session('cs_gift', ['team', 'setup'], { ...named, mode: 'subscription', subscription: 'sub_gift' }))
  await put(session('cs_book', ['book'], named))
  expect(await keysOf('friend')).toEqual(['book', 'prod_book', 'prod_team', 'team'])
  expect(await asUser(sql, 'friend', 'table stripe_subscriptions')).toEqual([])
  expect(await asUser(sql, 'friend', 'table stripe_entitlements')).toEqual([])
  expect(JSON.stringify(await asUser(sql, 'friend', 'table stripe_access'))).not.toMatch(/cus_|sub_|cs_/)
})

test('an app can name its own metadata key', async () => {
  await subscriber({}, 'before', { userId: 'before' })
  onTestFinished(() => sql`select stripe.set_owner_key(null)`)
  expect(await has('before', 'pro')).toBe(false)
  await sql`select stripe.set_owner_key('userId')`
  await subscriber({}, 'after', { userId: 'after' })
  for (const owner of ['before', 'after', await subscriber()]) expect(await has(owner, 'pro')).toBe(true)
  expect(await asUser(sql, 'before', 'select id from stripe_subscriptions')).toEqual([{ id: 'sub_before' }])
  await expect(sql`select stripe.set_owner_key('a[b]')`).rejects.toThrow('no square brackets')
})

test('an app can load links from its own table, and metadata wins over them', async () => {
  await subscriber({}, 'loaded', {})
  const named = await subscriber()
  await sql`select stripe.link_customer(id, customer)
    from (values ('loaded', 'cus_loaded'), ('free', null), ('other', ${`cus_${named}`})) profiles (id, customer)`
  expect([await has('loaded', 'pro'), await has('other', 'pro'), await has(named, 'pro')]).toEqual([true, false, true])
  await sql`select stripe.link_customer(null, 'cus_loaded')`
  expect(await has('loaded', 'pro')).toBe(false)
  await expect(sql`select stripe.link_customer('cus_loaded', 'loaded')`).rejects.toThrow('owner first')
})

test.each([
  ['a table', undefined],
  ['a function of rows', `table (org uuid, person uuid) language sql as 'select * from "Members" where person = who'`],
  ['a function of ids', `setof uuid language sql as 'select org from "Members" where person = who'`],
  ['a function of an array', `uuid[] language sql as 'select array_agg(org) from "Members" where person = who'`],
])("members have their team's access while %s says so", async (_, returns) => {
  const [team, member] = [await subscriber(), crypto.randomUUID()]
  await sql`create table "Members" (org uuid, person uuid)`
  if (returns) await sql.unsafe(`create function orgs_of(who uuid) returns ${returns}`)
  onTestFinished(() =>
    sql.unsafe('select stripe.set_teams(null); drop table "Members"; drop function if exists orgs_of'),
  )
  await sql`select stripe.set_teams(${returns ? 'orgs_of' : '"Members"'}, 'org', 'person')`
  await sql`insert into "Members" values (${team}, ${member})`
  expect([await keysOf(member), await keysOf('no uuid')]).toEqual([['pro', 'prod_pro'], []])
  await sql`delete from "Members"`
  expect([await has(member, 'pro'), await has(team, 'pro')]).toEqual([false, true])
})

test('a wrong name for teams is refused at once', async () => {
  await sql`create table staff (team_id int, user_id int)`
  await expect(sql`select stripe.set_teams('absent')`).rejects.toThrow('neither a table')
  await expect(sql`select stripe.set_teams('staff', user_column => 'who')`).rejects.toThrow('no column "who"')
  await expect(sql`select stripe.set_teams('staff', manages_billing => 'is_admin')`).rejects.toThrow('"is_admin"')
})

test('a policy admits only those who have paid, and the API roles cannot ask about anyone else', async () => {
  const owner = await subscriber()
  await sql.unsafe(`
    create table reports as select 1 as id;
    alter table reports enable row level security;
    grant select on reports to anon, authenticated;
    create policy "pro only" on reports for select using ((select public.stripe_has_access('pro')))`)
  expect(await asUser(sql, owner, 'table reports')).toEqual([{ id: 1 }])
  for (const user of [undefined, crypto.randomUUID()]) {
    expect(await asUser(sql, user, 'table reports')).toEqual([])
    for (const query of [`select stripe.has_access('${owner}', 'pro')`, 'table stripe.access']) {
      await expect(asUser(sql, user, query)).rejects.toThrow('permission denied')
    }
  }
})
