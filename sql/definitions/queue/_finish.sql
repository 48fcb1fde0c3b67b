-- Ends one run of a task. `outcome` is described by `Outcome` in engine/queue/task.ts.
create or replace function :schema._finish(task_id bigint, token uuid, outcome jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  task :schema._tasks := :schema._hold(task_id, token);
  reads integer := outcome ->> 'reads';
  next_run timestamptz := least(task.again_at, now() + make_interval(secs => (outcome ->> 'repeatIn')::float8));
begin
  if outcome ? 'cursor' then
    update :schema._tasks
    set cursor = outcome -> 'cursor', run_at = clock_timestamp(), lease = null, attempts = 0, crashes = 0,
      last_error = null, failed = false
    where id = task_id;
  elsif next_run is not null then
    update :schema._tasks
    set cursor = null, run_at = next_run, again_at = null, lease = null, attempts = 0, crashes = 0,
      last_error = null, failed = false
    where id = task_id;
  else
    delete from :schema._tasks where id = task_id;
  end if;

  if outcome ? 'tasks' then perform :schema._enqueue(task.owner_id, outcome -> 'tasks'); end if;

  if reads > 0 and (task.paced or task.pass_id is null) then
    insert into :schema._reads as r (owner_id, connected, routine, paced)
    values (task.owner_id, task.account_id <> task.owner_id, reads * (not task.paced)::integer, reads * task.paced::integer)
    on conflict (owner_id, connected, day) do update
    set routine = r.routine + excluded.routine, paced = r.paced + excluded.paced;
  end if;

  if task.pass_id is not null then perform :schema._advance_pass(task.pass_id, outcome); end if;
end $$;
