-- The owner that a customer's metadata names.
create or replace function :schema._owner_in(metadata jsonb) returns text
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return :schema._owner_id(coalesce(nullif(metadata ->> 'supabase_user_id', ''), metadata ->> :schema._owner_key()));
end $$;

-- A hash index takes a value of any length, and leaves out the customers that name nobody.
create index if not exists customers_owner on :schema.customers using hash (:schema._owner_in(metadata));
