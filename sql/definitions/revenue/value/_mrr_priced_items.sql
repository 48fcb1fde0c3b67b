-- `offset 0` has a value worked out once, rather than once for each use of it.
create or replace view :schema._mrr_priced_items with (security_invoker) as
select t._account_id, t.customer, t.subscription, t.subscription_item, t.present, t.since, t.until, t.price,
  coalesce(t.quantity, 1) as quantity, t.discounts, t.discounts_taken, t.tax_share, t.lines,
  priced.currency, priced.product, priced.period_amount, priced.periods_per_month
from (
  select true as present, * from :schema._mrr_present_terms
  union all
  select false, * from :schema._mrr_past_terms
) t
cross join lateral (
  select coalesce(t.currency, price ->> 'currency') as currency,
    coalesce(price -> 'product' ->> 'id', price ->> 'product') as product,
    :schema._period_amount(price, coalesce(t.currency, price ->> 'currency'), coalesce(t.quantity, 1)) as period_amount,
    round(case price -> 'recurring' ->> 'interval' when 'day' then 365 when 'week' then 52 when 'month' then 12 when 'year' then 1 end, 24)
      / (12 * greatest((price -> 'recurring' ->> 'interval_count')::integer, 1)) as periods_per_month
  from (
    select coalesce(
      (
        select _raw_data from :schema.prices
        where (id, _account_id) = (t.price, t._account_id) and (billing_scheme is distinct from 'tiered' or tiers is not null)
      ),
      :schema._price_copy(t._account_id, t.price, t.subscription_item, t.invoice)
    ) as price
    offset 0
  ) found
  where (price -> 'recurring' ->> 'usage_type' = 'metered' or price ->> 'type' = 'one_time') is not true
  offset 0
) priced;

comment on view :schema._mrr_priced_items is
  'Licensed items, present and past, with the amount of one period. From here on both are valued by the same steps.';
