-- Finds the next slot for each request, and books those that start within their `horizons`, in milliseconds. A busy
-- endpoint books ahead, and the others take any gaps that it leaves.
create or replace function :schema._reserve_slots(
  owner text, endpoints text[], horizons float8[], per_second float8, per_endpoint float8
) returns table (ms float8, is_booked boolean)
language plpgsql set search_path = '' as $$
declare
  gap constant numeric := 1 / per_second;
  calendar nummultirange;
  slot numeric;
begin
  perform set_config('synchronous_commit', 'off', true);
  insert into :schema._request_slots as s values (owner, '')
  on conflict (owner_id, endpoint) do update set booked = s.booked
  returning booked::nummultirange * multirange(numrange(extract(epoch from clock_timestamp()), null)) into calendar;

  for i in 1 .. cardinality(endpoints) loop
    select upper(booked::nummultirange) into slot from :schema._request_slots where (owner_id, endpoint) = (owner, endpoints[i])
    for update;
    slot := greatest(slot, extract(epoch from clock_timestamp()));
    select min(lower(free)) into slot from unnest(multirange(numrange(slot, 'infinity')) - calendar) free
    where lower(free) + gap <= upper(free);
    ms := (slot - extract(epoch from clock_timestamp())) * 1000;
    is_booked := ms <= coalesce(horizons[i], 'infinity');
    if is_booked then
      calendar := calendar + multirange(numrange(slot, slot + gap));
      insert into :schema._request_slots values (owner, endpoints[i], multirange(numrange(slot, slot + (1 / per_endpoint)::numeric)))
      on conflict (owner_id, endpoint) do update set booked = excluded.booked;
    end if;
    return next;
  end loop;
  update :schema._request_slots set booked = calendar where (owner_id, endpoint) = (owner, '');
end $$;
