-- The completed Checkout Sessions that name an owner in `client_reference_id`. On a Payment Link the buyer chooses
-- that value, so it earns the owner what the session bought, and nothing else of the customer's.
create or replace view :schema._session_owners with (security_invoker) as
select :schema._owner_id(client_reference_id) as owner, id as session, _account_id as account, subscription
from :schema.checkout_sessions
where :schema._owner_id(client_reference_id) is not null and status = 'complete'
  and exists (select from :schema._account_states where (owner_id, id) = (_account_id, _account_id) offset 0);

create index if not exists checkout_sessions_owner on :schema.checkout_sessions using hash (:schema._owner_id(client_reference_id));
