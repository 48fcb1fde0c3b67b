-- The deletions that a pass may carry out. The old tool kept rows that Stripe had deleted, and to remove them all at
-- once could cascade into years of the user's own.
create or replace function :schema._removable(pass :schema._passes, account text, object_table text, deletions :schema._change[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
declare
  ids text[] := array(select id from unnest(deletions));
  listed text[];
begin
  if not exists (select from :schema._adoption where kind = 'table' and subject = object_table) then return deletions; end if;

  with earlier as (
    delete from :schema._kept_rows where (account_id, object) = (account, object_table) and id = any(ids) returning id
  )
  select array(select id from earlier) into listed;
  if exists (
    select from :schema._passes p
    where (p.owner_id, p.account_id, p.object) = (pass.owner_id, pass.account_id, pass.object) and p.closed_at < pass.started_at
      and p.repair and p.created is null and p.unavailable is null
  ) then
    ids := listed;
  end if;

  insert into :schema._kept_rows (account_id, object, id, referred_by)
  select account, object_table, id, string_agg(distinct conrelid::regclass::text, ', ')
  from pg_catalog.pg_constraint c, unnest(:schema._referred_to(c.oid, account, ids)) id
  where confrelid = format(':schema.%I', object_table)::regclass and contype = 'f' and conparentid = 0
  group by id;

  return array(
    select d from unnest(deletions) d
    where not exists (select from :schema._kept_rows k where (k.account_id, k.object, k.id) = (account, object_table, d.id))
  );
end $$;
