-- Raises unless the caller still holds the lease, which undoes all that it did in this transaction.
create or replace function :schema._hold(task_id bigint, token uuid) returns :schema._tasks
language plpgsql set search_path = '' as $$
declare
  task :schema._tasks;
begin
  select * into task from :schema._tasks where id = task_id and lease = token for update;
  if not found then raise 'The lease on task % was lost.', task_id using errcode = 'SM002'; end if;
  return task;
end $$;
