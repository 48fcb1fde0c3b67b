create or replace function :schema._automatic_tax_share(account text, subscription_id text, item_id text) returns numeric
language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  invoice_id text;
  lines jsonb[];
  line jsonb;
  taxed numeric;
begin
  for invoice_id in
    select id from :schema.invoices
    where (subscription, _account_id) = (subscription_id, account)
      and (status, billing_reason) is distinct from ('void', 'subscription_update')
    order by created desc
  loop
    select array_agg(_raw_data order by period -> 'start' desc) into lines
    from :schema.invoice_line_items where (invoice, _account_id) = (invoice_id, account);
    if lines is null then
      select array_agg(held order by held #> '{period,start}' desc) into lines
      from :schema.invoices i, jsonb_array_elements(i.lines -> 'data') held where (id, _account_id) = (invoice_id, account);
    end if;

    foreach line in array coalesce(lines, '{}') loop
      taxed := :schema._taxed_amount((line ->> 'amount')::numeric, nullif(line -> 'discount_amounts', 'null'));
      if taxed > 0 and item_id in (line #>> '{parent,subscription_item_details,subscription_item}', line ->> 'subscription_item') then
        return :schema._tax_share(account, null, nullif(coalesce(line -> 'taxes', line -> 'tax_amounts'), 'null'), true, taxed);
      end if;
    end loop;
  end loop;
  return null;
end $$;

comment on function :schema._automatic_tax_share is
  'The share of inclusive tax in the latest invoice line that charged anything for an item.';
