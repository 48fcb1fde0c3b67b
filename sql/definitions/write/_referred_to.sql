-- Of these ids, those that a foreign key's rows refer to. Rows that we may not see could refer to any.
create or replace function :schema._referred_to(foreign_key oid, account text, ids text[]) returns text[]
language plpgsql set search_path = '' set row_security = off as $$
declare
  referred text[];
begin
  execute (
    select format(
      'select array(select id from %s ours where id = any($2) and _account_id = $1 and exists (select from %s theirs where %s))',
      confrelid::regclass, conrelid::regclass, (
        select string_agg(format('theirs.%I = ours.%I', theirs.attname, ours.attname), ' and ')
        from unnest(conkey, confkey) pair (referring, referred)
        join pg_catalog.pg_attribute theirs on (theirs.attrelid, theirs.attnum) = (conrelid, pair.referring)
        join pg_catalog.pg_attribute ours on (ours.attrelid, ours.attnum) = (confrelid, pair.referred)
      )
    )
    from pg_catalog.pg_constraint where oid = foreign_key
  ) into referred using account, ids;
  return referred;
exception when insufficient_privilege then
  return ids;
end $$;
