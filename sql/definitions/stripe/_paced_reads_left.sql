-- How many more paced reads today can have: a day's share of what routine reads leave of the month's budget.
create or replace function :schema._paced_reads_left(owner text, for_connected boolean) returns integer
language sql stable set search_path = '' as $$
  select greatest(10, (budget - greatest(routine, case when not for_connected then expected end)) / 31) - paced_today
  from (
    select
      coalesce((settings ->> case when for_connected then 'connectReadBudget' else 'readBudget' end)::integer, 5000) as budget,
      (30 * 86400 / coalesce((settings ->> 'catchUpSeconds')::numeric, 900) * 1.05)::integer as expected
    from :schema._account_states where owner_id = owner and id = owner
  ) plan, (
    select
      coalesce(sum(routine), 0)::integer as routine,
      coalesce(sum(paced) filter (where day = current_date), 0)::integer as paced_today
    from :schema._reads where owner_id = owner and connected = for_connected and day > current_date - 30
  ) spent
$$;
