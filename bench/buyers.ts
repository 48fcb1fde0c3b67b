// An account for bench/access.ts. Its rows and their columns go straight into the tables, since a backfill of millions would take too long.
import type { Database } from '../engine/postgres/database.ts'

const ACCOUNT = 'acct_bench'

export function userId(n: number): string {
  return `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`
}

const USER = `'00000000-0000-4000-8000-' || lpad(n::text, 12, '0')`
const id = (prefix: string): string => `'${prefix}_' || md5(n::text)`

/** For each table: which of the users have a row, and its fields in SQL. */
const ROWS: Record<string, [who: string, fields: Record<string, string>]> = {
  prices: ['n <= 2', { id: `'price_' || n`, product: `'prod_' || n`, lookup_key: `(array['pro', 'book'])[n]` }],
  customers: ['true', { id: id('cus'), metadata: `jsonb_build_object('supabase_user_id', ${USER})` }],
  subscriptions: [
    'true',
    { id: id('sub'), customer: id('cus'), status: `case n % 2 when 0 then 'active' else 'canceled' end` },
  ],
  subscription_items: ['true', { id: id('si'), subscription: id('sub'), price: `'price_1'`, quantity: '1' }],
  active_entitlements: ['n % 2 = 0', { id: id('ent'), customer: id('cus'), lookup_key: `'reports'` }],
  checkout_sessions: [
    'n % 5 = 0',
    {
      id: id('cs'),
      customer: id('cus'),
      client_reference_id: USER,
      mode: `'payment'`,
      status: `'complete'`,
      payment_status: `'paid'`,
      payment_intent: id('pi'),
    },
  ],
  checkout_session_line_items: ['n % 5 = 0', { id: id('li'), checkout_session: id('cs'), price: `'price_2'` }],
  charges: ['n % 5 = 0', { id: id('ch'), payment_intent: id('pi'), status: `'succeeded'`, refunded: 'n % 50 = 0' }],
  disputes: ['n % 500 = 5', { id: id('dp'), charge: id('ch'), payment_intent: id('pi'), status: `'lost'` }],
}

/** Every user has a subscription, and those of even number an active one. One in five bought something, one in ten is in a team. */
export async function fillWithBuyers(db: Database, size: number): Promise<void> {
  const users = `generate_series(1, ${size}) n`
  const inserts = Object.entries(ROWS).map(
    ([table, [who, fields]]) => `
      alter table :schema.${table} disable trigger user;
      insert into :schema.${table} (${Object.keys(fields)}, _raw_data, _account_id)
      select made.*, to_jsonb(made), '${ACCOUNT}'
      from (select ${Object.values(fields)} from ${users} where ${who}) made (${Object.keys(fields)});`,
  )
  await db.script(`
    set statement_timeout = 0;
    insert into :schema._account_states (owner_id, id, livemode) values ('${ACCOUNT}', '${ACCOUNT}', false);
    create table members as select 'team_' || n / 100 as team_id, (${USER})::uuid as user_id from ${users} where n % 10 = 0;
    create index on members (user_id);
    select :schema.set_teams('members');`)
  for (const insert of inserts) await db.script(insert)
  await db.script(`vacuum analyze members, ${Object.keys(ROWS).map((table) => `:schema.${table}`)}`)
}
