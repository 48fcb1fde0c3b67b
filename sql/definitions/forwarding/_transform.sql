-- The user's function runs inside this one, which has the search path that it was written for.
create or replace function :schema._transform(function_name text, event jsonb) returns text
language plpgsql set search_path = "$user", public, extensions as $$
declare
  body text;
begin
  execute format('select %s($1)::text', (function_name || '(jsonb)')::regprocedure::regproc) into body using event;
  return body;
end $$;
