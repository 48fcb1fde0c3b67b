-- Judges the observations that did not win outright, and stores their objects' new records.
create or replace function :schema._settle(
  account text, object_table text, contested :schema._observation[], changes :schema._change[], pass :schema._passes,
  out winners text[], out counted text[], out reads jsonb
) language plpgsql set search_path = '' set enable_seqscan = off as $$
begin
  with differences as (
    select key, bool_and(detail is true) as only_in_detail from unnest(changes) group by key
  ), verdicts as materialized (
    select verdict.*
    from unnest(contested) seen
    left join differences d on d.key = seen.key
    cross join :schema._judge(
      seen,
      known => (select r from :schema._records r where (r.account_id, r.object, r.key) = (account, object_table, seen.key collate "C")),
      differs => d.key is not null, only_in_detail => d.only_in_detail, pass => pass
    ) verdict
  ), recorded as (
    -- Every record exists by now. Unlike an update's join, a conflict is always found through the index.
    insert into :schema._records select (v.record).* from verdicts v
    on conflict (account_id, object, key) do update set
      (earliest, latest, likeliest, seen_by_pass, partial, doubt) =
      (excluded.earliest, excluded.latest, excluded.likeliest, excluded.seen_by_pass, excluded.partial, excluded.doubt)
  )
  select array_agg(key) filter (where wins), array_agg(key) filter (where counts), jsonb_agg(read) filter (where read is not null)
  into winners, counted, reads from verdicts;
end $$;
