create or replace function :schema.link_customer(owner text, customer text) returns void
language plpgsql set search_path = '' as $$
#variable_conflict use_variable
begin
  -- An app's table has users who never paid.
  if coalesce(customer, '') = '' then return; end if;
  if customer !~ '^g?cus_' then
    raise '"%" is not the id of a Stripe customer. Give the owner first, and the customer second.', customer using errcode = '22023';
  end if;
  delete from :schema._customer_links link where link.customer = customer;
  if owner <> '' then insert into :schema._customer_links values (customer, :schema._owner_id(owner)); end if;
end $$;

comment on function :schema.link_customer is
  'Gives an owner a customer whose metadata names nobody. A null owner removes the link.';
