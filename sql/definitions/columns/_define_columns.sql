-- Gives a table its typed columns, by a rule for each name. It rewrites nothing, and is safe to repeat.
create or replace function :schema._define_columns(table_name text, rules jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  relation constant regclass := format(':schema.%I', table_name);
  known constant text[] := :schema._typed_columns(relation);
  changes text[];
  added jsonb;
  theirs text[];
begin
  select
    array_agg(case
      when a.attname is null then format('add %I %s', key, :schema._column_type(value))
      else format('alter %I drop expression', key)
    end order by key) filter (where a.attname is null or known is null and a.attgenerated = 's'),
    jsonb_object_agg(key, value) filter (where a.attname is null),
    -- The user may have had a column of this name before we did. It stays theirs.
    array_agg(key) filter (where a.attname <> all(known) and known is not null)
  into changes, added, theirs
  from jsonb_each(rules) left join pg_attribute a on (a.attrelid, a.attname) = (relation, key);

  -- The strongest lock comes first, since trading up for it could deadlock with a query that holds a weaker one.
  execute format('lock table %s', relation);
  if changes is not null then execute format('alter table %s %s', relation, array_to_string(changes, ', ')); end if;
  perform :schema._prefer_lz4(relation);
  perform :schema._create_fill_triggers(table_name, rules - coalesce(theirs, '{}'));
  if added is not null then perform :schema._queue_fill(table_name, added); end if;
end $$;
