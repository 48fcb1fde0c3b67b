-- For an event that is already recorded. An account that nobody has enrolled is a connected one, and may be any owner's.
create or replace function :schema._wants(destination :schema._destinations, event :schema.events) returns boolean
language sql stable set search_path = '' as $$
  select :schema._matches(event.type, destination.events)
    and case when :schema._is_quick_filter(destination.filter) then (:schema._try_filter(destination.filter, event._raw_data)).passes else true end
    and coalesce((select bool_or(owner_id = destination.owner_id) from :schema._account_states where id = event._account_id), true)
$$;
