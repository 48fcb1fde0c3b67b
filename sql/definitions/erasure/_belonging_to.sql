-- These ids, and those of every object that belongs to one of them, however many steps away.
create or replace function :schema._belonging_to(account text, ids text[], since timestamptz) returns text[]
language plpgsql stable set search_path = '' as $$
declare
  latest text[] := ids;
begin
  while latest <> '{}' loop
    latest := array(
      select unnest(:schema._parts_of(stripe_object)) from :schema._objects_naming(account, latest, since)
      where :schema._owners_of(stripe_object) && ids
      except select unnest(ids)
    );
    ids := ids || latest;
  end loop;
  return ids;
end $$;
