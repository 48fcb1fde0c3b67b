-- Each rule's column, quoted, with the SQL for its value.
create or replace function :schema._column_values(table_name text, rules jsonb) returns table (name text, value text)
language sql stable set search_path = '' as $$
  select quote_ident(rule.key), :schema._column_value(rule.key, rule.value, format_type(a.atttypid, a.atttypmod))
  from jsonb_each(rules) rule
  join pg_attribute a on (a.attrelid, a.attname) = (format(':schema.%I', table_name)::regclass, rule.key)
  order by a.attnum
$$;
