-- The last known state of each discount and coupon, which invoices go on naming after Stripe has deleted it.
-- `Archived` in engine/mirror/notes.ts describes the columns.
create table :schema._archive (
  account_id text not null,
  object text not null,
  id text not null,
  created bigint not null,
  data jsonb,
  rank bigint not null,
  sources text[] not null,
  primary key (account_id, object, id, created)
);
alter table :schema._archive enable row level security;

-- Reasons to read other objects, as `FollowUp` in engine/mirror/notes.ts. An event only appends a row here, so that
-- events about one object never wait for each other.
create table :schema._follow_ups (
  id bigint generated always as identity primary key,
  owner_id text not null,
  account_id text not null,
  task_key text not null,
  pass_id bigint references :schema._passes on delete cascade,
  entries jsonb not null,
  -- Set on those that have been acted on once: they are looked at again when catch-up has come this far.
  again_after bigint
);
create index on :schema._follow_ups (owner_id, account_id, task_key, id);
create index on :schema._follow_ups (pass_id) where pass_id is not null;
alter table :schema._follow_ups enable row level security;

-- What has already been deleted may still be in the events that are kept.
insert into :schema._archive
select distinct on (1, 2, 3, 4) _account_id, object, :schema._ref(data -> 'id'),
  case when object = 'coupons' then coalesce(:schema._bigint(data -> 'created'), 0) else 0 end, data - 'deleted',
  0, case when is_row then array[object] else '{}' end
from (
  select _account_id, 'coupons' as object, _raw_data as data, true as is_row from :schema.coupons
  union all
  select _account_id, 'discounts', _raw_data, true from :schema.discounts
  union all
  select _account_id, case type when 'coupon.deleted' then 'coupons' else 'discounts' end, _raw_data #> '{data,object}', false
  from :schema.events where type in ('coupon.deleted', 'customer.discount.deleted')
) known
where jsonb_typeof(data) = 'object' and :schema._ref(data -> 'id') is not null
order by 1, 2, 3, 4, is_row desc;

-- Tables that were filled without these expansions are listed again. Older code leaves this kind of task alone.
insert into :schema._tasks (owner_id, account_id, kind, key, args, priority, paced, run_at)
select distinct owner_id, owner_id, 'upgrade', 'unlisted', jsonb_build_object('tables', array[
  'products', 'prices', 'coupons', 'promotion_codes', 'shipping_rates', 'customers', 'subscriptions',
  'subscription_schedules', 'invoices', 'invoice_items', 'credit_notes', 'quotes', 'checkout_sessions', 'payment_links',
  'portal_configurations', 'credit_grants', 'trial_offers', 'issuing_disputes', 'issuing_transactions', 'treasury_financial_accounts'
]), 5, false, now()
from :schema._passes;
