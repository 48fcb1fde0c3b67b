create or replace view :schema.sync_runs with (security_invoker) as
select
  account_id,
  run_started_at as started_at,
  case when bool_and(closed_at is not null) then max(closed_at) end as closed_at,
  (array_agg(triggered_by order by id))[1] as triggered_by,
  null::integer as max_concurrent,
  sum(processed)::bigint as total_processed,
  count(*) as total_objects,
  count(*) filter (where status = 'complete') as complete_count,
  count(*) filter (where status = 'error') as error_count,
  count(*) filter (where status = 'running') as running_count,
  count(*) filter (where status = 'pending') as pending_count,
  string_agg(object || ': ' || error, '; ' order by object) filter (where status = 'error') as error_message,
  case
    when bool_and(status = 'pending') then 'pending'
    when bool_or(status in ('pending', 'running')) then 'running'
    when bool_or(status = 'error') then 'error'
    else 'complete'
  end as status
from :schema._pass_states
where repair
group by account_id, run_started_at;
