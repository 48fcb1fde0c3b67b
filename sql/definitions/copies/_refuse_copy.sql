create or replace function :schema._refuse_copy() returns void
language plpgsql stable set search_path = '' as $$
begin
  if :schema._is_copy() then
    raise 'This database is a copy of another, and makes no outside call. To make it a mirror of its own, run `stripe-mirror claim`, or on Supabase `stripe-mirror supabase install`.'
    using errcode = 'SM009';
  end if;
end $$;
