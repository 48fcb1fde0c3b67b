-- Every item's list ends with the subscription's discounts, so an item's own are further from the end.
create or replace function :schema._coupons_in_order(items jsonb) returns jsonb
language plpgsql immutable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  if jsonb_array_length(items) = 1 then return items -> 0 -> 'coupons'; end if;
  return (
    select jsonb_agg(coupon order by from_end desc, holders)
    from (
      select coupon, max(jsonb_array_length(item -> 'coupons') - place) as from_end, count(*) as holders
      from jsonb_array_elements(items) item, jsonb_array_elements(item -> 'coupons') with ordinality held (coupon, place)
      group by coupon
    ) coupons
  );
end $$;

comment on function :schema._coupons_in_order is 'The coupons of a subscription''s items, each once, in the order in which they apply.';
