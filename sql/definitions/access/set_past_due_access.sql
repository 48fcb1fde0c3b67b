create or replace function :schema.set_past_due_access(allowed boolean) returns void
language sql set search_path = '' as $$
  insert into :schema._access_settings (past_due) values (coalesce(allowed, true))
  on conflict (only_row) do update set past_due = excluded.past_due
$$;

comment on function :schema.set_past_due_access is 'Whether a past_due subscription grants access. By default it does.';
