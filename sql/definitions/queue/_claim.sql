create or replace function :schema._claim(owner text, kinds text[], most integer, known_version integer)
returns setof :schema._tasks
language plpgsql set search_path = '' as $$
declare
  may_pace boolean[] := :schema._may_pace(owner);
begin
  perform :schema._check_version(known_version), :schema._refuse_copy(), set_config('synchronous_commit', 'off', true);
  return query
  with due as materialized (
    select id, paced from :schema._tasks
    where owner_id = owner and run_at <= clock_timestamp() and kind = any(kinds)
      and (not paced or may_pace[1 + (account_id <> owner)::integer])
    order by paced, priority, run_at
    limit most
    for update skip locked
  ), chosen as (
    select id from due where not paced
    union all
    -- Reads are counted when a task ends, so few may be under way if the count is to hold them back.
    (select id from due where paced limit greatest(0, 2 - (
      select count(*) from :schema._tasks
      where owner_id = owner and paced and lease is not null and run_at > clock_timestamp()
    )))
  )
  update :schema._tasks t set
    lease = gen_random_uuid(),
    attempts = attempts + 1,
    -- A task that keeps killing its worker must slow down and show, like any other failure.
    run_at = clock_timestamp() + make_interval(secs => case when lease is null or attempts < 10 then 15 else 900 end),
    failed = failed or (lease is not null and attempts >= 10),
    last_error = case when lease is not null and attempts >= 10 then 'Its worker keeps stopping.' else last_error end
  from chosen where t.id = chosen.id
  returning t.*;
end $$;
