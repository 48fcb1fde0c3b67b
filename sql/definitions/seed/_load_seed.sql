-- Loads what `stripe-mirror supabase seed` wrote: `{accounts: [{owner, id, settings}], tables: [{owner, account, table, scope, child, rows}]}`.
-- Rows take the write path, so an old seed fills the columns of a newer schema. Seed files call this: keep its signature.
create or replace function :schema._load_seed(seed jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  part jsonb;
begin
  -- A key that is being registered goes wholly before the seed or wholly after it. Its backfill then corrects every row.
  lock table :schema._account_states in share row exclusive mode;
  if exists (select from :schema._account_states where livemode) then
    raise 'This database mirrors live Stripe data, so the seed of test data was not loaded.';
  elsif exists (select from :schema._account_states) then
    raise notice 'The mirror holds data already, so its seed was not loaded.';
    return;
  end if;

  insert into :schema._account_states (owner_id, id, settings, livemode, caught_up_to)
  select account ->> 'owner', account ->> 'id', account -> 'settings', false, extract(epoch from now())
  from jsonb_array_elements(seed -> 'accounts') account;

  for part in select jsonb_array_elements(seed -> 'tables') loop
    -- The span is older than anything that Stripe can say, so whatever it says replaces the seed.
    perform :schema._apply(part ->> 'owner', part ->> 'account', part - '{owner,account,child,rows}'::text[], (
      select jsonb_agg(jsonb_build_object(
        'key', concat_ws('/', data ->> (part ->> 'scope'), data ->> 'id'), 'id', data -> 'id',
        'parent', data -> (part ->> 'scope'), 'data', data, 'deleted', false, 'partial', false,
        'earliest', 1, 'latest', 1, 'likeliest', 0
      ))
      from jsonb_array_elements(part -> 'rows') data
    ));
    -- A child's record is its parent's.
    delete from :schema._records where part ? 'child' and (account_id, object) = (part ->> 'account', part ->> 'table');
  end loop;
end $$;
