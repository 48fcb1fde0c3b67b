create or replace view :schema.access with (security_invoker) as
select owner, key, source, source_id,
  -- `to_timestamp` raises beyond the year 294276.
  case when cancel_at < 9e12 then to_timestamp(cancel_at) end as ends_at,
  quantity
from :schema._paid_items item
left join lateral (
  select array[product, lookup_key] as keys from :schema.prices where id = item.price and _account_id = item.account offset 0
) price on true
-- A lookup key can move to another price, so the item's own copy counts only until the price is mirrored.
cross join unnest(coalesce(price.keys, array[_raw_data #>> '{price,product}', _raw_data #>> '{price,lookup_key}'])) key
where key is not null
union
select owner, lookup_key, 'entitlement', id, null, null
from :schema._customer_owners link, lateral (
  select id, lookup_key from :schema.active_entitlements
  where customer = link.customer and _account_id = link.account offset 0
) entitlement
where not link.deleted and lookup_key is not null;

comment on view :schema.access is 'What each user or team has paid for at this moment.';
