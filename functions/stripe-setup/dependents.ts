import { EXPOSE_MARK, exposedNames } from '../../engine/billing/expose.ts'
import { MIGRATIONS } from '../../engine/postgres/migrations.generated.ts'
import type { Management } from './management.ts'

// Ours are the objects in the schema that a migration names, each table's fill function, and what `expose` made.
const QUERY = `
with objects as (
  select 'pg_class'::regclass as class, oid, relname as name, relnamespace as schema, reltype as row_type,
    obj_description(oid, 'pg_class') as comment
  from pg_class where relkind in ('r', 'p', 'v', 'm', 'f', 'c')
  union all
  select 'pg_proc'::regclass, oid, proname, pronamespace, null, obj_description(oid, 'pg_proc') from pg_proc
  where pronamespace <> 'pg_catalog'::regnamespace
), doomed as (
  select *, comment is not distinct from '${EXPOSE_MARK}' or name = any(string_to_array($2, ',')) as ours
  from objects
  where schema = (select oid from pg_namespace where nspname = $1)
    or (comment = '${EXPOSE_MARK}' and name::text = any(string_to_array($3, ',')))
), dependents as (
  select d.classid, d.objid, d.objsubid, r.ev_class as view,
    coalesce(r.ev_class, c.conrelid, t.tgrelid, p.polrelid, a.adrelid, i.indrelid, d.objid) as part_of
  from doomed
  join pg_depend d on d.deptype = 'n'
    and (d.refclassid, d.refobjid) in ((doomed.class, doomed.oid), ('pg_type'::regclass, doomed.row_type))
  left join pg_rewrite r on d.classid = 'pg_rewrite'::regclass and r.oid = d.objid
  left join pg_constraint c on d.classid = 'pg_constraint'::regclass and c.oid = d.objid
  left join pg_trigger t on d.classid = 'pg_trigger'::regclass and t.oid = d.objid
  left join pg_policy p on d.classid = 'pg_policy'::regclass and p.oid = d.objid
  left join pg_attrdef a on d.classid = 'pg_attrdef'::regclass and a.oid = d.objid
  left join pg_index i on d.classid = 'pg_class'::regclass and i.indexrelid = d.objid
), theirs as (
  select (pg_identify_object(class, oid, 0)).* from doomed where not ours
  union
  select (pg_identify_object(case when view is null then classid else 'pg_class'::regclass end, coalesce(view, objid), objsubid)).*
  from dependents where part_of not in (select oid from doomed)
  union
  -- Postgres does not track what a function's text calls, so a mention counts.
  select (pg_identify_object('pg_proc'::regclass, oid, 0)).* from pg_proc
  where prosrc ~* ('\\m' || $1 || '("?[.]"?|_)(has_)?access\\M') and oid not in (select oid from doomed)
)
select type || ' ' || identity as description from theirs order by 1`

/** The user's own objects that dropping the schema would destroy: those in it, and those that refer to it. */
export async function findDependents(management: Management, schema: string): Promise<string[]> {
  const named = MIGRATIONS.flatMap(({ sql }) => Array.from(sql.matchAll(/:schema\."?(\w+)/g), ([, name]) => name))
  const ours = new Set(['_schema_versions', ...named, ...named.map((table) => `_fill_${table}`)])
  const { views, hasAccess } = exposedNames(schema)
  const params = [schema, [...ours].join(), [...views, hasAccess].join()]
  const rows = await management.query<{ description: string }>(QUERY, params)
  return rows.map(({ description }) => description)
}
