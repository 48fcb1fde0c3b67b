create or replace function :schema.set_owner_key(key text) returns void
language plpgsql set search_path = '' as $$
begin
  key := coalesce(key, 'supabase_user_id');
  if key !~ '^[^\[\]]{1,40}$' then
    raise 'A metadata key has 1 to 40 characters and no square brackets, unlike "%".', key using errcode = '22023';
  end if;
  if key = :schema._owner_key() then return; end if;
  -- No write may fall between the new function and the new index.
  lock table :schema.customers in share mode;
  execute format(
    'create or replace function :schema._owner_key() returns text
    language plpgsql immutable parallel safe set search_path = '''' as %L',
    format('begin return %L; end', key)
  );
  reindex index :schema.customers_owner;
end $$;

comment on function :schema.set_owner_key is
  'Names the metadata key in which your app keeps a customer''s owner. It counts beside supabase_user_id. Null removes it.';
