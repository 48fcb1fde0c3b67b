create or replace function :schema._forever_coupons(account text, refs jsonb, product text, currency text) returns jsonb
language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  ref jsonb;
  coupon_ref jsonb;
  coupon jsonb;
  discount_id text;
  seen text[] := '{}';
  coupons jsonb := '[]';
begin
  -- A line can name a discount that its invoice names too, and then the later place is the right one.
  for place in reverse jsonb_array_length(refs) - 1 .. 0 loop
    ref := refs -> place;
    discount_id := coalesce(ref ->> 'id', ref #>> '{}');
    continue when discount_id is null or discount_id = any(seen);
    seen := seen || discount_id;

    select terms into coupon from :schema._known_discounts where (id, _account_id) = (discount_id, account);
    -- Older rows hold whole discounts, which need have no row of their own.
    if coupon is null then
      ref := coalesce(
        jsonb_path_query_first(refs, '$[*] ? (@.id == $id)', jsonb_build_object('id', discount_id)),
        (select _raw_data from :schema.discounts where (id, _account_id) = (discount_id, account))
      );
      coupon_ref := coalesce(ref #> '{source,coupon}', ref -> 'coupon');
      select _raw_data into coupon from :schema.coupons
      where (id, _account_id) = (coalesce(coupon_ref ->> 'id', coupon_ref #>> '{}'), account)
        -- The id of a deleted coupon can be given to another.
        and (created <> (coupon_ref ->> 'created')::bigint) is not true;
      coupon := coalesce(coupon, coupon_ref);
    end if;

    -- Only a repeating discount has an end, so that tells even where its coupon is lost.
    continue when coupon ->> 'duration' <> 'forever' or coupon ->> 'duration' is null and ref ->> 'end' is not null;
    continue when jsonb_array_length(nullif(coupon #> '{applies_to,products}', 'null')) > 0
      and not coupon #> '{applies_to,products}' ? product;
    coupons := jsonb_strip_nulls(jsonb_build_object(
      'discount', discount_id,
      'percent_off', coupon -> 'percent_off',
      'amount_off', case
        when coupon ->> 'currency' <> currency then coupon -> 'currency_options' -> currency -> 'amount_off'
        else coupon -> 'amount_off'
      end
    )) || coupons;
  end loop;
  return nullif(coupons, '[]');
end $$;

comment on function :schema._forever_coupons is
  'Of these discounts, those that lower a product''s MRR, in order. One that cannot be valued has neither percent_off nor amount_off.';
