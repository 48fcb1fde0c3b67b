-- The subscription items and the purchased lines that grant access at this moment.
create or replace view :schema._paid_items with (security_invoker) as
select owner, account, 'subscription' as source, subscription.id as source_id, cancel_at::bigint, item.*
from :schema._owned_subscriptions subscription, lateral (
  select price, quantity::bigint, _raw_data from :schema.subscription_items item
  where item.subscription = subscription.id and _account_id = account and deleted is not true offset 0
) item
where not customer_deleted
  and (cancel_at is null or cancel_at > extract(epoch from statement_timestamp()))
  and (status in ('trialing', 'active') or status = 'past_due' and (select past_due from :schema._access_settings) is not false)
union all
select owner, account, 'purchase', session, null, line.*
from :schema._owned_purchases purchase, lateral (
  select price, quantity::bigint, _raw_data from :schema.checkout_session_line_items
  where checkout_session = purchase.session and _account_id = purchase.account offset 0
) line;
