-- Records an event and applies it. If applying fails, the event is kept all the same, with a task to retry it.
-- `effects` is described by `Effects` in engine/events/interpret.ts, and the answer by `Receipt` in receive.ts.
create or replace function :schema._receive(owner text, event jsonb, effects jsonb, via text, known_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  account constant text := effects ->> 'account';
  ours :schema._account_states;
  writes jsonb := effects -> 'writes';
  tasks jsonb := effects -> 'tasks';
  outcome text;
  context text;
  queued text[] := '{}';
begin
  perform :schema._check_version(known_version);
  if current_setting('synchronous_commit') = 'off' then perform set_config('synchronous_commit', 'on', true); end if;
  select * into ours from :schema._account_states where owner_id = owner and id = owner;
  if not found then raise 'The account % is not set up in this schema. Run the install again.', owner; end if;

  if event -> 'livemode' = to_jsonb(not ours.livemode) then
    return jsonb_build_object('state', 'other_mode', 'queued', queued, 'due', false);
  end if;

  if writes @? '$[*].onlyFor' then writes := :schema._wanted(writes, ours.settings -> 'objects'); end if;
  if tasks <> '[]' then tasks := :schema._wanted(tasks, ours.settings -> 'objects'); end if;
  -- Stripe does not announce an account that the platform itself creates, so its first event starts its mirror.
  if account <> owner and ours.settings -> 'connect' = 'true'
    and not exists (select from :schema._account_states where owner_id = owner and id = account) then
    tasks := tasks || jsonb_build_object('account', account, 'kind', 'enroll', 'key', '', 'priority', 5);
  end if;
  outcome := case when writes = '[]' and tasks = '[]' then 'ignored' else 'applied' end;

  if exists (select from :schema._erased where account_id = account) then event := :schema._event_to_record(account, event); end if;
  insert into :schema.events (_raw_data, _account_id, object_id, state, source)
  values (event, account, effects ->> 'objectId', outcome, via)
  on conflict (id, _account_id) do nothing;
  -- Catch-up ignores the objects that were not chosen, but a delivery is always applied, even after that.
  if not found and outcome = 'applied' then
    update :schema.events set _raw_data = event, state = outcome, source = via, _updated_at = now()
    where id = event ->> 'id' and _account_id = account and state = 'ignored';
  end if;

  -- A user's trigger may have skipped the row, and the event is new all the same.
  if not found and exists (select from :schema.events where id = event ->> 'id' and _account_id = account) then
    outcome := 'duplicate';
  elsif outcome = 'applied' then
    begin
      queued := :schema._apply_event(owner, writes, event #> '{data,object}');
    exception when others or query_canceled or assert_failure then
      get stacked diagnostics context = pg_exception_context;
      outcome := 'failed';
      queued := array[event ->> 'id'];
      update :schema.events set state = outcome, last_error = :schema._name_trigger(sqlerrm, context, writes #>> '{-1,shape,table}')
      where id = event ->> 'id' and _account_id = account;
      if not found then raise; end if;
      tasks := tasks || jsonb_build_object(
        'account', account, 'kind', 'event', 'key', queued[1], 'args', jsonb_build_object('clock', effects -> 'clock'),
        'priority', 0, 'delay', 0.5
      );
    end;
    -- Every payment asks for the same refresh. While that one is waiting, they need not queue up for its row.
    if tasks <> '[]' then
      perform :schema._enqueue(owner, tasks) where jsonb_array_length(tasks) > 1 or not exists (
        select from :schema._tasks
        where (owner_id, account_id, kind, key) = (owner, account, 'refresh', tasks -> 0 ->> 'key') and lease is null
      );
      queued := queued || array(select jsonb_path_query(tasks, '$[*] ? (exists(@.args.ifKnown)).key') #>> '{}');
    end if;
    if queued <> '{}' then perform :schema._wake_quietly(); end if;
  end if;
  if effects ? 'notes' and outcome <> 'duplicate' then
    perform :schema._note(owner, account, effects -> 'notes', 'events', null);
  end if;
  if ours.has_destinations and outcome <> 'duplicate' then
    perform :schema._forward(owner, account, event, via, case when outcome = 'applied' then writes end);
  end if;

  return jsonb_build_object('state', outcome, 'queued', queued, 'forwards', ours.has_destinations, 'due', exists (
    select from :schema._tasks where owner_id = owner and not paced and priority = 0 and run_at <= now()
  ));
end $$;
