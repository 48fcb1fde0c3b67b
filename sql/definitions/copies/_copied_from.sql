-- Empty in the database that the mirror was set up in. A view, so that a role that may only read can ask.
create or replace view :schema._copied_from with (security_invoker) as
select origin.* from :schema._origin origin, :schema._this_database here
where (origin.database_id, origin.table_id) <> (here.database_id, here.table_id)
  -- pg_upgrade keeps those two ids, and moves them to a new cluster.
  or origin.major_version = here.major_version
    and (origin.cluster_id <> here.cluster_id or origin.timeline <> here.timeline);
