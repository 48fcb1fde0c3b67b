-- A state adds to what is known, so the fields that come only on request outlive the events that lack them.
create or replace function :schema._archive_states(account text, states jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._archive as a (account_id, object, id, created, data, rank, sources)
  select account, "table", id, created,
    jsonb_object_agg(key, value order by rank) filter (where key is not null),
    max(rank),
    array_remove(array_agg(distinct source), null)
  from jsonb_to_recordset(states) given("table" text, id text, created bigint, data jsonb, rank bigint, source text)
  left join jsonb_each(data) on true
  group by "table", id, created
  order by "table", id, created
  on conflict (account_id, object, id, created) do update set
    data = coalesce(
      case when excluded.rank >= a.rank then a.data || excluded.data else excluded.data || a.data end, a.data, excluded.data
    ),
    rank = greatest(a.rank, excluded.rank),
    sources = array(select distinct unnest(a.sources || excluded.sources))
  where (a.data || excluded.data = a.data and a.sources @> excluded.sources) is not true;
end $$;
