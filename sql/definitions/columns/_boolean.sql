create or replace function :schema._boolean(value jsonb) returns boolean
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case when jsonb_typeof(value) = 'boolean' then value::boolean end;
end $$;
