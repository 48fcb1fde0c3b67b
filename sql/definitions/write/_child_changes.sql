-- What would have to be written for one table of children to show the lists that their parents were observed with.
create or replace function :schema._child_changes(account text, child jsonb, observations :schema._observation[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
declare
  field constant text := child ->> 'field';
  parent_column constant text := child ->> 'parent';
begin
  return array(
    with parents as materialized (
      select key, id, likeliest, case when deleted then '{"data": []}' else coalesce(lists -> field, data -> field) end as list
      from unnest(observations)
    ), listed as (
      select distinct on (p.id, entry ->> 'id')
        p.id as parent, entry ->> 'id' as id, entry || jsonb_build_object(parent_column, p.id) as data
      from parents p, jsonb_array_elements(case when jsonb_typeof(list -> 'data') = 'array' then list -> 'data' end) entry
      where jsonb_typeof(entry -> 'id') = 'string' and length(entry ->> 'id') <= 255
    ), compared as (
      select parent, id, stored.data as stored, listed.data is not null as is_listed,
        coalesce(listed.data, case when child ? 'flag' then stored.data || '{"deleted": true}' end) as wanted
      from listed
      full join :schema._select_rows(child ->> 'table', account, array(select id from parents)) stored using (parent, id)
    )
    select row(change.*):: :schema._change from (
      select
        p.key,
        child ->> 'table' as object,
        parent_column as scope,
        case when c.stored is null then 'insert' when c.wanted is null then 'delete' else 'update' end as action,
        c.id,
        c.parent,
        c.wanted as data,
        true as detail,
        to_timestamp(p.likeliest / 1000) as observed
      from compared c join parents p on p.id = c.parent
      where c.stored is distinct from c.wanted
        -- Only a complete list can say that a child is gone.
        and (c.is_listed or (jsonb_typeof(p.list -> 'data') = 'array' and p.list -> 'has_more' is distinct from 'true'))
    ) change
  );
end $$;
