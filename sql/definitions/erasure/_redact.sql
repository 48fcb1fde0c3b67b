-- Sets the personal fields to null, at any depth. A Stripe object has the fields that are declared for its kind, and
-- any other value those of the object that holds it. Doing it twice changes nothing, so a redacted observation
-- compares equal to a redacted row.
create or replace function :schema._redact(given jsonb, personal text[] default '{}') returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  if jsonb_typeof(given) = 'array' then
    return to_jsonb(array(select :schema._redact(entry, personal) from jsonb_array_elements(given) entry));
  end if;
  if jsonb_typeof(given) is distinct from 'object' or given = '{}' then return given; end if;
  if given ? 'object' then
    personal := coalesce((
      select case when given @@ described_by_stripe::jsonpath then array_remove(fields, 'description') else fields end
      from :schema._personal_objects where object = given ->> 'object'
    ), '{}');
  end if;
  return (
    select jsonb_object_agg(key, case
      when key = 'metadata' then case when key = any(personal) then :schema._redact_metadata(value) else value end
      when key = any(personal) then 'null'
      when jsonb_typeof(value) in ('object', 'array') then :schema._redact(value, personal)
      -- Merchants put an email address into any field, such as `client_reference_id` or a URL to return to.
      when personal <> '{}' and key not in ('id', 'description') and value #>> '{}' ~ '\w(@|%40)[\w-]+\.\w' then 'null'
      else value
    end)
    from jsonb_each(given)
  );
end $$;
