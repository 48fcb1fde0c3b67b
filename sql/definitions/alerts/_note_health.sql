-- Records a reading of health, which has held `since` then, and writes the messages that it makes due.
create or replace function :schema._note_health(owner text, verdict jsonb, since timestamptz) returns void
language plpgsql set search_path = '' as $$
declare
  health constant text := verdict ->> 'health';
begin
  update :schema._alerts a set
    checked_at = now(),
    due_at = case
      when after_seconds is null then null
      when (is_firing and health = 'healthy') or (not is_firing and health in ('degraded', 'failing'))
        then coalesce(due_at, since + :schema._alert_delay(a))
    end
  where owner_id = owner;

  update :schema._alerts set
    message = :schema._alert_message(owner, case when is_firing then 'recovery' else 'alert' end, verdict),
    recent_alerts = case when is_firing then recent_alerts when alerted_at > now() - interval '1 day' then recent_alerts + 1 else 1 end,
    alerted_at = case when is_firing then alerted_at else now() end,
    is_firing = not is_firing, due_at = null, send_at = now()
  where owner_id = owner and due_at <= now() and message is null;

  -- A heartbeat keeps its `send_at` once it is sent, which spaces out the next.
  update :schema._alerts set message = :schema._alert_message(owner, 'heartbeat', verdict), send_at = now()
  where owner_id = owner and after_seconds is null and health <> 'failing'
    and (send_at is null or send_at < now() - interval '4 min');
end $$;
