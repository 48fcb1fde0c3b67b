-- An event's object, for telling whose it is. One that has just left its customer is given that customer back.
create or replace function :schema._subject_of(event_data jsonb) returns jsonb
language plpgsql immutable set search_path = '' as $$
begin
  return (event_data -> 'object') || jsonb_build_object(
    'customer', coalesce(nullif(event_data #> '{object,customer}', 'null'), event_data #> '{previous_attributes,customer}')
  );
end $$;
