-- What is kept for another try has not been through the write path, and so still has its details.
create or replace function :schema._erase_new_task() returns trigger
language plpgsql set search_path = '' as $$
begin
  if :schema._is_erased(new.account_id, :schema._kept_in_task(new.args)) then new.args := :schema._redact_task(new.args); end if;
  return new;
end $$;
create or replace trigger erase_new_task before insert or update of args on :schema._tasks
for each row when (new.args ?| '{kept,event}') execute function :schema._erase_new_task();
