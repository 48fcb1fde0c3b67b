-- The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._write(account text, object text, action text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions set plan_cache_mode = auto as $$
#variable_conflict use_variable
declare
  c :schema._change;
begin
  if action = 'insert' then
    execute format(
      'insert into :schema.%I (_raw_data, _account_id, _last_synced_at) select data, $1, observed from unnest($2)', object
    ) using account, changes;
    return;
  end if;
  -- These mostly come one at a time, and a join would take longer to plan than one row takes to write.
  foreach c in array changes loop
    case action || ' ' || object
      when 'update charges' then
        update :schema.charges t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now()
        where (t.id, t._account_id) = (c.id, account);
      when 'update customers' then
        update :schema.customers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now()
        where (t.id, t._account_id) = (c.id, account);
      when 'update invoices' then
        update :schema.invoices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now()
        where (t.id, t._account_id) = (c.id, account);
      when 'update payment_intents' then
        update :schema.payment_intents t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now()
        where (t.id, t._account_id) = (c.id, account);
      when 'update subscriptions' then
        update :schema.subscriptions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now()
        where (t.id, t._account_id) = (c.id, account);
      else execute format(
        case action
          when 'update' then 'update :schema.%I set _raw_data = $4, _last_synced_at = $5, _updated_at = now()'
          else 'delete from :schema.%I'
        end || ' where id = $2 and _account_id = $1' || case when c.scope is null then '' else ' and %I = $3' end,
        object, c.scope
      ) using account, c.id, c.parent, c.data, c.observed;
    end case;
  end loop;
end $$;
