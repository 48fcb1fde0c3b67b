// Makes the columns of another tool's table like those of ours. Part of the script that script.ts puts together.
export const COLUMNS = String.raw`
create function pg_temp.columns_of(relation regclass)
returns table (name name, number smallint, type text, generated boolean, required boolean, expression text)
language sql as $$
  select attname, attnum, format_type(atttypid, atttypmod), attgenerated = 's', attnotnull, pg_get_expr(adbin, adrelid)
  from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where attrelid = relation and attnum > 0 and not attisdropped order by attnum
$$;

-- These indexes can be made again on a column of any type, so they do not hold it.
create function pg_temp.plain_indexes(relation regclass) returns setof oid language sql as $$
  select indexrelid from pg_index join pg_class c on c.oid = indexrelid join pg_am am on am.oid = relam
  where indrelid = relation and amname = 'btree' and indexprs is null and indpred is null
    and not indisunique and not indisexclusion
$$;

-- Postgres does not track what a function's body uses, so a mention counts.
create function pg_temp.functions_mentioning(relation regclass, pattern text) returns setof text language sql as $$
  select 'function ' || f.id::regproc from pg_temp.user_functions f, pg_class c
  where c.oid = relation and f.body ~* ('\m' || pattern || '\M')
    and (f.body ~* ('\m' || c.relname || '\M') or f.id in (select tgfoid from pg_trigger where tgrelid = relation))
$$;

-- What would be lost, or break, if the column were dropped. Null if nothing would.
create function pg_temp.holders(relation regclass, number smallint) returns text language sql as $$
  select string_agg(distinct holder, ', ') from (
    select replace(pg_describe_object(classid, objid, 0), 'rule _RETURN on ', '') from pg_depend
    where (refclassid, refobjid, refobjsubid) = ('pg_class'::regclass, relation, number)
      and not (classid = 'pg_attrdef'::regclass and deptype <> 'n')
      and not (classid = 'pg_class'::regclass and objid in (select pg_temp.plain_indexes(relation)))
    union all
    select 'a grant' from pg_attribute where (attrelid, attnum) = (relation, number) and attacl is not null
    union all
    select 'a comment' where col_description(relation, number) is not null
  ) found (holder)
$$;

-- Gives a JSON value as the type, or null if it does not fit.
create function pg_temp.fitted(value text, type text) returns text language sql as $$
  select format(case type
    when 'jsonb' then 'nullif(%s, ''null'')'
    when 'text' then '%s #>> ''{}'''
    when 'boolean' then ':schema._boolean(%s)'
    when 'integer' then ':schema._integer(%s)'
    when 'bigint' then ':schema._bigint(%s)'
    else ':schema._numeric(%s)::' || type
  end, value)
$$;

-- Before Postgres 17 a generated column cannot be given another expression. A held one gets its values by an update,
-- which the user's triggers must not see.
create function pg_temp.refill(relation regclass, names name[], expressions text[]) returns void
language plpgsql as $$
declare
  targets text := (select string_agg(format('%I', name), ', ') from unnest(names) name);
  sources text := array_to_string(expressions, ', ');
  restore text[];
  statement text;
  existing record;
begin
  for existing in select * from pg_trigger where tgrelid = relation and not tgisinternal loop
    execute format('alter table %s disable trigger %I', relation, existing.tgname);
    restore := restore || format('alter table %s %s trigger %I', relation, case existing.tgenabled
      when 'O' then 'enable' when 'A' then 'enable always' when 'R' then 'enable replica' else 'disable'
    end, existing.tgname);
  end loop;
  execute format('update %s set (%s) = row(%s) where row(%2$s) is distinct from row(%3$s)', relation, targets, sources);
  foreach statement in array coalesce(restore, '{}') loop execute statement; end loop;
end $$;

-- The first migrations make generated columns, so that is what these become. A later one makes them all ordinary.
create function pg_temp.reshape_columns(relation regclass, model regclass, label text) returns void
language plpgsql as $$
declare
  can_set_expression constant boolean := current_setting('server_version_num')::integer >= 170000;
  indexes text[] := array(select pg_get_indexdef(id) from pg_temp.plain_indexes(relation) id);
  changes text[] := '{}';
  afterwards text[] := '{}';
  filled name[] := '{}';
  fillings text[] := '{}';
  c record;
  holders text;
  expression text;
  statement text;
begin
  for c in
    select name, ours.type, ours.generated, ours.required, ours.expression, theirs.number,
      theirs.type as old_type, theirs.generated as was_generated, theirs.expression as old_expression
    from pg_temp.columns_of(model) ours full join pg_temp.columns_of(relation) theirs using (name)
    order by ours.number
  loop
    if c.number is null then
      expression := case
        when c.generated then format('generated always as (%s) stored', c.expression)
        when c.expression is not null then 'default ' || c.expression
        -- Rows that are there get their value without an update, which would fire the user's triggers.
        when c.required then format('generated always as (%s) stored', pg_temp.first_value_of(label, c.name))
      end;
      changes := changes || concat(format('add %I %s ', c.name, c.type), expression, case when c.required then ' not null' end);
      if c.required and c.expression is null then afterwards := afterwards || format('alter %I drop expression', c.name); end if;
      continue;
    elsif not c.generated then
      if (c.old_type, c.type) = ('integer', 'bigint') and pg_temp.holders(relation, c.number) is null then
        changes := changes || format('alter %I type bigint', c.name);
      end if;
      if c.expression is not null then changes := changes || format('alter %I set default %s', c.name, c.expression); end if;
      continue;
    elsif c.type is null then
      -- A column that only they have stays. If it casts the field of its name, that must no longer fail a write.
      continue when not c.was_generated or c.old_type not in ('boolean', 'integer', 'bigint', 'numeric', 'double precision')
        or c.old_expression !~ ('^\(*(NULLIF)?\(+_raw_data ->> ''' || regexp_replace(c.name, '\W', '', 'g') || '''::text\)(, ''''::text\))?\)::[a-z ]+$');
      c.type := c.old_type;
      c.expression := pg_temp.fitted(format('_raw_data -> %L', c.name), c.type);
    elsif c.name = 'id' then
      continue;
    elsif not c.was_generated and label <> '_managed_webhooks' then
      raise 'The column %.% holds values of your own, and stripe-mirror has a column of that name. Rename yours first.',
        label, c.name using errcode = 'SM003';
    end if;

    holders := pg_temp.holders(relation, c.number);
    expression := c.expression;
    if c.type <> c.old_type then
      holders := coalesce(holders, (select string_agg(f, ', ') from pg_temp.functions_mentioning(relation, c.name) f));
      if c.old_type = 'jsonb' and c.expression ~ '^\(_raw_data ->> ' then
        -- As text, a nested object would break every query that reaches into it.
        holders := coalesce(holders, 'queries that reach into it');
        expression := pg_temp.fitted(format('_raw_data -> %L', c.name), 'jsonb');
      elsif holders is not null then
        expression := pg_temp.fitted(format(':schema._json(%s)', c.expression), c.old_type);
      end if;
      if holders is null then
        perform pg_temp.note('retyped', label || '.' || c.name, c.old_type || ' to ' || c.type);
      else
        perform pg_temp.note('type_kept', label || '.' || c.name, format('%s rather than %s, for %s', c.old_type, c.type, holders));
        c.type := c.old_type;
      end if;
    end if;

    if can_set_expression and c.was_generated and c.type = c.old_type then
      changes := changes || format('alter %I set expression as (%s)', c.name, expression);
    elsif pg_temp.holders(relation, c.number) is null then
      changes := changes || format('drop %I, add %1$I %s generated always as (%s) stored', c.name, c.type, expression);
    elsif c.was_generated then
      changes := changes || format('alter %I drop expression', c.name);
      filled := filled || c.name;
      fillings := fillings || expression;
    else
      raise 'The column %.% must be replaced, but is used by %. Remove that first.', label, c.name, holders using errcode = 'SM003';
    end if;
  end loop;

  -- One statement, so that the table is rewritten once.
  execute format('alter table %s %s', relation, array_to_string(changes, ', '));
  if afterwards <> '{}' then execute format('alter table %s %s', relation, array_to_string(afterwards, ', ')); end if;
  if filled <> '{}' then perform pg_temp.refill(relation, filled, fillings); end if;
  foreach statement in array indexes loop
    execute regexp_replace(statement, '^CREATE INDEX', 'create index if not exists');
  end loop;
end $$;`
