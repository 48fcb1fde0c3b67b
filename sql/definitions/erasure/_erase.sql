-- Erases these objects and all that belongs to them from what is stored, and remembers them for the write path.
-- Answers their `ids`, and the number of `rows` changed in each table. Events and requests from before `since` are not
-- looked at. The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._erase(account text, given text[], since timestamptz, dry_run boolean default false)
returns jsonb
language plpgsql set search_path = "$user", public, extensions as $$
declare
  ids constant text[] := :schema._belonging_to(account, given, since);
  event_ids constant text[] := array(
    select event_id from :schema._events_naming(account, ids, since) where :schema._owners_of(subject) && ids
  );
  place record;
  changed bigint;
  counts jsonb := '{}';
begin
  if not dry_run then
    insert into :schema._erased as e (account_id, id, swept) select distinct account, id, true from unnest(ids) id order by id
    on conflict (account_id, id) do update set swept = true where not e.swept;
  end if;
  for place in select * from :schema._details_held order by name loop
    execute format(
      case when dry_run then 'select from :schema.%1$I t where %3$s' else 'update :schema.%I t set %s where %s' end,
      place.relation, place.assignment, place.condition
    ) using account, ids, event_ids, since;
    get diagnostics changed = row_count;
    if changed > 0 then counts := counts || jsonb_build_object(place.name, changed); end if;
  end loop;
  return jsonb_build_object('ids', ids, 'rows', counts);
end $$;
