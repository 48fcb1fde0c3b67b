create or replace function :schema._session_has(account text, session text, subscription text, key text) returns boolean
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  if subscription is null then
    perform from :schema._purchase_grants g where (g.id, g.account) = (session, account) and key = any(g.keys) limit 1;
  else
    perform from :schema._subscription_grants g where (g.id, g.account) = (subscription, account) and key = any(g.keys) limit 1;
  end if;
  return found;
end $$;
