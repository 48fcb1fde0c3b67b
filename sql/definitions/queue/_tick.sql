-- What the cron job runs. While nothing is due it writes nothing and calls nothing.
create or replace function :schema._tick() returns boolean
language plpgsql set search_path = '' as $$
begin
  if :schema._is_copy() then return false; end if;
  if not exists (select from :schema._worker where :schema._next_task(owner_id, kinds) is not null) then
    return false;
  end if;
  return :schema._wake();
end $$;
