-- Each owner's one-time purchases that are paid for, and whose money has not gone back.
create or replace view :schema._owned_purchases with (security_invoker) as
select owner, account, session
from (
  select owner, account, id as session, mode, payment_status, payment_intent
  from :schema._customer_owners link, lateral (
    select id, mode, payment_status, payment_intent from :schema.checkout_sessions
    where customer = link.customer and _account_id = link.account and status = 'complete' offset 0
  ) completed
  where not link.deleted
  union all
  select owner, account, session, mode, payment_status, payment_intent from :schema._session_owners
) purchase
where mode = 'payment' and payment_status in ('paid', 'no_payment_required')
  and not exists (
    select from :schema.charges
    where payment_intent = purchase.payment_intent and _account_id = purchase.account
      and (refunded and status is distinct from 'failed' or exists (
        select from :schema.disputes
        where charge = charges.id and _account_id = purchase.account and status = 'lost' offset 0
      ))
    offset 0
  )
  -- A dispute can reach the mirror before its charge does.
  and not exists (
    select from :schema.disputes
    where payment_intent = purchase.payment_intent and _account_id = purchase.account and status = 'lost' offset 0
  );
