-- A group stands as one long period if its lines follow each other and no other line of the item begins among them.
-- Any other group is taken apart again.
create or replace view :schema._mrr_billed_periods with (security_invoker) as
with groups as (
  select *, unbroken and (max(last_start) over earlier >= first_start or lead(first_start) over earlier <= last_start) is not true as whole
  from :schema._mrr_line_groups
  window earlier as (
    partition by subscription_item, subscription, customer, _account_id order by first_start
    rows between unbounded preceding and 1 preceding
  )
)
select g._account_id, g.customer, subscription, subscription_item, g.currency, price, quantity, amount, proration, credit,
  piece.since, piece.until, piece.invoice, piece.invoiced_at, coalesce(prorated_at, piece.invoiced_at) as made_at, piece.lines,
  -- trial_start and trial_end can have paid periods between them, when there were two trials, so they tell little.
  case
    when (piece.since, piece.until) = (s.trial_start::bigint, s.trial_end::bigint) then true
    when amount <> 0 then false
    when proration then piece.since >= s.trial_start::bigint and piece.since < s.trial_end::bigint
    -- The days before the first billing date can be free without being a trial.
    when s.trial_end is null and piece.until = s.billing_cycle_anchor then g.description ilike '%trial%'
    else amount = 0
  end is true as free,
  own_discounts, discount_amounts, shared_discounts, taxes, g.automatic_tax,
  case when rates @> '[{"inclusive": true}]' then rates end as rates
from groups g
cross join lateral (
  select trial_start, trial_end, billing_cycle_anchor from :schema.subscriptions
  where (id, _account_id) = (g.subscription, g._account_id) limit 1
) s
cross join lateral (
  select first_start, last_end, invoice, invoiced_at, lines where whole
  union all
  select since, until, invoice, invoiced_at, jsonb_build_array(one)
  from jsonb_populate_recordset(null:: :schema._mrr_line, lines) one where not whole and until > since
) piece (since, until, invoice, invoiced_at, lines);

comment on view :schema._mrr_billed_periods is 'The periods that each item was billed for, in Unix seconds, and which of them were free.';
