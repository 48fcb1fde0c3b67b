-- The lines of one-time purchases that are paid for, and whose money has not gone back.
create or replace view :schema._purchase_grants with (security_invoker) as
select s._account_id as account, s.customer, s.id, line.keys, line.quantity::bigint
from :schema.checkout_sessions s, lateral (
  select :schema._keys_of(_account_id, to_jsonb(price) #>> '{}', _raw_data) as keys, quantity
  from :schema.checkout_session_line_items
  where checkout_session = s.id and _account_id = s._account_id offset 0
) line
where s.mode = 'payment' and s.status = 'complete' and s.payment_status in ('paid', 'no_payment_required')
  and not :schema._is_paid_back(s._account_id, s.payment_intent);
