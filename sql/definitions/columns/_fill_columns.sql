-- Fills new columns in up to `most` rows, from the id `after` on. Answers the id to go on from, or null at the end.
create or replace function :schema._fill_columns(table_name text, rules jsonb, after text, most integer) returns text
language plpgsql set search_path = '' as $$
declare
  relation constant regclass := format(':schema.%I', table_name);
  last text;
  unfilled text;
  users_triggers text[];
  restore text[];
begin
  if most is not null then
    execute format('select id from %s where id > $1 order by id offset $2 limit 1', relation)
    into last using coalesce(after, ''), most - 1;
  end if;
  select string_agg(format('%s is distinct from %s', name, value), ' or ') into unfilled
  from :schema._column_values(table_name, rules);

  -- Nothing has changed in Stripe, so the user's triggers must not fire. No other transaction sees them switched off.
  select array_agg(format('disable trigger %I', tgname)), array_agg(format('enable %s trigger %I',
    case tgenabled when 'A' then 'always' when 'R' then 'replica' end, tgname))
  into users_triggers, restore
  from pg_trigger where tgrelid = relation and not tgisinternal and tgenabled <> 'D'
    and tgname not in ('!check_columns', '~fill_columns');

  if users_triggers is not null then execute format('alter table %s %s', relation, array_to_string(users_triggers, ', ')); end if;
  execute format(
    'update %s set _updated_at = _updated_at where ($1 is null or id > $1) and ($2 is null or id <= $2) and (%s)', relation, unfilled
  ) using after, last;
  if users_triggers is not null then execute format('alter table %s %s', relation, array_to_string(restore, ', ')); end if;
  return last;
end $$;
