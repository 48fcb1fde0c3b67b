-- Leaves out of an event's effects those that are only for the objects that the user chose.
create or replace function :schema._wanted(effects jsonb, objects jsonb) returns jsonb
language plpgsql immutable set search_path = '' as $$
begin
  return jsonb_path_query_array(
    effects, '$[*] ? (!exists(@.onlyFor) || @.onlyFor == $objects[*])', jsonb_build_object('objects', objects)
  );
end $$;
