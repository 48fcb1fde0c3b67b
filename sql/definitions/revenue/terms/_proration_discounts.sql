-- Stripe takes discounts off a proration before it makes the line, and often does not name them there. The invoice
-- that carries it does, but may be weeks later. `earlier` and `later` are the item's whole periods on either side.
create or replace function :schema._proration_discounts(
  account text, item_id text, this jsonb, earlier jsonb, later jsonb, invoiced_at bigint
) returns jsonb language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  -- The objects of one request can be stamped some seconds apart.
  made_by constant bigint := (this ->> 'since')::bigint + 60;
  item_discounts jsonb := later -> 'named';
begin
  if later is null then
    select discounts into item_discounts from :schema.subscription_items where (id, _account_id) = (item_id, account);
    -- An item that was removed before the backfill has no row.
    if not found then later := earlier; item_discounts := earlier -> 'named'; end if;
  end if;
  if coalesce(item_discounts, '[]') = '[]' and this -> 'shared' = '[]' then return this -> 'named'; end if;

  return (
    select jsonb_agg(ref order by rank, place)
    from (values (1, item_discounts), (2, this -> 'named'), (3, this -> 'shared')) sources (rank, refs)
    cross join jsonb_array_elements(refs) with ordinality candidates (ref, place)
    cross join lateral (
      select coalesce(
        (ref ->> 'start')::bigint,
        (select start from :schema.discounts where (id, _account_id) = (ref #>> '{}', account)),
        (select (data ->> 'start')::bigint from :schema._archive where (account_id, object, id) = (account, 'discounts', ref #>> '{}'))
      ) as started
    ) discount
    where :schema._names_discount(this -> 'named', ref)
      or rank = 3 and invoiced_at <= made_by
      or (rank = 3 or not :schema._names_discount(later -> 'shared', ref)) and case
        when earlier is null then coalesce(started <= made_by, true)
        else :schema._names_discount((earlier -> 'named') || (earlier -> 'shared'), ref)
          or started > (earlier ->> 'since')::bigint and started <= made_by
      end
  );
end $$;

comment on function :schema._proration_discounts is 'The discounts that stood when a proration began, in their order.';
