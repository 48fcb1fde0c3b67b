create or replace view :schema.mrr_by_month with (security_invoker) as
select _account_id, currency, month, starting, new, expansion, contraction, churn, reactivation, ending, subscribers
from :schema._mrr_months;

comment on view :schema.mrr_by_month is
  'MRR by UTC month: `starting` plus the five movements is `ending`. mrr_movements has the customers behind each.';
