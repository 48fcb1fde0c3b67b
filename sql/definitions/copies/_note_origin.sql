-- Records this database as the original, unless it is a copy. It also follows the database through pg_upgrade.
create or replace function :schema._note_origin() returns void
language plpgsql set search_path = '' as $$
begin
  if :schema._is_copy() or exists (select * from :schema._this_database intersect select * from :schema._origin) then
    return;
  end if;
  delete from :schema._origin where true;
  insert into :schema._origin select * from :schema._this_database on conflict do nothing;
end $$;

do $$ begin
  if exists (select from :schema._account_states) then perform :schema._note_origin(); end if;
end $$;
