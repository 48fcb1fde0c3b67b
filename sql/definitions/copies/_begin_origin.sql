-- A schema that has only been migrated belongs nowhere yet, so it can serve as a template.
create or replace function :schema._begin_origin() returns trigger
language plpgsql set search_path = '' as $$
begin
  perform :schema._note_origin();
  return null;
end $$;

create or replace trigger begin_origin after insert on :schema._account_states
for each row when (new.id = new.owner_id) execute function :schema._begin_origin();

create or replace trigger begin_origin after insert on :schema._worker
for each row execute function :schema._begin_origin();
