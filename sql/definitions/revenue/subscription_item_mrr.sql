create or replace view :schema.subscription_item_mrr with (security_invoker) as
select _account_id, subscription, customer, subscription_item, product, price, quantity, currency,
  list_mrr, discount, tax, mrr, coupons, problem
from :schema._mrr_items
where present;

comment on view :schema.subscription_item_mrr is
  'The items behind subscription_mrr. list_mrr plus discount and tax, both negative, is mrr. `problem` says what could not be valued.';
