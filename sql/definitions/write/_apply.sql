-- `_observe` for a caller that has the observations as JSON.
create or replace function :schema._apply(owner text, account text, shape jsonb, given jsonb, pass_id bigint default null)
returns text[]
language plpgsql set search_path = '' as $$
begin
  return :schema._observe(
    owner, account, shape, array(select o from jsonb_populate_recordset(null:: :schema._observation, given) o), pass_id
  );
end $$;
