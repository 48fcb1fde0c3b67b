// The take-over as one text of SQL, so that it is one transaction by whatever way it reaches Postgres.
import { inSchema } from '../postgres/database.ts'
import { migrationSteps } from '../postgres/migrate.ts'
import { COLUMNS } from './columns.sql.ts'
import { TABLES } from './tables.sql.ts'

/** The SQLSTATE of a refusal, whose message says what to do. */
export const REFUSED = 'SM003'

const INSPECT = `
set local lock_timeout = '2s';
set local statement_timeout = 0;
set constraints all immediate;

create temporary table notes (kind text, subject text, detail text) on commit drop;
create function pg_temp.note(kind text, subject text, detail text) returns void
language sql as $$ insert into pg_temp.notes values (kind, subject, detail) $$;

do $$ begin
  if to_regclass(':schema._schema_versions') is not null then
    raise 'The schema has just been taken over by another call.' using errcode = '${REFUSED}';
  end if;
end $$;

create temporary table set_aside on commit drop as
select oid::regclass as id, relname as name, relkind from pg_class c
where relnamespace = ':schema'::regnamespace and (
  relname in ('_managed_webhooks', 'sync_runs')
  or relkind = 'r' and exists (select from pg_attribute where attrelid = c.oid and attname = '_raw_data')
);

create temporary table user_functions on commit drop as
select p.oid as id, prosrc as body from pg_proc p join pg_language l on l.oid = prolang
where lanname not in ('c', 'internal') and pronamespace <> pg_my_temp_schema()
  and pronamespace not in ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)
  and not exists (select from pg_depend where (classid, objid, deptype) = ('pg_proc'::regclass, p.oid, 'e'));

do $$ declare old record; begin
  -- All at once and first, so that a busy table ends the attempt before any work is done.
  execute (select 'lock table ' || string_agg(id::text, ', ' order by name) from pg_temp.set_aside where relkind = 'r');
  for old in
    select id from pg_temp.set_aside a
    where (select count(*) from pg_attribute where attrelid = a.id and attname in ('_account_id', '_raw_data')) = 2
  loop
    execute format(
      $query$ insert into pg_temp.notes select distinct 'mode', _account_id, case _raw_data -> 'livemode' when 'true' then 'live' else 'test' end
      from %s where _raw_data -> 'livemode' in ('true', 'false') $query$, old.id
    );
  end loop;
end $$;

create temporary table old_accounts on commit drop as select id from :schema.accounts;`

// An account's two modes share its id, so a pass with a key of one would find the other's rows gone.
const CHECK_MODES = `
do $$ declare mixed text := (select min(subject) from (
  select subject from pg_temp.notes group by subject having count(distinct detail) > 1
) accounts); begin
  if mixed is not null then
    raise 'It holds both live and test mode rows of %, and a mirror holds one mode. First delete the rows where livemode is false.',
      mixed using errcode = '${REFUSED}';
  end if;
end $$;`

function checkKey({ accountId, livemode }: AdoptingKey): string {
  const account = `'${accountId.replace(/\W/g, '')}'`
  const [given, other] = livemode ? ['live', 'test'] : ['test', 'live']
  return `
do $$ declare held text := (select string_agg(id, ', ') from pg_temp.old_accounts having not bool_or(id = ${account})); begin
  if held is not null then
    raise 'The key is for %, but the rows are those of %. Use the key that filled it.', ${account}, held using errcode = '${REFUSED}';
  end if;
  if exists (select from pg_temp.notes where (subject, detail) = (${account}, '${other}')) then
    raise 'This is a ${given} mode key, but it holds ${other} mode data. Use the key that filled it.' using errcode = '${REFUSED}';
  end if;
end $$;`
}

const CLEAR_THE_WAY = `
-- Drops something of the old tool's, unless something of the user's needs it.
create function pg_temp.drop_if_free(statement text, kind text, subject text) returns void language plpgsql as $$
declare
  detail text;
begin
  execute statement;
exception when dependent_objects_still_exist then
  get stacked diagnostics detail = pg_exception_detail;
  perform pg_temp.note(kind, subject, 'for ' || regexp_replace(split_part(detail, E'\\n', 1), ' depends on .*', ''));
end $$;

do $$ declare old record; begin
  for old in
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as statement, conname as name
    from pg_constraint where connamespace = ':schema'::regnamespace and (
      (confrelid = ':schema.accounts'::regclass and conname ~ '^fk_.*_account$')
      or conname in ('managed_webhooks_url_account_unique', 'active_entitlements_lookup_key_key', 'features_lookup_key_key')
    )
  loop
    perform pg_temp.drop_if_free(old.statement, 'key_kept', old.name);
  end loop;
  perform pg_temp.drop_if_free(format('drop index if exists :schema.%I', name), 'key_kept', name)
  from unnest('{active_entitlements_lookup_key_key, features_lookup_key_key}'::text[]) name
  where not exists (select from pg_temp.notes where subject = name);

  for old in
    select tgrelid::regclass as id from pg_trigger join pg_proc p on p.oid = tgfoid
    where tgrelid in (select id from pg_temp.set_aside) and tgname = 'handle_updated_at'
      and proname in ('set_updated_at', 'set_updated_at_metadata')
  loop
    execute format('drop trigger handle_updated_at on %s', old.id);
  end loop;

  for old in select * from pg_temp.set_aside loop
    execute format('alter table %s rename to %I', old.id, '_set_aside_' || old.id::oid);
  end loop;
end $$;`

const FINISH = `
do $$ declare old record; begin
  for old in select * from pg_temp.set_aside loop
    execute format('alter table %s rename to %I', old.id, old.name);
    perform pg_temp.note('left', old.name, 'stripe-mirror has no such table');
  end loop;

  perform pg_temp.drop_if_free(format('drop %s if exists :schema.%I', kind, name), 'left', name) from (values
    ('view', 'sync_obj_progress'), ('view', 'sync_dashboard'), ('function', 'check_rate_limit'), ('table', '_sync_obj_runs'),
    ('table', '_sync_runs'), ('table', '_sync_status'), ('table', '_rate_limits'), ('table', '_migrations')
  ) theirs (kind, name);

  -- Whatever else can refuse a row is the user's own, and stays.
  perform pg_temp.note('constraint', relname, conname) from pg_constraint join pg_class c on c.oid = conrelid
  where relnamespace = ':schema'::regnamespace and contype in ('f', 'u', 'x', 'c') and conname !~ '^(events|_managed_webhooks)_'
    and relname in (select subject from pg_temp.notes where kind = 'table');
end $$;

-- An old deployment may yet run its migrations. Given no ledger it would alter these tables, and given another
-- version's it would drop the schema. This stops it at its first look.
do $$ begin
  if to_regclass(':schema._migrations') is not null then alter table :schema._migrations rename to _old_migrations; end if;
end $$;
create function :schema._refuse_old_migrations() returns table (id integer, name text, hash text, executed_at timestamp)
language plpgsql set search_path = '' as $$
begin
  raise 'This schema has been taken over by stripe-mirror. Run its migrations instead.';
end $$;
create view :schema._migrations as select * from :schema._refuse_old_migrations();

insert into :schema._adoption select * from pg_temp.notes on conflict do nothing;

-- A sample by which a key that may not read its account can be told from another account's.
insert into :schema._records (account_id, object, key, earliest, latest, likeliest)
select distinct on (_account_id) _account_id, 'customers', id, 1, 1, 1 from :schema.customers order by _account_id, created desc nulls last;

-- The dashboard offers to upgrade or uninstall, and so to drop, any schema that has the old tool's comment.
do $$ begin
  if obj_description(':schema'::regnamespace, 'pg_namespace') ~ '^(stripe-sync |\\{.*"status")' then
    comment on schema :schema is null;
  end if;
end $$;

-- A role that may update a column of the user's own makes Postgres compute the generated ones again.
grant execute on function :schema._text, :schema._ref, :schema._boolean, :schema._bigint, :schema._numeric,
  :schema._integer, :schema._json to public;

-- A pooler hands this session to someone else.
do $$ begin
  execute (select 'drop function ' || string_agg(oid::regprocedure::text, ', ') from pg_proc
    where pronamespace = pg_my_temp_schema() and xmin = pg_current_xact_id()::xid);
end $$;`

/** What is known of the key that is going to fill the schema. */
export interface AdoptingKey {
  accountId: string
  livemode: boolean
}

export function adoptionScript(schema: string, key?: AdoptingKey): string {
  const { lock, ledger, steps, protect } = migrationSteps()
  const parts = [
    lock,
    INSPECT,
    CHECK_MODES,
    key ? checkKey(key) : '',
    COLUMNS,
    TABLES,
    CLEAR_THE_WAY,
    ledger,
    ...steps.map((step) => `${step}\nselect pg_temp.take_over();`),
    protect,
    FINISH,
  ]
  return inSchema(parts.join('\n'), schema)
}
