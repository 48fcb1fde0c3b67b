-- Adds the changes of the given objects to what a pass has found to differ from Stripe.
create or replace function :schema._count_drift(pass bigint, changes :schema._change[], keys text[]) returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._drift as d
  select pass, object, kind, count(*), (array_agg(id))[:5]
  from unnest(changes) c, lateral (
    select case
      when action = 'insert' then 'missing'
      when action = 'delete' or data -> 'deleted' = 'true' then 'extra'
      else 'stale'
    end as kind
  ) named
  where c.key = any(keys)
  group by object, kind
  order by object, kind
  on conflict (pass_id, object, kind) do update
  set count = d.count + excluded.count, examples = (d.examples || excluded.examples)[:5];
end $$;
