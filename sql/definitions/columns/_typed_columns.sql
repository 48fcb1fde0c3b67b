-- The columns of a table that are filled from `_raw_data`. Its checking trigger lists them, so no table has to.
create or replace function :schema._typed_columns(relation regclass) returns text[]
language sql stable set search_path = '' as $$
  select array_agg(a.attname::text order by a.attnum)
  from pg_trigger t join pg_attribute a on a.attrelid = t.tgrelid and a.attnum = any(t.tgattr)
  where t.tgrelid = relation and t.tgname = '!check_columns' and a.attname <> '_raw_data'
$$;
