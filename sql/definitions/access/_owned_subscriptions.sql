-- Each owner's subscriptions, in any status. `customer` is null where only a session names the owner.
create or replace view :schema._owned_subscriptions with (security_invoker) as
select owner, account, link.customer, link.deleted as customer_deleted, id, status::text, cancel_at, trial_end
from :schema._customer_owners link, lateral (
  select id, status, cancel_at, trial_end from :schema.subscriptions
  where customer = link.customer and _account_id = link.account offset 0
) subscription
union all
select owner, account, null, false, id, status::text, cancel_at, trial_end
from :schema._session_owners link, lateral (
  select id, status, cancel_at, trial_end from :schema.subscriptions
  where id = link.subscription and _account_id = link.account offset 0
) subscription;
