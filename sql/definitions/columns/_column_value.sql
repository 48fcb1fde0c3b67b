-- The SQL that takes a typed column's value from `_raw_data`. It cannot fail: a value of another type gives null.
-- `rule` is described by `ColumnRule` in scripts/generate/legacy-columns.ts, and `type` is what the column really has.
create or replace function :schema._column_value(name text, rule jsonb, type text) returns text
language plpgsql immutable set search_path = '' as $$
declare
  kind text := coalesce(rule ->> 'kind', rule #>> '{}');
  places text[] := array[format('_raw_data -> %L', name)];
  template text;
  value text;
begin
  if rule ? 'movedTo' then places := places || format('_raw_data #> %L', string_to_array(rule ->> 'movedTo', '.')); end if;
  if (kind, type) = ('json_text', 'jsonb') then kind := 'jsonb'; end if;

  -- The common kinds are spelled out, because a call for each of eighty columns would cost more than the insert.
  template := case kind
    when 'jsonb' then $sql$ nullif(%s, 'null') $sql$
    when 'text' then $sql$ case jsonb_typeof(%1$s) when 'string' then (%1$s) ->> 0 end $sql$
    when 'boolean' then $sql$ case %s when 'true' then true when 'false' then false end $sql$
    when 'bigint' then $sql$ jsonb_path_query_first(
      %s, 'strict $ ? (@ == @.floor() && @.abs() <= 9223372036854775807)', '{}', true)::bigint $sql$
    when 'ref' then $sql$ :schema._ref(nullif(%s, 'null')) $sql$
    when 'numeric' then $sql$ :schema._numeric(nullif(%s, 'null')) $sql$
    when 'digits' then $sql$ :schema._bigint(to_jsonb(:schema._numeric(%s))) $sql$
    when 'json_text' then $sql$ (%s) #>> '{}' $sql$
  end;
  select concat_ws(', ', string_agg(format(trim(template), place), ', '), rule ->> 'otherwise') into value from unnest(places) place;
  if rule ?| '{movedTo, otherwise}' then value := format('coalesce(%s)', value); end if;
  if type = :schema._column_type(to_jsonb(kind)) then return value; end if;

  -- An adopted column may have kept an older type.
  return format(case type
    when 'jsonb' then 'to_jsonb(%s)'
    when 'text' then $sql$ to_jsonb(%s) #>> '{}' $sql$
    when 'boolean' then ':schema._boolean(to_jsonb(%s))'
    when 'integer' then ':schema._integer(to_jsonb(%s))'
    when 'bigint' then ':schema._bigint(to_jsonb(%s))'
    else ':schema._numeric(to_jsonb(%s))::' || type
  end, value);
end $$;
