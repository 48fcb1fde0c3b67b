-- Postgres does not share window functions among processes, but it does give each branch of a union to one.
create or replace view :schema._all_mrr_movements with (security_invoker) as
select * from :schema._half_of_mrr_movements(0)
union all
select * from :schema._half_of_mrr_movements(1);

comment on view :schema._all_mrr_movements is 'The rows of mrr_movements, read on two cores for views that need them all.';
