create or replace view :schema.discount_history with (security_invoker) as
select
  k.id,
  k.coupon,
  :schema._ref(a.data -> 'promotion_code') as promotion_code,
  :schema._ref(a.data -> 'customer') as customer,
  :schema._ref(a.data -> 'subscription') as subscription,
  :schema._bigint(a.data -> 'start') as start,
  not exists (select from :schema.discounts d where (d.id, d._account_id) = (k.id, k._account_id)) as ended,
  k.terms,
  k._account_id
from :schema._known_discounts k
join :schema._archive a on (a.account_id, a.object, a.id) = (k._account_id, 'discounts', k.id);

comment on view :schema.discount_history is
  'Every discount that the mirror has known, ended or not. terms is its coupon as last known, even if since deleted.';
