-- Only a pattern, a wildcard or a nested condition can make jsonpath take long. Such a filter is applied just before a
-- delivery, under a time limit. Any other is applied as the event is recorded, so that what it stops wakes no worker.
create or replace function :schema._is_quick_filter(filter text) returns boolean
language sql immutable strict set search_path = '' as $$
  select filter::jsonpath::text !~ 'like_regex|\.\*|\?\(|keyvalue'
$$;
