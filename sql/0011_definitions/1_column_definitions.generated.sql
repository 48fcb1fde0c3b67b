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

-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.
-- The rows of the objects with these ids, or the children of those objects.
create or replace function :schema._select_rows(object text, account text, ids text[]) returns table (id text, parent text, data jsonb)
language plpgsql rows 10 set search_path = '' set enable_seqscan = off as $$
#variable_conflict use_variable
begin
  case left(object, 1)
    when 'p' then case object
      when 'products' then return query select t.id, null, t._raw_data from :schema.products t where t.id = any(ids) and t._account_id = account;
      when 'prices' then return query select t.id, null, t._raw_data from :schema.prices t where t.id = any(ids) and t._account_id = account;
      when 'plans' then return query select t.id, null, t._raw_data from :schema.plans t where t.id = any(ids) and t._account_id = account;
      when 'promotion_codes' then return query select t.id, null, t._raw_data from :schema.promotion_codes t where t.id = any(ids) and t._account_id = account;
      when 'payment_methods' then return query select t.id, null, t._raw_data from :schema.payment_methods t where t.id = any(ids) and t._account_id = account;
      when 'payment_intents' then return query select t.id, null, t._raw_data from :schema.payment_intents t where t.id = any(ids) and t._account_id = account;
      when 'payouts' then return query select t.id, null, t._raw_data from :schema.payouts t where t.id = any(ids) and t._account_id = account;
      when 'portal_configurations' then return query select t.id, null, t._raw_data from :schema.portal_configurations t where t.id = any(ids) and t._account_id = account;
      when 'payment_links' then return query select t.id, null, t._raw_data from :schema.payment_links t where t.id = any(ids) and t._account_id = account;
      when 'payment_link_line_items' then return query select t.id, t.payment_link, t._raw_data from :schema.payment_link_line_items t where t.payment_link = any(ids) and t._account_id = account;
      when 'payment_intent_line_items' then return query select t.id, t.payment_intent, t._raw_data from :schema.payment_intent_line_items t where t.id = any(ids) and t._account_id = account;
      when 'payment_records' then return query select t.id, null, t._raw_data from :schema.payment_records t where t.id = any(ids) and t._account_id = account;
      when 'payment_attempt_records' then return query select t.id, null, t._raw_data from :schema.payment_attempt_records t where t.id = any(ids) and t._account_id = account;
      when 'payment_method_configurations' then return query select t.id, null, t._raw_data from :schema.payment_method_configurations t where t.id = any(ids) and t._account_id = account;
      when 'payment_method_domains' then return query select t.id, null, t._raw_data from :schema.payment_method_domains t where t.id = any(ids) and t._account_id = account;
      when 'portal_sessions' then return query select t.id, null, t._raw_data from :schema.portal_sessions t where t.id = any(ids) and t._account_id = account;
      when 'product_features' then return query select t.id, null, t._raw_data from :schema.product_features t where t.id = any(ids) and t._account_id = account;
      when 'persons' then return query select t.id, null, t._raw_data from :schema.persons t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'c' then case object
      when 'coupons' then return query select t.id, null, t._raw_data from :schema.coupons t where t.id = any(ids) and t._account_id = account;
      when 'customers' then return query select t.id, null, t._raw_data from :schema.customers t where t.id = any(ids) and t._account_id = account;
      when 'charges' then return query select t.id, null, t._raw_data from :schema.charges t where t.id = any(ids) and t._account_id = account;
      when 'credit_notes' then return query select t.id, null, t._raw_data from :schema.credit_notes t where t.id = any(ids) and t._account_id = account;
      when 'credit_note_line_items' then return query select t.id, t.credit_note, t._raw_data from :schema.credit_note_line_items t where t.credit_note = any(ids) and t._account_id = account;
      when 'credit_grants' then return query select t.id, null, t._raw_data from :schema.credit_grants t where t.id = any(ids) and t._account_id = account;
      when 'checkout_sessions' then return query select t.id, null, t._raw_data from :schema.checkout_sessions t where t.id = any(ids) and t._account_id = account;
      when 'checkout_session_line_items' then return query select t.id, t.checkout_session, t._raw_data from :schema.checkout_session_line_items t where t.checkout_session = any(ids) and t._account_id = account;
      when 'cash_balances' then return query select t.id, null, t._raw_data from :schema.cash_balances t where t.id = any(ids) and t._account_id = account;
      when 'customer_cash_balance_transactions' then return query select t.id, null, t._raw_data from :schema.customer_cash_balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'customer_sources' then return query select t.id, null, t._raw_data from :schema.customer_sources t where t.id = any(ids) and t._account_id = account;
      when 'customer_balance_transactions' then return query select t.id, null, t._raw_data from :schema.customer_balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'credit_balance_transactions' then return query select t.id, null, t._raw_data from :schema.credit_balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'capabilities' then return query select t.id, t.account, t._raw_data from :schema.capabilities t where t.id = any(ids) and t._account_id = account;
      when 'climate_orders' then return query select t.id, null, t._raw_data from :schema.climate_orders t where t.id = any(ids) and t._account_id = account;
      when 'climate_products' then return query select t.id, null, t._raw_data from :schema.climate_products t where t.id = any(ids) and t._account_id = account;
      when 'climate_suppliers' then return query select t.id, null, t._raw_data from :schema.climate_suppliers t where t.id = any(ids) and t._account_id = account;
      when 'country_specs' then return query select t.id, null, t._raw_data from :schema.country_specs t where t.id = any(ids) and t._account_id = account;
    end case;
    when 't' then case object
      when 'tax_rates' then return query select t.id, null, t._raw_data from :schema.tax_rates t where t.id = any(ids) and t._account_id = account;
      when 'tax_ids' then return query select t.id, null, t._raw_data from :schema.tax_ids t where t.id = any(ids) and t._account_id = account;
      when 'three_d_secure_authentications' then return query select t.id, null, t._raw_data from :schema.three_d_secure_authentications t where t.id = any(ids) and t._account_id = account;
      when 'trial_offers' then return query select t.id, null, t._raw_data from :schema.trial_offers t where t.id = any(ids) and t._account_id = account;
      when 'test_clocks' then return query select t.id, null, t._raw_data from :schema.test_clocks t where t.id = any(ids) and t._account_id = account;
      when 'transfers' then return query select t.id, null, t._raw_data from :schema.transfers t where t.id = any(ids) and t._account_id = account;
      when 'transfer_reversals' then return query select t.id, t.transfer, t._raw_data from :schema.transfer_reversals t where t.transfer = any(ids) and t._account_id = account;
      when 'topups' then return query select t.id, null, t._raw_data from :schema.topups t where t.id = any(ids) and t._account_id = account;
      when 'tax_settings' then return query select t.id, null, t._raw_data from :schema.tax_settings t where t.id = any(ids) and t._account_id = account;
      when 'tax_registrations' then return query select t.id, null, t._raw_data from :schema.tax_registrations t where t.id = any(ids) and t._account_id = account;
      when 'tax_codes' then return query select t.id, null, t._raw_data from :schema.tax_codes t where t.id = any(ids) and t._account_id = account;
      when 'terminal_configurations' then return query select t.id, null, t._raw_data from :schema.terminal_configurations t where t.id = any(ids) and t._account_id = account;
      when 'terminal_locations' then return query select t.id, null, t._raw_data from :schema.terminal_locations t where t.id = any(ids) and t._account_id = account;
      when 'terminal_readers' then return query select t.id, null, t._raw_data from :schema.terminal_readers t where t.id = any(ids) and t._account_id = account;
      when 'terminal_deploy_plans' then return query select t.id, null, t._raw_data from :schema.terminal_deploy_plans t where t.id = any(ids) and t._account_id = account;
      when 'terminal_device_deploy_groups' then return query select t.id, null, t._raw_data from :schema.terminal_device_deploy_groups t where t.id = any(ids) and t._account_id = account;
      when 'terminal_device_assets' then return query select t.id, null, t._raw_data from :schema.terminal_device_assets t where t.id = any(ids) and t._account_id = account;
      when 'terminal_device_asset_versions' then return query select t.id, null, t._raw_data from :schema.terminal_device_asset_versions t where t.id = any(ids) and t._account_id = account;
      when 'treasury_financial_accounts' then return query select t.id, null, t._raw_data from :schema.treasury_financial_accounts t where t.id = any(ids) and t._account_id = account;
      when 'treasury_credit_reversals' then return query select t.id, null, t._raw_data from :schema.treasury_credit_reversals t where t.id = any(ids) and t._account_id = account;
      when 'treasury_debit_reversals' then return query select t.id, null, t._raw_data from :schema.treasury_debit_reversals t where t.id = any(ids) and t._account_id = account;
      when 'treasury_inbound_transfers' then return query select t.id, null, t._raw_data from :schema.treasury_inbound_transfers t where t.id = any(ids) and t._account_id = account;
      when 'treasury_outbound_payments' then return query select t.id, null, t._raw_data from :schema.treasury_outbound_payments t where t.id = any(ids) and t._account_id = account;
      when 'treasury_outbound_transfers' then return query select t.id, null, t._raw_data from :schema.treasury_outbound_transfers t where t.id = any(ids) and t._account_id = account;
      when 'treasury_received_credits' then return query select t.id, null, t._raw_data from :schema.treasury_received_credits t where t.id = any(ids) and t._account_id = account;
      when 'treasury_received_debits' then return query select t.id, null, t._raw_data from :schema.treasury_received_debits t where t.id = any(ids) and t._account_id = account;
      when 'treasury_transactions' then return query select t.id, null, t._raw_data from :schema.treasury_transactions t where t.id = any(ids) and t._account_id = account;
      when 'treasury_transaction_entries' then return query select t.id, null, t._raw_data from :schema.treasury_transaction_entries t where t.id = any(ids) and t._account_id = account;
    end case;
    when 's' then case object
      when 'shipping_rates' then return query select t.id, null, t._raw_data from :schema.shipping_rates t where t.id = any(ids) and t._account_id = account;
      when 'setup_intents' then return query select t.id, null, t._raw_data from :schema.setup_intents t where t.id = any(ids) and t._account_id = account;
      when 'subscriptions' then return query select t.id, null, t._raw_data from :schema.subscriptions t where t.id = any(ids) and t._account_id = account;
      when 'subscription_items' then return query select t.id, t.subscription, t._raw_data from :schema.subscription_items t where t.subscription = any(ids) and t._account_id = account;
      when 'subscription_schedules' then return query select t.id, null, t._raw_data from :schema.subscription_schedules t where t.id = any(ids) and t._account_id = account;
      when 'sources' then return query select t.id, null, t._raw_data from :schema.sources t where t.id = any(ids) and t._account_id = account;
      when 'source_transactions' then return query select t.id, null, t._raw_data from :schema.source_transactions t where t.id = any(ids) and t._account_id = account;
      when 'source_mandate_notifications' then return query select t.id, null, t._raw_data from :schema.source_mandate_notifications t where t.id = any(ids) and t._account_id = account;
      when 'setup_attempts' then return query select t.id, null, t._raw_data from :schema.setup_attempts t where t.id = any(ids) and t._account_id = account;
      when 'scheduled_query_runs' then return query select t.id, null, t._raw_data from :schema.scheduled_query_runs t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'f' then case object
      when 'features' then return query select t.id, null, t._raw_data from :schema.features t where t.id = any(ids) and t._account_id = account;
      when 'forwarding_requests' then return query select t.id, null, t._raw_data from :schema.forwarding_requests t where t.id = any(ids) and t._account_id = account;
      when 'financial_connections_accounts' then return query select t.id, null, t._raw_data from :schema.financial_connections_accounts t where t.id = any(ids) and t._account_id = account;
      when 'financial_connections_transactions' then return query select t.id, null, t._raw_data from :schema.financial_connections_transactions t where t.id = any(ids) and t._account_id = account;
      when 'financial_connections_authorizations' then return query select t.id, null, t._raw_data from :schema.financial_connections_authorizations t where t.id = any(ids) and t._account_id = account;
      when 'files' then return query select t.id, null, t._raw_data from :schema.files t where t.id = any(ids) and t._account_id = account;
      when 'file_links' then return query select t.id, null, t._raw_data from :schema.file_links t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'a' then case object
      when 'accounts' then return query select t.id, null, t._raw_data from :schema.accounts t where t.id = any(ids) and t._account_id = account;
      when 'active_entitlement_summaries' then return query select t.id, null, t._raw_data from :schema.active_entitlement_summaries t where t.id = any(ids) and t._account_id = account;
      when 'active_entitlements' then return query select t.id, t.customer, t._raw_data from :schema.active_entitlements t where t.customer = any(ids) and t._account_id = account;
      when 'apple_pay_domains' then return query select t.id, null, t._raw_data from :schema.apple_pay_domains t where t.id = any(ids) and t._account_id = account;
      when 'application_fees' then return query select t.id, null, t._raw_data from :schema.application_fees t where t.id = any(ids) and t._account_id = account;
      when 'application_fee_refunds' then return query select t.id, t.fee, t._raw_data from :schema.application_fee_refunds t where t.fee = any(ids) and t._account_id = account;
      when 'app_installs' then return query select t.id, null, t._raw_data from :schema.app_installs t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'r' then case object
      when 'refunds' then return query select t.id, null, t._raw_data from :schema.refunds t where t.id = any(ids) and t._account_id = account;
      when 'reviews' then return query select t.id, null, t._raw_data from :schema.reviews t where t.id = any(ids) and t._account_id = account;
      when 'reserve_holds' then return query select t.id, null, t._raw_data from :schema.reserve_holds t where t.id = any(ids) and t._account_id = account;
      when 'reserve_plans' then return query select t.id, null, t._raw_data from :schema.reserve_plans t where t.id = any(ids) and t._account_id = account;
      when 'reserve_releases' then return query select t.id, null, t._raw_data from :schema.reserve_releases t where t.id = any(ids) and t._account_id = account;
      when 'radar_value_lists' then return query select t.id, null, t._raw_data from :schema.radar_value_lists t where t.id = any(ids) and t._account_id = account;
      when 'radar_value_list_items' then return query select t.id, null, t._raw_data from :schema.radar_value_list_items t where t.id = any(ids) and t._account_id = account;
      when 'report_runs' then return query select t.id, null, t._raw_data from :schema.report_runs t where t.id = any(ids) and t._account_id = account;
      when 'report_types' then return query select t.id, null, t._raw_data from :schema.report_types t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'd' then case object
      when 'disputes' then return query select t.id, null, t._raw_data from :schema.disputes t where t.id = any(ids) and t._account_id = account;
      when 'discounts' then return query select t.id, null, t._raw_data from :schema.discounts t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'e' then case object
      when 'early_fraud_warnings' then return query select t.id, null, t._raw_data from :schema.early_fraud_warnings t where t.id = any(ids) and t._account_id = account;
      when 'external_accounts' then return query select t.id, null, t._raw_data from :schema.external_accounts t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'b' then case object
      when 'balance_transactions' then return query select t.id, null, t._raw_data from :schema.balance_transactions t where t.id = any(ids) and t._account_id = account;
      when 'balances' then return query select t.id, null, t._raw_data from :schema.balances t where t.id = any(ids) and t._account_id = account;
      when 'balance_settings' then return query select t.id, null, t._raw_data from :schema.balance_settings t where t.id = any(ids) and t._account_id = account;
      when 'billing_alerts' then return query select t.id, null, t._raw_data from :schema.billing_alerts t where t.id = any(ids) and t._account_id = account;
      when 'billing_feedback_options' then return query select t.id, null, t._raw_data from :schema.billing_feedback_options t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'm' then case object
      when 'mandates' then return query select t.id, null, t._raw_data from :schema.mandates t where t.id = any(ids) and t._account_id = account;
      when 'meters' then return query select t.id, null, t._raw_data from :schema.meters t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'i' then case object
      when 'invoices' then return query select t.id, null, t._raw_data from :schema.invoices t where t.id = any(ids) and t._account_id = account;
      when 'invoice_line_items' then return query select t.id, t.invoice, t._raw_data from :schema.invoice_line_items t where t.invoice = any(ids) and t._account_id = account;
      when 'invoice_items' then return query select t.id, null, t._raw_data from :schema.invoice_items t where t.id = any(ids) and t._account_id = account;
      when 'invoice_payments' then return query select t.id, null, t._raw_data from :schema.invoice_payments t where t.id = any(ids) and t._account_id = account;
      when 'invoice_rendering_templates' then return query select t.id, null, t._raw_data from :schema.invoice_rendering_templates t where t.id = any(ids) and t._account_id = account;
      when 'issuing_authorizations' then return query select t.id, null, t._raw_data from :schema.issuing_authorizations t where t.id = any(ids) and t._account_id = account;
      when 'issuing_cardholders' then return query select t.id, null, t._raw_data from :schema.issuing_cardholders t where t.id = any(ids) and t._account_id = account;
      when 'issuing_cards' then return query select t.id, null, t._raw_data from :schema.issuing_cards t where t.id = any(ids) and t._account_id = account;
      when 'issuing_disputes' then return query select t.id, null, t._raw_data from :schema.issuing_disputes t where t.id = any(ids) and t._account_id = account;
      when 'issuing_transactions' then return query select t.id, null, t._raw_data from :schema.issuing_transactions t where t.id = any(ids) and t._account_id = account;
      when 'issuing_tokens' then return query select t.id, null, t._raw_data from :schema.issuing_tokens t where t.id = any(ids) and t._account_id = account;
      when 'issuing_personalization_designs' then return query select t.id, null, t._raw_data from :schema.issuing_personalization_designs t where t.id = any(ids) and t._account_id = account;
      when 'issuing_physical_bundles' then return query select t.id, null, t._raw_data from :schema.issuing_physical_bundles t where t.id = any(ids) and t._account_id = account;
      when 'identity_verification_sessions' then return query select t.id, null, t._raw_data from :schema.identity_verification_sessions t where t.id = any(ids) and t._account_id = account;
      when 'identity_verification_reports' then return query select t.id, null, t._raw_data from :schema.identity_verification_reports t where t.id = any(ids) and t._account_id = account;
    end case;
    when 'q' then case object
      when 'quotes' then return query select t.id, null, t._raw_data from :schema.quotes t where t.id = any(ids) and t._account_id = account;
      when 'quote_line_items' then return query select t.id, t.quote, t._raw_data from :schema.quote_line_items t where t.quote = any(ids) and t._account_id = account;
    end case;
    when 'u' then case object
      when 'upcoming_invoices' then return query select t.id, null, t._raw_data from :schema.upcoming_invoices t where t.id = any(ids) and t._account_id = account;
    end case;
  end case;
end $$;

-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.
-- Hand-made events can show one child under two parents. It belongs to the one that showed it last.
create or replace function :schema._insert_rows(object text, account text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions as $$
#variable_conflict use_variable
begin
  case left(object, 1)
    when 'p' then case object
      when 'products' then insert into :schema.products (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'prices' then insert into :schema.prices (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'plans' then insert into :schema.plans (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'promotion_codes' then insert into :schema.promotion_codes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_methods' then insert into :schema.payment_methods (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_intents' then insert into :schema.payment_intents (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payouts' then insert into :schema.payouts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'portal_configurations' then insert into :schema.portal_configurations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_links' then insert into :schema.payment_links (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_link_line_items' then insert into :schema.payment_link_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_intent_line_items' then insert into :schema.payment_intent_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_records' then insert into :schema.payment_records (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_attempt_records' then insert into :schema.payment_attempt_records (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_method_configurations' then insert into :schema.payment_method_configurations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'payment_method_domains' then insert into :schema.payment_method_domains (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'portal_sessions' then insert into :schema.portal_sessions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'product_features' then insert into :schema.product_features (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'persons' then insert into :schema.persons (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'c' then case object
      when 'coupons' then insert into :schema.coupons (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customers' then insert into :schema.customers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'charges' then insert into :schema.charges (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_notes' then insert into :schema.credit_notes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_note_line_items' then insert into :schema.credit_note_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_grants' then insert into :schema.credit_grants (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'checkout_sessions' then insert into :schema.checkout_sessions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'checkout_session_line_items' then insert into :schema.checkout_session_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'cash_balances' then insert into :schema.cash_balances (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customer_cash_balance_transactions' then insert into :schema.customer_cash_balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customer_sources' then insert into :schema.customer_sources (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'customer_balance_transactions' then insert into :schema.customer_balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'credit_balance_transactions' then insert into :schema.credit_balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'capabilities' then insert into :schema.capabilities (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'climate_orders' then insert into :schema.climate_orders (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'climate_products' then insert into :schema.climate_products (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'climate_suppliers' then insert into :schema.climate_suppliers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'country_specs' then insert into :schema.country_specs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 't' then case object
      when 'tax_rates' then insert into :schema.tax_rates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_ids' then insert into :schema.tax_ids (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'three_d_secure_authentications' then insert into :schema.three_d_secure_authentications (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'trial_offers' then insert into :schema.trial_offers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'test_clocks' then insert into :schema.test_clocks (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'transfers' then insert into :schema.transfers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'transfer_reversals' then insert into :schema.transfer_reversals (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'topups' then insert into :schema.topups (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_settings' then insert into :schema.tax_settings (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_registrations' then insert into :schema.tax_registrations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'tax_codes' then insert into :schema.tax_codes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_configurations' then insert into :schema.terminal_configurations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_locations' then insert into :schema.terminal_locations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_readers' then insert into :schema.terminal_readers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_deploy_plans' then insert into :schema.terminal_deploy_plans (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_device_deploy_groups' then insert into :schema.terminal_device_deploy_groups (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_device_assets' then insert into :schema.terminal_device_assets (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'terminal_device_asset_versions' then insert into :schema.terminal_device_asset_versions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_financial_accounts' then insert into :schema.treasury_financial_accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_credit_reversals' then insert into :schema.treasury_credit_reversals (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_debit_reversals' then insert into :schema.treasury_debit_reversals (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_inbound_transfers' then insert into :schema.treasury_inbound_transfers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_outbound_payments' then insert into :schema.treasury_outbound_payments (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_outbound_transfers' then insert into :schema.treasury_outbound_transfers (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_received_credits' then insert into :schema.treasury_received_credits (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_received_debits' then insert into :schema.treasury_received_debits (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_transactions' then insert into :schema.treasury_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'treasury_transaction_entries' then insert into :schema.treasury_transaction_entries (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 's' then case object
      when 'shipping_rates' then insert into :schema.shipping_rates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'setup_intents' then insert into :schema.setup_intents (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'subscriptions' then insert into :schema.subscriptions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'subscription_items' then insert into :schema.subscription_items (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'subscription_schedules' then insert into :schema.subscription_schedules (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'sources' then insert into :schema.sources (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'source_transactions' then insert into :schema.source_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'source_mandate_notifications' then insert into :schema.source_mandate_notifications (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'setup_attempts' then insert into :schema.setup_attempts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'scheduled_query_runs' then insert into :schema.scheduled_query_runs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'f' then case object
      when 'features' then insert into :schema.features (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'forwarding_requests' then insert into :schema.forwarding_requests (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'financial_connections_accounts' then insert into :schema.financial_connections_accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'financial_connections_transactions' then insert into :schema.financial_connections_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'financial_connections_authorizations' then insert into :schema.financial_connections_authorizations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'files' then insert into :schema.files (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'file_links' then insert into :schema.file_links (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'a' then case object
      when 'accounts' then insert into :schema.accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'active_entitlement_summaries' then insert into :schema.active_entitlement_summaries (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'active_entitlements' then insert into :schema.active_entitlements (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'apple_pay_domains' then insert into :schema.apple_pay_domains (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'application_fees' then insert into :schema.application_fees (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'application_fee_refunds' then insert into :schema.application_fee_refunds (_raw_data, _account_id, _last_synced_at) select distinct on (c.id) c.data, account, c.observed from unnest(changes) c on conflict (id, _account_id) do update set _raw_data = excluded._raw_data, _last_synced_at = excluded._last_synced_at, _updated_at = now();
      when 'app_installs' then insert into :schema.app_installs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'r' then case object
      when 'refunds' then insert into :schema.refunds (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reviews' then insert into :schema.reviews (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reserve_holds' then insert into :schema.reserve_holds (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reserve_plans' then insert into :schema.reserve_plans (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'reserve_releases' then insert into :schema.reserve_releases (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'radar_value_lists' then insert into :schema.radar_value_lists (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'radar_value_list_items' then insert into :schema.radar_value_list_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'report_runs' then insert into :schema.report_runs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'report_types' then insert into :schema.report_types (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'd' then case object
      when 'disputes' then insert into :schema.disputes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'discounts' then insert into :schema.discounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'e' then case object
      when 'early_fraud_warnings' then insert into :schema.early_fraud_warnings (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'external_accounts' then insert into :schema.external_accounts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'b' then case object
      when 'balance_transactions' then insert into :schema.balance_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'balances' then insert into :schema.balances (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'balance_settings' then insert into :schema.balance_settings (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'billing_alerts' then insert into :schema.billing_alerts (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'billing_feedback_options' then insert into :schema.billing_feedback_options (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'm' then case object
      when 'mandates' then insert into :schema.mandates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'meters' then insert into :schema.meters (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'i' then case object
      when 'invoices' then insert into :schema.invoices (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_line_items' then insert into :schema.invoice_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_items' then insert into :schema.invoice_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_payments' then insert into :schema.invoice_payments (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'invoice_rendering_templates' then insert into :schema.invoice_rendering_templates (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_authorizations' then insert into :schema.issuing_authorizations (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_cardholders' then insert into :schema.issuing_cardholders (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_cards' then insert into :schema.issuing_cards (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_disputes' then insert into :schema.issuing_disputes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_transactions' then insert into :schema.issuing_transactions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_tokens' then insert into :schema.issuing_tokens (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_personalization_designs' then insert into :schema.issuing_personalization_designs (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'issuing_physical_bundles' then insert into :schema.issuing_physical_bundles (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'identity_verification_sessions' then insert into :schema.identity_verification_sessions (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'identity_verification_reports' then insert into :schema.identity_verification_reports (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'q' then case object
      when 'quotes' then insert into :schema.quotes (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
      when 'quote_line_items' then insert into :schema.quote_line_items (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
    when 'u' then case object
      when 'upcoming_invoices' then insert into :schema.upcoming_invoices (_raw_data, _account_id, _last_synced_at) select c.data, account, c.observed from unnest(changes) c;
    end case;
  end case;
end $$;

-- Written by `npm run generate` from the catalog. scripts/generate/row-functions.ts says why.
-- Gives one stored row its new state.
create or replace function :schema._update_row(object text, account text, c :schema._change) returns void
language plpgsql set search_path = "$user", public, extensions as $$
#variable_conflict use_variable
begin
  case left(object, 1)
    when 'p' then case object
      when 'products' then update :schema.products t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'prices' then update :schema.prices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'plans' then update :schema.plans t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'promotion_codes' then update :schema.promotion_codes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_methods' then update :schema.payment_methods t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_intents' then update :schema.payment_intents t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payouts' then update :schema.payouts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'portal_configurations' then update :schema.portal_configurations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_links' then update :schema.payment_links t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_link_line_items' then update :schema.payment_link_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.payment_link = c.parent;
      when 'payment_intent_line_items' then update :schema.payment_intent_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.payment_intent = c.parent;
      when 'payment_records' then update :schema.payment_records t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_attempt_records' then update :schema.payment_attempt_records t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_method_configurations' then update :schema.payment_method_configurations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'payment_method_domains' then update :schema.payment_method_domains t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'portal_sessions' then update :schema.portal_sessions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'product_features' then update :schema.product_features t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'persons' then update :schema.persons t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'c' then case object
      when 'coupons' then update :schema.coupons t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customers' then update :schema.customers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'charges' then update :schema.charges t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'credit_notes' then update :schema.credit_notes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'credit_note_line_items' then update :schema.credit_note_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.credit_note = c.parent;
      when 'credit_grants' then update :schema.credit_grants t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'checkout_sessions' then update :schema.checkout_sessions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'checkout_session_line_items' then update :schema.checkout_session_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.checkout_session = c.parent;
      when 'cash_balances' then update :schema.cash_balances t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customer_cash_balance_transactions' then update :schema.customer_cash_balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customer_sources' then update :schema.customer_sources t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'customer_balance_transactions' then update :schema.customer_balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'credit_balance_transactions' then update :schema.credit_balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'capabilities' then update :schema.capabilities t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.account = c.parent;
      when 'climate_orders' then update :schema.climate_orders t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'climate_products' then update :schema.climate_products t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'climate_suppliers' then update :schema.climate_suppliers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'country_specs' then update :schema.country_specs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 't' then case object
      when 'tax_rates' then update :schema.tax_rates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_ids' then update :schema.tax_ids t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'three_d_secure_authentications' then update :schema.three_d_secure_authentications t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'trial_offers' then update :schema.trial_offers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'test_clocks' then update :schema.test_clocks t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'transfers' then update :schema.transfers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'transfer_reversals' then update :schema.transfer_reversals t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.transfer = c.parent;
      when 'topups' then update :schema.topups t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_settings' then update :schema.tax_settings t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_registrations' then update :schema.tax_registrations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'tax_codes' then update :schema.tax_codes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_configurations' then update :schema.terminal_configurations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_locations' then update :schema.terminal_locations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_readers' then update :schema.terminal_readers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_deploy_plans' then update :schema.terminal_deploy_plans t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_device_deploy_groups' then update :schema.terminal_device_deploy_groups t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_device_assets' then update :schema.terminal_device_assets t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'terminal_device_asset_versions' then update :schema.terminal_device_asset_versions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_financial_accounts' then update :schema.treasury_financial_accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_credit_reversals' then update :schema.treasury_credit_reversals t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_debit_reversals' then update :schema.treasury_debit_reversals t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_inbound_transfers' then update :schema.treasury_inbound_transfers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_outbound_payments' then update :schema.treasury_outbound_payments t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_outbound_transfers' then update :schema.treasury_outbound_transfers t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_received_credits' then update :schema.treasury_received_credits t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_received_debits' then update :schema.treasury_received_debits t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_transactions' then update :schema.treasury_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'treasury_transaction_entries' then update :schema.treasury_transaction_entries t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 's' then case object
      when 'shipping_rates' then update :schema.shipping_rates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'setup_intents' then update :schema.setup_intents t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'subscriptions' then update :schema.subscriptions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'subscription_items' then update :schema.subscription_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.subscription = c.parent;
      when 'subscription_schedules' then update :schema.subscription_schedules t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'sources' then update :schema.sources t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'source_transactions' then update :schema.source_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'source_mandate_notifications' then update :schema.source_mandate_notifications t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'setup_attempts' then update :schema.setup_attempts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'scheduled_query_runs' then update :schema.scheduled_query_runs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'f' then case object
      when 'features' then update :schema.features t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'forwarding_requests' then update :schema.forwarding_requests t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'financial_connections_accounts' then update :schema.financial_connections_accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'financial_connections_transactions' then update :schema.financial_connections_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'financial_connections_authorizations' then update :schema.financial_connections_authorizations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'files' then update :schema.files t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'file_links' then update :schema.file_links t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'a' then case object
      when 'accounts' then update :schema.accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'active_entitlement_summaries' then update :schema.active_entitlement_summaries t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'active_entitlements' then update :schema.active_entitlements t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.customer = c.parent;
      when 'apple_pay_domains' then update :schema.apple_pay_domains t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'application_fees' then update :schema.application_fees t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'application_fee_refunds' then update :schema.application_fee_refunds t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.fee = c.parent;
      when 'app_installs' then update :schema.app_installs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'r' then case object
      when 'refunds' then update :schema.refunds t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reviews' then update :schema.reviews t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reserve_holds' then update :schema.reserve_holds t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reserve_plans' then update :schema.reserve_plans t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'reserve_releases' then update :schema.reserve_releases t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'radar_value_lists' then update :schema.radar_value_lists t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'radar_value_list_items' then update :schema.radar_value_list_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'report_runs' then update :schema.report_runs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'report_types' then update :schema.report_types t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'd' then case object
      when 'disputes' then update :schema.disputes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'discounts' then update :schema.discounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'e' then case object
      when 'early_fraud_warnings' then update :schema.early_fraud_warnings t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'external_accounts' then update :schema.external_accounts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'b' then case object
      when 'balance_transactions' then update :schema.balance_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'balances' then update :schema.balances t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'balance_settings' then update :schema.balance_settings t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'billing_alerts' then update :schema.billing_alerts t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'billing_feedback_options' then update :schema.billing_feedback_options t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'm' then case object
      when 'mandates' then update :schema.mandates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'meters' then update :schema.meters t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'i' then case object
      when 'invoices' then update :schema.invoices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'invoice_line_items' then update :schema.invoice_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.invoice = c.parent;
      when 'invoice_items' then update :schema.invoice_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'invoice_payments' then update :schema.invoice_payments t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'invoice_rendering_templates' then update :schema.invoice_rendering_templates t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_authorizations' then update :schema.issuing_authorizations t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_cardholders' then update :schema.issuing_cardholders t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_cards' then update :schema.issuing_cards t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_disputes' then update :schema.issuing_disputes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_transactions' then update :schema.issuing_transactions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_tokens' then update :schema.issuing_tokens t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_personalization_designs' then update :schema.issuing_personalization_designs t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'issuing_physical_bundles' then update :schema.issuing_physical_bundles t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'identity_verification_sessions' then update :schema.identity_verification_sessions t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'identity_verification_reports' then update :schema.identity_verification_reports t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
    when 'q' then case object
      when 'quotes' then update :schema.quotes t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
      when 'quote_line_items' then update :schema.quote_line_items t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account and t.quote = c.parent;
    end case;
    when 'u' then case object
      when 'upcoming_invoices' then update :schema.upcoming_invoices t set _raw_data = c.data, _last_synced_at = c.observed, _updated_at = now() where t.id = c.id and t._account_id = account;
    end case;
  end case;
end $$;

-- Writes changes of one kind to one table. Only `_raw_data` is given, and the table's trigger fills the typed columns.
-- The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._write(account text, object text, action text, changes :schema._change[]) returns void
language plpgsql set search_path = "$user", public, extensions set plan_cache_mode = auto as $$
declare
  relation constant regclass := format(':schema.%I', object);
  other record;
  skip_check text := 'on';
  watched smallint[] := '{}';
  change :schema._change;
begin
  for other in
    select tgtype, tgattr from pg_catalog.pg_trigger where tgrelid = relation and tgname not in ('!check_columns', '~fill_columns')
  loop
    -- 1 is "for each row", and 2 is "before".
    if other.tgtype & 3 = 3 then skip_check := 'off'; end if;
    watched := watched || other.tgattr::smallint[];
  end loop;
  skip_check := set_config('stripe_mirror.skip_check', skip_check, true);

  if action = 'insert' then
    perform :schema._insert_rows(object, account, changes);
  else
    foreach change in array changes loop
      if action = 'update' and cardinality(watched) = 0 then
        perform :schema._update_row(object, account, change);
        continue;
      end if;
      execute format(
        case action
          when 'update' then 'update %1$s set _raw_data = $4, _last_synced_at = $5, _updated_at = now() %3$s'
          else 'delete from %1$s'
        end || ' where id = $2 and _account_id = $1' || case when change.scope is null then '' else ' and %2$I = $3' end,
        relation, change.scope, (
          -- A trigger on "update of status" fires only if the statement names that column.
          select string_agg(format(', %1$I = %1$I', attname), '') from pg_catalog.pg_attribute
          where attrelid = relation and attnum = any(watched) and attname = any(:schema._typed_columns(relation))
        )
      ) using account, change.id, change.parent, change.data, change.observed;
    end loop;
  end if;
  skip_check := set_config('stripe_mirror.skip_check', 'off', true);
end $$;
