-- An observation with no `data` field takes `subject` for it. Answers the keys of the reads that it queued.
create or replace function :schema._apply_event(owner text, writes jsonb, subject jsonb default null) returns text[]
language plpgsql set search_path = '' set lock_timeout = '1s' as $$
declare
  defaults :schema._observation;
  reads text[] := '{}';
begin
  defaults.data := subject;
  for i in 0 .. jsonb_array_length(writes) - 1 loop
    reads := reads || :schema._observe(
      owner, writes -> i ->> 'account', writes -> i -> 'shape',
      array(select o from jsonb_populate_recordset(defaults, writes -> i -> 'observations') o), null
    );
  end loop;
  -- A user's deferred trigger must fail here, where the failure is caught, and not at the commit.
  set constraints all immediate;
  return reads;
end $$;
