-- Most renewals repeat the last, so this leaves about a tenth of the rows for all the steps that follow.
create or replace view :schema._mrr_line_groups with (security_invoker) as
with alike as (
  select _account_id, customer, subscription, item, invoice_item, proration, old_type, names_credited, currency, price,
    quantity, amount, own_discounts, discount_amounts, shared_discounts, taxes, own_rates, default_rates, automatic_tax,
    min(description) filter (where amount = 0) as description,
    array_agg((since, until, invoiced_at, invoice, line):: :schema._mrr_line) as lines,
    min(since) as first_start, max(since) as last_start, max(until) as last_end, sum(until - since) as seconds
  from :schema._mrr_line_fields
  group by item, subscription, customer, _account_id, invoice_item, proration, old_type, names_credited, currency, price,
    quantity, amount, own_discounts, discount_amounts, shared_discounts, taxes, own_rates, default_rates, automatic_tax
)
select g._account_id, g.customer, g.subscription,
  coalesce(
    g.item, p.parent #>> '{subscription_details,subscription_item}', p._raw_data ->> 'subscription_item',
    :schema._item_with_price(g._account_id, g.customer, g.subscription, g.price, first_start)
  ) as subscription_item,
  g.currency, g.price, g.quantity, g.amount, g.description, g.proration is true as proration,
  -- A credit for a free or wholly discounted price has no sign to go by.
  (g.proration and (g.amount < 0 or names_credited or g.description like 'Unused time%')) is true as credit,
  p.date as prorated_at,
  own_discounts, coalesce(nullif(p.proration_details -> 'discount_amounts', '[]'), discount_amounts) as discount_amounts,
  shared_discounts, taxes, coalesce(own_rates, nullif(p.tax_rates, '[]'), default_rates) as rates, automatic_tax,
  -- Tools that read a schema, such as Drizzle, fail on a view with a column of a type of our own.
  to_jsonb(lines) as lines, (lines[1]).invoice, (lines[1]).invoiced_at,
  first_start, last_start, last_end, seconds = last_end - first_start as unbroken
from alike g
left join :schema.invoice_items p on (p.id, p._account_id) = (g.invoice_item, g._account_id)
-- `offset 0` keeps this test out of the grouping, which would otherwise carry each line's `parent` through its sort.
cross join lateral (
  select where seconds > 0 and g.subscription is not null and (g.proration or coalesce(old_type = 'subscription', g.item is not null))
  offset 0
) for_an_item
where not exists (
  select from :schema.prices where (id, _account_id) = (g.price, g._account_id) and recurring ->> 'usage_type' = 'metered'
);

comment on view :schema._mrr_line_groups is
  'The lines that say what a subscription item was, with those that bill the same thing in one row. One-off and metered lines are left out.';
