-- Logs the attempts that have ended, and begins up to `most` others. The answer is described by `Batch` in
-- engine/forwarding/deliver.ts. The lease is checked without a lock, which webhooks would have to wait for.
create or replace function :schema._take_deliveries(task_id bigint, token uuid, results jsonb, under_way bigint[], most integer)
returns jsonb
language plpgsql set search_path = '' as $$
declare
  destination :schema._destinations;
  due record;
  later timestamptz;
  attempt bigint;
  counted timestamptz[];
  taken jsonb := '[]';
begin
  select d.* into destination from :schema._tasks t join :schema._destinations d on d.id = t.key
  where t.id = task_id and t.lease = token;
  if not found then raise 'The lease on task % was lost.', task_id using errcode = 'SM002'; end if;
  perform set_config('synchronous_commit', 'off', true);

  if results @? '$[*].isFilteredOut' then
    delete from :schema._deliveries where id in (
      select id from jsonb_to_recordset(results) r(id bigint, "isFilteredOut" boolean) where "isFilteredOut"
    );
  end if;

  with ended as (
    update :schema._delivery_attempts a set ended_at = clock_timestamp(), status = r.status, error = r.error
    from jsonb_to_recordset(results) r(attempt bigint, status integer, error text)
    where a.id = r.attempt returning a.delivery_id, a.error
  )
  update :schema._deliveries d set
    last_error = ended.error,
    run_at = clock_timestamp() + :schema._retry_delay(attempts),
    state = case
      when ended.error is null then 'delivered' when first_tried_at < now() - interval '3 days' then 'failed' else 'pending'
    end
  -- With no attempts, it was replayed while this one was under way.
  from ended where d.id = ended.delivery_id and d.attempts > 0;

  if destination.rate_limit is not null then
    counted := array(select :schema._counted_until(destination.id) order by 1 desc);
    most := least(most, destination.rate_limit - cardinality(counted));
  end if;

  for due in
    select d.id, e as event from :schema._deliveries d join :schema.events e on (e.id, e._account_id) = (d.event_id, d.account_id)
    where destination_id = destination.id and d.state = 'pending' and run_at <= now() and d.id <> all(under_way)
    order by run_at limit 200
  loop
    exit when jsonb_array_length(taken) >= most;
    later := :schema._reflected_by(destination.owner_id, due.event);
    if later is not null then
      update :schema._deliveries set run_at = later where id = due.id;
      continue;
    end if;
    -- It is put off as if it had failed, which it has if it kills its worker.
    update :schema._deliveries set
      attempts = attempts + 1, first_tried_at = coalesce(first_tried_at, now()), run_at = now() + :schema._retry_delay(attempts + 1)
    where id = due.id;
    insert into :schema._delivery_attempts (delivery_id, destination_id) values (due.id, destination.id) returning id into attempt;
    under_way := under_way || due.id;
    taken := taken || jsonb_build_object('id', due.id, 'attempt', attempt, 'body', (due.event)._raw_data::text);
  end loop;

  return jsonb_build_object('deliveries', taken, 'nextIn', (
    select greatest(0, extract(epoch from greatest(run_at, counted[destination.rate_limit]) - clock_timestamp()) * 1000)
    from :schema._deliveries where destination_id = destination.id and state = 'pending' and id <> all(under_way)
    order by run_at limit 1
  ));
end $$;
