-- For callers whose own work must not be undone by a broken pg_net. The next tick reports it.
create or replace function :schema._wake_quietly() returns void
language plpgsql set search_path = '' as $$
begin
  if exists (select from :schema._worker where awake_until < now()) then
    begin
      perform :schema._wake();
    exception when others then null;
    end;
  end if;
end $$;
