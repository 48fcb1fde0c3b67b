-- Makes a task due now, and has the installed worker woken if the task is for it. Unlike `_enqueue`, it never postpones.
create or replace function :schema._run_now(owner text, task_kind text, task_key text, task_priority integer default 1)
returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._tasks as t (owner_id, account_id, kind, key, args, priority, paced, run_at)
  values (owner, owner, task_kind, task_key, '{}', task_priority, false, now())
  on conflict (owner_id, account_id, kind, key) do update set
    again_at = case when t.lease is not null then now() end,
    run_at = case when t.lease is null then least(t.run_at, now()) else t.run_at end;
  if exists (select from :schema._worker where owner_id = owner and task_kind = any(kinds)) then
    perform :schema._wake_quietly();
  end if;
end $$;
