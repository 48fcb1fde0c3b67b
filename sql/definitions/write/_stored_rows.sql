-- The rows whose `selector` is the id of an observation. One id, as an event has, is quicker to plan for than a list.
-- A plan that is kept must use the index, even if it was made while the table was nearly empty.
create or replace function :schema._stored_rows(
  account text, object text, parent_column text, selector text, observations :schema._observation[]
) returns table (id text, parent text, data jsonb)
language plpgsql rows 10 set search_path = '' set enable_seqscan = off as $$
#variable_conflict use_variable
declare
  sole constant text := observations[1].id;
  ids text[];
  lookup text;
begin
  if cardinality(observations) > 1 then
    ids := array(select o.id from unnest(observations) o);
  else
    lookup := object || '.' || selector;
  end if;
  case lookup
    when 'charges.id' then return query
      select t.id, null, t._raw_data from :schema.charges t where (t.id, t._account_id) = (sole, account);
    when 'customers.id' then return query
      select t.id, null, t._raw_data from :schema.customers t where (t.id, t._account_id) = (sole, account);
    when 'invoices.id' then return query
      select t.id, null, t._raw_data from :schema.invoices t where (t.id, t._account_id) = (sole, account);
    when 'payment_intents.id' then return query
      select t.id, null, t._raw_data from :schema.payment_intents t where (t.id, t._account_id) = (sole, account);
    when 'subscriptions.id' then return query
      select t.id, null, t._raw_data from :schema.subscriptions t where (t.id, t._account_id) = (sole, account);
    when 'invoice_line_items.invoice' then return query
      select t.id, t.invoice, t._raw_data from :schema.invoice_line_items t where (t.invoice, t._account_id) = (sole, account);
    when 'subscription_items.subscription' then return query
      select t.id, t.subscription, t._raw_data from :schema.subscription_items t where (t.subscription, t._account_id) = (sole, account);
    else return query execute format(
      'select id, %s, _raw_data from :schema.%I where _account_id = $1 and %I = %s',
      coalesce(quote_ident(parent_column), 'null'), object, selector,
      case when ids is null then '$2' else 'any($3)' end
    ) using account, sole, ids;
  end case;
end $$;
