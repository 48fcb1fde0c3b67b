-- The rows of a table whose `selector` is the id of an observation.
create or replace function :schema._stored_rows(
  account text, object text, parent_column text, selector text, observations :schema._observation[]
) returns table (id text, parent text, data jsonb)
language plpgsql rows 10 set search_path = '' as $$
declare
  ids text[];
begin
  -- One id, as an event has, is quicker to plan for than a list.
  if cardinality(observations) > 1 then ids := array(select o.id from unnest(observations) o); end if;
  return query execute format(
    'select id, %s, _raw_data from :schema.%I where _account_id = $1 and %I = %s',
    coalesce(quote_ident(parent_column), 'null'), object, selector, case when ids is null then '$2' else 'any($3)' end
  ) using account, observations[1].id, ids;
end $$;
