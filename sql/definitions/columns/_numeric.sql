-- Stripe sends some decimals as numbers and the most precise ones as strings.
create or replace function :schema._numeric(value jsonb) returns numeric
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case
    when jsonb_typeof(value) = 'number' then value::numeric
    when value #>> '{}' ~ '^-?[0-9]{1,100}(\.[0-9]{1,100})?$' then (value #>> '{}')::numeric
  end;
end $$;
