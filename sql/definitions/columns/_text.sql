create or replace function :schema._text(value jsonb) returns text
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case when jsonb_typeof(value) = 'string' then value #>> '{}' end;
end $$;
