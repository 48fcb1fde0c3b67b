create or replace function :schema._mrr_stop(account text, subscription_id text) returns bigint
language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  s record;
  paused_at bigint;
begin
  select status, ended_at, canceled_at, status_details, collection_method, latest_invoice into s
  from :schema.subscriptions where (id, _account_id) = (subscription_id, account);

  if s.status in ('incomplete', 'incomplete_expired') then return 0; end if;
  -- Canceled while it was still incomplete, which lasts 23 hours at most.
  if s.status = 'canceled' and s.collection_method = 'charge_automatically' and exists (
    select from :schema.invoices
    where (id, _account_id, billing_reason) = (s.latest_invoice, account, 'subscription_create') and status in ('open', 'void')
      and created >= s.ended_at - 23 * 3600
  ) then
    return 0;
  end if;
  if s.status = 'canceled' or s.ended_at is not null then return coalesce(s.ended_at, s.canceled_at); end if;

  paused_at := s.status_details #>> '{paused,transitioned_at}';
  if s.status = 'paused' and paused_at is not null then return paused_at; end if;
  if s.status not in ('unpaid', 'paused') then return null; end if;

  -- A voided renewal is not owed and still counts, so it marks the stop only where nothing else does.
  return (
    select coalesce(min(created) filter (where status <> 'void'), min(created))
    from (
      select created, status, billing_reason, max(created) filter (where status = 'paid') over () as last_paid
      from :schema.invoices where (subscription, _account_id) = (subscription_id, account)
    ) invoices
    where status <> 'paid' and created >= coalesce(last_paid, 0)
      and (status, billing_reason) is distinct from ('void', 'subscription_update')
  );
end $$;

comment on function :schema._mrr_stop is
  'When a subscription''s MRR stopped, in Unix seconds: as it ended, was paused or went unpaid. Zero if it never had any.';
