-- Null if the mirror is at least as new as the event. Otherwise, when to look again.
create or replace function :schema._reflected_by(owner text, event :schema.events) returns timestamptz
language plpgsql set search_path = '' as $$
begin
  if event.state = 'failed' then return clock_timestamp() + interval '1 min'; end if;
  return (
    select max(case
      when t.failed then clock_timestamp() + interval '1 min'
      when t.lease is not null then clock_timestamp()
      else least(greatest(t.run_at, clock_timestamp()), clock_timestamp() + interval '1 min')
    end) + interval '100 ms'
    from :schema._tasks t
    join :schema._records r on (r.account_id, r.object) = (t.account_id collate "C", t.args ->> 'table' collate "C")
      and r.key in (event.object_id collate "C", concat(t.args ->> 'parent', '/', event.object_id) collate "C")
    where t.kind = 'read' and t.args ->> 'id' = event.object_id and t.owner_id = owner and not t.paced
      and t.account_id in (event._account_id, owner)
      -- An object that keeps changing always has a re-read queued, so a whole state from after the event is enough.
      and (r.partial or t.pass_id is null and (r.earliest > (event.created + 2) * 1000) is not true)
  );
end $$;
