-- An object is erased if one of these ids is. One that names a customer is that customer's and nobody else's.
create or replace function :schema._owners_of(stripe_object jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
declare
  customer constant text := :schema._ref(stripe_object -> 'customer');
begin
  return coalesce((
    select case when customer is null then :schema._ids_at(stripe_object, owners || '{id}') else array[customer] end
    from :schema._personal_objects where object = stripe_object ->> 'object'
  ), '{}');
end $$;
