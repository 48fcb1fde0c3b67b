-- What the workers of version 0.1 call.
create or replace function :schema._claim(owner text, kinds text[], most integer, known_version integer)
returns setof :schema._tasks
language sql set search_path = '' as $$
  select * from :schema._lease_tasks(owner, kinds, most, known_version, null, true)
$$;
