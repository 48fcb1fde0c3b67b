-- Metadata can hold anything, so only what links the object to the app's own rows is kept.
create or replace function :schema._redact_metadata(metadata jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  if jsonb_typeof(metadata) <> 'object' then return 'null'; end if;
  return coalesce((
    select jsonb_object_agg(key, value) from jsonb_each_text(metadata)
    where value !~ '[@\s]' and (
      key = :schema._owner_key() or key ~* '(user|team|org|organization|workspace|owner|order)_?(uu)?id$'
    )
  ), '{}');
end $$;
