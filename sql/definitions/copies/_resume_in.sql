-- A project that is restored in place, as after a pause, can look like a copy. It is none if that same project's
-- function reaches it.
create or replace function :schema._resume_in(project_url text) returns void
language plpgsql set search_path = '' as $$
begin
  if not :schema._is_copy() then return; end if;
  perform from :schema._worker where starts_with(url, project_url || '/') for update;
  if found and :schema._is_copy() then perform :schema._claim_copy(true); end if;
end $$;
