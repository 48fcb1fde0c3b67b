-- Written by `npm run generate` from sql/definitions.

-- Every discount that the mirror has known, with its coupon as last known.
create or replace view :schema._known_discounts with (security_invoker) as
select d._account_id, d.id, d.coupon, c._raw_data as terms
from :schema.discounts d
left join :schema.coupons c on (c.id, c._account_id) = (d.coupon, d._account_id);
