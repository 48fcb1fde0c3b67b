-- For how long a change of health must last before it is told. The first recovery is told at once. If the fault comes
-- back, health must hold four times longer with each alert, so a flapping fault stays one open alert and never goes
-- unreported.
create or replace function :schema._alert_delay(alert :schema._alerts) returns interval
language sql immutable set search_path = '' as $$
  select make_interval(secs => case
    when not alert.is_firing then alert.after_seconds
    when alert.recent_alerts = 1 then 0
    else least(greatest(alert.after_seconds, 1) * 4 ^ least(alert.recent_alerts - 1, 10), 6 * 3600)
  end)
$$;
