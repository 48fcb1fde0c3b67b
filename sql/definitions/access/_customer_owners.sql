-- Whose each customer is, deleted ones included. Metadata wins over a loaded link.
create or replace view :schema._customer_owners with (security_invoker) as
select owner, id as customer, _account_id as account, deleted is true as deleted, created
from (
  select :schema._owner_in(metadata) as owner, id, _account_id, deleted, created from :schema.customers
  union all
  select link.owner, id, _account_id, deleted, created
  from :schema._customer_links link join :schema.customers on id = link.customer
  where :schema._owner_in(metadata) is null
) named
-- A connected account writes its own metadata, so it could name anyone.
where owner is not null
  and exists (select from :schema._account_states where (owner_id, id) = (_account_id, _account_id) offset 0);
