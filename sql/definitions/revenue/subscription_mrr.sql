-- Items keep more places than this, so that thirds of a shared discount add up to a whole.
create or replace view :schema.subscription_mrr with (security_invoker) as
select _account_id, subscription, customer, currency, trim_scale(round(sum(mrr), 9)) as mrr
from :schema.subscription_item_mrr
group by subscription, customer, _account_id, currency
having round(sum(mrr), 9) > 0;

comment on view :schema.subscription_mrr is
  'Each subscription whose monthly recurring revenue is above zero now, in the smallest unit of its currency.';
