-- Several lines of an item can begin in one second: a renewal, a credit for it, and a charge for what replaced it.
-- They are ordered so that the one that stands comes last, which leaves the others no time to count in.
create or replace view :schema._mrr_line_spans with (security_invoker) as
with compared as (
  select *,
    -- A credit for the very same thing takes a charge back, unless every credit has a prorated charge beside it.
    concat_ws(' ', price, quantity, until) = any(
      array_agg(concat_ws(' ', price, quantity, until)) filter (where credit) over same_second
    ) is true as credited,
    sum(case when credit then 1 when proration then -1 else 0 end) over same_second > 0 as credit_left_over
  from :schema._mrr_billed_periods
  window same_second as (partition by subscription_item, subscription, customer, _account_id, since)
)
select _account_id, customer, subscription, subscription_item, invoice, lines, currency, price, amount, proration,
  -- Stripe can bill a tiered price as a line for each tier.
  case when proration then quantity else sum(quantity) over same_invoice end as quantity,
  not (free or credit or credited and credit_left_over) as counts,
  since,
  least(until, lead(since) over in_order) as until,
  invoiced_at, own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax
from compared
window
  item as (partition by subscription_item, subscription, customer, _account_id),
  same_invoice as (item order by since, credit desc, credited desc, made_at, proration, invoice, price range current row),
  in_order as (item order by since, credit desc, credited desc, made_at, proration, invoice, price, amount);

comment on view :schema._mrr_line_spans is
  'For how long each billed period is its item''s latest, in Unix seconds. A trial or a lone credit ends the one before it, and does not count.';
