-- Locks the record of each observed object, and answers the observations that are still worth comparing.
--
-- Two writers of one object meet here. The record is made if it is missing, so there is always a row to lock, and the
-- second writer waits until the first has committed and then sees all that it did. Records are taken in key order, so no
-- two writers can each hold one that the other needs.
--
-- Most observations are complete and wholly later than their record. Those are the `winners`, and their records advance
-- in the statement that locks them. A record's `earliest` only ever grows, so an observation that is already wholly
-- earlier can be dropped without a lock.
create or replace function :schema._lock_records(
  account text, object_table text, given :schema._observation[], pass :schema._passes,
  out observations :schema._observation[], out winners text[]
) language plpgsql set search_path = '' set enable_seqscan = off as $$
begin
  with current as (
    select o as observation, o.key, o.earliest, o.latest, o.likeliest,
      pass.repair and not o.partial and o.earliest is not null as may_win
    from unnest(given) o
    where (
      select r.earliest > o.latest and not r.doubt from :schema._records r
      where (r.account_id, r.object, r.key) = (account, object_table, o.key collate "C")
    ) is not true
  ), locked as (
    insert into :schema._records as r (account_id, object, key, earliest, latest, likeliest, seen_by_pass)
    select account, object_table, key, case when may_win then earliest end, case when may_win then latest end,
      case when may_win then likeliest end, case when may_win then pass.id end
    from current order by key collate "C"
    -- A row that fails this condition is locked all the same.
    on conflict (account_id, object, key) do update set
      earliest = excluded.earliest, latest = excluded.latest, likeliest = excluded.likeliest,
      seen_by_pass = greatest(r.seen_by_pass, excluded.seen_by_pass), partial = false, doubt = false
    where excluded.earliest > r.latest
    returning key, earliest
  )
  select array(select observation from current), array(select key from locked where earliest is not null)
  into observations, winners;
end $$;
