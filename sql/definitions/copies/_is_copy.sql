-- Whatever calls outside the database asks this first, since a copy would do again what its original does.
create or replace function :schema._is_copy() returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from :schema._copied_from);
end $$;
