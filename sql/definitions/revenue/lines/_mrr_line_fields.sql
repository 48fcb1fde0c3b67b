-- Before API version 2025-03-31 a line has no `parent`, and the same facts are fields of its own. Only then is the
-- whole line read, which is slower. `offset 0` has each value worked out once, and leaves the whole line behind.
create or replace view :schema._mrr_line_fields with (security_invoker) as
select _account_id, customer, invoice, invoiced_at, line, currency, quantity, amount, description, automatic_tax,
  coalesce(origin ->> 'subscription', subscription) as subscription,
  origin ->> 'subscription_item' as item,
  origin ->> 'invoice_item' as invoice_item,
  origin ->> 'proration' = 'true' as proration,
  old ->> 'type' as old_type,
  case when amount = 0 then origin #>> '{proration_details,credited_items}' is not null end as names_credited,
  coalesce(price, old #>> '{plan,id}') as price,
  since, until,
  nullif(discounts, '[]') as own_discounts,
  nullif(discount_amounts, '[]') as discount_amounts,
  case
    when shared_discount is null then nullif(shared_discounts, '[]')
    -- A coupon's count changes with every redemption, and would make each renewal look unlike the last.
    else (shared_discount #- '{coupon,times_redeemed}') || coalesce(shared_discounts, '[]')
  end as shared_discounts,
  nullif(coalesce(nullif(old -> 'tax_amounts', 'null'), taxes), '[]') as taxes,
  nullif(nullif(old -> 'tax_rates', 'null'), '[]') as own_rates,
  nullif(default_rates, '[]') as default_rates
from (select * from :schema._mrr_invoice_lines union all select * from :schema._mrr_pending_lines) lines
cross join lateral (
  select coalesce(nullif(parent -> 'subscription_item_details', 'null'), parent -> 'invoice_item_details', raw) as origin,
    case when parent is null then raw end as old,
    (period ->> 'start')::bigint as since,
    (period ->> 'end')::bigint as until
  offset 0
) read_once;

comment on view :schema._mrr_line_fields is 'Invoice lines and pending prorations, in one shape for every API version.';
