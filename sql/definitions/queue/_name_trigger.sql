-- Adds to an error's message the user's trigger that raised it. Postgres's `context` names only the trigger's function,
-- which several tables may share. The table is then the one in the context's statement, or else the one `expected`.
create or replace function :schema._name_trigger(message text, context text, expected text default null) returns text
language sql stable set search_path = '' as $$
  select left(message, 800) || coalesce((
    select format(' (from the trigger %I on %s)', tgname, tgrelid::regclass)
    from pg_catalog.pg_trigger
    join pg_catalog.pg_class c on c.oid = tgrelid
    join pg_catalog.pg_proc p on p.oid = tgfoid
    where relnamespace = ':schema'::regnamespace and not tgisinternal and tgenabled <> 'D'
      and not (pronamespace = relnamespace and starts_with(proname, '_'))
      and strpos(replace(context, '.', ' '), format(' %I()', proname)) > 0
    order by translate(context, '"', '') ~* format('(into|update|delete from) %s\M', '\w+\.' || regexp_replace(relname, '\W', '.', 'g')) desc,
      relname = expected desc, relname, tgname
    limit 1
  ), '')
$$;
