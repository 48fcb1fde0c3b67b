-- An id, whether or not it arrived expanded. References are indexed, and an index entry has a size limit.
create or replace function :schema._ref(value jsonb) returns text
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  value := coalesce(value -> 'id', value);
  return case when jsonb_typeof(value) = 'string' and length(value #>> '{}') <= 255 then value #>> '{}' end;
end $$;
