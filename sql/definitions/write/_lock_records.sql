-- Creates the missing records and locks all in key order, so that of two writers the second sees what the first did.
-- Most observations are complete and wholly later: they are the `winners`, and their records advance here and now.
-- A record's `earliest` only ever grows, so one that is already wholly earlier is dropped without a lock.
create or replace function :schema._lock_records(
  account text, object_table text, given :schema._observation[], pass :schema._passes,
  out observations :schema._observation[], out winners text[]
) language plpgsql set search_path = '' set enable_seqscan = off as $$
begin
  with kept as (
    select o as whole, o.key, o.earliest, o.latest, o.likeliest, pass.repair and not o.partial and o.earliest is not null as may_win
    from unnest(given) o
    where (
      select r.earliest > o.latest and not r.doubt from :schema._records r
      where (r.account_id, r.object, r.key) = (account, object_table, o.key collate "C")
    ) is not true
  ), locked as (
    insert into :schema._records as r (account_id, object, key, earliest, latest, likeliest, seen_by_pass)
    select account, object_table, key, case when may_win then earliest end, case when may_win then latest end,
      case when may_win then likeliest end, case when may_win then pass.id end
    from kept order by key collate "C"
    on conflict (account_id, object, key) do update set
      earliest = excluded.earliest, latest = excluded.latest, likeliest = excluded.likeliest,
      seen_by_pass = greatest(r.seen_by_pass, excluded.seen_by_pass), partial = false, doubt = false
    where excluded.earliest > r.latest
    returning key, earliest
  )
  select array(select whole from kept), array(select key from locked where earliest is not null) into observations, winners;
end $$;
