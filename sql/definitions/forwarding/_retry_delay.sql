create or replace function :schema._retry_delay(attempts integer) returns interval
language sql immutable set search_path = '' as $$
  select make_interval(secs => case when attempts < 3 then 4 ^ (attempts - 1) else least(15 * 2 ^ least(attempts - 3, 10), 14400) end)
$$;
