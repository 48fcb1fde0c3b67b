-- Version 0.1 offers its large pages here unparsed. Null tells it to apply the page in the usual way.
create or replace function :schema._apply_page(task_id bigint, token uuid, reading jsonb, body text) returns jsonb
language sql set search_path = '' as $$ select null::jsonb $$;
