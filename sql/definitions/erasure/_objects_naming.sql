-- The objects, in rows, events and tasks, that are one of `ids` or name one as their owner. A null account stands for any.
create or replace function :schema._objects_naming(account text, ids text[], since timestamptz)
returns table (account_id text, stripe_object jsonb)
language plpgsql stable set search_path = '' set jit = off as $$
declare
  holder record;
begin
  for holder in
    select name, string_agg(distinct case
      when path like '%.%' then format('_raw_data #>> %L', string_to_array(path, '.')) else format('%I::text', path)
    end || ' = any($2)', ' or ') as condition
    from :schema._personal_objects, unnest(tables) name, unnest(owners || '{id}') path
    where found_by = 'id' group by name
  loop
    return query execute format(
      'select _account_id, _raw_data from :schema.%I where _account_id = coalesce($1, _account_id) and (%s)',
      holder.name, holder.condition
    ) using account, ids;
  end loop;
  return query
  select d.account_id, jsonb_build_object('object', d.object, 'id', d.id, 'customer', d.customer)
  from :schema._detached d where d.customer = any(ids) and d.account_id = coalesce(account, d.account_id);
  return query
  select t.account_id, kept from :schema._tasks t, :schema._kept_in_task(t.args) kept
  where t.account_id = coalesce(account, t.account_id) and case when t.args ?| '{kept,event}' then :schema._owners_of(kept) && ids end;
  return query select e.account_id, e.subject from :schema._events_naming(account, ids, since) e;
end $$;
