-- Waking the worker takes a lock, so it waits for the commit, however long the user's transaction is.
create or replace function :schema._queue_request() returns trigger
language plpgsql security definer set search_path = '' as $$
begin
  -- Behind deliveries and catch-up, which a large batch of requests must not hold up.
  perform :schema._run_now(new.owner_id, 'request', new.id::text, 6);
  return null;
end $$;
