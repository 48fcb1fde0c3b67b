create or replace view :schema.revenue_by_month with (security_invoker) as
select *, gross + refunds + disputes + fees as net
from (
  select _account_id, currency, date_trunc('month', to_timestamp(created) at time zone 'UTC')::date as month,
    coalesce(sum(amount) filter (where reporting_category in ('charge', 'charge_failure', 'partial_capture_reversal')), 0)::numeric as gross,
    coalesce(sum(amount) filter (where reporting_category in ('refund', 'refund_failure')), 0)::numeric as refunds,
    coalesce(sum(amount) filter (where reporting_category in ('dispute', 'dispute_reversal')), 0)::numeric as disputes,
    coalesce(sum(amount) filter (where reporting_category in ('fee', 'tax')), 0)::numeric - coalesce(sum(fee), 0) as fees
  from :schema.balance_transactions
  group by 1, 2, 3
) sums;

comment on view :schema.revenue_by_month is
  'Cash by UTC month and settlement currency, from balance_transactions. Money that leaves is negative.';
