-- Makes `_fill_<table>`, which sets a row's typed columns from its `_raw_data`, and the two triggers that call it.
--
-- Triggers fire in the order of their names, so these two enclose the user's. The first refuses a write by hand, and
-- shows the user's triggers the new values. The last has the final word, since theirs may have changed `_raw_data`.
-- Where `_write` has seen that there is nothing between the two, it has the first skipped.
create or replace function :schema._create_fill_triggers(table_name text, rules jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  relation constant text := format(':schema.%I', table_name);
  filler constant text := format(':schema.%I', '_fill_' || table_name);
  names text;
  new_values text;
  old_values text;
  assignments text;
begin
  select string_agg(name, ', '), string_agg('new.' || name, ', '), string_agg('old.' || name, ', '),
    string_agg(format('new.%s := %s;', name, value), E'\n  ')
  into names, new_values, old_values, assignments
  from :schema._column_values(table_name, rules);

  -- It runs with its owner's rights, so that a role which may update a column of the user's needs no further grant.
  execute format(
    $create$ create or replace function %s() returns trigger language plpgsql security definer set search_path = '' as %L $create$,
    filler, format($body$
declare
  -- Unpacked once, rather than for each column.
  _raw_data constant jsonb := new._raw_data #> '{}';
  given jsonb;
begin
  if tg_name = '!check_columns' then
    if row(%s) is distinct from row(%s) then given := to_jsonb(new); end if;
  end if;
  %s
  if given is not null then perform :schema._refuse_by_hand(tg_table_name, to_jsonb(old), given, to_jsonb(new)); end if;
  return new;
end $body$, new_values, old_values, assignments)
  );

  -- An adoption by version 0.1 left this one on Postgres 15 and 16.
  if exists (select from pg_trigger where (tgrelid, tgname, tgfoid) = (relation::regclass, 'zz_fill', filler::regproc)) then
    execute format('drop trigger zz_fill on %s', relation);
  end if;
  execute format($create$
    create or replace trigger "!check_columns" before insert or update of _raw_data, %3$s on %1$s for each row
    when (current_setting('stripe_mirror.skip_check', true) is distinct from 'on' or pg_trigger_depth() > 0)
    execute function %2$s();

    create or replace trigger "~fill_columns" before insert or update on %1$s for each row execute function %2$s();

    -- A dump is often loaded in the role of a replica, in which ordinary triggers do not fire.
    alter table %1$s enable always trigger "~fill_columns";
  $create$, relation, filler, names);
end $$;
