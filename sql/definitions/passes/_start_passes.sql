-- Starts a pass for each plan, `{object, tasks}`, and answers their ids. With `join`, an open pass over the same
-- ground is resumed instead. Passes that overlap in time make up one run.
create or replace function :schema._start_passes(owner text, account text, plans jsonb, options jsonb) returns setof bigint
language plpgsql set search_path = '' as $$
declare
  plan jsonb;
  pass bigint;
  run timestamptz;
  is_paced boolean := options -> 'paced';
begin
  perform from :schema._account_states where owner_id = owner and id = account for no key update;
  select coalesce(max(run_started_at), now()) into run
  from :schema._passes where owner_id = owner and account_id = account and closed_at is null and repair;

  for plan in select jsonb_array_elements(plans) loop
    update :schema._passes set paced = paced and is_paced
    where id = (
      select max(id) from :schema._passes
      where owner_id = owner and account_id = account and object = plan ->> 'object' and closed_at is null
        and repair and created is not distinct from options -> 'created' and (options -> 'join')::boolean
    )
    returning id into pass;

    if pass is null then
      insert into :schema._passes (owner_id, account_id, object, run_started_at, triggered_by, created, repair, paced, sweep_due)
      values (
        owner, account, plan ->> 'object', run, options ->> 'triggeredBy', options -> 'created',
        (options -> 'repair')::boolean, is_paced, (plan -> 'sweep')::boolean
      )
      returning id into pass;
      perform :schema._enqueue(owner, (
        select jsonb_agg(task || jsonb_build_object('pass', pass, 'key', concat(task ->> 'key', '@', pass)))
        from jsonb_array_elements(plan -> 'tasks') task
      ));
      perform :schema._advance_pass(pass, '{}');
    elsif not is_paced then
      -- Someone is waiting now, so whatever was resting or had been given up gets a fresh start.
      update :schema._tasks set
        paced = false, failed = false, attempts = 0, run_at = case when lease is null then now() else run_at end
      where pass_id = pass and (paced or last_error is not null);
    end if;
    return next pass;
  end loop;
end $$;
