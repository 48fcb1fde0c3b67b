-- What version 0.1 calls. It books every slot, however far ahead.
create or replace function :schema._book_slots(owner text, endpoints text[], per_second float8, per_endpoint float8)
returns setof float8
language sql set search_path = '' as $$
  select ms from :schema._reserve_slots(owner, endpoints, null, per_second, per_endpoint)
$$;
