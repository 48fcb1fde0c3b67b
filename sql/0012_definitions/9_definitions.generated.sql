-- Written by `npm run generate` from sql/definitions.

-- A dump that is restored gets new ids. A physical backup keeps them all, but its restore begins a new timeline.
-- So does a failover, which is routine on other hosts, so the timeline counts only where the functions are installed.
create or replace view :schema._this_database with (security_invoker) as
select
  (select oid::bigint from pg_database where datname = current_database()) as database_id,
  ':schema._origin'::regclass::oid::bigint as table_id,
  (select system_identifier from pg_control_system()) as cluster_id,
  current_setting('server_version_num')::integer / 10000 as major_version,
  case when exists (select from :schema._worker) and not pg_is_in_recovery()
    then left(pg_walfile_name(pg_current_wal_lsn()), 8)
  end as timeline;

-- Empty in the database that the mirror was set up in. A view, so that a role that may only read can ask.
create or replace view :schema._copied_from with (security_invoker) as
select origin.* from :schema._origin origin, :schema._this_database here
where (origin.database_id, origin.table_id) <> (here.database_id, here.table_id)
  -- pg_upgrade keeps those two ids, and moves them to a new cluster.
  or origin.major_version = here.major_version
    and (origin.cluster_id <> here.cluster_id or origin.timeline <> here.timeline);

-- Whatever calls outside the database asks this first, since a copy would do again what its original does.
create or replace function :schema._is_copy() returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from :schema._copied_from);
end $$;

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

-- A schema that has only been migrated belongs nowhere yet, so it can serve as a template.
create or replace function :schema._begin_origin() returns trigger
language plpgsql set search_path = '' as $$
begin
  perform :schema._note_origin();
  return null;
end $$;

create or replace trigger begin_origin after insert on :schema._account_states
for each row when (new.id = new.owner_id) execute function :schema._begin_origin();

create or replace trigger begin_origin after insert on :schema._worker
for each row execute function :schema._begin_origin();

create or replace function :schema._refuse_copy() returns void
language plpgsql stable set search_path = '' as $$
begin
  if :schema._is_copy() then
    raise 'This database is a copy of another, and makes no outside call. `stripe-mirror claim` makes it a mirror of its own.'
    using errcode = 'SM009';
  end if;
end $$;

-- Calls the worker once the transaction commits, unless it is awake. Answers whether it did.
create or replace function :schema._wake() returns boolean
language plpgsql set search_path = '' as $$
declare
  worker :schema._worker;
begin
  if :schema._is_copy() then return false; end if;
  update :schema._worker set awake_until = now() + interval '15 s', woken_at = now()
  where only_row in (select only_row from :schema._worker where awake_until < now() for update skip locked)
  returning * into worker;
  if not found then return false; end if;
  perform :schema._note_origin();

  update :schema._worker set request_id = net.http_post(
    url => worker.url,
    headers => jsonb_build_object(
      'Content-Type', 'application/json',
      'Authorization', 'Bearer ' || (select decrypted_secret from vault.decrypted_secrets where name = worker.secret_name)
    ),
    timeout_milliseconds => 10000
  ) where only_row;
  return true;
end $$;

-- What the cron job runs. While nothing is due it writes nothing and calls nothing.
create or replace function :schema._tick() returns boolean
language plpgsql set search_path = '' as $$
begin
  if :schema._is_copy() then return false; end if;
  if not exists (select from :schema._worker where :schema._next_task(owner_id, kinds) is not null) then
    return false;
  end if;
  return :schema._wake();
end $$;

-- Every discount that the mirror has known, with its coupon as last known.
create or replace view :schema._known_discounts with (security_invoker) as
select d._account_id, d.id, d.coupon, c._raw_data as terms
from :schema.discounts d
left join :schema.coupons c on (c.id, c._account_id) = (d.coupon, d._account_id);
