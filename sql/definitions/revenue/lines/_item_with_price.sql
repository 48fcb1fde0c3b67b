create or replace function :schema._item_with_price(
  account text, customer_id text, subscription_id text, price_id text, moment bigint
) returns text language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  return coalesce(
    (
      select item from (
        select item, since from :schema._mrr_line_fields
        where (_account_id, customer, subscription, price) = (account, customer_id, subscription_id, price_id)
        union all
        select id, created from :schema.subscription_items
        where (_account_id, subscription, to_jsonb(price)) = (account, subscription_id, to_jsonb(price_id))
      ) holders (item, since)
      where item is not null order by abs(since - moment) limit 1
    ),
    -- Only prorations ever had this price, so its charge and its credit still find each other.
    price_id
  );
end $$;

comment on function :schema._item_with_price is
  'The item that a line is for when it names none: the one that had its price nearest to that moment.';
