-- Stores `Notes`, as engine/mirror/notes.ts describes them, and sees to it that a task will act on the follow-ups.
-- Those of `events` gather until the next catch-up. Those of `reads` are rarer, and have waited once already.
create or replace function :schema._note(owner text, account text, notes jsonb, source text, pass bigint) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  task_key constant text := coalesce('@' || pass, source);
  chosen jsonb;
  entries jsonb;
begin
  if notes -> 'archived' <> '[]' and not exists (select from :schema._passes where id = pass and not repair) then
    perform :schema._archive_states(account, notes -> 'archived');
  end if;

  select settings, (
    select jsonb_agg(entry) from jsonb_array_elements(notes -> 'followUps') entry
    where settings -> 'objects' ? (entry ->> 'table') and not :schema._is_known(account, entry)
  ) into chosen, entries
  from :schema._account_states where (owner_id, id) = (owner, owner);
  if entries is null then return; end if;

  insert into :schema._follow_ups (owner_id, account_id, task_key, pass_id, entries)
  values (owner, account, task_key, pass, entries);

  -- While the task waits, events need not queue up for its row. Should it start just now, catch-up finds what it missed.
  if task_key = 'events' and exists (
    select from :schema._tasks
    where (owner_id, account_id, kind, key) = (owner, account, 'follow_up', task_key) and lease is null
  ) then
    return;
  end if;
  perform :schema._enqueue(owner, jsonb_build_array(jsonb_build_object(
    'account', account, 'key', task_key, 'pass', pass,
    'kind', case when pass is null then 'follow_up' else 'references' end,
    'priority', case when pass is null then 0 else 21 end,
    'delay', case when task_key = 'events' then coalesce(chosen -> 'catchUpSeconds', '900') end
  )));
end $$;
