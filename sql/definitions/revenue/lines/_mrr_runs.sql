create or replace view :schema._mrr_runs with (security_invoker) as
with alike as (
  select _account_id, customer, subscription, subscription_item, currency, price, quantity, amount, proration,
    own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax,
    min(invoice) as invoice,
    min(invoiced_at) as invoiced_at,
    range_agg(int8range(since, until)) as spans,
    jsonb_agg(lines) as lines
  from :schema._mrr_line_spans
  where counts and until > since
  group by subscription_item, subscription, customer, _account_id, case when proration then since end,
    currency, price, quantity, amount, proration,
    own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax
)
select _account_id, customer, subscription, subscription_item, currency, price, quantity, amount, proration,
  own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax, invoice, invoiced_at, lines,
  lower(span) as since, upper(span) as until
from (select *, unnest(spans) as span from alike) runs;

comment on view :schema._mrr_runs is 'The spans that count, with those that follow each other on the same terms joined into one row.';
