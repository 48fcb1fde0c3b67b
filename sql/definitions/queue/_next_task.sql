-- The milliseconds until a worker should look again, or null if no task is due, under way or about to be due.
-- A task that merely waits for its schedule does not count.
create or replace function :schema._next_task(owner text, kinds text[]) returns float8
language plpgsql stable set search_path = '' as $$
declare
  may_pace boolean[] := :schema._may_pace(owner);
begin
  return (
    select extract(epoch from min(run_at) - clock_timestamp()) * 1000 from (
      select run_at from :schema._tasks
      where owner_id = owner and kind = any(kinds)
        and (not paced or lease is not null or may_pace[1 + (account_id <> owner)::integer])
        and (run_at <= now()
          or (lease is not null and run_at < now() + interval '20 s')
          or (not failed and run_at < now() + interval '10 s' and (attempts > 0 or kind <> 'catch_up')))
      limit 100
    ) soon
  );
end $$;
