create or replace function :schema._redact_task(args jsonb) returns jsonb
language sql stable set search_path = '' as $$
  select case
    when args #> '{event,data,object}' is null then :schema._redact(args)
    else jsonb_set(args, '{event}', :schema._redact_event(args -> 'event'))
  end
$$;
