-- Drops the index that an earlier migration gave a column, unless a query has used it since. On an adopted table an index
-- of that name may be the user's, so those keep theirs. No constraint can rest on an index that is not unique.
create or replace function :schema._drop_unused_index(table_name text, column_name text) returns void
language plpgsql set search_path = '' as $$
declare
  unused regclass;
begin
  select indexrelid into unused
  from pg_index join pg_attribute on (attrelid, attnum) = (indrelid, indkey[0])
  where indexrelid = to_regclass(format(':schema.%I', table_name || '_' || column_name || '_idx'))
    and indrelid = format(':schema.%I', table_name)::regclass and attname = column_name
    and indnatts = 1 and indpred is null and not (indisunique or indisexclusion or indisclustered)
    and pg_stat_get_numscans(indexrelid) = 0
    and not exists (select from :schema._adoption where (kind, subject) = ('table', table_name));
  if found then execute format('drop index %s', unused); end if;
end $$;
