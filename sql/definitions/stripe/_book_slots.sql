-- Books a slot for each request, and answers the milliseconds until each. A busy endpoint books ahead, and the
-- others take any gaps that it leaves. At its default concurrency, a worker can fill less than a second without a gap.
create or replace function :schema._book_slots(owner text, endpoints text[], per_second float8, per_endpoint float8)
returns setof float8
language plpgsql set search_path = '' as $$
declare
  gap constant numeric := 1 / per_second;
  calendar nummultirange;
  path text;
  slot numeric;
begin
  perform set_config('synchronous_commit', 'off', true);
  insert into :schema._request_slots as s values (owner, '')
  on conflict (owner_id, endpoint) do update set booked = s.booked
  returning booked::nummultirange * multirange(numrange(extract(epoch from clock_timestamp()), null)) into calendar;

  foreach path in array endpoints loop
    select upper(booked::nummultirange) into slot from :schema._request_slots where (owner_id, endpoint) = (owner, path) for update;
    slot := greatest(slot, extract(epoch from clock_timestamp()));
    select min(lower(free)) into slot from unnest(multirange(numrange(slot, 'infinity')) - calendar) free
    where lower(free) + gap <= upper(free);
    calendar := calendar + multirange(numrange(slot, slot + gap));
    insert into :schema._request_slots values (owner, path, multirange(numrange(slot, slot + (1 / per_endpoint)::numeric)))
    on conflict (owner_id, endpoint) do update set booked = excluded.booked;
    return next (slot - extract(epoch from clock_timestamp())) * 1000;
  end loop;
  update :schema._request_slots set booked = calendar where (owner_id, endpoint) = (owner, '');
end $$;
