create or replace view :schema._mrr_pending_lines with (security_invoker) as
select p._account_id, p.customer, null::text as invoice, null::bigint as invoiced_at, p.subscription, p.id as line,
  jsonb_build_object('invoice_item_details', jsonb_build_object(
    'invoice_item', p.id, 'proration', true, 'proration_details', p.proration_details
  )) as parent,
  p.period, p.price, p.currency, p.quantity, p.amount, p.description, p.discounts,
  null::jsonb as discount_amounts, null::jsonb as taxes, p._raw_data as raw,
  null::jsonb as shared_discount, s.shared_discounts,
  coalesce(nullif(item.tax_rates, '[]'), s.default_rates) as default_rates, s.automatic_tax
from :schema.invoice_items p
join :schema._mrr_subscriptions s on (s.id, s._account_id) = (p.subscription, p._account_id)
left join :schema.subscription_items item on (item.id, item._account_id) = (
  coalesce(p.parent #>> '{subscription_details,subscription_item}', p._raw_data ->> 'subscription_item'), p._account_id
)
where p.proration and p.invoice is null
  -- No event says that an item has been invoiced, so its row can look pending when it is on an invoice that was voided.
  and not exists (
    select from :schema.invoices i
    where (i.subscription, i._account_id, i.status) = (p.subscription, p._account_id, 'void')
      and jsonb_path_exists(i.lines, '$.**.invoice_item ? (@ == $id)', jsonb_build_object('id', p.id))
  );

comment on view :schema._mrr_pending_lines is
  'Prorations that wait for an invoice, in the shape of _mrr_invoice_lines. The subscription stands in for the invoice.';
