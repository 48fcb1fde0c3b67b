-- Whether paced tasks may run: first the owner's own, then its connected accounts'.
create or replace function :schema._may_pace(owner text) returns boolean[]
language plpgsql stable set search_path = '' as $$
begin
  if not exists (select from :schema._tasks where owner_id = owner and paced and run_at < now() + interval '10 s') then
    return '{f,f}';
  end if;
  return array[:schema._paced_reads_left(owner, false) > 0, :schema._paced_reads_left(owner, true) > 0];
end $$;
