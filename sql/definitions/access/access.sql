create or replace view :schema.access with (security_invoker) as
select owner, key, source, id as source_id, ends_at, quantity
from :schema._customer_owners link, lateral (
  select 'subscription' as source, id, keys, ends_at, quantity from :schema._subscription_grants
  where (customer, account) = (link.customer, link.account)
  union all
  select 'purchase', id, keys, null, quantity from :schema._purchase_grants
  where (customer, account) = (link.customer, link.account)
  union all
  select 'entitlement', id, array[lookup_key], null, null from :schema.active_entitlements
  where (customer, _account_id) = (link.customer, link.account) and lookup_key is not null
  offset 0
) granted, unnest(keys) key
where not link.deleted
union
select owner, key, source, id, ends_at, quantity
from :schema._session_owners link, lateral (
  select 'subscription' as source, id, keys, ends_at, quantity from :schema._subscription_grants
  where (id, account) = (link.subscription, link.account)
  union all
  select 'purchase', id, keys, null, quantity from :schema._purchase_grants
  where (id, account) = (link.session, link.account)
  offset 0
) granted, unnest(keys) key;

comment on view :schema.access is 'What each user or team has paid for at this moment.';
