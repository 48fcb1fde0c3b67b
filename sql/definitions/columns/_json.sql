create or replace function :schema._json(value anyelement) returns jsonb
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return to_jsonb(value);
end $$;
