create or replace view :schema.mrr_lines with (security_invoker) as
select _account_id, month::date as month, customer, subscription, subscription_item, product, price, quantity, currency,
  list_mrr, discount, tax, mrr, coupons, problem, source ->> 'invoice' as invoice, source ->> 'line' as line
from :schema._mrr_items
cross join generate_series(since::timestamp, until::timestamp - interval '1 month', interval '1 month') month
left join lateral (
  select source from jsonb_path_query(lines, '$[*][*]') source
  where (source ->> 'since')::bigint < extract(epoch from month + interval '1 month')
  order by source -> 'since' desc limit 1
) latest on true;

comment on view :schema.mrr_lines is
  'Each item''s MRR at each month''s end, with the invoice line, or else the pending invoice item, that it rests on. The present month rests on the subscription itself.';
