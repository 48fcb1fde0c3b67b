-- The keys that a subscription's item or a purchased line grants. A lookup key can move to another price, so the
-- item's own copy of its price counts only until that price is mirrored.
create or replace function :schema._keys_of(account text, price text, item jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  return array_remove(coalesce(
    (select array[p.product, p.lookup_key] from :schema.prices p where (p.id, p._account_id) = (price, account)),
    array[item #>> '{price,product}', item #>> '{price,lookup_key}']
  ), null);
end $$;
