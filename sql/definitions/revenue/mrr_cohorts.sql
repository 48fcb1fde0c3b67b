create or replace view :schema.mrr_cohorts with (security_invoker) as
with moved as (
  select _account_id, currency, cohort, month, sum(change) as change,
    count(*) filter (where starting = 0) - count(*) filter (where ending = 0) as joined
  from (select *, min(month) over (partition by customer, _account_id, currency) as cohort from :schema._all_mrr_movements) movements
  group by _account_id, currency, cohort, month
),
calendar as (
  select _account_id, currency, cohort, change as first_mrr, joined as customers,
    generate_series(cohort::timestamp, now() at time zone 'UTC', interval '1 month')::date as month
  from moved
  where month = cohort
)
select _account_id, currency, cohort, month,
  (row_number() over so_far - 1)::integer as age,
  customers,
  (sum(joined) over so_far)::bigint as subscribers,
  trim_scale(sum(change) over so_far) as mrr,
  round(sum(joined) over so_far / customers, 6) as customer_retention,
  round(sum(change) over so_far / first_mrr, 6) as revenue_retention
from calendar left join moved using (_account_id, currency, cohort, month)
window so_far as (partition by _account_id, currency, cohort order by month);

comment on view :schema.mrr_cohorts is
  'Customers by the month in which they were new, and how many of them and how much of their MRR there is `age` months later.';
