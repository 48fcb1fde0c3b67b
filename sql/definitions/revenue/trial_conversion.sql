create or replace view :schema.trial_conversion with (security_invoker) as
with trials as (
  select s._account_id,
    coalesce(s.currency, s.items #>> '{data,0,price,currency}', s.items #>> '{data,0,plan,currency}') as currency,
    date_trunc('month', to_timestamp(least(s.trial_end::bigint, s.ended_at)) at time zone 'UTC')::date as month,
    exists (
      select from :schema.invoices i
      where (i.subscription, i._account_id, i.status) = (s.id, s._account_id, 'paid')
        and i.total > 0 and i.created >= s.trial_end::bigint
    ) as converted
  from :schema.subscriptions s
  where s.trial_end is not null and s.status <> 'trialing'
)
select _account_id, currency, month, count(*) as trials, count(*) filter (where converted) as converted,
  round(avg(converted::integer), 6) as conversion
from trials
group by _account_id, currency, month;

comment on view :schema.trial_conversion is
  'Trials by the month in which they ended or were canceled, and how many have since paid an invoice above zero.';
