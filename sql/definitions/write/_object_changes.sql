create or replace function :schema._object_changes(account text, shape jsonb, observations :schema._observation[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
declare
  -- A JSON array of plain names differs from a Postgres array only in its brackets.
  unsteady text[] := coalesce(translate(shape ->> 'volatile', '[]', '{}'), '{}');
  expanded text[] := coalesce(translate(shape ->> 'expanded', '[]', '{}'), '{}');
begin
  return array(
    select row(
      o.key, shape ->> 'table', shape ->> 'scope',
      case when s.data is null then 'insert' when wanted.data is null then 'delete' else 'update' end,
      o.id, o.parent, wanted.data,
      case when s.data is not null and expanded <> '{}'
        then s.data - unsteady - expanded = wanted.data - unsteady - expanded end,
      case when o.likeliest > 0 then to_timestamp(o.likeliest / 1000) else now() end
    ):: :schema._change
    from unnest(observations) o
    left join :schema._stored_rows(account, shape ->> 'table', shape ->> 'scope', 'id', observations) s
      on s.id = o.id and (s.parent is null or s.parent = o.parent)
    cross join lateral (
      select case
        when o.deleted then
          case when shape ? 'flag' then coalesce(s.data || o.data, s.data, o.data) || '{"deleted": true}' end
        -- Events are never expanded, so what was fetched earlier stays until it is fetched again.
        when o.partial then
          coalesce((select jsonb_object_agg(f, s.data -> f) from unnest(expanded) f where s.data ? f), '{}') || o.data
        else o.data
      end as data
      offset 0
    ) wanted
    where (o.deleted or o.data is not null) and case
      when s.data is null or wanted.data is null then (s.data is null) <> (wanted.data is null)
      else s.data - unsteady <> wanted.data - unsteady
    end
  );
end $$;
