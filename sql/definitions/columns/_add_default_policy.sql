-- Supabase's advisor notes every table that has row level security and no policy. A restrictive policy can only narrow
-- what permissive ones allow, so this one opens nothing, and since it is always true it takes nothing from them either.
create or replace function :schema._add_default_policy(table_name text) returns void
language plpgsql set search_path = '' as $$
declare
  relation constant regclass := format(':schema.%I', table_name);
begin
  if exists (select from pg_class where oid = relation and relrowsecurity)
    and not exists (select from pg_policy where polrelid = relation)
  then
    execute format('create policy closed_by_default on %s as restrictive for select using (true)', relation);
  end if;
end $$;
