create or replace function :schema._price_copy(account text, price_id text, item_id text, invoice_id text) returns jsonb
language sql stable parallel safe set search_path = '' as $$
  with holders (holder) as (
    select jsonb_build_object('price', _raw_data) from :schema.prices where (id, _account_id) = (price_id, account)
    union all
    select jsonb_build_object('plan', _raw_data) from :schema.plans where (id, _account_id) = (price_id, account)
    union all
    select _raw_data from :schema.subscription_items where (id, _account_id) = (item_id, account)
    union all
    (
      -- An adopted table may have kept `price` as jsonb, whose text is in quotes.
      select _raw_data from :schema.subscription_items
      where price::text in (price_id, to_jsonb(price_id)::text) and _account_id = account limit 1
    )
    union all
    select raw from :schema._mrr_invoice_lines where (invoice, _account_id) = (invoice_id, account)
  )
  select copy
  from holders, lateral (values
    (1, holder -> 'price'),
    (1, holder #> '{pricing,price_details,price}'),
    -- A plan is a price under older names.
    (2, holder -> 'plan' || jsonb_build_object(
      'unit_amount', holder #> '{plan,amount}',
      'unit_amount_decimal', holder #> '{plan,amount_decimal}',
      'transform_quantity', holder #> '{plan,transform_usage}',
      'recurring', holder -> 'plan'
    ))
  ) copies (rank, copy)
  where copy ->> 'id' = price_id
  order by copy ->> 'tiers' is null, rank
  limit 1
$$;

comment on function :schema._price_copy is
  'A price that has no row, or none with its tiers, from the copies that plans, items and older invoice lines hold.';
