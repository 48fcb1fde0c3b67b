-- Only a function can carry settings. Compiling this many expressions takes longer than running them, and the sorts
-- would go to disk. Its cost tells the planner that a second process is worth starting.
create or replace function :schema._half_of_mrr_movements(half integer) returns setof :schema.mrr_movements
language plpgsql stable parallel safe cost 2000000 set search_path = '' set jit = off set work_mem = '64MB' as $$
begin
  -- As an inequality, since the planner expects an equality to leave a handful of rows.
  return query select * from :schema.mrr_movements where (hashtext(coalesce(customer, '')) & 1) # half > 0;
end $$;

comment on function :schema._half_of_mrr_movements is 'The movements of one half of the customers, 0 or 1.';

-- A view's functions run with the reader's rights. These only read, so a role that may read every table may run them.
grant execute on function
  :schema._after_discounts, :schema._automatic_tax_share, :schema._bigint, :schema._coupons_in_order,
  :schema._forever_coupons, :schema._held_lines, :schema._item_with_price, :schema._less_amount_off, :schema._mrr_stop,
  :schema._names_discount, :schema._period_amount, :schema._price_copy, :schema._proration_discounts,
  :schema._half_of_mrr_movements, :schema._ref, :schema._tax_share, :schema._taxed_amount
to pg_read_all_data;
