-- Queues a new event for every destination that wants it. `applied` is what it has just written.
create or replace function :schema._forward(owner text, account text, event jsonb, via text, applied jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  destination :schema._destinations;
  tried record;
  is_wanted boolean := false;
begin
  for destination in
    select * from :schema._destinations where owner_id = owner and :schema._matches(event ->> 'type', events)
      -- Catch-up reaches into the past, and a URL gets no history unless it is replayed.
      and (url is not null and via = 'catch_up'
        and :schema._bigint(event -> 'created') < floor(extract(epoch from created_at))) is not true
    order by task_kind, id
    for key share
  loop
    if :schema._is_quick_filter(destination.filter) then
      tried := :schema._try_filter(destination.filter, event);
      if tried.error is not null then
        insert into :schema._deliveries (event_id, account_id, destination_id, state, last_error)
        values (event ->> 'id', account, destination.id, 'failed', tried.error) on conflict do nothing;
      end if;
      continue when not tried.passes;
    end if;
    is_wanted := true;
    insert into :schema._deliveries (event_id, account_id, destination_id) values (event ->> 'id', account, destination.id)
    on conflict do nothing;
    if found then perform :schema._run_now(owner, destination.task_kind, destination.id); end if;
  end loop;
  if is_wanted then perform :schema._hold_ground(applied); end if;
end $$;
