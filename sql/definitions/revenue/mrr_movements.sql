create or replace view :schema.mrr_movements with (security_invoker) as
with subscription_spans as (
  select _account_id, customer, currency, since, until, round(sum(mrr), 9) as mrr
  from :schema._mrr_items
  where mrr > 0
  group by subscription, customer, _account_id, present, since, until, currency
),
changes as (
  select _account_id, customer, currency, month, sum(change) as change
  from subscription_spans, lateral (values (since, mrr), (until, -mrr)) edges (month, change)
  where month <= now() at time zone 'UTC'
  group by customer, _account_id, currency, month
  having sum(change) <> 0
),
totals as (
  select *, sum(change) over in_order as ending, row_number() over in_order as turn
  from changes
  window in_order as (partition by customer, _account_id, currency order by month)
)
select _account_id, currency, month, customer,
  case
    when turn = 1 then 'new'
    when ending = change then 'reactivation'
    when ending = 0 then 'churn'
    when change > 0 then 'expansion'
    else 'contraction'
  end as movement,
  trim_scale(ending - change) as starting, trim_scale(change) as change, trim_scale(ending) as ending
from totals;

comment on view :schema.mrr_movements is
  'A row for each month at whose end a customer''s MRR was not what it had been a month before.';
