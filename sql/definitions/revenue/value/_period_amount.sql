create or replace function :schema._period_amount(price jsonb, currency text, quantity numeric) returns numeric
language plpgsql immutable strict parallel safe set search_path = '' as $$
declare
  amounts constant jsonb := case when price ->> 'currency' = currency then price else price -> 'currency_options' -> currency end;
  divisor constant numeric := nullif((price -> 'transform_quantity' ->> 'divide_by')::numeric, 0);
  tier jsonb;
  up_to numeric;
  units_below numeric := 0;
  total numeric := 0;
begin
  if divisor is not null then
    quantity := case price -> 'transform_quantity' ->> 'round' when 'up' then ceil(quantity / divisor) else floor(quantity / divisor) end;
  end if;
  if price ->> 'billing_scheme' is distinct from 'tiered' then
    return round(quantity * coalesce(amounts ->> 'unit_amount_decimal', amounts ->> 'unit_amount')::numeric);
  end if;

  for place in 0 .. coalesce(jsonb_array_length(nullif(amounts -> 'tiers', 'null')), 0) - 1 loop
    tier := amounts -> 'tiers' -> place;
    up_to := least(quantity, (tier ->> 'up_to')::numeric);
    -- By volume, the tier that the quantity falls in prices every unit. Graduated, each tier prices its own.
    continue when up_to < quantity and price ->> 'tiers_mode' = 'volume';
    total := total
      + coalesce(tier ->> 'unit_amount_decimal', tier ->> 'unit_amount', '0')::numeric * (up_to - units_below)
      + coalesce(tier ->> 'flat_amount_decimal', tier ->> 'flat_amount', '0')::numeric;
    if up_to = quantity then return round(total); end if;
    units_below := up_to;
  end loop;
  return null;
end $$;

comment on function :schema._period_amount is
  'What Stripe bills for one period of a price, before discounts. Null if it has no amount or no tiers in this currency.';
