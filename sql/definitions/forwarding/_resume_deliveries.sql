create or replace function :schema._resume_deliveries() returns trigger
language plpgsql set search_path = '' as $$
begin
  update :schema._deliveries set run_at = now() where (event_id, account_id, state) = (new.id, new._account_id, 'pending');
  perform :schema._run_now(owner_id, task_kind, id) from :schema._destinations where id in (
    select destination_id from :schema._deliveries where (event_id, account_id, state) = (new.id, new._account_id, 'pending')
  );
  return null;
end $$;
