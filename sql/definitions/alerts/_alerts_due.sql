-- Whether a message waits to be written or to be sent again. Nothing does while health stays as it was last told.
create or replace function :schema._alerts_due(owner text) returns boolean
language sql stable set search_path = '' as $$
  select exists (
    select from :schema._alerts
    where owner_id = owner and after_seconds is not null and case when message is null then due_at else send_at end <= now()
  )
$$;
