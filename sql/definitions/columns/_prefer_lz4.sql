-- A large row is compressed at every write, and lz4 does that much faster than Postgres's default method.
-- It takes a little more disk, so it is for the tables that are written most. Not every server is built with it.
create or replace function :schema._prefer_lz4(variadic tables regclass[]) returns void
language plpgsql set search_path = '' as $$
declare
  statement text;
begin
  if not (select 'lz4' = any(enumvals) from pg_settings where name = 'default_toast_compression') then return; end if;
  for statement in
    select format('alter table %s %s', attrelid::regclass, string_agg(format('alter %I set compression lz4', attname), ', '))
    from pg_attribute where attrelid = any(tables) and atttypid = 'jsonb'::regtype group by attrelid
  loop
    execute statement;
  end loop;
end $$;
