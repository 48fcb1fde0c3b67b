create or replace function :schema._column_type(rule jsonb) returns text
language sql immutable set search_path = '' as $$
  select case kind when 'ref' then 'text' when 'json_text' then 'text' when 'digits' then 'bigint' else kind end
  from coalesce(rule ->> 'kind', rule #>> '{}') kind
$$;
