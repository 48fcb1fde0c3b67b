create or replace view :schema._mrr_invoice_lines with (security_invoker) as
select i._account_id, i.customer, i.id as invoice, i.created::bigint as invoiced_at,
  coalesce(l.subscription, i.subscription) as subscription,
  l.id as line, l.parent, l.period, l.price, coalesce(l.currency, i.currency) as currency, l.quantity, l.amount,
  l.description, l.discounts, l.discount_amounts, l.taxes, l._raw_data as raw,
  i.discount as shared_discount, i.discounts as shared_discounts, i.default_tax_rates as default_rates,
  i.automatic_tax @> '{"enabled": true}' as automatic_tax
from :schema.invoices i
join :schema.invoice_line_items l on (l.invoice, l._account_id) = (i.id, i._account_id)
where (i.status, i.billing_reason) is distinct from ('void', 'subscription_update')
union all
-- An adopted invoice has no rows for its lines until a pass has read it again.
select i._account_id, i.customer, i.id, i.created::bigint,
  coalesce(l.subscription, i.subscription),
  l.id, l.parent, l.period, l.price, coalesce(l.currency, i.currency), l.quantity, l.amount,
  l.description, l.discounts, l.discount_amounts, l.taxes, l.raw,
  i.discount, i.discounts, i.default_tax_rates,
  i.automatic_tax @> '{"enabled": true}'
from :schema.invoices i, :schema._held_lines(i.lines) l
where (i.status, i.billing_reason) is distinct from ('void', 'subscription_update')
  and exists (select from :schema._adoption)
  and not exists (select from :schema.invoice_line_items where (invoice, _account_id) = (i.id, i._account_id));

comment on view :schema._mrr_invoice_lines is
  'Every invoice line, beside what its invoice adds to it. A voided subscription_update invoice never happened.';
