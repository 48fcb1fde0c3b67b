-- The objects that name no customer, and have this customer's email address as their payer's.
create or replace function :schema._guest_payments(account text, customer_id text) returns setof text
language plpgsql stable set search_path = '' as $$
declare
  address constant text := (select lower(nullif(email, '')) from :schema.customers where (id, _account_id) = (customer_id, account));
  holder record;
begin
  if address is null then return; end if;
  for holder in
    select name, string_agg(format('lower(_raw_data #>> %L)', string_to_array(path, '.')), ', ') as addresses
    from :schema._personal_objects, unnest(tables) name, unnest(guest_emails) path group by name
  loop
    return query execute format(
      'select id::text from :schema.%I where _account_id = $1 and customer is null and $2 in (%s)', holder.name, holder.addresses
    ) using account, address;
  end loop;
end $$;
