-- All that a user or team has, through teams too. Its settings are those of `has_access`, for the same reasons.
create or replace function :schema._grants(member text) returns setof :schema.access
language plpgsql stable strict rows 5 set search_path = ''
set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off as $$
declare
  holder text;
begin
  for holder in select distinct owner from :schema._acts_for(member) loop
    return query select * from :schema.access where owner = holder;
  end loop;
end $$;
