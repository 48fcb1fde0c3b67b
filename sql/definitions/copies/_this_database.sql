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
