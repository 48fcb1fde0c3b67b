import type { Database } from '../../engine/postgres/database.ts'

// The Postgres that npm ships has no pg_dump. Function bodies are left to sql/definitions, and the triggers
// that fill every table's typed columns are left out.
const DEFINITIONS = `
select name, definition from (
  select c.relname as name, 0 as part, format(E'create %s %s (\\n%s\\n);%s',
    case c.relkind when 'c' then 'type' when 'v' then 'view' else 'table' end,
    c.oid::regclass,
    string_agg(
      concat('  ', quote_ident(a.attname), ' ', format_type(a.atttypid, a.atttypmod),
        case when a.attnotnull then ' not null' end,
        case when a.attgenerated = 's' then ' generated as ' else ' default ' end || pg_get_expr(d.adbin, d.adrelid, true)),
      E',\\n' order by a.attnum),
    case when c.relrowsecurity then ' -- row level security' end) as definition
  from pg_class c
  join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
  left join pg_attrdef d on d.adrelid = c.oid and d.adnum = a.attnum
  where c.relnamespace = ':schema'::regnamespace and c.relkind in ('r', 'v', 'c')
  group by c.oid
  union all
  select c.relname, 1, pg_get_indexdef(i.indexrelid) || ';'
  from pg_index i join pg_class c on c.oid = i.indrelid where c.relnamespace = ':schema'::regnamespace
  union all
  select c.relname, 2, pg_get_triggerdef(t.oid) || ';'
  from pg_trigger t join pg_class c on c.oid = t.tgrelid
  where c.relnamespace = ':schema'::regnamespace and not t.tgisinternal and t.tgname !~ '^[!~]'
  union all
  select proname, 0, format('create function %s(%s) returns %s;',
    oid::regproc, pg_get_function_arguments(oid), pg_get_function_result(oid))
  from pg_proc where pronamespace = ':schema'::regnamespace
    and oid not in (select tgfoid from pg_trigger where tgname = '~fill_columns')
) objects
order by name collate "C", part, definition collate "C"`

/** Describes a migrated schema, in an order that does not depend on how it came about. */
export async function dumpSchema(db: Database): Promise<string> {
  const rows = await db.query<{ definition: string }>(DEFINITIONS)
  const notice = '-- What the migrations add up to, for reading and review. Written by `npm run generate`.'
  return `${[notice, ...rows.map(({ definition }) => definition)].join('\n')}\n`
}
