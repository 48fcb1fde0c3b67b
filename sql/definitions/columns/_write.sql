-- Writes changes of one kind to one table. Only `_raw_data` is given, and the table's trigger fills the typed columns.
-- The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._write(account text, object text, action text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions set plan_cache_mode = auto as $$
declare
  relation constant regclass := format(':schema.%I', object);
  has_before_trigger boolean;
  watched smallint[];
  touched text;
  change :schema._change;
begin
  -- In `tgtype`, 1 is "for each row" and 2 is "before".
  select bool_or(t.tgtype & 3 = 3), array_agg(number) filter (where number is not null) into has_before_trigger, watched
  from pg_catalog.pg_trigger t left join unnest(t.tgattr) number on true
  where t.tgrelid = relation and t.tgname not in ('!check_columns', '~fill_columns');
  perform set_config('stripe_mirror.skip_check', case when has_before_trigger then 'off' else 'on' end, true);

  if action = 'insert' then
    execute format('insert into %s (_raw_data, _account_id, _last_synced_at) select data, $1, observed from unnest($2)', relation)
    using account, changes;
  elsif action = 'upsert' then
    -- Hand-made events can show one child under two parents. It belongs to the one that showed it last.
    execute format(
      'insert into %s (_raw_data, _account_id, _last_synced_at) select distinct on (id) data, $1, observed from unnest($2) order by id
       on conflict (id, _account_id) do update
       set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now()', relation
    ) using account, changes;
  else
    -- A trigger on "update of status" fires only if the statement names that column.
    if watched is not null then
      select string_agg(format(', %1$I = %1$I', attname), '') into touched from pg_catalog.pg_attribute
      where attrelid = relation and attnum = any(watched) and attname = any(:schema._typed_columns(relation));
    end if;
    -- These mostly come one at a time, and a join would take longer to plan than one row takes to write.
    foreach change in array changes loop
      execute format(
        case action
          when 'update' then 'update %1$s set _raw_data = $4, _last_synced_at = $5, _updated_at = now() %2$s'
          else 'delete from %1$s'
        end || ' where id = $2 and _account_id = $1' || case when change.scope is null then '' else ' and %3$I = $3' end,
        relation, touched, change.scope
      ) using account, change.id, change.parent, change.data, change.observed;
    end loop;
  end if;
  perform set_config('stripe_mirror.skip_check', 'off', true);
end $$;
