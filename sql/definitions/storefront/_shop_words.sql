-- Its cost steers Postgres to the index.
create or replace function :schema._shop_words(product jsonb) returns tsvector
language sql immutable parallel safe cost 5000 set search_path = ''
return :schema._shop_split(
  coalesce(product ->> 'name', '') || ' ' || coalesce(product #>> '{metadata,category}', '') || ' '
    || coalesce(product ->> 'description', '')
);
