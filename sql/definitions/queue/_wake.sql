-- Calls the worker once the transaction commits, unless it is awake. Answers whether it did.
create or replace function :schema._wake() returns boolean
language plpgsql set search_path = '' as $$
declare
  worker :schema._worker;
begin
  if :schema._is_copy() then return false; end if;
  update :schema._worker set awake_until = now() + interval '15 s', woken_at = now()
  where only_row in (select only_row from :schema._worker where awake_until < now() for update skip locked)
  returning * into worker;
  if not found then return false; end if;
  perform :schema._note_origin();

  update :schema._worker set request_id = net.http_post(
    url => worker.url,
    headers => jsonb_build_object(
      'Content-Type', 'application/json',
      'Authorization', 'Bearer ' || (select decrypted_secret from vault.decrypted_secrets where name = worker.secret_name)
    ),
    timeout_milliseconds => 10000
  ) where only_row;
  return true;
end $$;
