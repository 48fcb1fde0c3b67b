create or replace function :schema._fail(task_id bigint, token uuid, message text, delay float8, give_up boolean) returns void
language plpgsql set search_path = '' as $$
declare
  task :schema._tasks := :schema._hold(task_id, token);
begin
  update :schema._tasks set
    lease = null, crashes = 0, last_error = message, failed = failed or give_up,
    run_at = clock_timestamp() + make_interval(secs => delay),
    again_at = case when cursor is not null then again_at end
  where id = task_id;
  if task.pass_id is not null then perform :schema._advance_pass(task.pass_id, '{}'); end if;
end $$;
