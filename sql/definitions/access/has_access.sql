-- Answers as the view `access` would, but stops at the first grant, and sets up only the lookups that it comes to.
-- Each is planned once for a connection, and must use its index even if the tables were nearly empty then.
-- It has its owner's rights, so that one grant lets a role of the app ask. Nobody has that grant to begin with.
create or replace function :schema.has_access(owner text, key text) returns boolean
language plpgsql stable security definer set search_path = ''
set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off as $$
#variable_conflict use_variable
declare
  holder text;
begin
  for holder in select a.owner from :schema._acts_for(owner) a loop
    perform from (select * from :schema._customer_owners link where link.owner = holder and not link.deleted offset 0) link
    where :schema._customer_has(link.account, link.customer, key) limit 1;
    if found then return true; end if;
    perform from (select * from :schema._session_owners link where link.owner = holder offset 0) link
    where :schema._session_has(link.account, link.session, link.subscription, key) limit 1;
    if found then return true; end if;
  end loop;
  return false;
end $$;

comment on function :schema.has_access is
  'Whether a user or team has paid for a product id, a price''s lookup key or a feature''s lookup key. Never null.';
