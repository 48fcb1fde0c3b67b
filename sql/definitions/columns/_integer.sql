-- These two convert between types: for Sigma's text, and for adopted columns that keep an older type.
create or replace function :schema._integer(value jsonb) returns integer
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case
    when jsonb_typeof(value) <> 'number' then null
    when value::numeric % 1 = 0 and abs(value::numeric) <= 2147483647 then value::integer
  end;
end $$;
