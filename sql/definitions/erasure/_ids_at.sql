-- The ids that an object holds at these paths, whether they are plain, expanded or in an array.
create or replace function :schema._ids_at(object jsonb, paths text[]) returns text[]
language plpgsql immutable set search_path = '' as $$
begin
  return array(
    select id from unnest(paths) path, jsonb_path_query(object, ('$.' || path || '[*]')::jsonpath) value, :schema._ref(value) id
    where id is not null
  );
end $$;
