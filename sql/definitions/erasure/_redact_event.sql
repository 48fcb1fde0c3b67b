-- The earlier values do not say what kind of object they are of, so they take the fields of the event's object.
create or replace function :schema._redact_event(event jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_set(event, '{data}', (
    select jsonb_object_agg(key, :schema._redact(value, fields))
    from jsonb_each(event -> 'data') left join :schema._personal_objects on object = event #>> '{data,object,object}'
  ));
end $$;
