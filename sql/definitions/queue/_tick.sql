-- What the cron job runs. While nothing is due it writes nothing and calls nothing.
create or replace function :schema._tick() returns boolean
language plpgsql set search_path = '' as $$
declare
  worker :schema._worker;
begin
  if :schema._is_copy() then return false; end if;
  select * into worker from :schema._worker
  where :schema._next_task(owner_id, kinds) is not null or :schema._alerts_due(owner_id);
  if not found then return false; end if;
  -- First, since waking the worker again forgets how the last call went.
  perform :schema._alert_if_worker_is_down(worker);
  return :schema._wake();
end $$;
