-- A predicate that is unknown, as when it compares a number with a string, lets nothing pass.
create or replace function :schema._passes_filter(filter text, event jsonb) returns boolean
language sql stable set search_path = '' set timezone = 'UTC' as $$
  select jsonb_path_match_tz(event, filter::jsonpath, silent => true) is true
$$;
