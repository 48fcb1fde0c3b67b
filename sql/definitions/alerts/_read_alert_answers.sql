-- Ends the attempts that Postgres made through pg_net. One that is neither queued nor answered by its `send_at` was
-- lost, as pg_net's tables are in a crash.
create or replace function :schema._read_alert_answers(owner text) returns void
language plpgsql set search_path = '' as $$
begin
  -- Most databases have no pg_net, and the next statement could not even be planned there.
  if not exists (select from :schema._alerts where owner_id = owner and request_id is not null) then return; end if;

  perform :schema._end_alert_attempt(a.message ->> 'id', case
    when answer.status_code between 200 and 299 then null
    else coalesce('HTTP ' || answer.status_code, answer.error_msg, 'pg_net lost the request.')
  end)
  from :schema._alerts a left join net._http_response answer on answer.id = a.request_id
  where a.owner_id = owner and a.request_id is not null and (
    answer.id is not null or (a.send_at < now() and not exists (select from net.http_request_queue q where q.id = a.request_id))
  );
end $$;
