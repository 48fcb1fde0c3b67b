-- The ids that are erased with an object: its own, and those of its parts.
create or replace function :schema._parts_of(stripe_object jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return (
    select :schema._ids_at(stripe_object, parts || '{id}') from :schema._personal_objects where object = stripe_object ->> 'object'
  );
end $$;
