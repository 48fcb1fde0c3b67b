-- Every discount that the mirror has known, ended or not, with its coupon as last known.
create or replace view :schema._known_discounts with (security_invoker) as
select d.account_id as _account_id, d.id, named.coupon, (
  -- A coupon's id can be used again, so the discount's is the last one made before it began. A backdated discount is
  -- older than its coupon, and takes the next, unless Stripe was seen to have none in between.
  select c.data from :schema._archive c
  where (c.account_id, c.object, c.id) = (d.account_id, 'coupons', named.coupon)
    and (c.data is not null or c.created >= named.start)
  order by c.data is null or c.created > named.start, abs(c.created - named.start)
  limit 1
) as terms
from :schema._archive d, lateral (
  select coalesce(:schema._ref(d.data #> '{source,coupon}'), :schema._ref(d.data -> 'coupon')) as coupon,
    coalesce(:schema._bigint(d.data -> 'start'), 1e10::bigint) as start
) named
where d.object = 'discounts';
