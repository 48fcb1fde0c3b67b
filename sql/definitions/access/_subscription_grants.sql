-- The subscription items that grant access at this moment.
-- Here and in the views above this one, `offset 0` keeps each join a lookup, whatever the statistics say.
-- `price` goes through jsonb, because an adopted table may have kept it as that.
create or replace view :schema._subscription_grants with (security_invoker) as
select s._account_id as account, s.customer, s.id, item.keys, item.quantity::bigint,
  -- `to_timestamp` raises beyond the year 294276.
  case when s.cancel_at < 9e12 then to_timestamp(s.cancel_at) end as ends_at
from :schema.subscriptions s, lateral (
  select :schema._keys_of(_account_id, to_jsonb(price) #>> '{}', _raw_data) as keys, quantity
  from :schema.subscription_items
  where subscription = s.id and _account_id = s._account_id and deleted is not true offset 0
) item
where (s.cancel_at is null or s.cancel_at > extract(epoch from statement_timestamp()))
  and (s.status in ('trialing', 'active') or s.status = 'past_due' and (select past_due from :schema._access_settings) is not false);
