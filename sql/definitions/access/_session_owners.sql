-- The completed Checkout Sessions that name an owner in `client_reference_id`. On a Payment Link the buyer chooses
-- that value, so it earns the owner what the session bought, and nothing else of the customer's.
create or replace view :schema._session_owners with (security_invoker) as
select :schema._owner_id(client_reference_id) as owner, id as session, _account_id as account,
  mode, payment_status, payment_intent, subscription
from :schema.checkout_sessions
where :schema._owner_id(client_reference_id) is not null and status = 'complete'
  and _account_id in (select id from :schema._account_states where id = owner_id);

create index if not exists checkout_sessions_owner on :schema.checkout_sessions using hash (:schema._owner_id(client_reference_id));
