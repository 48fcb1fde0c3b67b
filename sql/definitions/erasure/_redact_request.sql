-- For a request that names one of `ids`. Parameters come in too many shapes to pick out the personal ones, so only
-- the amount and those ids are kept. In a list, other people's objects stay as they are.
create or replace function :schema._redact_request(request :schema._request_queue, ids text[])
returns table (params jsonb, response jsonb, error text)
language sql stable set search_path = '' as $$
  select
    coalesce((
      select jsonb_object_agg(key, value) from jsonb_each(request.params)
      where key in ('amount', 'currency') or value #>> '{}' = any(ids)
    ), '{}'),
    case
      when jsonb_typeof(request.response -> 'data') = 'array' then jsonb_set(request.response, '{data}', to_jsonb(array(
        select case when :schema._owners_of(entry) && ids then :schema._redact(entry) else entry end
        from jsonb_array_elements(request.response -> 'data') entry
      )))
      when exists (select from :schema._personal_objects where object = request.response ->> 'object')
        then :schema._redact(request.response)
      -- A refusal, or an object that no table holds, such as a tax calculation.
      else request.response || :schema._redact(
        request.response - 'object', (select fields || '{message,tax_ids}' from :schema._personal_objects where object = 'customer')
      )
    end,
    :schema._redact_message(request.error)
$$;
