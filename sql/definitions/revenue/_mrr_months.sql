create or replace view :schema._mrr_months with (security_invoker) as
with moved as (
  select _account_id, currency, month,
    sum(change) as change,
    sum(change) filter (where movement = 'new') as new,
    sum(change) filter (where movement = 'expansion') as expansion,
    sum(change) filter (where movement = 'contraction') as contraction,
    sum(change) filter (where movement = 'churn') as churn,
    sum(change) filter (where movement = 'reactivation') as reactivation,
    count(*) filter (where starting = 0) as gained,
    count(*) filter (where ending = 0) as lost
  from :schema._all_mrr_movements
  group by _account_id, currency, month
),
calendar as (
  select _account_id, currency,
    generate_series(min(month)::timestamp, now() at time zone 'UTC', interval '1 month')::date as month
  from moved
  group by _account_id, currency
)
select _account_id, currency, month,
  trim_scale(sum(change) over so_far - coalesce(change, 0)) as starting,
  trim_scale(coalesce(new, 0)) as new,
  trim_scale(coalesce(expansion, 0)) as expansion,
  trim_scale(coalesce(contraction, 0)) as contraction,
  trim_scale(coalesce(churn, 0)) as churn,
  trim_scale(coalesce(reactivation, 0)) as reactivation,
  trim_scale(sum(change) over so_far) as ending,
  (sum(gained - lost) over so_far)::bigint as subscribers,
  coalesce(gained, 0) as subscribers_gained,
  coalesce(lost, 0) as subscribers_lost
from calendar left join moved using (_account_id, currency, month)
window so_far as (partition by _account_id, currency order by month);

comment on view :schema._mrr_months is 'The sums of mrr_movements, for every month from the first with any MRR to the present one.';
