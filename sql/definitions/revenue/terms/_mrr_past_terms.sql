-- A span holds the last instant of each month from that of its start up to, but without, that of its end.
create or replace view :schema._mrr_past_terms with (security_invoker) as
with stopped as (
  select r.*, months.* from :schema._mrr_run_terms r
  left join :schema.subscription_items item
    on (item.id, item._account_id) = (r.subscription_item, r._account_id) and item.current_trial is not null
  cross join lateral (
    select date_trunc('month', to_timestamp(since) at time zone 'UTC')::date as first_month,
      date_trunc('month', least(now(), to_timestamp(least(
        until,
        case when s.status not in ('active', 'past_due', 'trialing') then :schema._mrr_stop(s._account_id, s.id) end,
        -- A trial offer can have a price, and then only the item tells its lines from others.
        (item.current_trial ->> 'start_date')::bigint
      ))) at time zone 'UTC')::date as until_month
    from :schema.subscriptions s
    where (s.id, s._account_id) = (r.subscription, r._account_id) limit 1
  ) months
),
bounded as (
  select *, array_agg(first_month) over whole || array_agg(until_month) over whole as changes
  from stopped
  where first_month < until_month
  window whole as (partition by subscription, customer, _account_id)
)
-- Items share discounts, so each is cut wherever another of its subscription changes, and they are valued together.
select _account_id, customer, subscription, subscription_item, cut as since,
  (select min(change) from unnest(changes) change where change > cut) as until,
  currency, price, quantity, discounts, discounts_taken, tax_share, invoice, lines
from bounded, lateral (select distinct cut from unnest(changes) cut where cut >= first_month and cut < until_month) cuts;

comment on view :schema._mrr_past_terms is
  'What each item was at the ends of past months, from the month `since` up to, but without, the month `until`.';
