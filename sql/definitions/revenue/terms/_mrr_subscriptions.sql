create or replace view :schema._mrr_subscriptions with (security_invoker) as
select s._account_id, s.id, s.customer, s.status, s.currency,
  case
    when s.discount is not null then s.discount || coalesce(s.discounts, '[]')
    when s.discounts <> '[]' then s.discounts
    else c.discount || '[]'
  end as shared_discounts,
  s.default_tax_rates as default_rates,
  s.automatic_tax @> '{"enabled": true}' as automatic_tax
from :schema.subscriptions s
left join :schema.customers c on (c.id, c._account_id) = (s.customer, s._account_id);

comment on view :schema._mrr_subscriptions is
  'What a subscription now applies to all its items. The customer''s discount applies only if it has none of its own.';
