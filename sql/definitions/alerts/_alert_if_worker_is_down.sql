-- A worker that is down cannot say so, so Postgres does, through pg_net. It can tell only that health is bad: the
-- recovery comes from the worker.
create or replace function :schema._alert_if_worker_is_down(worker :schema._worker) returns void
language plpgsql set search_path = '' as $$
declare
  problem jsonb;
  alert :schema._alerts;
begin
  if not exists (select from :schema._alerts where owner_id = worker.owner_id) then return; end if;
  problem := :schema._worker_problem(worker);
  if problem is null then return; end if;

  for alert in
    select * from :schema._check_alerts(
      worker.owner_id, jsonb_build_object('health', 'failing', 'problems', jsonb_build_array(problem)), worker.woken_at
    )
  loop
    begin
      update :schema._alerts set request_id = net.http_post(
        url => alert.url,
        body => alert.message,
        headers => jsonb_build_object(
          'Content-Type', 'application/json', 'Stripe-Signature', :schema._signature(alert.message::text, alert.secret)
        ),
        timeout_milliseconds => 10000
      ) where id = alert.id;
    exception when others then
      -- The worker must be woken all the same. pg_net's own message could quote the URL.
      perform :schema._end_alert_attempt(alert.message ->> 'id', format('pg_net refused the request (%s).', sqlstate));
    end;
  end loop;
end $$;
