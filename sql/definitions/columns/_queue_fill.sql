-- Has new columns filled in the rows that were there before them.
create or replace function :schema._queue_fill(table_name text, rules jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  -- Any account's worker will do, and the task of one that comes second finds nothing left.
  perform :schema._enqueue(id, jsonb_build_array(jsonb_build_object(
    'account', id, 'kind', 'fill', 'key', concat(table_name, '/', md5(rules::text)), 'priority', 15,
    'args', jsonb_build_object('table', table_name, 'rules', rules)
  )))
  from :schema._account_states where id = owner_id;
  if found then return; end if;

  -- With no account there is no worker, as in a schema that is being adopted.
  perform :schema._fill_columns(table_name, rules, null, null);
end $$;
