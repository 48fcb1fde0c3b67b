-- `_receive` has the account's row at hand, so this flag spares every webhook a query.
create or replace function :schema._note_destinations() returns trigger
language plpgsql set search_path = '' as $$
declare
  owner constant text := coalesce(new.owner_id, old.owner_id);
begin
  perform from :schema._account_states where owner_id = owner and id = owner for no key update;
  update :schema._account_states set has_destinations = exists (select from :schema._destinations where owner_id = owner)
  where owner_id = owner and id = owner;
  delete from :schema._tasks where (owner_id, account_id, kind, key) = (owner, owner, old.task_kind, old.id);
  return null;
end $$;
