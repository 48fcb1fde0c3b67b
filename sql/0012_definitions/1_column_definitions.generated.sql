-- Written by `npm run generate` from sql/definitions.

-- Supabase's advisor notes every table that has row level security and no policy. A restrictive policy can only narrow
-- what permissive ones allow, so this one opens nothing, and since it is always true it takes nothing from them either.
create or replace function :schema._add_default_policy(table_name text) returns void
language plpgsql set search_path = '' as $$
declare
  relation constant regclass := format(':schema.%I', table_name);
begin
  if exists (select from pg_class where oid = relation and relrowsecurity)
    and not exists (select from pg_policy where polrelid = relation)
  then
    execute format('create policy closed_by_default on %s as restrictive for select using (true)', relation);
  end if;
end $$;

create or replace function :schema._column_type(rule jsonb) returns text
language sql immutable set search_path = '' as $$
  select case kind when 'ref' then 'text' when 'json_text' then 'text' when 'digits' then 'bigint' else kind end
  from coalesce(rule ->> 'kind', rule #>> '{}') kind
$$;

-- The SQL that takes a typed column's value from `_raw_data`. It cannot fail: a value of another type gives null.
-- `rule` is described by `ColumnRule` in scripts/generate/legacy-columns.ts, and `type` is what the column really has.
create or replace function :schema._column_value(name text, rule jsonb, type text) returns text
language plpgsql immutable set search_path = '' as $$
declare
  kind text := coalesce(rule ->> 'kind', rule #>> '{}');
  places text[] := array[format('_raw_data -> %L', name)];
  template text;
  value text;
begin
  if rule ? 'movedTo' then places := places || format('_raw_data #> %L', string_to_array(rule ->> 'movedTo', '.')); end if;
  if (kind, type) = ('json_text', 'jsonb') then kind := 'jsonb'; end if;

  -- The common kinds are spelled out, because a call for each of eighty columns would cost more than the insert.
  template := case kind
    when 'jsonb' then $sql$ nullif(%s, 'null') $sql$
    when 'text' then $sql$ case jsonb_typeof(%1$s) when 'string' then (%1$s) ->> 0 end $sql$
    when 'boolean' then $sql$ case %s when 'true' then true when 'false' then false end $sql$
    when 'bigint' then $sql$ jsonb_path_query_first(
      %s, 'strict $ ? (@ == @.floor() && @.abs() <= 9223372036854775807)', '{}', true)::bigint $sql$
    when 'ref' then $sql$ :schema._ref(nullif(%s, 'null')) $sql$
    when 'numeric' then $sql$ :schema._numeric(nullif(%s, 'null')) $sql$
    when 'digits' then $sql$ :schema._bigint(to_jsonb(:schema._numeric(%s))) $sql$
    when 'json_text' then $sql$ (%s) #>> '{}' $sql$
  end;
  select concat_ws(', ', string_agg(format(trim(template), place), ', '), rule ->> 'otherwise') into value from unnest(places) place;
  if rule ?| '{movedTo, otherwise}' then value := format('coalesce(%s)', value); end if;
  if type = :schema._column_type(to_jsonb(kind)) then return value; end if;

  -- An adopted column may have kept an older type.
  return format(case type
    when 'jsonb' then 'to_jsonb(%s)'
    when 'text' then $sql$ to_jsonb(%s) #>> '{}' $sql$
    when 'boolean' then ':schema._boolean(to_jsonb(%s))'
    when 'integer' then ':schema._integer(to_jsonb(%s))'
    when 'bigint' then ':schema._bigint(to_jsonb(%s))'
    else ':schema._numeric(to_jsonb(%s))::' || type
  end, value);
end $$;

-- Each rule's column, quoted, with the SQL for its value.
create or replace function :schema._column_values(table_name text, rules jsonb) returns table (name text, value text)
language sql stable set search_path = '' as $$
  select quote_ident(rule.key), :schema._column_value(rule.key, rule.value, format_type(a.atttypid, a.atttypmod))
  from jsonb_each(rules) rule
  join pg_attribute a on (a.attrelid, a.attname) = (format(':schema.%I', table_name)::regclass, rule.key)
  order by a.attnum
$$;

-- Raises if a statement gave a typed column a value of its own. One that agrees with `_raw_data`, as in a dump, is fine.
create or replace function :schema._refuse_by_hand(table_name text, stored jsonb, given jsonb, filled jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  name constant text := (
    select min(key) from jsonb_each(given) where value <> filled -> key and value <> coalesce(stored -> key, 'null')
  );
begin
  if name is null then return; end if;
  raise 'The column %.% is a copy of Stripe''s data, taken from _raw_data. Change the object in Stripe, or write _raw_data instead.',
    table_name, name
  using errcode = 'generated_always', hint = 'For values of your own, add a column of your own.';
end $$;

-- Makes `_fill_<table>`, which sets a row's typed columns from its `_raw_data`, and the two triggers that call it.
--
-- Triggers fire in the order of their names, so these two enclose the user's. The first refuses a write by hand, and
-- shows the user's triggers the new values. The last has the final word, since theirs may have changed `_raw_data`.
-- Where `_write` has seen that there is nothing between the two, it has the first skipped.
create or replace function :schema._create_fill_triggers(table_name text, rules jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  relation constant text := format(':schema.%I', table_name);
  filler constant text := format(':schema.%I', '_fill_' || table_name);
  names text;
  new_values text;
  old_values text;
  assignments text;
begin
  select string_agg(name, ', '), string_agg('new.' || name, ', '), string_agg('old.' || name, ', '),
    string_agg(format('new.%s := %s;', name, value), E'\n  ')
  into names, new_values, old_values, assignments
  from :schema._column_values(table_name, rules);

  -- It runs with its owner's rights, so that a role which may update a column of the user's needs no further grant.
  execute format(
    $create$ create or replace function %s() returns trigger language plpgsql security definer set search_path = '' as %L $create$,
    filler, format($body$
declare
  -- Unpacked once, rather than for each column.
  _raw_data constant jsonb := new._raw_data #> '{}';
  given jsonb;
begin
  if tg_name = '!check_columns' then
    if row(%s) is distinct from row(%s) then given := to_jsonb(new); end if;
  end if;
  %s
  if given is not null then perform :schema._refuse_by_hand(tg_table_name, to_jsonb(old), given, to_jsonb(new)); end if;
  return new;
end $body$, new_values, old_values, assignments)
  );

  -- An adoption by version 0.1 left this one on Postgres 15 and 16.
  if exists (select from pg_trigger where (tgrelid, tgname, tgfoid) = (relation::regclass, 'zz_fill', filler::regproc)) then
    execute format('drop trigger zz_fill on %s', relation);
  end if;
  execute format($create$
    create or replace trigger "!check_columns" before insert or update of _raw_data, %3$s on %1$s for each row
    when (current_setting('stripe_mirror.skip_check', true) is distinct from 'on' or pg_trigger_depth() > 0)
    execute function %2$s();

    create or replace trigger "~fill_columns" before insert or update on %1$s for each row execute function %2$s();

    -- A dump is often loaded in the role of a replica, in which ordinary triggers do not fire.
    alter table %1$s enable always trigger "~fill_columns";
  $create$, relation, filler, names);
end $$;

-- The columns of a table that are filled from `_raw_data`. Its checking trigger lists them, so no table has to.
create or replace function :schema._typed_columns(relation regclass) returns text[]
language sql stable set search_path = '' as $$
  select array_agg(a.attname::text order by a.attnum)
  from pg_trigger t join pg_attribute a on a.attrelid = t.tgrelid and a.attnum = any(t.tgattr)
  where t.tgrelid = relation and t.tgname = '!check_columns' and a.attname <> '_raw_data'
$$;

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

-- Gives a table its typed columns, by a rule for each name. It rewrites nothing, and is safe to repeat.
create or replace function :schema._define_columns(table_name text, rules jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  relation constant regclass := format(':schema.%I', table_name);
  known constant text[] := :schema._typed_columns(relation);
  changes text[];
  added jsonb;
  theirs text[];
begin
  select
    array_agg(case
      when a.attname is null then format('add %I %s', key, :schema._column_type(value))
      else format('alter %I drop expression', key)
    end order by key) filter (where a.attname is null or known is null and a.attgenerated = 's'),
    jsonb_object_agg(key, value) filter (where a.attname is null),
    -- The user may have had a column of this name before we did. It stays theirs.
    array_agg(key) filter (where a.attname <> all(known) and known is not null)
  into changes, added, theirs
  from jsonb_each(rules) left join pg_attribute a on (a.attrelid, a.attname) = (relation, key);

  -- The strongest lock comes first, since trading up for it could deadlock with a query that holds a weaker one.
  execute format('lock table %s', relation);
  if changes is not null then execute format('alter table %s %s', relation, array_to_string(changes, ', ')); end if;
  perform :schema._prefer_lz4(relation);
  perform :schema._create_fill_triggers(table_name, rules - coalesce(theirs, '{}'));
  if added is not null then perform :schema._queue_fill(table_name, added); end if;
end $$;

-- Drops the index that an earlier migration gave a column, unless a query has used it since. On an adopted table an index
-- of that name may be the user's, so those keep theirs. No constraint can rest on an index that is not unique.
create or replace function :schema._drop_unused_index(table_name text, column_name text) returns void
language plpgsql set search_path = '' as $$
declare
  unused regclass;
begin
  select indexrelid into unused
  from pg_index join pg_attribute on (attrelid, attnum) = (indrelid, indkey[0])
  where indexrelid = to_regclass(format(':schema.%I', table_name || '_' || column_name || '_idx'))
    and indrelid = format(':schema.%I', table_name)::regclass and attname = column_name
    and indnatts = 1 and indpred is null and not (indisunique or indisexclusion or indisclustered)
    and pg_stat_get_numscans(indexrelid) = 0
    and not exists (select from :schema._adoption where (kind, subject) = ('table', table_name));
  if found then execute format('drop index %s', unused); end if;
end $$;

-- Writes changes of one kind to one table. Only `_raw_data` is given, and the table's trigger fills the typed columns.
-- The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._write(account text, object text, action text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions set plan_cache_mode = auto as $$
declare
  relation constant regclass := format(':schema.%I', object);
  has_before_trigger boolean;
  watched smallint[];
  touched text;
  change :schema._change;
begin
  -- In `tgtype`, 1 is "for each row" and 2 is "before".
  select bool_or(t.tgtype & 3 = 3), array_agg(number) filter (where number is not null) into has_before_trigger, watched
  from pg_catalog.pg_trigger t left join unnest(t.tgattr) number on true
  where t.tgrelid = relation and t.tgname not in ('!check_columns', '~fill_columns');
  perform set_config('stripe_mirror.skip_check', case when has_before_trigger then 'off' else 'on' end, true);

  if action = 'insert' then
    execute format('insert into %s (_raw_data, _account_id, _last_synced_at) select data, $1, observed from unnest($2)', relation)
    using account, changes;
  elsif action = 'upsert' then
    -- Hand-made events can show one child under two parents. It belongs to the one that showed it last.
    execute format(
      'insert into %s (_raw_data, _account_id, _last_synced_at) select distinct on (id) data, $1, observed from unnest($2) order by id
       on conflict (id, _account_id) do update
       set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now()', relation
    ) using account, changes;
  else
    -- A trigger on "update of status" fires only if the statement names that column.
    if watched is not null then
      select string_agg(format(', %1$I = %1$I', attname), '') into touched from pg_catalog.pg_attribute
      where attrelid = relation and attnum = any(watched) and attname = any(:schema._typed_columns(relation));
    end if;
    -- These mostly come one at a time, and a join would take longer to plan than one row takes to write.
    foreach change in array changes loop
      execute format(
        case action
          when 'update' then 'update %1$s set _raw_data = $4, _last_synced_at = $5, _updated_at = now() %2$s'
          else 'delete from %1$s'
        end || ' where id = $2 and _account_id = $1' || case when change.scope is null then '' else ' and %3$I = $3' end,
        relation, touched, change.scope
      ) using account, change.id, change.parent, change.data, change.observed;
    end loop;
  end if;
  perform set_config('stripe_mirror.skip_check', 'off', true);
end $$;
