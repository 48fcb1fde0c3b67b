-- `items` holds a subscription's discounted items, each as {item, amount, frequency, coupons, taken}.
create or replace function :schema._after_discounts(items jsonb, item_id text) returns numeric
language plpgsql immutable parallel safe set search_path = '' as $$
declare
  coupons constant jsonb := :schema._coupons_in_order(items);
  coupon jsonb;
  item jsonb;
  amounts numeric[];
  frequencies numeric[];
  sharing integer[];
  wanted integer;
  place integer;
begin
  for place in 1 .. jsonb_array_length(items) loop
    item := items -> (place - 1);
    amounts[place] := (item ->> 'amount')::numeric;
    frequencies[place] := (item ->> 'frequency')::numeric;
    if item ->> 'item' = item_id then wanted := place; end if;
  end loop;

  for turn in 0 .. jsonb_array_length(coupons) - 1 loop
    coupon := coupons -> turn;
    sharing := '{}';
    for place in 1 .. jsonb_array_length(items) loop
      item := items -> (place - 1);
      continue when not item -> 'coupons' @> jsonb_build_array(coupon);
      -- Where Stripe took a discount off other lines and not this one, it did not apply to this one.
      continue when item -> 'taken' <> 'null' and not :schema._names_discount(item -> 'taken', coupon -> 'discount')
        and :schema._names_discount(jsonb_path_query_array(items, '$[*].taken[*]'), coupon -> 'discount');
      sharing := sharing || place;
    end loop;

    if coupon ? 'percent_off' then
      foreach place in array sharing loop
        amounts[place] := amounts[place] * (100 - (coupon ->> 'percent_off')::numeric) * 0.01;
      end loop;
    elsif coupon ? 'amount_off' then
      amounts := :schema._less_amount_off(amounts, frequencies, sharing, (coupon ->> 'amount_off')::numeric);
    end if;
  end loop;
  return greatest(amounts[wanted], 0);
end $$;

comment on function :schema._after_discounts is 'An item''s amount for one period, after its subscription''s coupons have each had their turn.';
