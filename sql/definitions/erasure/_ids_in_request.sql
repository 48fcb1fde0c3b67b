-- All that looks like a Stripe id in a request or its answer.
create or replace function :schema._ids_in_request(request :schema._request_queue) returns text[]
language sql stable set search_path = '' as $$
  select array(select distinct (regexp_matches(concat_ws(' ', request.path, request.params, request.response), '[a-z]+_\w+', 'g'))[1])
$$;
