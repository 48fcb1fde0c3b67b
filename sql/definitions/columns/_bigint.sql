create or replace function :schema._bigint(value jsonb) returns bigint
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case
    when jsonb_typeof(value) <> 'number' then null
    when value::numeric % 1 = 0 and abs(value::numeric) <= 9223372036854775807 then value::bigint
  end;
end $$;
