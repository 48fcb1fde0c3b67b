-- If the task belongs to a backfill, which is a pass over an object that has never had a whole one, puts it off for an
-- hour and answers true. The backfills' other lists go with it, or each would have to be claimed only to be paused.
create or replace function :schema._pause_backfills(task_id bigint, token uuid, reason text) returns boolean
language plpgsql set search_path = '' as $$
declare
  task constant :schema._tasks := :schema._hold(task_id, token);
  backfills constant bigint[] := array(
    select id from :schema._passes p
    where owner_id = task.owner_id and repair and closed_at is null and not exists (
      select from :schema._passes earlier
      where (earlier.owner_id, earlier.account_id, earlier.object) = (p.owner_id, p.account_id, p.object)
        and earlier.repair and earlier.created is null and earlier.unavailable is null and earlier.closed_at is not null
    )
  );
begin
  if task.pass_id <> all(backfills) then return false; end if;
  update :schema._tasks set lease = null, attempts = 0, failed = true, last_error = reason, run_at = now() + interval '1 h'
  where id in (
    select id from :schema._tasks
    where pass_id = any(backfills) and kind = task.kind and (id = task_id or lease is null)
    for update skip locked
  );
  return true;
end $$;
