-- When each attempt that still counts against a rate limit will cease to. It counts for a second from its answer,
-- since the receiver may have seen it as late as that. A slow answer is taken to have been seen within half a second.
create or replace function :schema._counted_until(destination text) returns setof timestamptz
language sql set search_path = '' as $$
  select until from :schema._delivery_attempts, least(ended_at + interval '1 s', started_at + interval '1.5 s') until
  where destination_id = destination and started_at > now() - interval '1.5 s' and until > clock_timestamp()
$$;
