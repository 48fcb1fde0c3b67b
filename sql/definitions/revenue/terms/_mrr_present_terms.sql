create or replace view :schema._mrr_present_terms with (security_invoker) as
select s._account_id, s.customer, s.id as subscription, item.id as subscription_item,
  date_trunc('month', now() at time zone 'UTC')::date as since,
  (date_trunc('month', now() at time zone 'UTC') + interval '1 month')::date as until,
  s.currency,
  coalesce(item_price, item.plan ->> 'id') as price,
  item.quantity::numeric as quantity,
  coalesce(item.discounts, '[]') || coalesce(s.shared_discounts, '[]') as discounts,
  null::jsonb as discounts_taken,
  case
    when rates @> '[{"inclusive": true}]' then :schema._tax_share(s._account_id, rates, null, false, null)
    when not s.automatic_tax or s.automatic_tax is null then null
    when not exists (
      select from :schema.prices p
      where (p.id, p._account_id, p.currency, p.tax_behavior) = (item_price, s._account_id, s.currency, 'exclusive')
    ) then :schema._automatic_tax_share(s._account_id, s.id, item.id)
  end as tax_share,
  null::text as invoice,
  null::jsonb as lines
from :schema._mrr_subscriptions s
join :schema.subscription_items item on (item.subscription, item._account_id) = (s.id, s._account_id)
cross join lateral (select coalesce(nullif(item.tax_rates, '[]'), s.default_rates) as rates) applied
-- An adopted table may have kept this column as jsonb.
cross join lateral (select to_jsonb(item.price) #>> '{}' as item_price) named
where s.status in ('active', 'past_due') and item.deleted is not true and item.current_trial is null;

comment on view :schema._mrr_present_terms is
  'What each item of an active or past_due subscription is now, in the shape of _mrr_past_terms.';
