-- Three statements, since Postgres sets up all of a statement's plan before it reads the first row.
create or replace function :schema._customer_has(account text, customer text, key text) returns boolean
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  perform from :schema._subscription_grants g where (g.customer, g.account) = (customer, account) and key = any(g.keys) limit 1;
  if found then return true; end if;
  perform from :schema.active_entitlements e where (e.customer, e._account_id, e.lookup_key) = (customer, account, key) limit 1;
  if found then return true; end if;
  perform from :schema._purchase_grants g where (g.customer, g.account) = (customer, account) and key = any(g.keys) limit 1;
  return found;
end $$;
