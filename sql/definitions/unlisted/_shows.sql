-- Whether an object has these values, by dotted path. An array need only contain the one given. Null without fields.
create or replace function :schema._shows(object jsonb, fields jsonb) returns boolean
language sql immutable strict set search_path = '' as $$
  select not exists (
    select from jsonb_each(fields) field, coalesce(object #> string_to_array(field.key, '.'), 'null') actual
    where case when jsonb_typeof(field.value) = 'array' then not actual @> field.value else actual <> field.value end
  )
$$;
