create or replace function :schema._names_discount(refs jsonb, ref jsonb) returns boolean
language plpgsql immutable parallel safe set search_path = '' as $$
declare
  id constant jsonb := coalesce(ref -> 'id', ref);
begin
  return coalesce(refs @> jsonb_build_array(id) or refs @> jsonb_build_array(jsonb_build_object('id', id)), false);
end $$;

comment on function :schema._names_discount is 'Whether a list holds a discount. Either may give it by id or whole.';
