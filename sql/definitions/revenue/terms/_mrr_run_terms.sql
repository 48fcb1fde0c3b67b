create or replace view :schema._mrr_run_terms with (security_invoker) as
with billed as (
  select *, jsonb_build_object(
    'since', since,
    'named', coalesce(own_discounts, '[]') || coalesce(jsonb_path_query_array(discount_amounts, '$[*].discount'), '[]'),
    'shared', coalesce(shared_discounts, '[]')
  ) as discounts
  from :schema._mrr_runs
),
placed as (
  select *,
    jsonb_agg(discounts) filter (where not proration) over (in_order rows between unbounded preceding and unbounded following) as periods,
    (count(*) filter (where not proration) over in_order)::integer as periods_begun
  from billed
  window in_order as (partition by subscription_item, subscription, customer, _account_id order by since)
)
select _account_id, customer, subscription, subscription_item, currency, price, quantity, invoice, lines, since, until,
  case
    when proration then :schema._proration_discounts(
      _account_id, subscription, subscription_item, discounts,
      periods -> nullif(periods_begun - 1, -1), periods -> periods_begun, invoiced_at
    )
    else (discounts -> 'named') || (discounts -> 'shared')
  end as discounts,
  case
    when proration or shared_discounts is null then null
    when :schema._taxed_amount(amount, discount_amounts) > 0
      then jsonb_path_query_array(coalesce(discount_amounts, '[]'), '$[*] ? (@.amount > 0).discount')
  end as discounts_taken,
  case
    when invoice is null and automatic_tax then :schema._automatic_tax_share(_account_id, subscription, subscription_item)
    when coalesce(taxes, rates) is not null
      then :schema._tax_share(_account_id, rates, taxes, automatic_tax, :schema._taxed_amount(amount, discount_amounts))
  end as tax_share
from placed;

comment on view :schema._mrr_run_terms is 'Each run of lines with its discounts and its share of tax, as they stood on it.';
