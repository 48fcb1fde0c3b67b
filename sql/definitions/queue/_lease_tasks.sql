-- Leases the tasks that are due, up to `last_priority`.
--
-- A worker that dies takes all its tasks with it, and nothing tells which of them killed it. So a task that has lost
-- two leases in a row runs alone, on a worker that `is_idle`, which clears the innocent ones. At the fifth it is set
-- aside: status shows it, and it is tried again only after an hour. `runsAlone` in engine/queue/leases.ts agrees.
create or replace function :schema._lease_tasks(
  owner text, kinds text[], most integer, known_version integer, last_priority integer, is_idle boolean
) returns setof :schema._tasks
language plpgsql set search_path = '' as $$
declare
  may_pace boolean[] := :schema._may_pace(owner);
  paced_room integer;
  task record;
  chosen bigint[] := '{}';
begin
  perform :schema._check_version(known_version), :schema._refuse_copy(), set_config('synchronous_commit', 'off', true);
  for task in
    select id, lease, paced, crashes + (lease is not null)::integer as crashes from :schema._tasks
    where owner_id = owner and run_at <= clock_timestamp() and kind = any(kinds)
      and (last_priority is null or not paced and priority <= last_priority)
      and (not paced or may_pace[1 + (account_id <> owner)::integer])
      and (is_idle or crashes + (lease is not null)::integer < 2)
    order by paced, priority, run_at
    limit most
    for update skip locked
  loop
    if task.lease is not null and task.crashes >= 5 then
      perform :schema._fail(
        task.id, task.lease, 'Its worker has stopped each time that it ran, so it was set aside. It is tried again hourly.',
        3600, true
      );
      update :schema._tasks set crashes = task.crashes where id = task.id;
      continue;
    end if;
    continue when task.crashes >= 2 and chosen <> '{}';

    if task.paced then
      -- Reads are counted when a task ends, so few may be under way if the count is to hold them back.
      paced_room := coalesce(paced_room, 2 - (
        select count(*) from :schema._tasks
        where owner_id = owner and paced and lease is not null and run_at > clock_timestamp()
      )) - 1;
      exit when paced_room < 0;
    end if;
    chosen := chosen || task.id;
    exit when task.crashes >= 2;
  end loop;

  return query
  update :schema._tasks set
    lease = gen_random_uuid(), run_at = clock_timestamp() + interval '15 s', attempts = attempts + 1,
    crashes = crashes + (lease is not null)::integer
  where id = any(chosen)
  returning *;
end $$;
