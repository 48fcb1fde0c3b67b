-- Of two events of one second, the one that comes last is usually shown until the re-read, though it may be the older.
-- A receiver must not see that, so an event that it is told of is ranked last in its second. A creation, which has the
-- rank 0, has nothing older to fear, and a copy inside another object has a rank below 0.
create or replace function :schema._hold_ground(writes jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  seen record;
begin
  for seen in
    select w ->> 'account' as account, w #>> '{shape,table}' as object, o.key, o.likeliest / 1000 * 1000 + 999 as last
    from jsonb_array_elements(writes) w, jsonb_to_recordset(w -> 'observations') o(key text, likeliest bigint)
    where o.likeliest % 1000 > 0
  loop
    update :schema._records set likeliest = seen.last
    where (account_id, object, key) = (seen.account, seen.object, seen.key) and likeliest < seen.last;
  end loop;
end $$;
