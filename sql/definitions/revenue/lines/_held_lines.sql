create or replace function :schema._held_lines(lines jsonb) returns table (
  id text, subscription text, parent jsonb, period jsonb, price text, currency text, quantity bigint, amount bigint,
  description text, discounts jsonb, discount_amounts jsonb, taxes jsonb, raw jsonb
) language sql immutable parallel safe rows 1 set search_path = '' as $$
  select id, subscription, parent, period, :schema._ref(coalesce(price, pricing #> '{price_details,price}')), currency,
    quantity, amount, description, discounts, discount_amounts, taxes, raw
  from jsonb_array_elements(lines -> 'data') raw, jsonb_to_record(raw) line (
    id text, subscription text, parent jsonb, period jsonb, price jsonb, pricing jsonb, currency text, quantity bigint,
    amount bigint, description text, discounts jsonb, discount_amounts jsonb, taxes jsonb
  )
$$;

comment on function :schema._held_lines is 'The lines that an invoice holds, with the columns that their own rows would have.';
