-- A task that is already queued is not queued twice. Asking again within ten seconds may postpone it, so that a burst
-- costs one run. Later than that, asking can only bring it forward.
create or replace function :schema._enqueue(owner text, tasks jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._tasks as t (owner_id, account_id, kind, key, args, cursor, pass_id, priority, paced, run_at)
  select distinct on (account, kind, key)
    owner, account, kind, key, coalesce(args, '{}'), cursor, pass,
    -- The passes of connected accounts go after the owner's, and take turns with the search for more such accounts.
    priority + case when account <> owner and pass is not null then 10 else 0 end,
    coalesce((select p.paced from :schema._passes p where p.id = pass), paced, false),
    clock_timestamp() + make_interval(secs => greatest(delay, 0))
  from jsonb_to_recordset(tasks) as given(
    account text, kind text, key text, args jsonb, cursor jsonb, pass bigint, priority integer, paced boolean, delay float8
  )
  order by account, kind, key
  on conflict (owner_id, account_id, kind, key) do update set
    paced = t.paced and excluded.paced,
    priority = least(t.priority, excluded.priority),
    again_at = case when t.lease is not null or t.cursor is not null then greatest(t.again_at, excluded.run_at) end,
    run_at = case
      when t.lease is not null then t.run_at
      when greatest(t.run_at, excluded.run_at) < t.created_at + interval '10 s' then greatest(t.run_at, excluded.run_at)
      else least(t.run_at, excluded.run_at)
    end;
end $$;
