create or replace function :schema._refuse_copy() returns void
language plpgsql stable set search_path = '' as $$
begin
  if :schema._is_copy() then
    raise 'This database is a copy of another, and makes no outside call. `stripe-mirror claim` makes it a mirror of its own.'
    using errcode = 'SM009';
  end if;
end $$;
