-- Which database the mirror was set up in. A copy carries this row along, and so can tell that it is somewhere else.
-- The key lets a restore of data alone put the original's row beside the one that its new database has made.
create table :schema._origin (
  database_id bigint not null,
  table_id bigint not null,
  cluster_id bigint not null,
  major_version integer not null,
  timeline text,
  primary key (database_id, table_id, cluster_id)
);
alter table :schema._origin enable row level security;
