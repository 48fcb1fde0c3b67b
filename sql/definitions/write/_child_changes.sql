create or replace function :schema._child_changes(account text, child jsonb, observations :schema._observation[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
begin
  return array(
    with lists as materialized (
      select key, id, likeliest, case
        when deleted then '{"data": []}'
        else coalesce(lists -> (child ->> 'field'), data -> (child ->> 'field'))
      end as list
      from unnest(observations)
    ), listed as (
      select distinct on (l.id, entry ->> 'id')
        l.id as parent, entry ->> 'id' as id, entry || jsonb_build_object(child ->> 'parent', l.id) as data
      from lists l, jsonb_array_elements(case when jsonb_typeof(list -> 'data') = 'array' then list -> 'data' end) entry
      where jsonb_typeof(entry -> 'id') = 'string' and length(entry ->> 'id') <= 255
    ), compared as (
      select parent, id, s.data as stored, w.data is not null as is_listed,
        coalesce(w.data, case when child ? 'flag' then s.data || '{"deleted": true}' end) as wanted
      from listed w
      full join :schema._stored_rows(account, child ->> 'table', child ->> 'parent', child ->> 'parent', observations) s
        using (parent, id)
    )
    select row(
      l.key, child ->> 'table', child ->> 'parent',
      case when c.stored is null then 'insert' when c.wanted is null then 'delete' else 'update' end,
      c.id, c.parent, c.wanted, true, to_timestamp(l.likeliest / 1000)
    ):: :schema._change
    from compared c join lists l on l.id = c.parent
    where c.stored is distinct from c.wanted
      -- Only a complete list can say that a child is gone.
      and (c.is_listed or (jsonb_typeof(l.list -> 'data') = 'array' and l.list -> 'has_more' is distinct from 'true'))
  );
end $$;
