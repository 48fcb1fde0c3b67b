-- Raises if a statement gave a typed column a value of its own. One that agrees with `_raw_data`, as in a dump, is fine.
create or replace function :schema._refuse_by_hand(table_name text, stored jsonb, given jsonb, filled jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  name constant text := (
    select min(key) from jsonb_each(given) where value <> filled -> key and value <> coalesce(stored -> key, 'null')
  );
begin
  if name is null then return; end if;
  raise 'The column %.% is a copy of Stripe''s data, taken from _raw_data. Change the object in Stripe, or write _raw_data instead.',
    table_name, name
  using errcode = 'generated_always', hint = 'For values of your own, add a column of your own.';
end $$;
