create or replace function :schema._shop_category(metadata jsonb) returns text
language sql immutable parallel safe set search_path = ''
return nullif(left(btrim(metadata ->> 'category'), 200), '');
