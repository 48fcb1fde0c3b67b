create or replace view :schema.mrr_by_product with (security_invoker) as
select _account_id, currency, month, product, price, trim_scale(round(sum(mrr), 9)) as mrr,
  sum(quantity) as quantity, count(distinct customer) as subscribers
from :schema.mrr_lines
where mrr > 0
group by _account_id, currency, month, product, price;

comment on view :schema.mrr_by_product is 'MRR at each month''s end, by product and price.';
