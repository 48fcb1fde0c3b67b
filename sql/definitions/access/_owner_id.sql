-- An owner's id as it is compared. A UUID is the same in either case, and Swift writes them in capitals. Any other id keeps its case.
create or replace function :schema._owner_id(given text) returns text
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case when given like '________-____-____-____-____________' and given !~ '[^0-9A-Fa-f-]'
    then lower(given) else nullif(given, '') end;
end $$;
