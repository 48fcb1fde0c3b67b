-- `offset 0` has a value worked out once, rather than once for each use of it.
create or replace view :schema._mrr_items with (security_invoker) as
with with_coupons as (
  select * from :schema._mrr_priced_items, lateral (
    select case when discounts <> '[]' then :schema._forever_coupons(_account_id, discounts, product, currency) end as coupons
    offset 0
  ) found
),
together as (
  select *, jsonb_agg(jsonb_build_object(
    'item', subscription_item, 'amount', period_amount, 'frequency', periods_per_month, 'coupons', coupons, 'taken', discounts_taken
  )) filter (where coupons is not null and period_amount * periods_per_month is not null)
    over (partition by subscription, customer, _account_id, present, since) as discounted_items
  from with_coupons
)
select _account_id, customer, subscription, subscription_item, present, since, until, product, price, quantity, currency,
  trim_scale(round(list_mrr, 12)) as list_mrr,
  trim_scale(round(discounted - list_mrr, 12)) as discount,
  trim_scale(round(-discounted * coalesce(tax_share, 0), 12)) as tax,
  trim_scale(round(discounted * (1 - coalesce(tax_share, 0)), 12)) as mrr,
  case
    when periods_per_month is null then 'unknown_price'
    when period_amount is null then 'no_amount'
    when coupons @? '$[*] ? (!exists(@.percent_off) && !exists(@.amount_off))' then 'unknown_discount'
  end as problem,
  coupons, lines
from together, lateral (
  select period_amount * periods_per_month as list_mrr,
    periods_per_month * case
      when coupons is null or period_amount is null then period_amount
      else :schema._after_discounts(discounted_items, subscription_item)
    end as discounted
  offset 0
) monthly;

comment on view :schema._mrr_items is
  'Each item''s MRR, from the month `since` up to, but without, the month `until`. The present month has rows of its own.';
