create or replace view :schema._pass_states with (security_invoker) as
select p.*, coalesce(p.unavailable, t.error) as error, t.estimate as remaining,
  case
    -- The retry of a failed read can queue work for a pass that has closed, which makes it no more complete.
    when p.denied or (t.failed > 0 and (t.working = 0 or p.closed_at is not null)) then 'error'
    when p.closed_at is not null then 'complete'
    when p.began is null then 'pending'
    else 'running'
  end as status
from :schema._passes p, lateral (
  select
    count(*) filter (where failed) as failed,
    count(*) filter (where not failed) as working,
    min(last_error) filter (where failed) as error,
    sum((cursor ->> 'remaining')::bigint)::bigint as estimate
  from :schema._tasks where pass_id = p.id
) t;
