-- Records how the sending of a message went. It is retried as a forwarded event is, for three days. A heartbeat is not
-- retried, since the next one says the same.
create or replace function :schema._end_alert_attempt(message_id text, error text) returns void
language sql set search_path = '' as $$
  update :schema._alerts set
    request_id = null, last_error = error, send_at = now() + :schema._retry_delay(attempts),
    sent_at = case when error is null then now() else sent_at end
  where message ->> 'id' = message_id;

  update :schema._alerts set message = null, attempts = 0
  where message ->> 'id' = message_id
    and (error is null or after_seconds is null or to_timestamp((message -> 'created')::bigint) < now() - interval '3 days');
$$;
