create or replace view :schema.mrr_ratios with (security_invoker) as
select *,
  round(subscribers_lost::numeric / nullif(subscribers - subscribers_gained + subscribers_lost, 0), 6) as customer_churn,
  round(-(churn + contraction) / nullif(starting, 0), 6) as revenue_churn,
  round((starting + expansion + contraction + churn) / nullif(starting, 0), 6) as net_revenue_retention,
  trim_scale(round(ending / nullif(subscribers, 0), 6)) as revenue_per_customer
from :schema._mrr_months;

comment on view :schema.mrr_ratios is
  'mrr_by_month with each month''s churn and retention, as fractions of what it started with, and its MRR per subscriber.';
