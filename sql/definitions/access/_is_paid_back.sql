-- Whether a payment was refunded in full, or a dispute over it lost. A dispute can reach the mirror before its charge.
create or replace function :schema._is_paid_back(account text, payment text) returns boolean
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  return exists (
    select from :schema.charges c
    where (c.payment_intent, c._account_id) = (payment, account) and (
      c.refunded and c.status is distinct from 'failed'
      or exists (select from :schema.disputes d where (d.charge, d._account_id, d.status) = (c.id, account, 'lost') offset 0)
    )
  ) or exists (select from :schema.disputes d where (d.payment_intent, d._account_id, d.status) = (payment, account, 'lost'));
end $$;
