-- Only a function can carry settings. Compiling this many expressions takes longer than running them, and the sorts
-- would go to disk.
create or replace function :schema._read_mrr_months() returns setof :schema._mrr_months
language plpgsql stable set search_path = '' set jit = off set work_mem = '64MB' as $$
begin
  return query select * from :schema._mrr_months;
end $$;

comment on function :schema._read_mrr_months is 'All of _mrr_months, read with settings that suit it.';

-- A view's functions run with the reader's rights. These only read, so a role that may read every table may run them.
grant execute on function
  :schema._after_discounts, :schema._automatic_tax_share, :schema._bigint, :schema._coupons_in_order,
  :schema._forever_coupons, :schema._held_lines, :schema._item_with_price, :schema._less_amount_off, :schema._mrr_stop,
  :schema._names_discount, :schema._period_amount, :schema._price_copy, :schema._proration_discounts,
  :schema._read_mrr_months, :schema._ref, :schema._tax_share, :schema._taxed_amount
to pg_read_all_data;
