// The ERROR and WARN lints of Supabase's advisor, as its documentation describes them. Each query names the offenders.
// `$1` lists the schemas to look at, and all of them count as exposed to the Data API.
const RELATIONS = `
  select c.oid::regclass::text as name from pg_class c where c.relnamespace::regnamespace::text = any($1)`
const FUNCTIONS = `
  select p.oid::regprocedure::text as name from pg_proc p where p.pronamespace::regnamespace::text = any($1)
    and not exists (select from pg_depend where objid = p.oid and deptype = 'e')`
const POLICIES = 'select policyname as name from pg_policies where schemaname = any($1)'

// Stricter than the Data API, which also needs the right to enter the schema.
const READABLE = `(has_any_column_privilege('anon', c.oid, 'select') or has_any_column_privilege('authenticated', c.oid, 'select'))`
const UNPROTECTED = `${RELATIONS} and relkind in ('r', 'p') and not relrowsecurity and ${READABLE}`

/** Each lint's query, and SQL that must trip it. */
export const LINTS = {
  rls_disabled_in_public: [UNPROTECTED, 'create table t (id int); grant select on t to anon'],
  security_definer_view: [
    `${RELATIONS} and relkind = 'v' and ${READABLE}
       and not coalesce(reloptions, '{}') && '{security_invoker=true,security_invoker=on}'`,
    'create view v as select 1; grant select on v to anon',
  ],
  sensitive_columns_exposed: [
    `${UNPROTECTED} and exists (select from pg_attribute where attrelid = c.oid and attname ~ 'secret|token|password|key')`,
    'create table t (secret text); grant select on t to authenticated',
  ],
  policy_exists_rls_disabled: [
    `${RELATIONS} and not relrowsecurity and exists (select from pg_policy where polrelid = c.oid)`,
    'create table t (id int); create policy p on t using (id = 1)',
  ],
  function_search_path_mutable: [
    `${FUNCTIONS} and not exists (select from unnest(proconfig) setting where setting like 'search_path=%')`,
    'create function f() returns int return 1',
  ],
  anon_security_definer_function_executable: [
    `${FUNCTIONS} and prosecdef and has_function_privilege('anon', p.oid, 'execute')`,
    'create function f() returns int security definer return 1',
  ],
  authenticated_security_definer_function_executable: [
    `${FUNCTIONS} and prosecdef and has_function_privilege('authenticated', p.oid, 'execute')`,
    'create function f() returns int security definer return 1',
  ],
  extension_in_public: [
    `select extname as name from pg_extension where extnamespace = 'public'::regnamespace and 'public' = any($1)`,
    'create extension citext with schema public',
  ],
  materialized_view_in_api: [
    `${RELATIONS} and relkind = 'm' and ${READABLE}`,
    'create materialized view m as select 1; grant select on m to anon',
  ],
  foreign_table_in_api: [
    `${RELATIONS} and relkind = 'f' and ${READABLE}`,
    `create foreign data wrapper w; create server s foreign data wrapper w;
     create foreign table f (id int) server s; grant select on f to anon`,
  ],
  rls_policy_always_true: [
    `${POLICIES} and cmd <> 'SELECT' and 'true' in (qual, with_check)`,
    'create table t (id int); create policy p on t for update using (true)',
  ],
  duplicate_index: [
    `${RELATIONS} and exists (
       select from pg_index where indrelid = c.oid
       group by regexp_replace(pg_get_indexdef(indexrelid), '^.*? ON ', '') having count(*) > 1
     )`,
    'create table t (id int primary key); create index on t (id)',
  ],
  multiple_permissive_policies: [
    `${RELATIONS} and (select count(*) from pg_policy where polrelid = c.oid and polpermissive) > 1`,
    'create table t (id int); create policy p on t using (id = 1); create policy q on t using (id = 2)',
  ],
  auth_rls_initplan: [
    `${POLICIES} and concat(qual, with_check) ~* '(?<!select )(auth\\.\\w+|current_setting)\\('`,
    'create table t (id uuid); create policy p on t using (id = auth.uid())',
  ],
  unsupported_reg_types: [
    `${RELATIONS} and relkind = 'r' and exists (
       select from pg_attribute where attrelid = c.oid and atttypid::regtype::text ~ '^reg(?!class|role|type)'
     )`,
    'create table t (f regproc)',
  ],
}

export async function lint(sql, schemas) {
  const found = []
  for (const [name, [query]] of Object.entries(LINTS)) {
    for (const row of await sql.unsafe(query, [schemas])) found.push(`${name}: ${row.name}`)
  }
  return found
}
