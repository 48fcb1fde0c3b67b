-- Stripe takes discounts off a proration before it makes the line, and often does not name them there. The invoice
-- that carries it may be weeks later, or not the subscription's. So a discount counts if it had begun by then and had not
-- ended, which `earlier` and `later` tell: the item's whole periods on either side.
create or replace function :schema._proration_discounts(
  account text, subscription_id text, item_id text, this jsonb, earlier jsonb, later jsonb, invoiced_at bigint
) returns jsonb language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  item_discounts jsonb := later -> 'named';
  shared_later jsonb := later -> 'shared';
  made_by bigint;
begin
  if later is null then
    select item.discounts, s.shared_discounts into item_discounts, shared_later
    from :schema.subscription_items item
    join :schema._mrr_subscriptions s on (s.id, s._account_id) = (subscription_id, account)
    where (item.id, item._account_id) = (item_id, account);
    -- An item that was removed before the backfill has no row.
    if not found then later := earlier; item_discounts := earlier -> 'named'; end if;
  end if;
  if coalesce(item_discounts, '[]') = '[]' and coalesce(shared_later, '[]') = '[]' and this -> 'shared' = '[]' then
    return this -> 'named';
  end if;

  -- A start can be backdated, and the objects of one request can be stamped some seconds apart.
  select greatest((this ->> 'since')::bigint, created) + 60 into made_by
  from :schema.subscriptions where (id, _account_id) = (subscription_id, account);

  return (
    select jsonb_agg(ref order by rank, place)
    from (values (1, item_discounts), (2, this -> 'named'), (3, coalesce(nullif(this -> 'shared', '[]'), shared_later))) sources (rank, refs)
    cross join jsonb_array_elements(refs) with ordinality candidates (ref, place)
    cross join lateral (
      select coalesce(
        (ref ->> 'start')::bigint,
        (select start from :schema.discounts where (id, _account_id) = (ref #>> '{}', account)),
        (select (data ->> 'start')::bigint from :schema._archive where (account_id, object, id) = (account, 'discounts', ref #>> '{}'))
      ) as started
    ) discount
    where :schema._names_discount(this -> 'named', ref)
      or rank = 3 and invoiced_at <= made_by and this -> 'shared' <> '[]'
      or (rank = 3 or not :schema._names_discount(later -> 'shared', ref)) and case
        when earlier is null then coalesce(started <= made_by, true)
        else :schema._names_discount((earlier -> 'named') || (earlier -> 'shared'), ref)
          or started > (earlier ->> 'since')::bigint and started <= made_by
      end
  );
end $$;

comment on function :schema._proration_discounts is 'The discounts that stood when a proration began, in their order.';
