-- Takes a reading of health, and answers the alerts whose message the caller must now send. Each is the caller's for a
-- minute, after which it is sent again unless `_end_alert_attempt` has been called. Callers take turns at the first
-- statement, so two that see the same change write one message.
create or replace function :schema._check_alerts(owner text, verdict jsonb, since timestamptz default now())
returns setof :schema._alerts
language plpgsql set search_path = '' as $$
begin
  if :schema._is_copy() then return; end if;
  perform from :schema._alerts where owner_id = owner order by id for update;
  perform :schema._read_alert_answers(owner);
  perform :schema._note_health(owner, verdict, since);
  return query
  update :schema._alerts set attempts = attempts + 1, send_at = now() + interval '1 min'
  where owner_id = owner and message is not null and request_id is null and send_at <= now()
  returning *;
end $$;
