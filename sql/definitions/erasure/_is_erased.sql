create or replace function :schema._is_erased(account text, stripe_object jsonb) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  owners constant text[] := :schema._owners_of(stripe_object);
begin
  return exists (select from :schema._erased where account_id = account and id = any(owners));
end $$;
