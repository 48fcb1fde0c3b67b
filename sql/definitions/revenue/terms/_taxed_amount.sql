create or replace function :schema._taxed_amount(amount numeric, discount_amounts jsonb) returns numeric
language plpgsql immutable parallel safe set search_path = '' as $$
begin
  for place in 0 .. coalesce(jsonb_array_length(discount_amounts), 0) - 1 loop
    amount := amount - coalesce((discount_amounts -> place ->> 'amount')::numeric, 0);
  end loop;
  return amount;
end $$;

comment on function :schema._taxed_amount is 'What is left of a line''s amount after all of its discounts, forever or not.';
