create or replace function :schema._is_being_read(owner text, account text, object_table text, object_key text)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from :schema._tasks
    where (owner_id, account_id, kind, key) = (owner, account, 'read', object_table || '/' || object_key)
  ) or exists (
    select from :schema._tasks
    where (owner_id, account_id, kind) = (owner, account, 'shared_read') and args -> 'expected' ? object_key
  );
end $$;
