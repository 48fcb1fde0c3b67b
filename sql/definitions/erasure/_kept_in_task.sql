-- A task keeps an object or an event that Postgres refused. This is that object, or the event's.
create or replace function :schema._kept_in_task(args jsonb) returns jsonb
language sql immutable set search_path = '' as $$
  select coalesce(args #> '{kept,data}', :schema._subject_of(args #> '{event,data}'))
$$;
