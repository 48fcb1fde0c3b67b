-- Why the worker does not take the work that it was woken for, as a problem of status. Null if nothing shows that.
create or replace function :schema._worker_problem(worker :schema._worker) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  -- Without it, the advice would act on another install.
  name_flag constant text := ' --name ' || substring(obj_description(':schema'::regnamespace, 'pg_namespace') from '^stripe-mirror-([^ ]+) v');
  answer record;
  code text;
  symptom text;
begin
  select status_code, error_msg into answer from net._http_response where id = worker.request_id;
  if answer.status_code >= 300 then
    code := case answer.status_code when 404 then 'function_missing' else 'function_failing' end;
    symptom := format('answered %s when it was last woken', answer.status_code);
  elsif answer.error_msg is not null then
    code := 'pg_net_failing';
    symptom := format('cannot be reached (%s)', answer.error_msg);
  elsif exists (
    -- Only what goes ahead of a backfill, whose own tasks may wait for long.
    select from :schema._tasks
    where owner_id = worker.owner_id and kind = any(worker.kinds) and not paced and priority < 10
      and run_at < least(worker.woken_at, now() - interval '5 min')
  ) then
    code := 'worker_stalled';
    symptom := 'is woken, but has left its work for over five minutes';
  else
    return null;
  end if;
  return jsonb_build_object(
    'code', code,
    'severity', 'error',
    'message', format('The worker function %s. Until it runs, a lost webhook goes unnoticed.', symptom),
    'fix', format(
      'Run `stripe-mirror supabase install%1$s` again. If that does not help, `stripe-mirror doctor%1$s` finds the cause.', name_flag
    )
  );
end $$;
