-- A thin event has a format that `constructEvent` refuses, so it matches only a pattern that names its version.
create or replace function :schema._matches(event_type text, patterns text[]) returns boolean
language plpgsql immutable set search_path = '' as $$
begin
  return exists (
    select from unnest(patterns) pattern
    where event_type like replace(replace(pattern, '_', '\_'), '*', '%') and (event_type !~ '^v\d\.' or pattern ~ '^v\d\.')
  );
end $$;
