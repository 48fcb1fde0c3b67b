create or replace function :schema._check_version(known integer) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from :schema._schema_versions where breaking and version > known) then
    raise 'The schema is newer than this version can work with. Upgrade stripe-mirror.' using errcode = 'SM001';
  end if;
end $$;
