-- A pending request keeps its parameters, since they are yet to be sent.
create or replace function :schema._erase_ended_request() returns trigger
language plpgsql set search_path = '' as $$
declare
  ids text[];
begin
  if not exists (select from :schema._erased where account_id = new.account_id) then return new; end if;
  ids := :schema._ids_in_request(new);
  ids := array(select id from :schema._erased where account_id = new.account_id and id = any(ids));
  if ids <> '{}' then select * into new.params, new.response, new.error from :schema._redact_request(new, ids); end if;
  return new;
end $$;
create or replace trigger erase_ended_request before update of state on :schema._request_queue
for each row when (new.state <> 'pending') execute function :schema._erase_ended_request();
