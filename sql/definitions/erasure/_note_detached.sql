create or replace function :schema._note_detached() returns trigger
language plpgsql set search_path = '' as $$
begin
  insert into :schema._detached (customer, account_id, id, object)
  select customer, old._account_id, old.id, old._raw_data ->> 'object' from :schema._ref(old._raw_data -> 'customer') customer
  where customer is not null and old._raw_data ->> 'object' is not null
  on conflict do nothing;
  return null;
end $$;
