-- The events whose object is one of `ids` or names one as its owner. No index serves this, since one would cost every
-- webhook: the events from `since` on are read, each once, with a condition that calls no function of ours.
create or replace function :schema._events_naming(account text, ids text[], since timestamptz)
returns table (account_id text, event_id text, subject jsonb)
language plpgsql stable set search_path = '' set jit = off as $$
begin
  return query execute format(
    $query$
      select _account_id, id, :schema._subject_of(data) from (
        select _account_id, id, data || '{}' as data from :schema.events
        where _account_id = coalesce($1, _account_id) and received_at >= $3 offset 0
      ) unpacked
      where data #>> '{previous_attributes,customer}' = any($2) or %s
    $query$,
    (
      select string_agg(distinct format('data #>> %L = any($2)', string_to_array('object.' || path, '.')), ' or ')
      from :schema._personal_objects, unnest(owners || '{id,customer.id}') path
    )
  ) using account, ids, since;
end $$;
