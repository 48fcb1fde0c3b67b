-- An event without an erased customer's details. Its object is remembered here, because the event may be all that links
-- it to the customer. The search for what names that object is left to the write path, where a failure is retried.
create or replace function :schema._event_to_record(account text, event jsonb) returns jsonb
language plpgsql set search_path = '' as $$
begin
  if not :schema._is_erased(account, :schema._subject_of(event -> 'data')) then return event; end if;
  insert into :schema._erased (account_id, id, swept)
  select account, unnest(:schema._ids_at(event #> '{data,object}', '{id}')), false
  on conflict do nothing;
  return :schema._redact_event(event);
end $$;
