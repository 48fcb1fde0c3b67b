import { expect, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { migrate } from '../../../engine/postgres/migrate.ts'
import { MIGRATIONS } from '../../../engine/postgres/migrations.generated.ts'
import { connect, createDatabase, createMigratedDatabase, superuserUrl } from '../../support/database.ts'

const ODD_VALUES = [
  ...['null', 'true', 'false', '0', '-7', '12.0', '12.5', '1e3', '9223372036854775807', '9223372036854775808', '1e40'],
  ...['""', '"paid"', '"true"', '"12"', '"-0.25"', '"é \\" \\n"', JSON.stringify('x'.repeat(256))],
  ...['[]', '[1]', '["a"]', '{}', '{"id": "inner"}', '{"id": 1}', '{"id": null}', '{"coupon": "moved", "price": 1}'],
  '{"data": [{"current_period_end": 5}], "subscription_details": {"subscription": {"id": "sub_1"}}}',
]

async function insert(sql, table, object) {
  await sql`insert into stripe.${sql(table)} (_raw_data, _account_id) values (${sql.json(object)}, 'acct_1')`
}

function write(sql, table, action, object) {
  const change = sql.json({ id: object.id, data: object, observed: new Date() })
  return sql`select stripe._write('acct_1', ${table}, ${action}, array[jsonb_populate_record(null::stripe._change, ${change})])`
}

test('every column of every table has the value that it had as a generated one, whatever the field holds', async () => {
  const [releasedUrl, url] = await Promise.all([createDatabase(), createMigratedDatabase()])
  const db = openDatabase({ url: releasedUrl })
  await migrate(db, MIGRATIONS.slice(0, 3)).finally(db.close)
  const [released, sql] = [connect(releasedUrl), connect(url)]
  const tables = await released`
    select table_name as name, jsonb_agg(column_name) filter (where is_generated = 'ALWAYS') as typed,
      jsonb_agg(column_name) filter (where is_nullable = 'NO' and column_default is null and column_name !~ '^_') as keys
    from information_schema.columns where table_schema = 'stripe' group by 1 having bool_or(column_name = '_raw_data')`
  expect(tables.length).toBeGreaterThan(126)
  const given = { state: `'applied'`, source: `'webhook'`, date: 'now()', event_timestamp: 'now()' }

  for (const { name, typed, keys } of tables) {
    const byHand = keys.filter((key) => !typed.includes(key))
    // Every field holds the same value, apart from the keys.
    const statement = `
      insert into stripe.${name} (${['_raw_data', '_account_id', ...byHand]})
      select ${[
        `(select jsonb_object_agg(field, case when field = any($3::text::text[]) then '"key"' else value end) from unnest($2::text::text[]) field)`,
        'n',
        ...byHand.map((key) => given[key] ?? `'key'`),
      ]}
      from jsonb_array_elements($1::text::jsonb) with ordinality odd (value, n)
      returning ${typed.map((column) => `"${column}"::text`)}`
    const params = [`[${ODD_VALUES}]`, `{${typed},parent,items,source,promotion}`, `{${keys}}`]
    const [before, after] = await Promise.all([released, sql].map((client) => client.unsafe(statement, params)))
    expect([...after], name).toEqual([...before])
  }
  expect(
    await sql`select from information_schema.columns where table_schema = 'stripe' and table_name !~ '^_' and is_generated = 'ALWAYS'`,
  ).toEqual([])
})

test('a write by hand is refused with what to do, and a row cannot be made to disagree with its raw data', async () => {
  const url = await createMigratedDatabase()
  const sql = connect(url)
  await insert(sql, 'products', { id: 'prod_1', name: 'Tea', active: true })
  const refusal = { code: '428C9', message: expect.stringMatching(/products\.name .* Change the object in Stripe/) }
  await expect(sql`update stripe.products set name = 'Coffee'`).rejects.toMatchObject(refusal)
  await expect(sql`update stripe.products set name = null`).rejects.toMatchObject(refusal)
  await expect(
    sql`insert into stripe.products (_raw_data, _account_id, name) values ('{"id": "prod_2"}', 'acct_1', 'Mine')`,
  ).rejects.toMatchObject(refusal)

  await sql`update stripe.products set _raw_data = _raw_data - 'active' || '{"name": "Mate"}'`
  expect(await sql`select name, active from stripe.products`).toEqual([{ name: 'Mate', active: null }])

  // Whole rows, as a dump has them, and raw data alone in the role in which dumps are loaded.
  await sql`create table kept as select * from stripe.products`
  await sql`delete from stripe.products`
  await sql`insert into stripe.products select * from kept`
  await connect(superuserUrl(url)).begin(async (tx) => {
    await tx`set local session_replication_role = replica`
    await insert(tx, 'products', { id: 'prod_2', name: 'Cocoa' })
  })
  expect(await sql`select id, name from stripe.products order by id`).toEqual([
    { id: 'prod_1', name: 'Mate' },
    { id: 'prod_2', name: 'Cocoa' },
  ])
})

test("the user's triggers see the new values, fire for the columns that they name, and may change the raw data", async () => {
  const sql = connect(await createMigratedDatabase())
  await sql.unsafe(`
    alter table stripe.products add note text;
    create table seen (n serial, trigger text, name text);
    create function note() returns trigger language plpgsql as $$ begin
      insert into seen (trigger, name) values (tg_name, new.name);
      new._raw_data := new._raw_data || '{"description": "Mine"}';
      return new;
    end $$;
    create trigger zzz_before before insert or update on stripe.products for each row execute function note();
    create trigger of_name after update of name on stripe.products for each row execute function note();
    create trigger of_note after update of note on stripe.products for each row execute function note();`)

  await write(sql, 'products', 'insert', { id: 'prod_1', name: 'Tea', note: 'Not ours to fill' })
  await write(sql, 'products', 'update', { id: 'prod_1', name: 'Mate' })

  expect(await sql`select trigger, name from seen order by n`.values()).toEqual([
    ['zzz_before', 'Tea'],
    ['zzz_before', 'Mate'],
    ['of_name', 'Mate'],
  ])
  expect(await sql`select name, description, note from stripe.products`.values()).toEqual([['Mate', 'Mine', null]])
})

test("a role that may update only the user's own column needs no other grant", async () => {
  const url = await createMigratedDatabase()
  const sql = connect(url)
  await insert(sql, 'products', { id: 'prod_1' })
  await sql.unsafe(`
    alter table stripe.products add note text;
    grant usage on schema stripe to service_role;
    grant update (note) on stripe.products to service_role;`)
  await connect(superuserUrl(url)).unsafe(`set local role service_role; update stripe.products set note = 'Mine'`)
  expect(await sql`select id, note from stripe.products`).toEqual([{ id: 'prod_1', note: 'Mine' }])
})
