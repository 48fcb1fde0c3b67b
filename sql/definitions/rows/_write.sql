-- Writes changes of one kind to one table. Only `_raw_data` is given, and the table's trigger fills the typed columns.
-- The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._write(account text, object text, action text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions set plan_cache_mode = auto as $$
declare
  relation constant regclass := format(':schema.%I', object);
  other record;
  skip_check text := 'on';
  watched smallint[] := '{}';
  change :schema._change;
begin
  for other in
    select tgtype, tgattr from pg_catalog.pg_trigger where tgrelid = relation and tgname not in ('!check_columns', '~fill_columns')
  loop
    -- 1 is "for each row", and 2 is "before".
    if other.tgtype & 3 = 3 then skip_check := 'off'; end if;
    watched := watched || other.tgattr::smallint[];
  end loop;
  skip_check := set_config('stripe_mirror.skip_check', skip_check, true);

  if action = 'insert' then
    perform :schema._insert_rows(object, account, changes);
  else
    foreach change in array changes loop
      if action = 'update' and cardinality(watched) = 0 then
        perform :schema._update_row(object, account, change);
        continue;
      end if;
      execute format(
        case action
          when 'update' then 'update %1$s set _raw_data = $4, _last_synced_at = $5, _updated_at = now() %3$s'
          else 'delete from %1$s'
        end || ' where id = $2 and _account_id = $1' || case when change.scope is null then '' else ' and %2$I = $3' end,
        relation, change.scope, (
          -- A trigger on "update of status" fires only if the statement names that column.
          select string_agg(format(', %1$I = %1$I', attname), '') from pg_catalog.pg_attribute
          where attrelid = relation and attnum = any(watched) and attname = any(:schema._typed_columns(relation))
        )
      ) using account, change.id, change.parent, change.data, change.observed;
    end loop;
  end if;
  skip_check := set_config('stripe_mirror.skip_check', 'off', true);
end $$;
