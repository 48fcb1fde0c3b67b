// Puts another tool's table in the place of ours. Part of the script that script.ts puts together.
export const TABLES = String.raw`
-- The value, as SQL, of a required column of ours in the rows that were there before it.
create function pg_temp.first_value_of(label text, name name) returns text language sql as $$
  select case
    when name = '_account_id' and label = 'accounts' then '_raw_data ->> ''id'''
    when name = '_account_id' then quote_literal(coalesce((select min(id) from pg_temp.old_accounts), ''))
    when name = 'state' then '''ignored'''
    when name = 'source' then '''catch_up'''
  end
$$;

-- "USING btree (customer)": what an index is, whatever it and its table are called.
create function pg_temp.index_shapes(relation regclass) returns table (is_unique boolean, shape text) language sql as $$
  select indisunique, substring(pg_get_indexdef(indexrelid) from ' USING .*') from pg_index where indrelid = relation
$$;

create function pg_temp.reshape_keys(relation regclass, model regclass, label text) returns void
language plpgsql as $$
declare
  wanted text := (select pg_get_constraintdef(oid) from pg_constraint where conrelid = model and contype = 'p');
  key record;
  holders text;
  missing record;
begin
  select oid, conname, conindid, pg_get_constraintdef(oid) as definition into key
  from pg_constraint where conrelid = relation and contype = 'p';
  if key.definition <> wanted then
    -- "group by id" may select other columns only while id alone is the primary key.
    select string_agg(distinct holder, ', ') into holders from (
      select replace(pg_describe_object(classid, objid, 0), 'rule _RETURN on ', '') from pg_depend
      where deptype = 'n' and (refclassid, refobjid) in (('pg_class'::regclass, key.conindid), ('pg_constraint'::regclass, key.oid))
      union all
      select pg_temp.functions_mentioning(relation, 'group\s+by\s[^;]*\mid')
    ) found (holder);
    if holders is null then
      execute format('alter table %s drop constraint %I, add %s', relation, key.conname, wanted);
    else
      perform pg_temp.note('key_kept', label, format('%s, for %s', lower(key.definition), holders));
    end if;
  end if;

  for missing in select * from pg_temp.index_shapes(model) except select * from pg_temp.index_shapes(relation) loop
    execute format('create %s index on %s %s', case when missing.is_unique then 'unique' end, relation, missing.shape);
  end loop;
  for missing in select pg_get_constraintdef(oid) as definition from pg_constraint where conrelid = model and contype = 'c' loop
    execute format('alter table %s add %s', relation, missing.definition);
  end loop;
end $$;

-- The old view keeps its grants and dependents. Unlike ours it reads as its owner, as those who may use it expect.
create function pg_temp.reshape_view(relation regclass, model regclass) returns void language plpgsql as $$
declare
  states constant regclass := ':schema._pass_states';
begin
  execute format('create or replace view %s as %s', relation, replace(
    pg_get_viewdef(model), 'FROM ' || states, format('FROM (%s) _pass_states', rtrim(pg_get_viewdef(states), ';'))
  ));
end $$;

-- Runs after each migration. A table that it has made serves as the model for the old one, which then takes its place.
-- The migrations that follow thus meet the adopted table, just as those of later versions will.
create function pg_temp.take_over() returns void language plpgsql as $$
declare
  old record;
begin
  for old in
    delete from pg_temp.set_aside a using pg_class made
    where (made.relnamespace, made.relname) = (':schema'::regnamespace, a.name)
    returning a.id, a.name, made.oid::regclass as model, made.relkind
  loop
    execute format('alter table %s rename to _model', old.model);
    execute format('alter table %s rename to %I', old.id, old.name);
    if old.relkind = 'v' then
      perform pg_temp.reshape_view(old.id, old.model);
      drop view :schema._model;
    else
      perform pg_temp.reshape_columns(old.id, old.model, old.name);
      perform pg_temp.reshape_keys(old.id, old.model, old.name);
      drop table :schema._model;
      perform pg_temp.note('table', old.name, case when relrowsecurity then 'on' else 'off' end) from pg_class where oid = old.id;
    end if;
  end loop;
  -- The migrations that follow must know which tables are not of our making.
  if to_regclass(':schema._adoption') is not null then
    insert into :schema._adoption select * from pg_temp.notes where kind = 'table' on conflict do nothing;
  end if;
end $$;`
