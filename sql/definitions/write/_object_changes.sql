-- What would have to be written for each object's own row to show its observation.
create or replace function :schema._object_changes(account text, shape jsonb, observations :schema._observation[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
declare
  -- A JSON array of plain names differs from a Postgres array only in its brackets.
  volatile_fields constant text[] := coalesce(translate(shape ->> 'volatile', '[]', '{}'), '{}');
  expanded_fields constant text[] := coalesce(translate(shape ->> 'expanded', '[]', '{}'), '{}');
begin
  return array(
    with compared as materialized (
      select o.key, o.id, o.parent, o.likeliest, stored.data as stored, case
        when o.deleted and shape ? 'flag' then coalesce(stored.data || o.data, stored.data, o.data) || '{"deleted": true}'
        when o.deleted then null
        -- Events are never expanded, so what was fetched earlier stays until it is fetched again.
        when o.partial then coalesce(
          (select jsonb_object_agg(field, stored.data -> field) from unnest(expanded_fields) field where stored.data ? field), '{}'
        ) || o.data
        else o.data
      end as wanted
      from unnest(observations) o
      left join :schema._select_rows(shape ->> 'table', account, array(select id from unnest(observations))) stored
        on stored.id = o.id and (stored.parent is null or stored.parent = o.parent)
      where o.deleted or o.data is not null
    )
    select row(change.*):: :schema._change from (
      select
        key,
        shape ->> 'table' as object,
        shape ->> 'scope' as scope,
        case when stored is null then 'insert' when wanted is null then 'delete' else 'update' end as action,
        id,
        parent,
        wanted as data,
        stored is not null and expanded_fields <> '{}'
          and stored - volatile_fields - expanded_fields = wanted - volatile_fields - expanded_fields as detail,
        case when likeliest > 0 then to_timestamp(likeliest / 1000) else now() end as observed
      from compared
      where case
        when stored is null or wanted is null then coalesce(stored, wanted) is not null
        else stored - volatile_fields <> wanted - volatile_fields
      end
    ) change
  );
end $$;
