-- Written by `npm run generate` from sql/definitions.

-- An owner's id as it is compared. A UUID is the same in either case, and Swift writes them in capitals. Any other id keeps its case.
create or replace function :schema._owner_id(given text) returns text
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return case when given like '________-____-____-____-____________' and given !~ '[^0-9A-Fa-f-]'
    then lower(given) else nullif(given, '') end;
end $$;

-- The owners whose access a user has: the user, and each of their teams. `_app_teams` is made by `set_teams`.
create or replace function :schema._acts_for(member text) returns table (owner text, manages boolean)
language plpgsql stable strict rows 2 set search_path = '' as $$
begin
  return query select :schema._owner_id(member), true;
  if to_regprocedure(':schema._app_teams(text)') is null then return; end if;
  begin
    return query select :schema._owner_id(t.team), t.manages from :schema._app_teams(:schema._owner_id(member)) t;
  exception when invalid_text_representation or numeric_value_out_of_range then
    -- The id is not of the type that the app gives its users, so it is in no team.
  end;
end $$;

-- The keys that a subscription's item or a purchased line grants. A lookup key can move to another price, so the
-- item's own copy of its price counts only until that price is mirrored.
create or replace function :schema._keys_of(account text, price text, item jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  return array_remove(coalesce(
    (select array[p.product, p.lookup_key] from :schema.prices p where (p.id, p._account_id) = (price, account)),
    array[item #>> '{price,product}', item #>> '{price,lookup_key}']
  ), null);
end $$;

-- The subscription items that grant access at this moment.
-- Here and in the views above this one, `offset 0` keeps each join a lookup, whatever the statistics say.
-- `price` goes through jsonb, because an adopted table may have kept it as that.
create or replace view :schema._subscription_grants with (security_invoker) as
select s._account_id as account, s.customer, s.id, item.keys, item.quantity::bigint,
  -- `to_timestamp` raises beyond the year 294276.
  case when s.cancel_at < 9e12 then to_timestamp(s.cancel_at) end as ends_at
from :schema.subscriptions s, lateral (
  select :schema._keys_of(_account_id, to_jsonb(price) #>> '{}', _raw_data) as keys, quantity
  from :schema.subscription_items
  where subscription = s.id and _account_id = s._account_id and deleted is not true offset 0
) item
where (s.cancel_at is null or s.cancel_at > extract(epoch from statement_timestamp()))
  and (s.status in ('trialing', 'active') or s.status = 'past_due' and (select past_due from :schema._access_settings) is not false);

-- Whether a payment was refunded in full, or a dispute over it lost. A dispute can reach the mirror before its charge.
create or replace function :schema._is_paid_back(account text, payment text) returns boolean
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  return exists (
    select from :schema.charges c
    where (c.payment_intent, c._account_id) = (payment, account) and (
      c.refunded and c.status is distinct from 'failed'
      or exists (select from :schema.disputes d where (d.charge, d._account_id, d.status) = (c.id, account, 'lost') offset 0)
    )
  ) or exists (select from :schema.disputes d where (d.payment_intent, d._account_id, d.status) = (payment, account, 'lost'));
end $$;

-- The lines of one-time purchases that are paid for, and whose money has not gone back.
create or replace view :schema._purchase_grants with (security_invoker) as
select s._account_id as account, s.customer, s.id, line.keys, line.quantity::bigint
from :schema.checkout_sessions s, lateral (
  select :schema._keys_of(_account_id, to_jsonb(price) #>> '{}', _raw_data) as keys, quantity
  from :schema.checkout_session_line_items
  where checkout_session = s.id and _account_id = s._account_id offset 0
) line
where s.mode = 'payment' and s.status = 'complete' and s.payment_status in ('paid', 'no_payment_required')
  and not :schema._is_paid_back(s._account_id, s.payment_intent);

-- Three statements, since Postgres sets up all of a statement's plan before it reads the first row.
create or replace function :schema._customer_has(account text, customer text, key text) returns boolean
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  perform from :schema._subscription_grants g where (g.customer, g.account) = (customer, account) and key = any(g.keys) limit 1;
  if found then return true; end if;
  perform from :schema.active_entitlements e where (e.customer, e._account_id, e.lookup_key) = (customer, account, key) limit 1;
  if found then return true; end if;
  perform from :schema._purchase_grants g where (g.customer, g.account) = (customer, account) and key = any(g.keys) limit 1;
  return found;
end $$;

-- The app's own metadata key. It is a function, and not a row, because an index is built on it.
-- `set_owner_key` replaces this text in a user's database, so a change here would undo their setting.
create or replace function :schema._owner_key() returns text
language plpgsql immutable parallel safe set search_path = '' as $$ begin return 'supabase_user_id'; end $$;

-- The owner that a customer's metadata names.
create or replace function :schema._owner_in(metadata jsonb) returns text
language plpgsql immutable strict parallel safe set search_path = '' as $$
begin
  return :schema._owner_id(coalesce(nullif(metadata ->> 'supabase_user_id', ''), metadata ->> :schema._owner_key()));
end $$;

-- A hash index takes a value of any length, and leaves out the customers that name nobody.
create index if not exists customers_owner on :schema.customers using hash (:schema._owner_in(metadata));

-- Whose each customer is, deleted ones included. Metadata wins over a loaded link.
create or replace view :schema._customer_owners with (security_invoker) as
select owner, id as customer, _account_id as account, deleted is true as deleted, created
from (
  select :schema._owner_in(metadata) as owner, id, _account_id, deleted, created from :schema.customers
  union all
  select link.owner, id, _account_id, deleted, created
  from :schema._customer_links link join :schema.customers on id = link.customer
  where :schema._owner_in(metadata) is null
) named
-- A connected account writes its own metadata, so it could name anyone.
where owner is not null
  and exists (select from :schema._account_states where (owner_id, id) = (_account_id, _account_id) offset 0);

-- The completed Checkout Sessions that name an owner in `client_reference_id`. On a Payment Link the buyer chooses
-- that value, so it earns the owner what the session bought, and nothing else of the customer's.
create or replace view :schema._session_owners with (security_invoker) as
select :schema._owner_id(client_reference_id) as owner, id as session, _account_id as account, subscription
from :schema.checkout_sessions
where :schema._owner_id(client_reference_id) is not null and status = 'complete'
  and exists (select from :schema._account_states where (owner_id, id) = (_account_id, _account_id) offset 0);

create index if not exists checkout_sessions_owner on :schema.checkout_sessions using hash (:schema._owner_id(client_reference_id));

create or replace view :schema.access with (security_invoker) as
select owner, key, source, id as source_id, ends_at, quantity
from :schema._customer_owners link, lateral (
  select 'subscription' as source, id, keys, ends_at, quantity from :schema._subscription_grants
  where (customer, account) = (link.customer, link.account)
  union all
  select 'purchase', id, keys, null, quantity from :schema._purchase_grants
  where (customer, account) = (link.customer, link.account)
  union all
  select 'entitlement', id, array[lookup_key], null, null from :schema.active_entitlements
  where (customer, _account_id) = (link.customer, link.account) and lookup_key is not null
  offset 0
) granted, unnest(keys) key
where not link.deleted
union
select owner, key, source, id, ends_at, quantity
from :schema._session_owners link, lateral (
  select 'subscription' as source, id, keys, ends_at, quantity from :schema._subscription_grants
  where (id, account) = (link.subscription, link.account)
  union all
  select 'purchase', id, keys, null, quantity from :schema._purchase_grants
  where (id, account) = (link.session, link.account)
  offset 0
) granted, unnest(keys) key;

comment on view :schema.access is 'What each user or team has paid for at this moment.';

-- All that a user or team has, through teams too. Its settings are those of `has_access`, for the same reasons.
create or replace function :schema._grants(member text) returns setof :schema.access
language plpgsql stable strict rows 5 set search_path = ''
set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off as $$
declare
  holder text;
begin
  for holder in select distinct owner from :schema._acts_for(member) loop
    return query select * from :schema.access where owner = holder;
  end loop;
end $$;

-- Each owner's subscriptions, in any status. `customer` is null where only a session names the owner.
create or replace view :schema._owned_subscriptions with (security_invoker) as
select owner, account, link.customer, link.deleted as customer_deleted, id, status::text, cancel_at, trial_end
from :schema._customer_owners link, lateral (
  select id, status, cancel_at, trial_end from :schema.subscriptions
  where customer = link.customer and _account_id = link.account offset 0
) subscription
union all
select owner, account, null, false, id, status::text, cancel_at, trial_end
from :schema._session_owners link, lateral (
  select id, status, cancel_at, trial_end from :schema.subscriptions
  where id = link.subscription and _account_id = link.account offset 0
) subscription;

create or replace function :schema._session_has(account text, session text, subscription text, key text) returns boolean
language plpgsql stable set search_path = '' as $$
#variable_conflict use_variable
begin
  if subscription is null then
    perform from :schema._purchase_grants g where (g.id, g.account) = (session, account) and key = any(g.keys) limit 1;
  else
    perform from :schema._subscription_grants g where (g.id, g.account) = (subscription, account) and key = any(g.keys) limit 1;
  end if;
  return found;
end $$;

-- Answers as the view `access` would, but stops at the first grant, and sets up only the lookups that it comes to.
-- Each is planned once for a connection, and must use its index even if the tables were nearly empty then.
-- It has its owner's rights, so that one grant lets a role of the app ask. Nobody has that grant to begin with.
create or replace function :schema.has_access(owner text, key text) returns boolean
language plpgsql stable security definer set search_path = ''
set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off as $$
#variable_conflict use_variable
declare
  holder text;
begin
  for holder in select a.owner from :schema._acts_for(owner) a loop
    perform from (select * from :schema._customer_owners link where link.owner = holder and not link.deleted offset 0) link
    where :schema._customer_has(link.account, link.customer, key) limit 1;
    if found then return true; end if;
    perform from (select * from :schema._session_owners link where link.owner = holder offset 0) link
    where :schema._session_has(link.account, link.session, link.subscription, key) limit 1;
    if found then return true; end if;
  end loop;
  return false;
end $$;

comment on function :schema.has_access is
  'Whether a user or team has paid for a product id, a price''s lookup key or a feature''s lookup key. Never null.';

create or replace function :schema.link_customer(owner text, customer text) returns void
language plpgsql set search_path = '' as $$
#variable_conflict use_variable
begin
  -- An app's table has users who never paid.
  if coalesce(customer, '') = '' then return; end if;
  if customer !~ '^g?cus_' then
    raise '"%" is not the id of a Stripe customer. Give the owner first, and the customer second.', customer using errcode = '22023';
  end if;
  delete from :schema._customer_links link where link.customer = customer;
  if owner <> '' then insert into :schema._customer_links values (customer, :schema._owner_id(owner)); end if;
end $$;

comment on function :schema.link_customer is
  'Gives an owner a customer whose metadata names nobody. A null owner removes the link.';

create or replace function :schema.set_owner_key(key text) returns void
language plpgsql set search_path = '' as $$
begin
  key := coalesce(key, 'supabase_user_id');
  if key !~ '^[^\[\]]{1,40}$' then
    raise 'A metadata key has 1 to 40 characters and no square brackets, unlike "%".', key using errcode = '22023';
  end if;
  if key = :schema._owner_key() then return; end if;
  -- No write may fall between the new function and the new index.
  lock table :schema.customers in share mode;
  execute format(
    'create or replace function :schema._owner_key() returns text
    language plpgsql immutable parallel safe set search_path = '''' as %L',
    format('begin return %L; end', key)
  );
  reindex index :schema.customers_owner;
end $$;

comment on function :schema.set_owner_key is
  'Names the metadata key in which your app keeps a customer''s owner. It counts beside supabase_user_id. Null removes it.';

create or replace function :schema.set_past_due_access(allowed boolean) returns void
language sql set search_path = '' as $$
  insert into :schema._access_settings (past_due) values (coalesce(allowed, true))
  on conflict (only_row) do update set past_due = excluded.past_due
$$;

comment on function :schema.set_past_due_access is 'Whether a past_due subscription grants access. By default it does.';

-- Writes the app's membership into a function. Postgres checks its body now, and follows later renames.
-- The app's names and its own function expect the usual search path.
create or replace function :schema.set_teams(
  members text, team_column text default 'team_id', user_column text default 'user_id', manages_billing text default 'false'
) returns void
language plpgsql set search_path = "$user", public, extensions, pg_temp as $$
declare
  relation constant regclass := to_regclass(members);
  routine constant regproc := to_regproc(members);
  user_type regtype;
  result_kind "char";
  memberships text;
begin
  if members is null then
    drop function if exists :schema._app_teams;
    return;
  elsif relation is not null then
    select atttypid into user_type from pg_attribute where attrelid = relation and attname = user_column;
    if not found then
      raise '% has no column "%". Name the one that holds the user''s id as user_column.', relation, user_column using errcode = '42703';
    end if;
    memberships := format('%s where %I = $1::%s', relation, user_column, format_type(user_type, -1));
  else
    select proargtypes[0], (select typcategory from pg_type where oid = prorettype) into user_type, result_kind
    from pg_proc where oid = routine and pronargs = 1;
    if not found then
      raise '"%" is neither a table, a view, nor a function whose one argument is a user''s id.', members using errcode = '42P01';
    end if;
    memberships := format(
      case
        when result_kind in ('C', 'P') then '%s($1::%s) as membership'  -- rows
        when result_kind = 'A' then 'unnest(%s($1::%s)) as membership (%I)'  -- an array of teams' ids
        else '%s($1::%s) as membership (%I)'  -- the ids themselves
      end,
      routine, format_type(user_type, -1), team_column
    );
  end if;

  execute format(
    'create or replace function :schema._app_teams(text) returns table (team text, manages boolean)
    language sql stable set search_path = "$user", public, extensions, pg_temp
    begin atomic select %I::text, (%s) is true from %s; end',
    team_column, coalesce(manages_billing, 'false'), memberships
  );
  revoke all on function :schema._app_teams from public;
end $$;

comment on function :schema.set_teams is
  'Names the table, view or function that says who is in which team, and the condition under which a member manages its billing. Null turns teams off.';

-- For how long a change of health must last before it is told. The first recovery is told at once. If the fault comes
-- back, health must hold four times longer with each alert, so a flapping fault stays one open alert and never goes
-- unreported.
create or replace function :schema._alert_delay(alert :schema._alerts) returns interval
language sql immutable set search_path = '' as $$
  select make_interval(secs => case
    when not alert.is_firing then alert.after_seconds
    when alert.recent_alerts = 1 then 0
    else least(greatest(alert.after_seconds, 1) * 4 ^ least(alert.recent_alerts - 1, 10), 6 * 3600)
  end)
$$;

-- Why the worker does not take the work that it was woken for, as a problem of status. Null if nothing shows that.
create or replace function :schema._worker_problem(worker :schema._worker) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  -- Without it, the advice would act on another install.
  name_flag constant text := ' --name ' || substring(obj_description(':schema'::regnamespace, 'pg_namespace') from '^stripe-mirror-([^ ]+) v');
  answer record;
  code text;
  symptom text;
begin
  select status_code, error_msg into answer from net._http_response where id = worker.request_id;
  if answer.status_code >= 300 then
    code := case answer.status_code when 404 then 'function_missing' else 'function_failing' end;
    symptom := format('answered %s when it was last woken', answer.status_code);
  elsif answer.error_msg is not null then
    code := 'pg_net_failing';
    symptom := format('cannot be reached (%s)', answer.error_msg);
  elsif exists (
    -- Only what goes ahead of a backfill, whose own tasks may wait for long.
    select from :schema._tasks
    where owner_id = worker.owner_id and kind = any(worker.kinds) and not paced and priority < 10
      and run_at < least(worker.woken_at, now() - interval '5 min')
  ) then
    code := 'worker_stalled';
    symptom := 'is woken, but has left its work for over five minutes';
  else
    return null;
  end if;
  return jsonb_build_object(
    'code', code,
    'severity', 'error',
    'message', format('The worker function %s. Until it runs, a lost webhook goes unnoticed.', symptom),
    'fix', format(
      'Run `stripe-mirror supabase install%1$s` again. If that does not help, `stripe-mirror doctor%1$s` finds the cause.', name_flag
    )
  );
end $$;

-- A dump that is restored gets new ids. A physical backup keeps them all, but its restore begins a new timeline.
-- So does a failover, which is routine on other hosts, so the timeline counts only where the functions are installed.
create or replace view :schema._this_database with (security_invoker) as
select
  (select oid::bigint from pg_database where datname = current_database()) as database_id,
  ':schema._origin'::regclass::oid::bigint as table_id,
  (select system_identifier from pg_control_system()) as cluster_id,
  current_setting('server_version_num')::integer / 10000 as major_version,
  case when exists (select from :schema._worker) and not pg_is_in_recovery()
    then left(pg_walfile_name(pg_current_wal_lsn()), 8)
  end as timeline;

-- Empty in the database that the mirror was set up in. A view, so that a role that may only read can ask.
create or replace view :schema._copied_from with (security_invoker) as
select origin.* from :schema._origin origin, :schema._this_database here
where (origin.database_id, origin.table_id) <> (here.database_id, here.table_id)
  -- pg_upgrade keeps those two ids, and moves them to a new cluster.
  or origin.major_version = here.major_version
    and (origin.cluster_id <> here.cluster_id or origin.timeline <> here.timeline);

-- Whatever calls outside the database asks this first, since a copy would do again what its original does.
create or replace function :schema._is_copy() returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from :schema._copied_from);
end $$;

-- Records how the sending of a message went. It is retried as a forwarded event is, for three days. A heartbeat is not
-- retried, since the next one says the same.
create or replace function :schema._end_alert_attempt(message_id text, error text) returns void
language sql set search_path = '' as $$
  update :schema._alerts set
    request_id = null, last_error = error, send_at = now() + :schema._retry_delay(attempts),
    sent_at = case when error is null then now() else sent_at end
  where message ->> 'id' = message_id;

  update :schema._alerts set message = null, attempts = 0
  where message ->> 'id' = message_id
    and (error is null or after_seconds is null or to_timestamp((message -> 'created')::bigint) < now() - interval '3 days');
$$;

-- Ends the attempts that Postgres made through pg_net. One that is neither queued nor answered by its `send_at` was
-- lost, as pg_net's tables are in a crash.
create or replace function :schema._read_alert_answers(owner text) returns void
language plpgsql set search_path = '' as $$
begin
  -- Most databases have no pg_net, and the next statement could not even be planned there.
  if not exists (select from :schema._alerts where owner_id = owner and request_id is not null) then return; end if;

  perform :schema._end_alert_attempt(a.message ->> 'id', case
    when answer.status_code between 200 and 299 then null
    else coalesce('HTTP ' || answer.status_code, answer.error_msg, 'pg_net lost the request.')
  end)
  from :schema._alerts a left join net._http_response answer on answer.id = a.request_id
  where a.owner_id = owner and a.request_id is not null and (
    answer.id is not null or (a.send_at < now() and not exists (select from net.http_request_queue q where q.id = a.request_id))
  );
end $$;

-- The body of an alert, a recovery, a heartbeat or a test. `verdict` is `{health, problems}`.
-- Slack shows `text` and Discord `content`. A problem can quote anyone's words, so neither may mention or link.
create or replace function :schema._alert_message(owner text, kind text, verdict jsonb) returns jsonb
language sql set search_path = '' as $$
  select jsonb_build_object(
    'id', 'msg_' || replace(gen_random_uuid()::text, '-', ''),
    'kind', kind,
    'created', floor(extract(epoch from now())),
    'account', owner,
    'schema', schema_name,
    'health', verdict -> 'health',
    'problems', verdict -> 'problems',
    'text', replace(replace(replace(summary, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'),
    -- Discord refuses more than 2,000 characters.
    'content', case when length(summary) > 1800 then left(summary, 1800) || '…' else summary end,
    'allowed_mentions', jsonb_build_object('parse', '[]'::jsonb)
  )
  from btrim(':schema', '"') schema_name, concat_ws(
    E'\n\n',
    format(
      '%sThe Stripe mirror of %s (schema %s) is %s%s.',
      case kind when 'test' then 'This is a test. ' end, owner, schema_name, verdict ->> 'health',
      case kind when 'recovery' then ' again' end
    ),
    (
      select string_agg(format(E'%s\nFix: %s', problem ->> 'message', problem ->> 'fix'), E'\n\n' order by place)
      from jsonb_array_elements(verdict -> 'problems') with ordinality listed(problem, place)
      where problem ->> 'severity' <> 'notice'
    )
  ) summary
$$;

-- Records a reading of health, which has held `since` then, and writes the messages that it makes due.
create or replace function :schema._note_health(owner text, verdict jsonb, since timestamptz) returns void
language plpgsql set search_path = '' as $$
declare
  health constant text := verdict ->> 'health';
begin
  update :schema._alerts a set
    checked_at = now(),
    due_at = case
      when after_seconds is null then null
      when (is_firing and health = 'healthy') or (not is_firing and health in ('degraded', 'failing'))
        then coalesce(due_at, since + :schema._alert_delay(a))
    end
  where owner_id = owner;

  update :schema._alerts set
    message = :schema._alert_message(owner, case when is_firing then 'recovery' else 'alert' end, verdict),
    recent_alerts = case when is_firing then recent_alerts when alerted_at > now() - interval '1 day' then recent_alerts + 1 else 1 end,
    alerted_at = case when is_firing then alerted_at else now() end,
    is_firing = not is_firing, due_at = null, send_at = now()
  where owner_id = owner and due_at <= now() and message is null;

  -- A heartbeat keeps its `send_at` once it is sent, which spaces out the next.
  update :schema._alerts set message = :schema._alert_message(owner, 'heartbeat', verdict), send_at = now()
  where owner_id = owner and after_seconds is null and health <> 'failing'
    and (send_at is null or send_at < now() - interval '4 min');
end $$;

-- Takes a reading of health, and answers the alerts whose message the caller must now send. Each is the caller's for a
-- minute, after which it is sent again unless `_end_alert_attempt` has been called. Callers take turns at the first
-- statement, so two that see the same change write one message.
create or replace function :schema._check_alerts(owner text, verdict jsonb, since timestamptz default now())
returns setof :schema._alerts
language plpgsql set search_path = '' as $$
begin
  if :schema._is_copy() then return; end if;
  perform from :schema._alerts where owner_id = owner order by id for update;
  perform :schema._read_alert_answers(owner);
  perform :schema._note_health(owner, verdict, since);
  return query
  update :schema._alerts set attempts = attempts + 1, send_at = now() + interval '1 min'
  where owner_id = owner and message is not null and request_id is null and send_at <= now()
  returning *;
end $$;

-- A `Stripe-Signature` header for a body. HMAC (RFC 2104) is spelled out because pgcrypto may be absent, or in any
-- schema. It holds for our own secrets, which are ASCII and shorter than SHA-256's block of 64 bytes.
create or replace function :schema._signature(body text, secret text) returns text
language sql stable set search_path = '' as $$
  select format('t=%s,v1=%s', signed_at, encode(
    sha256(outer_key || sha256(inner_key || convert_to(signed_at || '.' || body, 'utf8'))), 'hex'
  ))
  from floor(extract(epoch from now())) signed_at, (
    select
      decode(string_agg(lpad(to_hex(byte # x'5c'::integer), 2, '0'), '' order by place), 'hex') as outer_key,
      decode(string_agg(lpad(to_hex(byte # x'36'::integer), 2, '0'), '' order by place), 'hex') as inner_key
    from generate_series(1, 64) place, ascii(substr(secret, place, 1)) byte
  ) padded
$$;

-- A worker that is down cannot say so, so Postgres does, through pg_net. It can tell only that health is bad: the
-- recovery comes from the worker.
create or replace function :schema._alert_if_worker_is_down(worker :schema._worker) returns void
language plpgsql set search_path = '' as $$
declare
  problem jsonb;
  alert :schema._alerts;
begin
  if not exists (select from :schema._alerts where owner_id = worker.owner_id) then return; end if;
  problem := :schema._worker_problem(worker);
  if problem is null then return; end if;

  for alert in
    select * from :schema._check_alerts(
      worker.owner_id, jsonb_build_object('health', 'failing', 'problems', jsonb_build_array(problem)), worker.woken_at
    )
  loop
    begin
      update :schema._alerts set request_id = net.http_post(
        url => alert.url,
        body => alert.message,
        headers => jsonb_build_object(
          'Content-Type', 'application/json', 'Stripe-Signature', :schema._signature(alert.message::text, alert.secret)
        ),
        timeout_milliseconds => 10000
      ) where id = alert.id;
    exception when others then
      -- The worker must be woken all the same. pg_net's own message could quote the URL.
      perform :schema._end_alert_attempt(alert.message ->> 'id', format('pg_net refused the request (%s).', sqlstate));
    end;
  end loop;
end $$;

-- Whether a message waits to be written or to be sent again. Nothing does while health stays as it was last told.
create or replace function :schema._alerts_due(owner text) returns boolean
language sql stable set search_path = '' as $$
  select exists (
    select from :schema._alerts
    where owner_id = owner and after_seconds is not null and case when message is null then due_at else send_at end <= now()
  )
$$;

-- A task that is already queued is not queued twice. Asking again within ten seconds may postpone it, so that a burst
-- costs one run. Later than that, asking can only bring it forward.
create or replace function :schema._enqueue(owner text, tasks jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._tasks as t (owner_id, account_id, kind, key, args, cursor, pass_id, priority, paced, run_at)
  select distinct on (account, kind, key)
    owner, account, kind, key, coalesce(args, '{}'), cursor, pass,
    -- The passes of connected accounts go after the owner's, and take turns with the search for more such accounts.
    priority + case when account <> owner and pass is not null then 10 else 0 end,
    coalesce((select p.paced from :schema._passes p where p.id = pass), paced, false),
    clock_timestamp() + make_interval(secs => greatest(delay, 0))
  from jsonb_to_recordset(tasks) as given(
    account text, kind text, key text, args jsonb, cursor jsonb, pass bigint, priority integer, paced boolean, delay float8
  )
  order by account, kind, key
  on conflict (owner_id, account_id, kind, key) do update set
    paced = t.paced and excluded.paced,
    priority = least(t.priority, excluded.priority),
    again_at = case when t.lease is not null or t.cursor is not null then greatest(t.again_at, excluded.run_at) end,
    run_at = case
      when t.lease is not null then t.run_at
      when greatest(t.run_at, excluded.run_at) < t.created_at + interval '10 s' then greatest(t.run_at, excluded.run_at)
      else least(t.run_at, excluded.run_at)
    end;
end $$;

-- Records this database as the original, unless it is a copy. It also follows the database through pg_upgrade.
create or replace function :schema._note_origin() returns void
language plpgsql set search_path = '' as $$
begin
  if :schema._is_copy() or exists (select * from :schema._this_database intersect select * from :schema._origin) then
    return;
  end if;
  delete from :schema._origin where true;
  insert into :schema._origin select * from :schema._this_database on conflict do nothing;
end $$;

do $$ begin
  if exists (select from :schema._account_states) then perform :schema._note_origin(); end if;
end $$;

-- A schema that has only been migrated belongs nowhere yet, so it can serve as a template.
create or replace function :schema._begin_origin() returns trigger
language plpgsql set search_path = '' as $$
begin
  perform :schema._note_origin();
  return null;
end $$;

create or replace trigger begin_origin after insert on :schema._account_states
for each row when (new.id = new.owner_id) execute function :schema._begin_origin();

create or replace trigger begin_origin after insert on :schema._worker
for each row execute function :schema._begin_origin();

-- Makes a copy the original of a mirror of its own. With `is_move` it takes the old one's place, and keeps its
-- endpoints and receivers. Either way, what was waiting to be sent may since have been sent from there, so it is not
-- sent again. The answer is described by `Claim` in engine/mirror/copy.ts.
create or replace function :schema._claim_copy(is_move boolean) returns jsonb
language plpgsql set search_path = '' as $$
declare
  reason constant text := 'It was waiting when this database was copied or backed up, and may have been sent since.';
  requests integer;
  deliveries integer;
  receivers integer := 0;
begin
  update :schema._request_queue set state = 'failed', error = reason, ended_at = now() where state = 'pending';
  get diagnostics requests = row_count;
  update :schema._deliveries set state = 'failed', last_error = case when is_move then reason end where state = 'pending';
  get diagnostics deliveries = row_count;

  if not is_move then
    with destinations as (delete from :schema._destinations where url is not null returning id),
      alerts as (delete from :schema._alerts where true returning id)
    select count(*) into receivers from (table destinations union all table alerts) removed;
    delete from :schema._managed_webhooks where true;
  end if;

  delete from :schema._origin where true;
  perform :schema._note_origin();
  return jsonb_build_object('requests', requests, 'deliveries', deliveries, 'receivers', receivers);
end $$;

create or replace function :schema._refuse_copy() returns void
language plpgsql stable set search_path = '' as $$
begin
  if :schema._is_copy() then
    raise 'This database is a copy of another, and makes no outside call. To make it a mirror of its own, run `stripe-mirror claim`, or on Supabase `stripe-mirror supabase install`.'
    using errcode = 'SM009';
  end if;
end $$;

-- A project that is restored in place, as after a pause, can look like a copy. It is none if that same project's
-- function reaches it.
create or replace function :schema._resume_in(project_url text) returns void
language plpgsql set search_path = '' as $$
begin
  if not :schema._is_copy() then return; end if;
  perform from :schema._worker where starts_with(url, project_url || '/') for update;
  if found and :schema._is_copy() then perform :schema._claim_copy(true); end if;
end $$;

-- The ids that an object holds at these paths, whether they are plain, expanded or in an array.
create or replace function :schema._ids_at(object jsonb, paths text[]) returns text[]
language plpgsql immutable set search_path = '' as $$
begin
  return array(
    select id from unnest(paths) path, jsonb_path_query(object, ('$.' || path || '[*]')::jsonpath) value, :schema._ref(value) id
    where id is not null
  );
end $$;

create or replace function :schema._note_detached() returns trigger
language plpgsql set search_path = '' as $$
begin
  insert into :schema._detached (customer, account_id, id, object)
  select customer, old._account_id, old.id, old._raw_data ->> 'object' from :schema._ref(old._raw_data -> 'customer') customer
  where customer is not null and old._raw_data ->> 'object' is not null
  on conflict do nothing;
  return null;
end $$;

-- Written by `npm run generate` from engine/catalog/personal.ts, which describes the columns.
-- `found_by` is the column in which an erased id is looked for: a child has no life of its own, so it is the parent's.
create or replace view :schema._personal_objects with (security_invoker) as
select object, found_by, tables, owners, parts, fields || '{name,first_name,last_name,individual_name,business_name,registered_name,customer_name,cardholder_name,account_holder_name,refund_account_holder_name,payer_name,renter_name,sender_name,verified_name,shipping_first_name,shipping_last_name,email,customer_email,receipt_email,payer_email,instructions_email,email_sent_to,verified_email,phone,customer_phone,verified_phone,verified_phone_last4,address,billing_address,shipping_address,customer_address,registered_address,verified_address,address_line1,address_line2,address_city,address_state,address_zip,address_country,billing_zip,shipping_address_zip,to_postal_code,tracking_number,dob,date_of_birth,tax_id,customer_tax_ids,vat,registration_number,renter_id_number,customer_reference,driver_identification_number,driver_tax_number,ip_address,user_agent,last4,dynamic_last4,iban_last4,account_number_last4,exp_month,exp_year,fingerprint,emv_auth_data,iban,refund_iban,account_number,routing_number,sort_code,bsb_number,buyer_id,buyer_address,payer_id,cashtag,pay_id,vpa,persistent_token,metadata,description,custom_fields,footer,header,memo,comment,receipt_url,hosted_invoice_url,invoice_pdf,next_action}'::text[] as fields, guest_emails, described_by_stripe
from (values
  ('customer', 'id', '{customers}'::text[], '{}'::text[], '{default_source,invoice_settings.default_payment_method}'::text[], '{location}'::text[], '{}'::text[], 'false'),
  ('tax_id', 'id', '{tax_ids}'::text[], '{customer,owner.customer}'::text[], '{}'::text[], '{value}'::text[], '{}'::text[], 'false'),
  ('payment_method', 'id', '{payment_methods}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('card', 'id', '{customer_sources}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('bank_account', 'id', '{customer_sources}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('source', 'id', '{customer_sources,sources}'::text[], '{customer}'::text[], '{}'::text[], '{refund_account_holder_address_city,refund_account_holder_address_country,refund_account_holder_address_line1,refund_account_holder_address_line2,refund_account_holder_address_postal_code,refund_account_holder_address_state,mandate_url}'::text[], '{}'::text[], 'false'),
  ('source_transaction', 'id', '{source_transactions}'::text[], '{source}'::text[], '{}'::text[], '{customer_data,reference,sender_account_number,sender_address_country,sender_address_line1,sender_iban,sender_sort_code}'::text[], '{}'::text[], 'false'),
  ('source_mandate_notification', 'id', '{source_mandate_notifications}'::text[], '{source.id}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('mandate', 'id', '{mandates}'::text[], '{payment_method}'::text[], '{}'::text[], '{url}'::text[], '{}'::text[], 'false'),
  ('setup_intent', 'id', '{setup_intents}'::text[], '{customer}'::text[], '{payment_method,mandate,single_use_mandate}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('setup_attempt', 'id', '{setup_attempts}'::text[], '{customer,setup_intent}'::text[], '{payment_method}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('three_d_secure.authentication', 'id', '{three_d_secure_authentications}'::text[], '{payment_method}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('forwarding.request', 'id', '{forwarding_requests}'::text[], '{payment_method}'::text[], '{}'::text[], '{body,headers}'::text[], '{}'::text[], 'false'),
  ('payment_intent', 'id', '{payment_intents}'::text[], '{customer}'::text[], '{payment_method,last_payment_error.payment_method,source}'::text[], '{}'::text[], '{receipt_email}'::text[], 'false'),
  ('charge', 'id', '{charges}'::text[], '{customer,payment_intent}'::text[], '{payment_intent,payment_method,source,balance_transaction,failure_balance_transaction}'::text[], '{}'::text[], '{billing_details.email,receipt_email}'::text[], 'false'),
  ('refund', 'id', '{refunds}'::text[], '{customer,charge,payment_intent}'::text[], '{balance_transaction,failure_balance_transaction}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('dispute', 'id', '{disputes}'::text[], '{charge,payment_intent}'::text[], '{balance_transactions,evidence.customer_communication,evidence.customer_signature,evidence.duplicate_charge_documentation,evidence.receipt,evidence.service_documentation,evidence.shipping_documentation,evidence.uncategorized_file}'::text[], '{access_activity_log,cancellation_policy_disclosure,cancellation_rebuttal,customer_account_id,customer_device_fingerprint,customer_device_id,customer_email_address,customer_purchase_ip,duplicate_charge_explanation,product_description,reason_for_filing,refund_policy_disclosure,refund_refusal_explanation,shipping_tracking_number,uncategorized_text}'::text[], '{}'::text[], 'false'),
  ('review', 'id', '{reviews}'::text[], '{charge,payment_intent}'::text[], '{}'::text[], '{ip_address_location,session}'::text[], '{}'::text[], 'false'),
  ('balance_transaction', 'id', '{balance_transactions}'::text[], '{source}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('payment_record', 'id', '{payment_records}'::text[], '{customer_details.customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('payment_attempt_record', 'id', '{payment_attempt_records}'::text[], '{customer_details.customer,payment_record}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('customer_balance_transaction', 'id', '{customer_balance_transactions}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('customer_cash_balance_transaction', 'id', '{customer_cash_balance_transactions}'::text[], '{customer}'::text[], '{}'::text[], '{reference,sender_bank,sender_branch}'::text[], '{}'::text[], 'false'),
  ('file', 'id', '{files}'::text[], '{}'::text[], '{}'::text[], '{filename,title}'::text[], '{}'::text[], 'false'),
  ('file_link', 'id', '{file_links}'::text[], '{file}'::text[], '{}'::text[], '{url}'::text[], '{}'::text[], 'false'),
  ('subscription', 'id', '{subscriptions}'::text[], '{customer}'::text[], '{default_payment_method,default_source}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('subscription_item', 'subscription', '{subscription_items}'::text[], '{subscription}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('subscription_schedule', 'id', '{subscription_schedules}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('invoice', 'id', '{invoices,upcoming_invoices}'::text[], '{customer}'::text[], '{default_payment_method,default_source}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('line_item', 'invoice', '{invoice_line_items}'::text[], '{invoice}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], '$.parent.type == "subscription_item_details" || $.parent.*.proration == true || $.type == "subscription" || $.proration == true'),
  ('invoiceitem', 'id', '{invoice_items}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], '$.proration == true'),
  ('credit_note', 'id', '{credit_notes}'::text[], '{customer}'::text[], '{}'::text[], '{pdf}'::text[], '{}'::text[], 'false'),
  ('credit_note_line_item', 'credit_note', '{credit_note_line_items}'::text[], '{credit_note}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('quote', 'id', '{quotes}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('promotion_code', 'id', '{promotion_codes}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('billing.credit_grant', 'id', '{credit_grants}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('checkout.session', 'id', '{checkout_sessions}'::text[], '{customer,payment_intent}'::text[], '{payment_intent,setup_intent}'::text[], '{tax_ids,url}'::text[], '{customer_email,customer_details.email}'::text[], 'false'),
  ('identity.verification_session', 'id', '{identity_verification_sessions}'::text[], '{related_customer}'::text[], '{}'::text[], '{id_number,sex,unparsed_sex,unparsed_place_of_birth,number,expiration_date,issued_date}'::text[], '{}'::text[], 'false'),
  ('identity.verification_report', 'id', '{identity_verification_reports}'::text[], '{verification_session}'::text[], '{}'::text[], '{id_number,sex,unparsed_sex,unparsed_place_of_birth,number,expiration_date,issued_date}'::text[], '{}'::text[], 'false'),
  ('financial_connections.account', 'id', '{financial_connections_accounts}'::text[], '{account_holder.customer}'::text[], '{}'::text[], '{display_name}'::text[], '{}'::text[], 'false'),
  ('financial_connections.transaction', 'id', '{financial_connections_transactions}'::text[], '{account}'::text[], '{}'::text[], '{}'::text[], '{}'::text[], 'false'),
  ('treasury.outbound_payment', 'id', '{treasury_outbound_payments}'::text[], '{customer}'::text[], '{}'::text[], '{hosted_regulatory_receipt_url}'::text[], '{}'::text[], 'false')
) declared(object, found_by, tables, owners, parts, fields, guest_emails, described_by_stripe);

create or replace trigger _note_detached after update on :schema.payment_methods for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();

create or replace trigger _note_detached after update on :schema.customer_sources for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();

create or replace trigger _note_detached after update on :schema.sources for each row
when (old._raw_data ->> 'customer' is not null and new._raw_data ->> 'customer' is null)
execute function :schema._note_detached();

-- The ids that are erased with an object: its own, and those of its parts.
create or replace function :schema._parts_of(stripe_object jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return (
    select :schema._ids_at(stripe_object, parts || '{id}') from :schema._personal_objects where object = stripe_object ->> 'object'
  );
end $$;

-- An event's object, for telling whose it is. One that has just left its customer is given that customer back.
create or replace function :schema._subject_of(event_data jsonb) returns jsonb
language plpgsql immutable set search_path = '' as $$
begin
  return (event_data -> 'object') || jsonb_build_object(
    'customer', coalesce(nullif(event_data #> '{object,customer}', 'null'), event_data #> '{previous_attributes,customer}')
  );
end $$;

-- A task keeps an object or an event that Postgres refused. This is that object, or the event's.
create or replace function :schema._kept_in_task(args jsonb) returns jsonb
language sql immutable set search_path = '' as $$
  select coalesce(args #> '{kept,data}', :schema._subject_of(args #> '{event,data}'))
$$;

-- An object is erased if one of these ids is. One that names a customer is that customer's and nobody else's.
create or replace function :schema._owners_of(stripe_object jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
declare
  customer constant text := :schema._ref(stripe_object -> 'customer');
begin
  return coalesce((
    select case when customer is null then :schema._ids_at(stripe_object, owners || '{id}') else array[customer] end
    from :schema._personal_objects where object = stripe_object ->> 'object'
  ), '{}');
end $$;

-- The events whose object is one of `ids` or names one as its owner. No index serves this, since one would cost every
-- webhook: the events from `since` on are read, each once, with a condition that calls no function of ours.
create or replace function :schema._events_naming(account text, ids text[], since timestamptz)
returns table (account_id text, event_id text, subject jsonb)
language plpgsql stable set search_path = '' set jit = off as $$
begin
  return query execute format(
    $query$
      select _account_id, id, :schema._subject_of(data) from (
        select _account_id, id, data || '{}' as data from :schema.events
        where _account_id = coalesce($1, _account_id) and received_at >= $3 offset 0
      ) unpacked
      where data #>> '{previous_attributes,customer}' = any($2) or %s
    $query$,
    (
      select string_agg(distinct format('data #>> %L = any($2)', string_to_array('object.' || path, '.')), ' or ')
      from :schema._personal_objects, unnest(owners || '{id,customer.id}') path
    )
  ) using account, ids, since;
end $$;

-- The objects, in rows, events and tasks, that are one of `ids` or name one as their owner. A null account stands for any.
create or replace function :schema._objects_naming(account text, ids text[], since timestamptz)
returns table (account_id text, stripe_object jsonb)
language plpgsql stable set search_path = '' set jit = off as $$
declare
  holder record;
begin
  for holder in
    select name, string_agg(distinct case
      when path like '%.%' then format('_raw_data #>> %L', string_to_array(path, '.')) else format('%I::text', path)
    end || ' = any($2)', ' or ') as condition
    from :schema._personal_objects, unnest(tables) name, unnest(owners || '{id}') path
    where found_by = 'id' group by name
  loop
    return query execute format(
      'select _account_id, _raw_data from :schema.%I where _account_id = coalesce($1, _account_id) and (%s)',
      holder.name, holder.condition
    ) using account, ids;
  end loop;
  return query
  select d.account_id, jsonb_build_object('object', d.object, 'id', d.id, 'customer', d.customer)
  from :schema._detached d where d.customer = any(ids) and d.account_id = coalesce(account, d.account_id);
  return query
  select t.account_id, kept from :schema._tasks t, :schema._kept_in_task(t.args) kept
  where t.account_id = coalesce(account, t.account_id) and case when t.args ?| '{kept,event}' then :schema._owners_of(kept) && ids end;
  return query select e.account_id, e.subject from :schema._events_naming(account, ids, since) e;
end $$;

-- These ids, and those of every object that belongs to one of them, however many steps away.
create or replace function :schema._belonging_to(account text, ids text[], since timestamptz) returns text[]
language plpgsql stable set search_path = '' as $$
declare
  latest text[] := ids;
begin
  while latest <> '{}' loop
    latest := array(
      select unnest(:schema._parts_of(stripe_object)) from :schema._objects_naming(account, latest, since)
      where :schema._owners_of(stripe_object) && ids
      except select unnest(ids)
    );
    ids := ids || latest;
  end loop;
  return ids;
end $$;

-- Metadata can hold anything, so only what links the object to the app's own rows is kept.
create or replace function :schema._redact_metadata(metadata jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  if jsonb_typeof(metadata) <> 'object' then return 'null'; end if;
  return coalesce((
    select jsonb_object_agg(key, value) from jsonb_each_text(metadata)
    where value !~ '[@\s]' and (
      key = :schema._owner_key() or key ~* '(user|team|org|organization|workspace|owner|order)_?(uu)?id$'
    )
  ), '{}');
end $$;

-- Sets the personal fields to null, at any depth. A Stripe object has the fields that are declared for its kind, and
-- any other value those of the object that holds it. Doing it twice changes nothing, so a redacted observation
-- compares equal to a redacted row.
create or replace function :schema._redact(given jsonb, personal text[] default '{}') returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  if jsonb_typeof(given) = 'array' then
    return to_jsonb(array(select :schema._redact(entry, personal) from jsonb_array_elements(given) entry));
  end if;
  if jsonb_typeof(given) is distinct from 'object' or given = '{}' then return given; end if;
  if given ? 'object' then
    personal := coalesce((
      select case when given @@ described_by_stripe::jsonpath then array_remove(fields, 'description') else fields end
      from :schema._personal_objects where object = given ->> 'object'
    ), '{}');
  end if;
  return (
    select jsonb_object_agg(key, case
      when key = 'metadata' then case when key = any(personal) then :schema._redact_metadata(value) else value end
      when key = any(personal) then 'null'
      when jsonb_typeof(value) in ('object', 'array') then :schema._redact(value, personal)
      -- Merchants put an email address into any field, such as `client_reference_id` or a URL to return to.
      when personal <> '{}' and key not in ('id', 'description') and value #>> '{}' ~ '\w(@|%40)[\w-]+\.\w' then 'null'
      else value
    end)
    from jsonb_each(given)
  );
end $$;

-- The earlier values do not say what kind of object they are of, so they take the fields of the event's object.
create or replace function :schema._redact_event(event jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_set(event, '{data}', (
    select jsonb_object_agg(key, :schema._redact(value, fields))
    from jsonb_each(event -> 'data') left join :schema._personal_objects on object = event #>> '{data,object,object}'
  ));
end $$;

-- An error from Stripe, a trigger or a receiver can quote any detail.
create or replace function :schema._redact_message(message text) returns text
language sql immutable strict set search_path = '' as $$
  select 'The message was erased with a customer''s details.'
$$;

-- All that looks like a Stripe id in a request or its answer.
create or replace function :schema._ids_in_request(request :schema._request_queue) returns text[]
language sql stable set search_path = '' as $$
  select array(select distinct (regexp_matches(concat_ws(' ', request.path, request.params, request.response), '[a-z]+_\w+', 'g'))[1])
$$;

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

create or replace function :schema._redact_task(args jsonb) returns jsonb
language sql stable set search_path = '' as $$
  select case
    when args #> '{event,data,object}' is null then :schema._redact(args)
    else jsonb_set(args, '{event}', :schema._redact_event(args -> 'event'))
  end
$$;

-- The places that can hold details of the objects `$2` of the account `$1`: for each, the condition on a row `t` that
-- still does, and the assignment that removes them. `$3` are their events, and `$4` the time from which to look.
create or replace view :schema._details_held with (security_invoker) as
select distinct name, name as relation,
  format(
    '_account_id = $1 and %I = any($2) and :schema._owners_of(_raw_data) && $2 and _raw_data <> :schema._redact(_raw_data)', found_by
  ) as condition,
  '_raw_data = :schema._redact(_raw_data), _updated_at = now()' as assignment
from :schema._personal_objects, unnest(tables) name
union all values
  (
    'events', 'events',
    '_account_id = $1 and id = any($3)
      and (_raw_data <> :schema._redact_event(_raw_data) or last_error <> :schema._redact_message(last_error))',
    '_raw_data = :schema._redact_event(_raw_data), last_error = :schema._redact_message(last_error), _updated_at = now()'
  ), (
    'deliveries', '_deliveries',
    'account_id = $1 and event_id = any($3) and last_error <> :schema._redact_message(last_error)',
    'last_error = :schema._redact_message(last_error)'
  ), (
    'delivery_attempts', '_delivery_attempts',
    'delivery_id in (select id from :schema._deliveries where account_id = $1 and event_id = any($3))
      and error <> :schema._redact_message(error)',
    'error = :schema._redact_message(error)'
  ), (
    'requests', '_request_queue',
    'account_id = $1 and ended_at >= $4 and case when :schema._ids_in_request(t) && $2
      then exists (select params, response, error except select * from :schema._redact_request(t, $2)) end',
    '(params, response, error) = (select * from :schema._redact_request(t, $2))'
  ), (
    -- `customerFor` keeps what it asked for until it has stored the answer, which a crash can prevent.
    'customer_attempts', '_customer_attempts',
    $$account_id = $1 and params is not null and exists (
      select from :schema.customers c where (c._account_id, :schema._owner_in(c.metadata)) = ($1, t.owner) and c.id = any($2)
        and to_timestamp(c.created) > t.started_at - interval '5 min'
    )$$,
    $$params = null, customer = (
      select min(c.id) from :schema.customers c where (c._account_id, :schema._owner_in(c.metadata)) = ($1, t.owner) and c.id = any($2)
    )$$
  ), (
    'tasks', '_tasks',
    $$account_id = $1 and case when args ->> 'id' = any($2) or key = any($3) or :schema._owners_of(:schema._kept_in_task(args)) && $2
      then args <> :schema._redact_task(args) or last_error <> :schema._redact_message(last_error) end$$,
    'args = :schema._redact_task(args), last_error = :schema._redact_message(last_error)'
  );

-- Erases these objects and all that belongs to them from what is stored, and remembers them for the write path.
-- Answers their `ids`, and the number of `rows` changed in each table. Events and requests from before `since` are not
-- looked at. The user's triggers run inside this function, so it has the search path that they were written for.
create or replace function :schema._erase(account text, given text[], since timestamptz, dry_run boolean default false)
returns jsonb
language plpgsql set search_path = "$user", public, extensions as $$
declare
  ids constant text[] := :schema._belonging_to(account, given, since);
  event_ids constant text[] := array(
    select event_id from :schema._events_naming(account, ids, since) where :schema._owners_of(subject) && ids
  );
  place record;
  changed bigint;
  counts jsonb := '{}';
begin
  if not dry_run then
    insert into :schema._erased as e (account_id, id, swept) select distinct account, id, true from unnest(ids) id order by id
    on conflict (account_id, id) do update set swept = true where not e.swept;
  end if;
  for place in select * from :schema._details_held order by name loop
    execute format(
      case when dry_run then 'select from :schema.%1$I t where %3$s' else 'update :schema.%I t set %s where %s' end,
      place.relation, place.assignment, place.condition
    ) using account, ids, event_ids, since;
    get diagnostics changed = row_count;
    if changed > 0 then counts := counts || jsonb_build_object(place.name, changed); end if;
  end loop;
  return jsonb_build_object('ids', ids, 'rows', counts);
end $$;

-- A pending request keeps its parameters, since they are yet to be sent.
create or replace function :schema._erase_ended_request() returns trigger
language plpgsql set search_path = '' as $$
declare
  ids text[];
begin
  if not exists (select from :schema._erased where account_id = new.account_id) then return new; end if;
  ids := :schema._ids_in_request(new);
  ids := array(select id from :schema._erased where account_id = new.account_id and id = any(ids));
  if ids <> '{}' then select * into new.params, new.response, new.error from :schema._redact_request(new, ids); end if;
  return new;
end $$;
create or replace trigger erase_ended_request before update of state on :schema._request_queue
for each row when (new.state <> 'pending') execute function :schema._erase_ended_request();

create or replace function :schema._is_erased(account text, stripe_object jsonb) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  owners constant text[] := :schema._owners_of(stripe_object);
begin
  return exists (select from :schema._erased where account_id = account and id = any(owners));
end $$;

-- What is kept for another try has not been through the write path, and so still has its details.
create or replace function :schema._erase_new_task() returns trigger
language plpgsql set search_path = '' as $$
begin
  if :schema._is_erased(new.account_id, :schema._kept_in_task(new.args)) then new.args := :schema._redact_task(new.args); end if;
  return new;
end $$;
create or replace trigger erase_new_task before insert or update of args on :schema._tasks
for each row when (new.args ?| '{kept,event}') execute function :schema._erase_new_task();

-- An event without an erased customer's details. Its object is remembered here, because the event may be all that links
-- it to the customer. The search for what names that object is left to the write path, where a failure is retried.
create or replace function :schema._event_to_record(account text, event jsonb) returns jsonb
language plpgsql set search_path = '' as $$
begin
  if not :schema._is_erased(account, :schema._subject_of(event -> 'data')) then return event; end if;
  insert into :schema._erased (account_id, id, swept)
  select account, unnest(:schema._ids_at(event #> '{data,object}', '{id}')), false
  on conflict do nothing;
  return :schema._redact_event(event);
end $$;

-- The objects that name no customer, and have this customer's email address as their payer's.
create or replace function :schema._guest_payments(account text, customer_id text) returns setof text
language plpgsql stable set search_path = '' as $$
declare
  address constant text := (select lower(nullif(email, '')) from :schema.customers where (id, _account_id) = (customer_id, account));
  holder record;
begin
  if address is null then return; end if;
  for holder in
    select name, string_agg(format('lower(_raw_data #>> %L)', string_to_array(path, '.')), ', ') as addresses
    from :schema._personal_objects, unnest(tables) name, unnest(guest_emails) path group by name
  loop
    return query execute format(
      'select id::text from :schema.%I where _account_id = $1 and customer is null and $2 in (%s)', holder.name, holder.addresses
    ) using account, address;
  end loop;
end $$;

-- The write path's first step: it takes an erased customer's details out of observations before they are compared.
--
-- An object can arrive before the one that links it to the customer, as a dispute can before its charge, and is then
-- stored whole. So when an object is first seen to be theirs, what is already stored is searched for all that names it.
create or replace function :schema._honor_erasures(account text, observations :schema._observation[])
returns :schema._observation[]
language plpgsql set search_path = '' as $$
declare
  observation :schema._observation;
  redacted :schema._observation[] := '{}';
  unswept text[];
  newly_theirs text[] := '{}';
  oldest bigint := extract(epoch from now());
begin
  foreach observation in array observations loop
    if :schema._is_erased(account, observation.data) then
      unswept := array(
        select part from unnest(:schema._parts_of(observation.data)) part
        where not exists (select from :schema._erased where (account_id, id) = (account, part) and swept)
      );
      if unswept <> '{}' then
        newly_theirs := newly_theirs || unswept;
        oldest := least(oldest, greatest(:schema._bigint(observation.data -> 'created'), 0));
      end if;
      observation.data := :schema._redact(observation.data);
      observation.lists := :schema._redact(observation.lists);
    end if;
    redacted := array_append(redacted, observation);
  end loop;

  -- Nothing names an object long before it was made, and its parts are made about when it is.
  if newly_theirs <> '{}' then perform :schema._erase(account, newly_theirs, to_timestamp(oldest) - interval '1 day'); end if;
  return redacted;
end $$;

-- Locks the record of each observed object, and answers the observations that are still worth comparing.
--
-- Two writers of one object meet here. The record is made if it is missing, so there is always a row to lock, and the
-- second writer waits until the first has committed and then sees all that it did. Records are taken in key order, so no
-- two writers can each hold one that the other needs.
--
-- Most observations are complete and wholly later than their record. Those are the `winners`, and their records advance
-- in the statement that locks them. A record's `earliest` only ever grows, so an observation that is already wholly
-- earlier can be dropped without a lock.
create or replace function :schema._lock_records(
  account text, object_table text, given :schema._observation[], pass :schema._passes,
  out observations :schema._observation[], out winners text[]
) language plpgsql set search_path = '' set enable_seqscan = off as $$
begin
  with current as (
    select o as observation, o.key, o.earliest, o.latest, o.likeliest,
      pass.repair and not o.partial and o.earliest is not null as may_win
    from unnest(given) o
    where (
      select r.earliest > o.latest and not r.doubt from :schema._records r
      where (r.account_id, r.object, r.key) = (account, object_table, o.key collate "C")
    ) is not true
  ), locked as (
    insert into :schema._records as r (account_id, object, key, earliest, latest, likeliest, seen_by_pass)
    select account, object_table, key, case when may_win then earliest end, case when may_win then latest end,
      case when may_win then likeliest end, case when may_win then pass.id end
    from current order by key collate "C"
    -- A row that fails this condition is locked all the same.
    on conflict (account_id, object, key) do update set
      earliest = excluded.earliest, latest = excluded.latest, likeliest = excluded.likeliest,
      seen_by_pass = greatest(r.seen_by_pass, excluded.seen_by_pass), partial = false, doubt = false
    where excluded.earliest > r.latest
    returning key, earliest
  )
  select array(select observation from current), array(select key from locked where earliest is not null)
  into observations, winners;
end $$;

-- What would have to be written for each object's own row to show its observation.
create or replace function :schema._object_changes(account text, shape jsonb, observations :schema._observation[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
declare
  -- A JSON array of plain names differs from a Postgres array only in its brackets.
  volatile_fields constant text[] := coalesce(translate(shape ->> 'volatile', '[]', '{}'), '{}');
  expanded_fields constant text[] := coalesce(translate(shape ->> 'expanded', '[]', '{}'), '{}');
begin
  return array(
    with compared as materialized (
      select o.key, o.id, o.parent, o.likeliest, stored.data as stored, case
        when o.deleted and shape ? 'flag' then coalesce(stored.data || o.data, stored.data, o.data) || '{"deleted": true}'
        when o.deleted then null
        -- Events are never expanded, so what was fetched earlier stays until it is fetched again.
        when o.partial then coalesce(
          (select jsonb_object_agg(field, stored.data -> field) from unnest(expanded_fields) field where stored.data ? field), '{}'
        ) || o.data
        else o.data
      end as wanted
      from unnest(observations) o
      left join :schema._select_rows(shape ->> 'table', account, array(select id from unnest(observations))) stored
        on stored.id = o.id and (stored.parent is null or stored.parent = o.parent)
      where o.deleted or o.data is not null
    )
    select row(change.*):: :schema._change from (
      select
        key,
        shape ->> 'table' as object,
        shape ->> 'scope' as scope,
        case when stored is null then 'insert' when wanted is null then 'delete' else 'update' end as action,
        id,
        parent,
        wanted as data,
        stored is not null and expanded_fields <> '{}'
          and stored - volatile_fields - expanded_fields = wanted - volatile_fields - expanded_fields as detail,
        case when likeliest > 0 then to_timestamp(likeliest / 1000) else now() end as observed
      from compared
      where case
        when stored is null or wanted is null then coalesce(stored, wanted) is not null
        else stored - volatile_fields <> wanted - volatile_fields
      end
    ) change
  );
end $$;

-- What would have to be written for one table of children to show the lists that their parents were observed with.
create or replace function :schema._child_changes(account text, child jsonb, observations :schema._observation[])
returns :schema._change[]
language plpgsql set search_path = '' as $$
declare
  field constant text := child ->> 'field';
  parent_column constant text := child ->> 'parent';
begin
  return array(
    with parents as materialized (
      select key, id, likeliest, case when deleted then '{"data": []}' else coalesce(lists -> field, data -> field) end as list
      from unnest(observations)
    ), listed as (
      select distinct on (p.id, entry ->> 'id')
        p.id as parent, entry ->> 'id' as id, entry || jsonb_build_object(parent_column, p.id) as data
      from parents p, jsonb_array_elements(case when jsonb_typeof(list -> 'data') = 'array' then list -> 'data' end) entry
      where jsonb_typeof(entry -> 'id') = 'string' and length(entry ->> 'id') <= 255
    ), compared as (
      select parent, id, stored.data as stored, listed.data is not null as is_listed,
        coalesce(listed.data, case when child ? 'flag' then stored.data || '{"deleted": true}' end) as wanted
      from listed
      full join :schema._select_rows(child ->> 'table', account, array(select id from parents)) stored using (parent, id)
    )
    select row(change.*):: :schema._change from (
      select
        p.key,
        child ->> 'table' as object,
        parent_column as scope,
        case when c.stored is null then 'insert' when c.wanted is null then 'delete' else 'update' end as action,
        c.id,
        c.parent,
        c.wanted as data,
        true as detail,
        to_timestamp(p.likeliest / 1000) as observed
      from compared c join parents p on p.id = c.parent
      where c.stored is distinct from c.wanted
        -- Only a complete list can say that a child is gone.
        and (c.is_listed or (jsonb_typeof(p.list -> 'data') = 'array' and p.list -> 'has_more' is distinct from 'true'))
    ) change
  );
end $$;

-- Decides on one observation that did not win outright. `known` is the object's record, which the caller has locked.
--
-- Each span says only that its state was true at some moment within it. Where two spans overlap and their states differ,
-- either may be the newer, and nothing that we hold can tell which. That is a tie. We show the likelier state, mark the
-- record as ambiguous (its `doubt` column), and read the object once both spans have passed. That read is wholly later
-- than both, and so settles it, unless a further change ties with it and the same happens again.
create or replace function :schema._judge(
  seen :schema._observation, known :schema._records, differs boolean, only_in_detail boolean, pass :schema._passes
) returns :schema._verdict
language plpgsql stable set search_path = '' as $$
declare
  -- A hint says that something has changed, but not what.
  is_hint constant boolean := seen.data is null and not seen.deleted;
  is_later constant boolean := coalesce(seen.earliest > known.latest, known.latest is null);
  is_earlier constant boolean := coalesce(seen.latest < known.earliest, false);
  -- Bringing the details that the row was waiting for is no disagreement.
  disagrees constant boolean := differs and not (only_in_detail and known.partial);
  is_tie constant boolean := disagrees and not is_later and not is_earlier;
  is_likelier constant boolean := seen.likeliest >= coalesce(known.likeliest, seen.likeliest);
  wins constant boolean := not is_hint and not is_earlier and (not is_tie or is_likelier);

  is_ambiguous constant boolean := pass.repair and case
    when is_hint then known.doubt or not is_earlier
    else not is_later and (known.doubt or is_tie)
  end;
  is_incomplete constant boolean := seen.partial and not is_earlier;
  -- A pass must get to the bottom of a tie that it lost, or it would miss a change that had no event.
  lost_tie constant boolean := pass.id is not null and is_tie and not wins;
  -- The pass, if any, that is not done with the object until it has been read again.
  waiting_pass constant bigint := case when is_incomplete or lost_tie then pass.id end;

  updated :schema._records := known;
  verdict :schema._verdict;
begin
  if pass.repair then
    -- The newest state seen is at least as new as any other, whichever of them it is.
    updated.earliest := greatest(known.earliest, seen.earliest);
    updated.latest := greatest(known.latest, seen.latest);
    updated.likeliest := greatest(known.likeliest, seen.likeliest);
    updated.doubt := is_ambiguous;
    if wins then updated.partial := seen.partial; end if;
  end if;
  -- A deletion that was only reported leaves its row for any other pass to find.
  if waiting_pass is null and (pass.repair or not seen.deleted) then
    updated.seen_by_pass := greatest(known.seen_by_pass, pass.id);
  end if;

  verdict.key := seen.key;
  verdict.record := updated;
  verdict.wins := wins;
  -- A pass that only reports would find the same difference again in the read that follows.
  verdict.counts := wins and (pass.repair or not (seen.partial or known.seen_by_pass is not distinct from pass.id));
  if is_ambiguous or is_incomplete or lost_tie then
    verdict.read := jsonb_build_object(
      'account', known.account_id, 'kind', 'read', 'key', concat(known.object, '/', seen.key, '@' || waiting_pass),
      'pass', waiting_pass, 'priority', case when waiting_pass is null then 0 else 10 end,
      'args', jsonb_build_object('table', known.object, 'id', seen.id, 'parent', seen.parent),
      -- A read that leaves a second after the span has passed is wholly later than it.
      'delay', case when is_ambiguous or lost_tie then (greatest(known.latest, seen.latest) - seen.clock) / 1000.0 + 1 end
    );
  end if;
  return verdict;
end $$;

-- Judges the observations that did not win outright, and stores their objects' new records.
create or replace function :schema._settle(
  account text, object_table text, contested :schema._observation[], changes :schema._change[], pass :schema._passes,
  out winners text[], out counted text[], out reads jsonb
) language plpgsql set search_path = '' set enable_seqscan = off as $$
begin
  with differences as (
    select key, bool_and(detail is true) as only_in_detail from unnest(changes) group by key
  ), verdicts as materialized (
    select verdict.*
    from unnest(contested) seen
    left join differences d on d.key = seen.key
    cross join :schema._judge(
      seen,
      known => (select r from :schema._records r where (r.account_id, r.object, r.key) = (account, object_table, seen.key collate "C")),
      differs => d.key is not null, only_in_detail => d.only_in_detail, pass => pass
    ) verdict
  ), recorded as (
    -- Every record exists by now. Unlike an update's join, a conflict is always found through the index.
    insert into :schema._records select (v.record).* from verdicts v
    on conflict (account_id, object, key) do update set
      (earliest, latest, likeliest, seen_by_pass, partial, doubt) =
      (excluded.earliest, excluded.latest, excluded.likeliest, excluded.seen_by_pass, excluded.partial, excluded.doubt)
  )
  select array_agg(key) filter (where wins), array_agg(key) filter (where counts), jsonb_agg(read) filter (where read is not null)
  into winners, counted, reads from verdicts;
end $$;

-- Writes the changes of the observations that won, a table and an action at a time.
create or replace function :schema._write_changes(
  account text, object_table text, changes :schema._change[], winners text[], pass :schema._passes
) returns void
language plpgsql set search_path = '' as $$
declare
  batch record;
begin
  -- Most events come to this, and one change needs no sorting.
  if cardinality(changes) = 1 and changes[1].key = any(winners) and changes[1].action <> 'delete' then
    perform :schema._write(account, changes[1].object, changes[1].action, changes);
    return;
  end if;

  for batch in
    select object, action, array_agg(c) as changes from unnest(changes) c where c.key = any(winners)
    group by object, action
    -- Parents are written before their children and removed after them, for the sake of the user's foreign keys.
    order by case
      when object <> object_table then case action when 'delete' then 1 else 3 end
      else case action when 'delete' then 4 else 2 end
    end, action
  loop
    if batch.action = 'delete' and pass.id is not null then
      batch.changes := :schema._removable(pass, account, batch.object, batch.changes);
    end if;
    perform :schema._write(account, batch.object, batch.action, batch.changes);
  end loop;
end $$;

-- The one way by which anything learned from Stripe reaches a table. docs/guarantees.md explains the rules.
--
-- Applies observations of one table, each of another object, and answers the keys of the reads that it queued.
-- `shape` is described by `Shape` in engine/mirror/apply.ts. Planning these queries costs more than running them for
-- one event, so each is planned once.
create or replace function :schema._observe(owner text, account text, shape jsonb, given :schema._observation[], pass_id bigint)
returns text[]
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan set jit = off as $$
declare
  object_table constant text := shape ->> 'table';
  pass :schema._passes;
  locked record;
  changes :schema._change[];
  settled record;
  -- The keys of the objects whose changes are written, and of those whose changes a pass counts as drift.
  winners text[];
  counted text[];
  reads jsonb;
begin
  if pass_id is not null then select * into pass from :schema._passes where id = pass_id; end if;
  pass.repair := coalesce(pass.repair, true);

  if exists (select from :schema._erased where account_id = account) then given := :schema._honor_erasures(account, given); end if;
  locked := :schema._lock_records(account, object_table, given, pass);
  if cardinality(locked.observations) = 0 then return '{}'; end if;
  winners := locked.winners;
  counted := locked.winners;

  changes := :schema._object_changes(account, shape, locked.observations);
  for i in 0 .. coalesce(jsonb_array_length(shape -> 'children'), 0) - 1 loop
    changes := changes || :schema._child_changes(account, shape -> 'children' -> i, locked.observations);
  end loop;

  if cardinality(winners) < cardinality(locked.observations) then
    settled := :schema._settle(
      account, object_table, array(select o from unnest(locked.observations) o where o.key <> all(winners)), changes, pass
    );
    winners := winners || settled.winners;
    counted := counted || settled.counted;
    if shape ? 'retrievable' then reads := settled.reads; end if;
  end if;

  if cardinality(changes) > 0 then
    if pass.repair then perform :schema._write_changes(account, object_table, changes, winners, pass); end if;
    if pass.id is not null then perform :schema._count_drift(pass.id, changes, counted); end if;
  end if;

  if reads is null then return '{}'; end if;
  perform :schema._enqueue(owner, reads);
  return array(select jsonb_array_elements(reads) ->> 'key');
end $$;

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

-- Calls the worker once the transaction commits, unless it is awake. Answers whether it did.
create or replace function :schema._wake() returns boolean
language plpgsql set search_path = '' as $$
declare
  worker :schema._worker;
begin
  if :schema._is_copy() then return false; end if;
  update :schema._worker set awake_until = now() + interval '15 s', woken_at = now()
  where only_row in (select only_row from :schema._worker where awake_until < now() for update skip locked)
  returning * into worker;
  if not found then return false; end if;
  perform :schema._note_origin();

  update :schema._worker set request_id = net.http_post(
    url => worker.url,
    headers => jsonb_build_object(
      'Content-Type', 'application/json',
      'Authorization', 'Bearer ' || (select decrypted_secret from vault.decrypted_secrets where name = worker.secret_name)
    ),
    timeout_milliseconds => 10000
  ) where only_row;
  return true;
end $$;

-- A state adds to what is known, so the fields that come only on request outlive the events that lack them.
create or replace function :schema._archive_states(account text, states jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._archive as a (account_id, object, id, created, data, rank, sources)
  select account, "table", id, created,
    jsonb_object_agg(key, value order by rank) filter (where key is not null),
    max(rank),
    array_remove(array_agg(distinct source), null)
  from jsonb_to_recordset(states) given("table" text, id text, created bigint, data jsonb, rank bigint, source text)
  left join jsonb_each(data) on true
  group by "table", id, created
  order by "table", id, created
  on conflict (account_id, object, id, created) do update set
    data = coalesce(
      case when excluded.rank >= a.rank then a.data || excluded.data else excluded.data || a.data end, a.data, excluded.data
    ),
    rank = greatest(a.rank, excluded.rank),
    sources = array(select distinct unnest(a.sources || excluded.sources))
  where (a.data || excluded.data = a.data and a.sources @> excluded.sources) is not true;
end $$;

-- Whether a follow-up that is to `find` an object, or to `complete` its archived state, has nothing left to do.
create or replace function :schema._is_known(account text, entry jsonb) returns boolean
language plpgsql stable set search_path = '' set enable_seqscan = off as $$
begin
  case entry ->> 'action'
    when 'find' then return exists (
      select from :schema._records r
      where (r.account_id, r.object, r.key) = (account, entry ->> 'table', (entry ->> 'value') collate "C")
        and r.earliest is not null
    );
    when 'complete' then return exists (
      select from :schema._archive a
      where (a.account_id, a.object, a.id) = (account, entry ->> 'table', entry ->> 'value')
        and a.sources && array[a.object, entry #>> '{holder,table}']
    );
    else return false;
  end case;
end $$;

-- Stores `Notes`, as engine/mirror/notes.ts describes them, and sees to it that a task will act on the follow-ups.
-- Those of `events` gather until the next catch-up. Those of `reads` are rarer, and have waited once already.
create or replace function :schema._note(owner text, account text, notes jsonb, source text, pass bigint) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  task_key constant text := coalesce('@' || pass, source);
  chosen jsonb;
  entries jsonb;
begin
  if notes -> 'archived' <> '[]' and not exists (select from :schema._passes where id = pass and not repair) then
    perform :schema._archive_states(account, notes -> 'archived');
  end if;

  select settings, (
    select jsonb_agg(entry) from jsonb_array_elements(notes -> 'followUps') entry
    where settings -> 'objects' ? (entry ->> 'table') and not :schema._is_known(account, entry)
  ) into chosen, entries
  from :schema._account_states where (owner_id, id) = (owner, owner);
  if entries is null then return; end if;

  insert into :schema._follow_ups (owner_id, account_id, task_key, pass_id, entries)
  values (owner, account, task_key, pass, entries);

  -- While the task waits, events need not queue up for its row. Should it start just now, catch-up finds what it missed.
  if task_key = 'events' and exists (
    select from :schema._tasks
    where (owner_id, account_id, kind, key) = (owner, account, 'follow_up', task_key) and lease is null
  ) then
    return;
  end if;
  perform :schema._enqueue(owner, jsonb_build_array(jsonb_build_object(
    'account', account, 'key', task_key, 'pass', pass,
    'kind', case when pass is null then 'follow_up' else 'references' end,
    'priority', case when pass is null then 0 else 21 end,
    'delay', case when task_key = 'events' then coalesce(chosen -> 'catchUpSeconds', '900') end
  )));
end $$;

-- Only a pattern, a wildcard or a nested condition can make jsonpath take long. Such a filter is applied just before a
-- delivery, under a time limit. Any other is applied as the event is recorded, so that what it stops wakes no worker.
create or replace function :schema._is_quick_filter(filter text) returns boolean
language sql immutable strict set search_path = '' as $$
  select filter::jsonpath::text !~ 'like_regex|\.\*|\?\(|keyvalue'
$$;

-- A predicate that is unknown, as when it compares a number with a string, lets nothing pass.
create or replace function :schema._passes_filter(filter text, event jsonb) returns boolean
language sql stable set search_path = '' set timezone = 'UTC' as $$
  select jsonb_path_match_tz(event, filter::jsonpath, silent => true) is true
$$;

-- Never raises, since it runs while the event is being recorded.
create or replace function :schema._try_filter(filter text, event jsonb, out passes boolean, out error text)
language plpgsql stable set search_path = '' as $$
begin
  passes := :schema._passes_filter(filter, event);
exception when others then
  passes := false;
  error := 'The filter failed: ' || sqlerrm;
end $$;

-- Queues a new event for every destination that wants it. `applied` is what it has just written.
create or replace function :schema._forward(owner text, account text, event jsonb, via text, applied jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  destination :schema._destinations;
  tried record;
  is_wanted boolean := false;
begin
  for destination in
    select * from :schema._destinations where owner_id = owner and :schema._matches(event ->> 'type', events)
      -- Catch-up reaches into the past, and a URL gets no history unless it is replayed.
      and (url is not null and via = 'catch_up'
        and :schema._bigint(event -> 'created') < floor(extract(epoch from created_at))) is not true
    order by task_kind, id
    for key share
  loop
    if :schema._is_quick_filter(destination.filter) then
      tried := :schema._try_filter(destination.filter, event);
      if tried.error is not null then
        insert into :schema._deliveries (event_id, account_id, destination_id, state, last_error)
        values (event ->> 'id', account, destination.id, 'failed', tried.error) on conflict do nothing;
      end if;
      continue when not tried.passes;
    end if;
    is_wanted := true;
    insert into :schema._deliveries (event_id, account_id, destination_id) values (event ->> 'id', account, destination.id)
    on conflict do nothing;
    if found then perform :schema._run_now(owner, destination.task_kind, destination.id); end if;
  end loop;
  if is_wanted then perform :schema._hold_ground(applied); end if;
end $$;

-- Records an event and applies it. If applying fails, the event is kept all the same, with a task to retry it.
-- `effects` is described by `Effects` in engine/events/interpret.ts, and the answer by `Receipt` in receive.ts.
create or replace function :schema._receive(owner text, event jsonb, effects jsonb, via text, known_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  account constant text := effects ->> 'account';
  ours :schema._account_states;
  writes jsonb := effects -> 'writes';
  tasks jsonb := effects -> 'tasks';
  outcome text;
  context text;
  queued text[] := '{}';
begin
  perform :schema._check_version(known_version);
  if current_setting('synchronous_commit') = 'off' then perform set_config('synchronous_commit', 'on', true); end if;
  select * into ours from :schema._account_states where owner_id = owner and id = owner;
  if not found then raise 'The account % is not set up in this schema. Run the install again.', owner; end if;

  if event -> 'livemode' = to_jsonb(not ours.livemode) then
    return jsonb_build_object('state', 'other_mode', 'queued', queued, 'due', false);
  end if;

  if writes @? '$[*].onlyFor' then writes := :schema._wanted(writes, ours.settings -> 'objects'); end if;
  if tasks <> '[]' then tasks := :schema._wanted(tasks, ours.settings -> 'objects'); end if;
  -- Stripe does not announce an account that the platform itself creates, so its first event starts its mirror.
  if account <> owner and ours.settings -> 'connect' = 'true'
    and not exists (select from :schema._account_states where owner_id = owner and id = account) then
    tasks := tasks || jsonb_build_object('account', account, 'kind', 'enroll', 'key', '', 'priority', 5);
  end if;
  outcome := case when writes = '[]' and tasks = '[]' then 'ignored' else 'applied' end;

  if exists (select from :schema._erased where account_id = account) then event := :schema._event_to_record(account, event); end if;
  insert into :schema.events (_raw_data, _account_id, object_id, state, source)
  values (event, account, effects ->> 'objectId', outcome, via)
  on conflict (id, _account_id) do nothing;
  -- Catch-up ignores the objects that were not chosen, but a delivery is always applied, even after that.
  if not found and outcome = 'applied' then
    update :schema.events set _raw_data = event, state = outcome, source = via, _updated_at = now()
    where id = event ->> 'id' and _account_id = account and state = 'ignored';
  end if;

  -- A user's trigger may have skipped the row, and the event is new all the same.
  if not found and exists (select from :schema.events where id = event ->> 'id' and _account_id = account) then
    outcome := 'duplicate';
  elsif outcome = 'applied' then
    begin
      queued := :schema._apply_event(owner, writes, event #> '{data,object}');
    exception when others or query_canceled or assert_failure then
      get stacked diagnostics context = pg_exception_context;
      outcome := 'failed';
      queued := array[event ->> 'id'];
      update :schema.events set state = outcome, last_error = :schema._name_trigger(sqlerrm, context, writes #>> '{-1,shape,table}')
      where id = event ->> 'id' and _account_id = account;
      if not found then raise; end if;
      tasks := tasks || jsonb_build_object(
        'account', account, 'kind', 'event', 'key', queued[1], 'args', jsonb_build_object('clock', effects -> 'clock'),
        'priority', 0, 'delay', 0.5
      );
    end;
    -- Every payment asks for the same refresh. While that one is waiting, they need not queue up for its row.
    if tasks <> '[]' then
      perform :schema._enqueue(owner, tasks) where jsonb_array_length(tasks) > 1 or not exists (
        select from :schema._tasks
        where (owner_id, account_id, kind, key) = (owner, account, 'refresh', tasks -> 0 ->> 'key') and lease is null
      );
      queued := queued || array(select jsonb_path_query(tasks, '$[*] ? (exists(@.args.ifKnown)).key') #>> '{}');
    end if;
    if queued <> '{}' then perform :schema._wake_quietly(); end if;
  end if;
  if effects ? 'notes' and outcome <> 'duplicate' then
    perform :schema._note(owner, account, effects -> 'notes', 'events', null);
  end if;
  if ours.has_destinations and outcome <> 'duplicate' then
    perform :schema._forward(owner, account, event, via, case when outcome = 'applied' then writes end);
  end if;

  return jsonb_build_object('state', outcome, 'queued', queued, 'forwards', ours.has_destinations, 'due', exists (
    select from :schema._tasks where owner_id = owner and not paced and priority = 0 and run_at <= now()
  ));
end $$;

-- Logs the attempts that have ended, and begins up to `most` others. The answer is described by `Batch` in
-- engine/forwarding/deliver.ts. The lease is checked without a lock, which webhooks would have to wait for.
create or replace function :schema._take_deliveries(task_id bigint, token uuid, results jsonb, under_way bigint[], most integer)
returns jsonb
language plpgsql set search_path = '' as $$
declare
  destination :schema._destinations;
  due record;
  later timestamptz;
  attempt bigint;
  counted timestamptz[];
  taken jsonb := '[]';
begin
  select d.* into destination from :schema._tasks t join :schema._destinations d on d.id = t.key
  where t.id = task_id and t.lease = token;
  if not found then raise 'The lease on task % was lost.', task_id using errcode = 'SM002'; end if;
  perform set_config('synchronous_commit', 'off', true);

  if results @? '$[*].isFilteredOut' then
    delete from :schema._deliveries where id in (
      select id from jsonb_to_recordset(results) r(id bigint, "isFilteredOut" boolean) where "isFilteredOut"
    );
  end if;

  with ended as (
    update :schema._delivery_attempts a set ended_at = clock_timestamp(), status = r.status, error = r.error
    from jsonb_to_recordset(results) r(attempt bigint, status integer, error text)
    where a.id = r.attempt returning a.delivery_id, a.error
  )
  update :schema._deliveries d set
    last_error = ended.error,
    run_at = clock_timestamp() + :schema._retry_delay(attempts),
    state = case
      when ended.error is null then 'delivered' when first_tried_at < now() - interval '3 days' then 'failed' else 'pending'
    end
  -- With no attempts, it was replayed while this one was under way.
  from ended where d.id = ended.delivery_id and d.attempts > 0;

  if destination.rate_limit is not null then
    counted := array(select :schema._counted_until(destination.id) order by 1 desc);
    most := least(most, destination.rate_limit - cardinality(counted));
  end if;

  for due in
    select d.id, e as event from :schema._deliveries d join :schema.events e on (e.id, e._account_id) = (d.event_id, d.account_id)
    where destination_id = destination.id and d.state = 'pending' and run_at <= now() and d.id <> all(under_way)
    order by run_at limit 200
  loop
    exit when jsonb_array_length(taken) >= most;
    later := :schema._reflected_by(destination.owner_id, due.event);
    if later is not null then
      update :schema._deliveries set run_at = later where id = due.id;
      continue;
    end if;
    -- It is put off as if it had failed, which it has if it kills its worker.
    update :schema._deliveries set
      attempts = attempts + 1, first_tried_at = coalesce(first_tried_at, now()), run_at = now() + :schema._retry_delay(attempts + 1)
    where id = due.id;
    insert into :schema._delivery_attempts (delivery_id, destination_id) values (due.id, destination.id) returning id into attempt;
    under_way := under_way || due.id;
    taken := taken || jsonb_build_object('id', due.id, 'attempt', attempt, 'body', (due.event)._raw_data::text);
  end loop;

  return jsonb_build_object('deliveries', taken, 'nextIn', (
    select greatest(0, extract(epoch from greatest(run_at, counted[destination.rate_limit]) - clock_timestamp()) * 1000)
    from :schema._deliveries where destination_id = destination.id and state = 'pending' and id <> all(under_way)
    order by run_at limit 1
  ));
end $$;

-- The user's function runs inside this one, which has the search path that it was written for.
create or replace function :schema._transform(function_name text, event jsonb) returns text
language plpgsql set search_path = "$user", public, extensions as $$
declare
  body text;
begin
  execute format('select %s($1)::text', (function_name || '(jsonb)')::regprocedure::regproc) into body using event;
  return body;
end $$;

-- For an event that is already recorded. An account that nobody has enrolled is a connected one, and may be any owner's.
create or replace function :schema._wants(destination :schema._destinations, event :schema.events) returns boolean
language sql stable set search_path = '' as $$
  select :schema._matches(event.type, destination.events)
    and case when :schema._is_quick_filter(destination.filter) then (:schema._try_filter(destination.filter, event._raw_data)).passes else true end
    and coalesce((select bool_or(owner_id = destination.owner_id) from :schema._account_states where id = event._account_id), true)
$$;

create or replace view :schema._pass_states with (security_invoker) as
select p.*, coalesce(p.unavailable, t.error) as error, t.estimate as remaining,
  case
    -- The retry of a failed read can queue work for a pass that has closed, which makes it no more complete.
    when p.denied or (t.failed > 0 and (t.working = 0 or p.closed_at is not null)) then 'error'
    when p.closed_at is not null then 'complete'
    when p.began is null then 'pending'
    else 'running'
  end as status
from :schema._passes p, lateral (
  select
    count(*) filter (where failed) as failed,
    count(*) filter (where not failed) as working,
    min(last_error) filter (where failed) as error,
    sum((cursor ->> 'remaining')::bigint)::bigint as estimate
  from :schema._tasks where pass_id = p.id
) t;

-- If the task belongs to a backfill, which is a pass over an object that has never had a whole one, puts it off for an
-- hour and answers true. The backfills' other lists go with it, or each would have to be claimed only to be paused.
create or replace function :schema._pause_backfills(task_id bigint, token uuid, reason text) returns boolean
language plpgsql set search_path = '' as $$
declare
  task constant :schema._tasks := :schema._hold(task_id, token);
  backfills constant bigint[] := array(
    select id from :schema._passes p
    where owner_id = task.owner_id and repair and closed_at is null and not exists (
      select from :schema._passes earlier
      where (earlier.owner_id, earlier.account_id, earlier.object) = (p.owner_id, p.account_id, p.object)
        and earlier.repair and earlier.created is null and earlier.unavailable is null and earlier.closed_at is not null
    )
  );
begin
  if task.pass_id <> all(backfills) then return false; end if;
  update :schema._tasks set lease = null, attempts = 0, failed = true, last_error = reason, run_at = now() + interval '1 h'
  where id in (
    select id from :schema._tasks
    where pass_id = any(backfills) and kind = task.kind and (id = task_id or lease is null)
    for update skip locked
  );
  return true;
end $$;

create or replace function :schema._fail(task_id bigint, token uuid, message text, delay float8, give_up boolean) returns void
language plpgsql set search_path = '' as $$
declare
  task :schema._tasks := :schema._hold(task_id, token);
begin
  update :schema._tasks set
    lease = null, crashes = 0, last_error = message, failed = failed or give_up,
    run_at = clock_timestamp() + make_interval(secs => delay),
    again_at = case when cursor is not null then again_at end
  where id = task_id;
  if task.pass_id is not null then perform :schema._advance_pass(task.pass_id, '{}'); end if;
end $$;

-- Leases the tasks that are due, up to `last_priority`.
--
-- A worker that dies takes all its tasks with it, and nothing tells which of them killed it. So a task that has lost
-- two leases in a row runs alone, on a worker that `is_idle`, which clears the innocent ones. At the fifth it is set
-- aside: status shows it, and it is tried again only after an hour. `runsAlone` in engine/queue/leases.ts agrees.
create or replace function :schema._lease_tasks(
  owner text, kinds text[], most integer, known_version integer, last_priority integer, is_idle boolean
) returns setof :schema._tasks
language plpgsql set search_path = '' as $$
declare
  may_pace boolean[] := :schema._may_pace(owner);
  paced_room integer;
  task record;
  chosen bigint[] := '{}';
begin
  perform :schema._check_version(known_version), :schema._refuse_copy(), set_config('synchronous_commit', 'off', true);
  for task in
    select id, lease, paced, crashes + (lease is not null)::integer as crashes from :schema._tasks
    where owner_id = owner and run_at <= clock_timestamp() and kind = any(kinds)
      and (last_priority is null or not paced and priority <= last_priority)
      and (not paced or may_pace[1 + (account_id <> owner)::integer])
      and (is_idle or crashes + (lease is not null)::integer < 2)
    order by paced, priority, run_at
    limit most
    for update skip locked
  loop
    if task.lease is not null and task.crashes >= 5 then
      perform :schema._fail(
        task.id, task.lease, 'Its worker has stopped each time that it ran, so it was set aside. It is tried again hourly.',
        3600, true
      );
      update :schema._tasks set crashes = task.crashes where id = task.id;
      continue;
    end if;
    continue when task.crashes >= 2 and chosen <> '{}';

    if task.paced then
      -- Reads are counted when a task ends, so few may be under way if the count is to hold them back.
      paced_room := coalesce(paced_room, 2 - (
        select count(*) from :schema._tasks
        where owner_id = owner and paced and lease is not null and run_at > clock_timestamp()
      )) - 1;
      exit when paced_room < 0;
    end if;
    chosen := chosen || task.id;
    exit when task.crashes >= 2;
  end loop;

  return query
  update :schema._tasks set
    lease = gen_random_uuid(), run_at = clock_timestamp() + interval '15 s', attempts = attempts + 1,
    crashes = crashes + (lease is not null)::integer
  where id = any(chosen)
  returning *;
end $$;

-- What the workers of version 0.1 call.
create or replace function :schema._claim(owner text, kinds text[], most integer, known_version integer)
returns setof :schema._tasks
language sql set search_path = '' as $$
  select * from :schema._lease_tasks(owner, kinds, most, known_version, null, true)
$$;

-- Ends one run of a task. `outcome` is described by `Outcome` in engine/queue/task.ts.
create or replace function :schema._finish(task_id bigint, token uuid, outcome jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  task :schema._tasks := :schema._hold(task_id, token);
  reads integer := outcome ->> 'reads';
  next_run timestamptz := least(task.again_at, now() + make_interval(secs => (outcome ->> 'repeatIn')::float8));
begin
  if outcome ? 'cursor' then
    update :schema._tasks
    set cursor = outcome -> 'cursor', run_at = clock_timestamp(), lease = null, attempts = 0, crashes = 0,
      last_error = null, failed = false
    where id = task_id;
  elsif next_run is not null then
    update :schema._tasks
    set cursor = null, run_at = next_run, again_at = null, lease = null, attempts = 0, crashes = 0,
      last_error = null, failed = false
    where id = task_id;
  else
    delete from :schema._tasks where id = task_id;
  end if;

  if outcome ? 'tasks' then perform :schema._enqueue(task.owner_id, outcome -> 'tasks'); end if;

  if reads > 0 and (task.paced or task.pass_id is null) then
    insert into :schema._reads as r (owner_id, connected, routine, paced)
    values (task.owner_id, task.account_id <> task.owner_id, reads * (not task.paced)::integer, reads * task.paced::integer)
    on conflict (owner_id, connected, day) do update
    set routine = r.routine + excluded.routine, paced = r.paced + excluded.paced;
  end if;

  if task.pass_id is not null then perform :schema._advance_pass(task.pass_id, outcome); end if;
end $$;

-- What the cron job runs. While nothing is due it writes nothing and calls nothing.
create or replace function :schema._tick() returns boolean
language plpgsql set search_path = '' as $$
declare
  worker :schema._worker;
begin
  if :schema._is_copy() then return false; end if;
  select * into worker from :schema._worker
  where :schema._next_task(owner_id, kinds) is not null or :schema._alerts_due(owner_id);
  if not found then return false; end if;
  -- First, since waking the worker again forgets how the last call went.
  perform :schema._alert_if_worker_is_down(worker);
  return :schema._wake();
end $$;

-- A rate gives the same share for every line, where rounded amounts would show as small movements. So amounts are used
-- only for automatic tax, and for a rate that is not known. `taxed` is the line's amount after its discounts.
create or replace function :schema._tax_share(account text, rates jsonb, taxes jsonb, automatic boolean, taxed numeric)
returns numeric language plpgsql stable parallel safe set search_path = '' as $$
declare
  entry jsonb;
  rate jsonb;
  percent numeric := 0;
  included numeric := 0;
begin
  for place in 0 .. coalesce(jsonb_array_length(coalesce(taxes, rates)), 0) - 1 loop
    entry := coalesce(taxes, rates) -> place;
    continue when not (entry @> '{"inclusive": true}' or entry @> '{"tax_behavior": "inclusive"}');
    included := included + (entry ->> 'amount')::numeric;
    continue when automatic and taxed <> 0;

    rate := coalesce(entry #> '{tax_rate_details,tax_rate}', entry -> 'tax_rate', entry);
    if jsonb_typeof(rate) = 'string' then
      rate := coalesce(
        jsonb_path_query_first(rates, '$[*] ? (@.id == $id)', jsonb_build_object('id', rate)),
        (select _raw_data from :schema.tax_rates where (id, _account_id) = (rate #>> '{}', account))
      );
    end if;
    percent := percent + (rate ->> 'percentage')::numeric;
  end loop;

  if taxes is not null and taxed <> 0 and (automatic or percent is null) then return round(included, 24) / taxed; end if;
  return round(percent, 24) / (100 + percent);
end $$;

comment on function :schema._tax_share is
  'The part of an amount that is inclusive tax, from 0 to 1: by a line''s taxes if it has any, or else by these rates.';

create or replace function :schema._taxed_amount(amount numeric, discount_amounts jsonb) returns numeric
language plpgsql immutable parallel safe set search_path = '' as $$
begin
  for place in 0 .. coalesce(jsonb_array_length(discount_amounts), 0) - 1 loop
    amount := amount - coalesce((discount_amounts -> place ->> 'amount')::numeric, 0);
  end loop;
  return amount;
end $$;

comment on function :schema._taxed_amount is 'What is left of a line''s amount after all of its discounts, forever or not.';

create or replace function :schema._automatic_tax_share(account text, subscription_id text, item_id text) returns numeric
language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  invoice_id text;
  lines jsonb[];
  line jsonb;
  taxed numeric;
begin
  for invoice_id in
    select id from :schema.invoices
    where (subscription, _account_id) = (subscription_id, account)
      and (status, billing_reason) is distinct from ('void', 'subscription_update')
    order by created desc
  loop
    select array_agg(_raw_data order by period -> 'start' desc) into lines
    from :schema.invoice_line_items where (invoice, _account_id) = (invoice_id, account);
    if lines is null then
      select array_agg(held order by held #> '{period,start}' desc) into lines
      from :schema.invoices i, jsonb_array_elements(i.lines -> 'data') held where (id, _account_id) = (invoice_id, account);
    end if;

    foreach line in array coalesce(lines, '{}') loop
      taxed := :schema._taxed_amount((line ->> 'amount')::numeric, nullif(line -> 'discount_amounts', 'null'));
      if taxed > 0 and item_id in (line #>> '{parent,subscription_item_details,subscription_item}', line ->> 'subscription_item') then
        return :schema._tax_share(account, null, nullif(coalesce(line -> 'taxes', line -> 'tax_amounts'), 'null'), true, taxed);
      end if;
    end loop;
  end loop;
  return null;
end $$;

comment on function :schema._automatic_tax_share is
  'The share of inclusive tax in the latest invoice line that charged anything for an item.';

create or replace view :schema._mrr_subscriptions with (security_invoker) as
select s._account_id, s.id, s.customer, s.status, s.currency,
  case
    when s.discount is not null then s.discount || coalesce(s.discounts, '[]')
    when s.discounts <> '[]' then s.discounts
    else c.discount || '[]'
  end as shared_discounts,
  s.default_tax_rates as default_rates,
  s.automatic_tax @> '{"enabled": true}' as automatic_tax
from :schema.subscriptions s
left join :schema.customers c on (c.id, c._account_id) = (s.customer, s._account_id);

comment on view :schema._mrr_subscriptions is
  'What a subscription now applies to all its items. The customer''s discount applies only if it has none of its own.';

create or replace view :schema._mrr_present_terms with (security_invoker) as
select s._account_id, s.customer, s.id as subscription, item.id as subscription_item,
  date_trunc('month', now() at time zone 'UTC')::date as since,
  (date_trunc('month', now() at time zone 'UTC') + interval '1 month')::date as until,
  s.currency,
  coalesce(item_price, item.plan ->> 'id') as price,
  item.quantity::numeric as quantity,
  coalesce(item.discounts, '[]') || coalesce(s.shared_discounts, '[]') as discounts,
  null::jsonb as discounts_taken,
  case
    when rates @> '[{"inclusive": true}]' then :schema._tax_share(s._account_id, rates, null, false, null)
    when not s.automatic_tax or s.automatic_tax is null then null
    when not exists (
      select from :schema.prices p
      where (p.id, p._account_id, p.currency, p.tax_behavior) = (item_price, s._account_id, s.currency, 'exclusive')
    ) then :schema._automatic_tax_share(s._account_id, s.id, item.id)
  end as tax_share,
  null::text as invoice,
  null::jsonb as lines
from :schema._mrr_subscriptions s
join :schema.subscription_items item on (item.subscription, item._account_id) = (s.id, s._account_id)
cross join lateral (select coalesce(nullif(item.tax_rates, '[]'), s.default_rates) as rates) applied
-- An adopted table may have kept this column as jsonb.
cross join lateral (select to_jsonb(item.price) #>> '{}' as item_price) named
where s.status in ('active', 'past_due') and item.deleted is not true and item.current_trial is null;

comment on view :schema._mrr_present_terms is
  'What each item of an active or past_due subscription is now, in the shape of _mrr_past_terms.';

create or replace function :schema._held_lines(lines jsonb) returns table (
  id text, subscription text, parent jsonb, period jsonb, price text, currency text, quantity bigint, amount bigint,
  description text, discounts jsonb, discount_amounts jsonb, taxes jsonb, raw jsonb
) language sql immutable parallel safe rows 1 set search_path = '' as $$
  select id, subscription, parent, period, :schema._ref(coalesce(price, pricing #> '{price_details,price}')), currency,
    quantity, amount, description, discounts, discount_amounts, taxes, raw
  from jsonb_array_elements(lines -> 'data') raw, jsonb_to_record(raw) line (
    id text, subscription text, parent jsonb, period jsonb, price jsonb, pricing jsonb, currency text, quantity bigint,
    amount bigint, description text, discounts jsonb, discount_amounts jsonb, taxes jsonb
  )
$$;

comment on function :schema._held_lines is 'The lines that an invoice holds, with the columns that their own rows would have.';

create or replace view :schema._mrr_invoice_lines with (security_invoker) as
select i._account_id, i.customer, i.id as invoice, i.created::bigint as invoiced_at,
  coalesce(l.subscription, i.subscription) as subscription,
  l.id as line, l.parent, l.period, l.price, coalesce(l.currency, i.currency) as currency, l.quantity, l.amount,
  l.description, l.discounts, l.discount_amounts, l.taxes, l._raw_data as raw,
  i.discount as shared_discount, i.discounts as shared_discounts, i.default_tax_rates as default_rates,
  i.automatic_tax @> '{"enabled": true}' as automatic_tax
from :schema.invoices i
join :schema.invoice_line_items l on (l.invoice, l._account_id) = (i.id, i._account_id)
where (i.status, i.billing_reason) is distinct from ('void', 'subscription_update')
union all
-- An adopted invoice has no rows for its lines until a pass has read it again.
select i._account_id, i.customer, i.id, i.created::bigint,
  coalesce(l.subscription, i.subscription),
  l.id, l.parent, l.period, l.price, coalesce(l.currency, i.currency), l.quantity, l.amount,
  l.description, l.discounts, l.discount_amounts, l.taxes, l.raw,
  i.discount, i.discounts, i.default_tax_rates,
  i.automatic_tax @> '{"enabled": true}'
from :schema.invoices i, :schema._held_lines(i.lines) l
where (i.status, i.billing_reason) is distinct from ('void', 'subscription_update')
  and exists (select from :schema._adoption)
  and not exists (select from :schema.invoice_line_items where (invoice, _account_id) = (i.id, i._account_id));

comment on view :schema._mrr_invoice_lines is
  'Every invoice line, beside what its invoice adds to it. A voided subscription_update invoice never happened.';

create or replace view :schema._mrr_pending_lines with (security_invoker) as
select p._account_id, p.customer, null::text as invoice, null::bigint as invoiced_at, p.subscription, p.id as line,
  jsonb_build_object('invoice_item_details', jsonb_build_object(
    'invoice_item', p.id, 'proration', true, 'proration_details', p.proration_details
  )) as parent,
  p.period, p.price, p.currency, p.quantity, p.amount, p.description, p.discounts,
  null::jsonb as discount_amounts, null::jsonb as taxes, p._raw_data as raw,
  null::jsonb as shared_discount, s.shared_discounts,
  coalesce(nullif(item.tax_rates, '[]'), s.default_rates) as default_rates, s.automatic_tax
from :schema.invoice_items p
join :schema._mrr_subscriptions s on (s.id, s._account_id) = (p.subscription, p._account_id)
left join :schema.subscription_items item on (item.id, item._account_id) = (
  coalesce(p.parent #>> '{subscription_details,subscription_item}', p._raw_data ->> 'subscription_item'), p._account_id
)
where p.proration and p.invoice is null
  -- No event says that an item has been invoiced, so its row can look pending when it is on an invoice that was voided.
  and not exists (
    select from :schema.invoices i
    where (i.subscription, i._account_id, i.status) = (p.subscription, p._account_id, 'void')
      and jsonb_path_exists(i.lines, '$.**.invoice_item ? (@ == $id)', jsonb_build_object('id', p.id))
  );

comment on view :schema._mrr_pending_lines is
  'Prorations that wait for an invoice, in the shape of _mrr_invoice_lines. The subscription stands in for the invoice.';

-- Before API version 2025-03-31 a line has no `parent`, and the same facts are fields of its own. Only then is the
-- whole line read, which is slower. `offset 0` has each value worked out once, and leaves the whole line behind.
create or replace view :schema._mrr_line_fields with (security_invoker) as
select _account_id, customer, invoice, invoiced_at, line, currency, quantity, amount, description, automatic_tax,
  coalesce(origin ->> 'subscription', subscription) as subscription,
  origin ->> 'subscription_item' as item,
  origin ->> 'invoice_item' as invoice_item,
  origin ->> 'proration' = 'true' as proration,
  old ->> 'type' as old_type,
  case when amount = 0 then origin #>> '{proration_details,credited_items}' is not null end as names_credited,
  coalesce(price, old #>> '{plan,id}') as price,
  since, until,
  nullif(discounts, '[]') as own_discounts,
  nullif(discount_amounts, '[]') as discount_amounts,
  case
    when shared_discount is null then nullif(shared_discounts, '[]')
    -- A coupon's count changes with every redemption, and would make each renewal look unlike the last.
    else (shared_discount #- '{coupon,times_redeemed}') || coalesce(shared_discounts, '[]')
  end as shared_discounts,
  nullif(coalesce(nullif(old -> 'tax_amounts', 'null'), taxes), '[]') as taxes,
  nullif(nullif(old -> 'tax_rates', 'null'), '[]') as own_rates,
  nullif(default_rates, '[]') as default_rates
from (select * from :schema._mrr_invoice_lines union all select * from :schema._mrr_pending_lines) lines
cross join lateral (
  select coalesce(nullif(parent -> 'subscription_item_details', 'null'), parent -> 'invoice_item_details', raw) as origin,
    case when parent is null then raw end as old,
    (period ->> 'start')::bigint as since,
    (period ->> 'end')::bigint as until
  offset 0
) read_once;

comment on view :schema._mrr_line_fields is 'Invoice lines and pending prorations, in one shape for every API version.';

create or replace function :schema._item_with_price(
  account text, customer_id text, subscription_id text, price_id text, moment bigint
) returns text language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  return coalesce(
    (
      select item from (
        select item, since from :schema._mrr_line_fields
        where (_account_id, customer, subscription, price) = (account, customer_id, subscription_id, price_id)
        union all
        select id, created from :schema.subscription_items
        where (_account_id, subscription, to_jsonb(price)) = (account, subscription_id, to_jsonb(price_id))
      ) holders (item, since)
      where item is not null order by abs(since - moment) limit 1
    ),
    -- Only prorations ever had this price, so its charge and its credit still find each other.
    price_id
  );
end $$;

comment on function :schema._item_with_price is
  'The item that a line is for when it names none: the one that had its price nearest to that moment.';

-- Most renewals repeat the last, so this leaves about a tenth of the rows for all the steps that follow.
create or replace view :schema._mrr_line_groups with (security_invoker) as
with alike as (
  select _account_id, customer, subscription, item, invoice_item, proration, old_type, names_credited, currency, price,
    quantity, amount, own_discounts, discount_amounts, shared_discounts, taxes, own_rates, default_rates, automatic_tax,
    min(description) filter (where amount = 0) as description,
    array_agg((since, until, invoiced_at, invoice, line):: :schema._mrr_line) as lines,
    min(since) as first_start, max(since) as last_start, max(until) as last_end, sum(until - since) as seconds
  from :schema._mrr_line_fields
  group by item, subscription, customer, _account_id, invoice_item, proration, old_type, names_credited, currency, price,
    quantity, amount, own_discounts, discount_amounts, shared_discounts, taxes, own_rates, default_rates, automatic_tax
)
select g._account_id, g.customer, g.subscription,
  coalesce(
    g.item, p.parent #>> '{subscription_details,subscription_item}', p._raw_data ->> 'subscription_item',
    :schema._item_with_price(g._account_id, g.customer, g.subscription, g.price, first_start)
  ) as subscription_item,
  g.currency, g.price, g.quantity, g.amount, g.description, g.proration is true as proration,
  -- A credit for a free or wholly discounted price has no sign to go by.
  (g.proration and (g.amount < 0 or names_credited or g.description like 'Unused time%')) is true as credit,
  p.date as prorated_at,
  own_discounts, coalesce(nullif(p.proration_details -> 'discount_amounts', '[]'), discount_amounts) as discount_amounts,
  shared_discounts, taxes, coalesce(own_rates, nullif(p.tax_rates, '[]'), default_rates) as rates, automatic_tax,
  -- Tools that read a schema, such as Drizzle, fail on a view with a column of a type of our own.
  to_jsonb(lines) as lines, (lines[1]).invoice, (lines[1]).invoiced_at,
  first_start, last_start, last_end, seconds = last_end - first_start as unbroken
from alike g
left join :schema.invoice_items p on (p.id, p._account_id) = (g.invoice_item, g._account_id)
-- `offset 0` keeps this test out of the grouping, which would otherwise carry each line's `parent` through its sort.
cross join lateral (
  select where seconds > 0 and g.subscription is not null and (g.proration or coalesce(old_type = 'subscription', g.item is not null))
  offset 0
) for_an_item
where not exists (
  select from :schema.prices where (id, _account_id) = (g.price, g._account_id) and recurring ->> 'usage_type' = 'metered'
);

comment on view :schema._mrr_line_groups is
  'The lines that say what a subscription item was, with those that bill the same thing in one row. One-off and metered lines are left out.';

-- A group stands as one long period if its lines follow each other and no other line of the item begins among them.
-- Any other group is taken apart again.
create or replace view :schema._mrr_billed_periods with (security_invoker) as
with groups as (
  select *, unbroken and (max(last_start) over earlier >= first_start or lead(first_start) over earlier <= last_start) is not true as whole
  from :schema._mrr_line_groups
  window earlier as (
    partition by subscription_item, subscription, customer, _account_id order by first_start
    rows between unbounded preceding and 1 preceding
  )
)
select g._account_id, g.customer, subscription, subscription_item, g.currency, price, quantity, amount, proration, credit,
  piece.since, piece.until, piece.invoice, piece.invoiced_at, coalesce(prorated_at, piece.invoiced_at) as made_at, piece.lines,
  -- trial_start and trial_end can have paid periods between them, when there were two trials, so they tell little.
  case
    when (piece.since, piece.until) = (s.trial_start::bigint, s.trial_end::bigint) then true
    when amount <> 0 then false
    when proration then piece.since >= s.trial_start::bigint and piece.since < s.trial_end::bigint
    -- The days before the first billing date can be free without being a trial.
    when s.trial_end is null and piece.until = s.billing_cycle_anchor then g.description ilike '%trial%'
    else amount = 0
  end is true as free,
  own_discounts, discount_amounts, shared_discounts, taxes, g.automatic_tax,
  case when rates @> '[{"inclusive": true}]' then rates end as rates
from groups g
cross join lateral (
  select trial_start, trial_end, billing_cycle_anchor from :schema.subscriptions
  where (id, _account_id) = (g.subscription, g._account_id) limit 1
) s
cross join lateral (
  select first_start, last_end, invoice, invoiced_at, lines where whole
  union all
  select since, until, invoice, invoiced_at, jsonb_build_array(one)
  from jsonb_populate_recordset(null:: :schema._mrr_line, lines) one where not whole and until > since
) piece (since, until, invoice, invoiced_at, lines);

comment on view :schema._mrr_billed_periods is 'The periods that each item was billed for, in Unix seconds, and which of them were free.';

-- Several lines of an item can begin in one second: a renewal, a credit for it, and a charge for what replaced it.
-- They are ordered so that the one that stands comes last, which leaves the others no time to count in.
create or replace view :schema._mrr_line_spans with (security_invoker) as
with compared as (
  select *,
    -- A credit for the very same thing takes a charge back, unless every credit has a prorated charge beside it.
    concat_ws(' ', price, quantity, until) = any(
      array_agg(concat_ws(' ', price, quantity, until)) filter (where credit) over same_second
    ) is true as credited,
    sum(case when credit then 1 when proration then -1 else 0 end) over same_second > 0 as credit_left_over
  from :schema._mrr_billed_periods
  window same_second as (partition by subscription_item, subscription, customer, _account_id, since)
)
select _account_id, customer, subscription, subscription_item, invoice, lines, currency, price, amount, proration,
  -- Stripe can bill a tiered price as a line for each tier.
  case when proration then quantity else sum(quantity) over same_invoice end as quantity,
  not (free or credit or credited and credit_left_over) as counts,
  since,
  least(until, lead(since) over in_order) as until,
  invoiced_at, own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax
from compared
window
  item as (partition by subscription_item, subscription, customer, _account_id),
  same_invoice as (item order by since, credit desc, credited desc, made_at, proration, invoice, price range current row),
  in_order as (item order by since, credit desc, credited desc, made_at, proration, invoice, price, amount);

comment on view :schema._mrr_line_spans is
  'For how long each billed period is its item''s latest, in Unix seconds. A trial or a lone credit ends the one before it, and does not count.';

create or replace view :schema._mrr_runs with (security_invoker) as
with alike as (
  select _account_id, customer, subscription, subscription_item, currency, price, quantity, amount, proration,
    own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax,
    min(invoice) as invoice,
    min(invoiced_at) as invoiced_at,
    range_agg(int8range(since, until)) as spans,
    jsonb_agg(lines) as lines
  from :schema._mrr_line_spans
  where counts and until > since
  group by subscription_item, subscription, customer, _account_id, case when proration then since end,
    currency, price, quantity, amount, proration,
    own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax
)
select _account_id, customer, subscription, subscription_item, currency, price, quantity, amount, proration,
  own_discounts, discount_amounts, shared_discounts, taxes, rates, automatic_tax, invoice, invoiced_at, lines,
  lower(span) as since, upper(span) as until
from (select *, unnest(spans) as span from alike) runs;

comment on view :schema._mrr_runs is 'The spans that count, with those that follow each other on the same terms joined into one row.';

create or replace function :schema._names_discount(refs jsonb, ref jsonb) returns boolean
language plpgsql immutable parallel safe set search_path = '' as $$
declare
  id constant jsonb := coalesce(ref -> 'id', ref);
begin
  return coalesce(refs @> jsonb_build_array(id) or refs @> jsonb_build_array(jsonb_build_object('id', id)), false);
end $$;

comment on function :schema._names_discount is 'Whether a list holds a discount. Either may give it by id or whole.';

-- Stripe takes discounts off a proration before it makes the line, and often does not name them there. The invoice
-- that carries it may be weeks later, or not the subscription's. So a discount counts if it had begun by then and had not
-- ended, which `earlier` and `later` tell: the item's whole periods on either side.
create or replace function :schema._proration_discounts(
  account text, subscription_id text, item_id text, this jsonb, earlier jsonb, later jsonb, invoiced_at bigint
) returns jsonb language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  item_discounts jsonb := later -> 'named';
  shared_later jsonb := later -> 'shared';
  made_by bigint;
begin
  if later is null then
    select item.discounts, s.shared_discounts into item_discounts, shared_later
    from :schema.subscription_items item
    join :schema._mrr_subscriptions s on (s.id, s._account_id) = (subscription_id, account)
    where (item.id, item._account_id) = (item_id, account);
    -- An item that was removed before the backfill has no row.
    if not found then later := earlier; item_discounts := earlier -> 'named'; end if;
  end if;
  if coalesce(item_discounts, '[]') = '[]' and coalesce(shared_later, '[]') = '[]' and this -> 'shared' = '[]' then
    return this -> 'named';
  end if;

  -- A start can be backdated, and the objects of one request can be stamped some seconds apart.
  select greatest((this ->> 'since')::bigint, created) + 60 into made_by
  from :schema.subscriptions where (id, _account_id) = (subscription_id, account);

  return (
    select jsonb_agg(ref order by rank, place)
    from (values (1, item_discounts), (2, this -> 'named'), (3, coalesce(nullif(this -> 'shared', '[]'), shared_later))) sources (rank, refs)
    cross join jsonb_array_elements(refs) with ordinality candidates (ref, place)
    cross join lateral (
      select coalesce(
        (ref ->> 'start')::bigint,
        (select start from :schema.discounts where (id, _account_id) = (ref #>> '{}', account)),
        (select (data ->> 'start')::bigint from :schema._archive where (account_id, object, id) = (account, 'discounts', ref #>> '{}'))
      ) as started
    ) discount
    where :schema._names_discount(this -> 'named', ref)
      or rank = 3 and invoiced_at <= made_by and this -> 'shared' <> '[]'
      or (rank = 3 or not :schema._names_discount(later -> 'shared', ref)) and case
        when earlier is null then coalesce(started <= made_by, true)
        else :schema._names_discount((earlier -> 'named') || (earlier -> 'shared'), ref)
          or started > (earlier ->> 'since')::bigint and started <= made_by
      end
  );
end $$;

comment on function :schema._proration_discounts is 'The discounts that stood when a proration began, in their order.';

create or replace view :schema._mrr_run_terms with (security_invoker) as
with billed as (
  select *, jsonb_build_object(
    'since', since,
    'named', coalesce(own_discounts, '[]') || coalesce(jsonb_path_query_array(discount_amounts, '$[*].discount'), '[]'),
    'shared', coalesce(shared_discounts, '[]')
  ) as discounts
  from :schema._mrr_runs
),
placed as (
  select *,
    jsonb_agg(discounts) filter (where not proration) over (in_order rows between unbounded preceding and unbounded following) as periods,
    (count(*) filter (where not proration) over in_order)::integer as periods_begun
  from billed
  window in_order as (partition by subscription_item, subscription, customer, _account_id order by since)
)
select _account_id, customer, subscription, subscription_item, currency, price, quantity, invoice, lines, since, until,
  case
    when proration then :schema._proration_discounts(
      _account_id, subscription, subscription_item, discounts,
      periods -> nullif(periods_begun - 1, -1), periods -> periods_begun, invoiced_at
    )
    else (discounts -> 'named') || (discounts -> 'shared')
  end as discounts,
  case
    when proration or shared_discounts is null then null
    when :schema._taxed_amount(amount, discount_amounts) > 0
      then jsonb_path_query_array(coalesce(discount_amounts, '[]'), '$[*] ? (@.amount > 0).discount')
  end as discounts_taken,
  case
    when invoice is null and automatic_tax then :schema._automatic_tax_share(_account_id, subscription, subscription_item)
    when coalesce(taxes, rates) is not null
      then :schema._tax_share(_account_id, rates, taxes, automatic_tax, :schema._taxed_amount(amount, discount_amounts))
  end as tax_share
from placed;

comment on view :schema._mrr_run_terms is 'Each run of lines with its discounts and its share of tax, as they stood on it.';

create or replace function :schema._mrr_stop(account text, subscription_id text) returns bigint
language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  s record;
  paused_at bigint;
begin
  select status, ended_at, canceled_at, status_details, collection_method, latest_invoice into s
  from :schema.subscriptions where (id, _account_id) = (subscription_id, account);

  if s.status in ('incomplete', 'incomplete_expired') then return 0; end if;
  -- Canceled while it was still incomplete, which lasts 23 hours at most.
  if s.status = 'canceled' and s.collection_method = 'charge_automatically' and exists (
    select from :schema.invoices
    where (id, _account_id, billing_reason) = (s.latest_invoice, account, 'subscription_create') and status in ('open', 'void')
      and created >= s.ended_at - 23 * 3600
  ) then
    return 0;
  end if;
  if s.status = 'canceled' or s.ended_at is not null then return coalesce(s.ended_at, s.canceled_at); end if;

  paused_at := s.status_details #>> '{paused,transitioned_at}';
  if s.status = 'paused' and paused_at is not null then return paused_at; end if;
  if s.status not in ('unpaid', 'paused') then return null; end if;

  -- A voided renewal is not owed and still counts, so it marks the stop only where nothing else does.
  return (
    select coalesce(min(created) filter (where status <> 'void'), min(created))
    from (
      select created, status, billing_reason, max(created) filter (where status = 'paid') over () as last_paid
      from :schema.invoices where (subscription, _account_id) = (subscription_id, account)
    ) invoices
    where status <> 'paid' and created >= coalesce(last_paid, 0)
      and (status, billing_reason) is distinct from ('void', 'subscription_update')
  );
end $$;

comment on function :schema._mrr_stop is
  'When a subscription''s MRR stopped, in Unix seconds: as it ended, was paused or went unpaid. Zero if it never had any.';

-- A span holds the last instant of each month from that of its start up to, but without, that of its end.
create or replace view :schema._mrr_past_terms with (security_invoker) as
with stopped as (
  select r.*, months.* from :schema._mrr_run_terms r
  left join :schema.subscription_items item
    on (item.id, item._account_id) = (r.subscription_item, r._account_id) and item.current_trial is not null
  cross join lateral (
    select date_trunc('month', to_timestamp(since) at time zone 'UTC')::date as first_month,
      date_trunc('month', least(now(), to_timestamp(least(
        until,
        case when s.status not in ('active', 'past_due', 'trialing') then :schema._mrr_stop(s._account_id, s.id) end,
        -- A trial offer can have a price, and then only the item tells its lines from others.
        (item.current_trial ->> 'start_date')::bigint
      ))) at time zone 'UTC')::date as until_month
    from :schema.subscriptions s
    where (s.id, s._account_id) = (r.subscription, r._account_id) limit 1
  ) months
),
bounded as (
  select *, array_agg(first_month) over whole || array_agg(until_month) over whole as changes
  from stopped
  where first_month < until_month
  window whole as (partition by subscription, customer, _account_id)
)
-- Items share discounts, so each is cut wherever another of its subscription changes, and they are valued together.
select _account_id, customer, subscription, subscription_item, cut as since,
  (select min(change) from unnest(changes) change where change > cut) as until,
  currency, price, quantity, discounts, discounts_taken, tax_share, invoice, lines
from bounded, lateral (select distinct cut from unnest(changes) cut where cut >= first_month and cut < until_month) cuts;

comment on view :schema._mrr_past_terms is
  'What each item was at the ends of past months, from the month `since` up to, but without, the month `until`.';

create or replace function :schema._period_amount(price jsonb, currency text, quantity numeric) returns numeric
language plpgsql immutable strict parallel safe set search_path = '' as $$
declare
  amounts constant jsonb := case when price ->> 'currency' = currency then price else price -> 'currency_options' -> currency end;
  divisor constant numeric := nullif((price -> 'transform_quantity' ->> 'divide_by')::numeric, 0);
  tier jsonb;
  up_to numeric;
  units_below numeric := 0;
  total numeric := 0;
begin
  if divisor is not null then
    quantity := case price -> 'transform_quantity' ->> 'round' when 'up' then ceil(quantity / divisor) else floor(quantity / divisor) end;
  end if;
  if price ->> 'billing_scheme' is distinct from 'tiered' then
    return round(quantity * coalesce(amounts ->> 'unit_amount_decimal', amounts ->> 'unit_amount')::numeric);
  end if;

  for place in 0 .. coalesce(jsonb_array_length(nullif(amounts -> 'tiers', 'null')), 0) - 1 loop
    tier := amounts -> 'tiers' -> place;
    up_to := least(quantity, (tier ->> 'up_to')::numeric);
    -- By volume, the tier that the quantity falls in prices every unit. Graduated, each tier prices its own.
    continue when up_to < quantity and price ->> 'tiers_mode' = 'volume';
    total := total
      + coalesce(tier ->> 'unit_amount_decimal', tier ->> 'unit_amount', '0')::numeric * (up_to - units_below)
      + coalesce(tier ->> 'flat_amount_decimal', tier ->> 'flat_amount', '0')::numeric;
    if up_to = quantity then return round(total); end if;
    units_below := up_to;
  end loop;
  return null;
end $$;

comment on function :schema._period_amount is
  'What Stripe bills for one period of a price, before discounts. Null if it has no amount or no tiers in this currency.';

create or replace function :schema._price_copy(account text, price_id text, item_id text, invoice_id text) returns jsonb
language sql stable parallel safe set search_path = '' as $$
  with holders (holder) as (
    select jsonb_build_object('price', _raw_data) from :schema.prices where (id, _account_id) = (price_id, account)
    union all
    select jsonb_build_object('plan', _raw_data) from :schema.plans where (id, _account_id) = (price_id, account)
    union all
    select _raw_data from :schema.subscription_items where (id, _account_id) = (item_id, account)
    union all
    (
      -- An adopted table may have kept `price` as jsonb, whose text is in quotes.
      select _raw_data from :schema.subscription_items
      where price::text in (price_id, to_jsonb(price_id)::text) and _account_id = account limit 1
    )
    union all
    select raw from :schema._mrr_invoice_lines where (invoice, _account_id) = (invoice_id, account)
  )
  select copy
  from holders, lateral (values
    (1, holder -> 'price'),
    (1, holder #> '{pricing,price_details,price}'),
    -- A plan is a price under older names.
    (2, holder -> 'plan' || jsonb_build_object(
      'unit_amount', holder #> '{plan,amount}',
      'unit_amount_decimal', holder #> '{plan,amount_decimal}',
      'transform_quantity', holder #> '{plan,transform_usage}',
      'recurring', holder -> 'plan'
    ))
  ) copies (rank, copy)
  where copy ->> 'id' = price_id
  order by copy ->> 'tiers' is null, rank
  limit 1
$$;

comment on function :schema._price_copy is
  'A price that has no row, or none with its tiers, from the copies that plans, items and older invoice lines hold.';

-- `offset 0` has a value worked out once, rather than once for each use of it.
create or replace view :schema._mrr_priced_items with (security_invoker) as
select t._account_id, t.customer, t.subscription, t.subscription_item, t.present, t.since, t.until, t.price,
  coalesce(t.quantity, 1) as quantity, t.discounts, t.discounts_taken, t.tax_share, t.lines,
  priced.currency, priced.product, priced.period_amount, priced.periods_per_month
from (
  select true as present, * from :schema._mrr_present_terms
  union all
  select false, * from :schema._mrr_past_terms
) t
cross join lateral (
  select coalesce(t.currency, price ->> 'currency') as currency,
    coalesce(price -> 'product' ->> 'id', price ->> 'product') as product,
    :schema._period_amount(price, coalesce(t.currency, price ->> 'currency'), coalesce(t.quantity, 1)) as period_amount,
    round(case price -> 'recurring' ->> 'interval' when 'day' then 365 when 'week' then 52 when 'month' then 12 when 'year' then 1 end, 24)
      / (12 * greatest((price -> 'recurring' ->> 'interval_count')::integer, 1)) as periods_per_month
  from (
    select coalesce(
      (
        select _raw_data from :schema.prices
        where (id, _account_id) = (t.price, t._account_id) and (billing_scheme is distinct from 'tiered' or tiers is not null)
      ),
      :schema._price_copy(t._account_id, t.price, t.subscription_item, t.invoice)
    ) as price
    offset 0
  ) found
  where (price -> 'recurring' ->> 'usage_type' = 'metered' or price ->> 'type' = 'one_time') is not true
  offset 0
) priced;

comment on view :schema._mrr_priced_items is
  'Licensed items, present and past, with the amount of one period. From here on both are valued by the same steps.';

-- Every discount that the mirror has known, ended or not, with its coupon as last known.
create or replace view :schema._known_discounts with (security_invoker) as
select d.account_id as _account_id, d.id, named.coupon, (
  -- A coupon's id can be used again, so the discount's is the last one made before it began. A backdated discount is
  -- older than its coupon, and takes the next, unless Stripe was seen to have none in between.
  select c.data from :schema._archive c
  where (c.account_id, c.object, c.id) = (d.account_id, 'coupons', named.coupon)
    and (c.data is not null or c.created >= named.start)
  order by c.data is null or c.created > named.start, abs(c.created - named.start)
  limit 1
) as terms
from :schema._archive d, lateral (
  select coalesce(:schema._ref(d.data #> '{source,coupon}'), :schema._ref(d.data -> 'coupon')) as coupon,
    coalesce(:schema._bigint(d.data -> 'start'), 1e10::bigint) as start
) named
where d.object = 'discounts';

create or replace function :schema._forever_coupons(account text, refs jsonb, product text, currency text) returns jsonb
language plpgsql stable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  ref jsonb;
  coupon_ref jsonb;
  coupon jsonb;
  discount_id text;
  seen text[] := '{}';
  coupons jsonb := '[]';
begin
  -- A line can name a discount that its invoice names too, and then the later place is the right one.
  for place in reverse jsonb_array_length(refs) - 1 .. 0 loop
    ref := refs -> place;
    discount_id := coalesce(ref ->> 'id', ref #>> '{}');
    continue when discount_id is null or discount_id = any(seen);
    seen := seen || discount_id;

    select terms into coupon from :schema._known_discounts where (id, _account_id) = (discount_id, account);
    -- Older rows hold whole discounts, which need have no row of their own.
    if coupon is null then
      ref := coalesce(
        jsonb_path_query_first(refs, '$[*] ? (@.id == $id)', jsonb_build_object('id', discount_id)),
        (select _raw_data from :schema.discounts where (id, _account_id) = (discount_id, account))
      );
      coupon_ref := coalesce(ref #> '{source,coupon}', ref -> 'coupon');
      select _raw_data into coupon from :schema.coupons
      where (id, _account_id) = (coalesce(coupon_ref ->> 'id', coupon_ref #>> '{}'), account)
        -- The id of a deleted coupon can be given to another.
        and (created <> (coupon_ref ->> 'created')::bigint) is not true;
      coupon := coalesce(coupon, coupon_ref);
    end if;

    -- Only a repeating discount has an end, so that tells even where its coupon is lost.
    continue when coupon ->> 'duration' <> 'forever' or coupon ->> 'duration' is null and ref ->> 'end' is not null;
    continue when jsonb_array_length(nullif(coupon #> '{applies_to,products}', 'null')) > 0
      and not coupon #> '{applies_to,products}' ? product;
    coupons := jsonb_strip_nulls(jsonb_build_object(
      'discount', discount_id,
      'percent_off', coupon -> 'percent_off',
      'amount_off', case
        when coupon ->> 'currency' <> currency then coupon -> 'currency_options' -> currency -> 'amount_off'
        else coupon -> 'amount_off'
      end
    )) || coupons;
  end loop;
  return nullif(coupons, '[]');
end $$;

comment on function :schema._forever_coupons is
  'Of these discounts, those that lower a product''s MRR, in order. One that cannot be valued has neither percent_off nor amount_off.';

-- Every item's list ends with the subscription's discounts, so an item's own are further from the end.
create or replace function :schema._coupons_in_order(items jsonb) returns jsonb
language plpgsql immutable parallel safe set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  if jsonb_array_length(items) = 1 then return items -> 0 -> 'coupons'; end if;
  return (
    select jsonb_agg(coupon order by from_end desc, holders)
    from (
      select coupon, max(jsonb_array_length(item -> 'coupons') - place) as from_end, count(*) as holders
      from jsonb_array_elements(items) item, jsonb_array_elements(item -> 'coupons') with ordinality held (coupon, place)
      group by coupon
    ) coupons
  );
end $$;

comment on function :schema._coupons_in_order is 'The coupons of a subscription''s items, each once, in the order in which they apply.';

-- An invoice's lines share the amount in proportion. Where items have different intervals, those billed most often are
-- on every invoice and the others on some, so each kind of invoice is worked out and weighted by how often it comes.
create or replace function :schema._less_amount_off(amounts numeric[], frequencies numeric[], sharing integer[], amount_off numeric)
returns numeric[] language plpgsql immutable parallel safe set search_path = '' as $$
declare
  remaining numeric[] := amounts;
  counted numeric := 0;
  frequency numeric;
  subtotal numeric;
  item integer;
begin
  loop
    frequency := null;
    subtotal := 0;
    foreach item in array sharing loop
      continue when frequencies[item] <= counted;
      frequency := least(frequency, frequencies[item]);
      subtotal := subtotal + amounts[item];
    end loop;
    exit when subtotal = 0;

    foreach item in array sharing loop
      continue when frequencies[item] <= counted;
      remaining[item] := remaining[item]
        - (frequency - counted) / frequencies[item] * amounts[item] * least(amount_off, subtotal) / subtotal;
    end loop;
    counted := frequency;
  end loop;
  return remaining;
end $$;

comment on function :schema._less_amount_off is
  'Takes an amount off each invoice once, shared by the items at the places in `sharing`. None goes below zero.';

-- `items` holds a subscription's discounted items, each as {item, amount, frequency, coupons, taken}.
create or replace function :schema._after_discounts(items jsonb, item_id text) returns numeric
language plpgsql immutable parallel safe set search_path = '' as $$
declare
  coupons constant jsonb := :schema._coupons_in_order(items);
  coupon jsonb;
  item jsonb;
  amounts numeric[];
  frequencies numeric[];
  sharing integer[];
  wanted integer;
  place integer;
begin
  for place in 1 .. jsonb_array_length(items) loop
    item := items -> (place - 1);
    amounts[place] := (item ->> 'amount')::numeric;
    frequencies[place] := (item ->> 'frequency')::numeric;
    if item ->> 'item' = item_id then wanted := place; end if;
  end loop;

  for turn in 0 .. jsonb_array_length(coupons) - 1 loop
    coupon := coupons -> turn;
    sharing := '{}';
    for place in 1 .. jsonb_array_length(items) loop
      item := items -> (place - 1);
      continue when not item -> 'coupons' @> jsonb_build_array(coupon);
      -- Where Stripe took a discount off other lines and not this one, it did not apply to this one.
      continue when item -> 'taken' <> 'null' and not :schema._names_discount(item -> 'taken', coupon -> 'discount')
        and :schema._names_discount(jsonb_path_query_array(items, '$[*].taken[*]'), coupon -> 'discount');
      sharing := sharing || place;
    end loop;

    if coupon ? 'percent_off' then
      foreach place in array sharing loop
        amounts[place] := amounts[place] * (100 - (coupon ->> 'percent_off')::numeric) * 0.01;
      end loop;
    elsif coupon ? 'amount_off' then
      amounts := :schema._less_amount_off(amounts, frequencies, sharing, (coupon ->> 'amount_off')::numeric);
    end if;
  end loop;
  return greatest(amounts[wanted], 0);
end $$;

comment on function :schema._after_discounts is 'An item''s amount for one period, after its subscription''s coupons have each had their turn.';

-- `offset 0` has a value worked out once, rather than once for each use of it.
create or replace view :schema._mrr_items with (security_invoker) as
with with_coupons as (
  select * from :schema._mrr_priced_items, lateral (
    select case when discounts <> '[]' then :schema._forever_coupons(_account_id, discounts, product, currency) end as coupons
    offset 0
  ) found
),
together as (
  select *, jsonb_agg(jsonb_build_object(
    'item', subscription_item, 'amount', period_amount, 'frequency', periods_per_month, 'coupons', coupons, 'taken', discounts_taken
  )) filter (where coupons is not null and period_amount * periods_per_month is not null)
    over (partition by subscription, customer, _account_id, present, since) as discounted_items
  from with_coupons
)
select _account_id, customer, subscription, subscription_item, present, since, until, product, price, quantity, currency,
  trim_scale(round(list_mrr, 12)) as list_mrr,
  trim_scale(round(discounted - list_mrr, 12)) as discount,
  trim_scale(round(-discounted * coalesce(tax_share, 0), 12)) as tax,
  trim_scale(round(discounted * (1 - coalesce(tax_share, 0)), 12)) as mrr,
  case
    when periods_per_month is null then 'unknown_price'
    when period_amount is null then 'no_amount'
    when coupons @? '$[*] ? (!exists(@.percent_off) && !exists(@.amount_off))' then 'unknown_discount'
  end as problem,
  coupons, lines
from together, lateral (
  select period_amount * periods_per_month as list_mrr,
    periods_per_month * case
      when coupons is null or period_amount is null then period_amount
      else :schema._after_discounts(discounted_items, subscription_item)
    end as discounted
  offset 0
) monthly;

comment on view :schema._mrr_items is
  'Each item''s MRR, from the month `since` up to, but without, the month `until`. The present month has rows of its own.';

create or replace view :schema.mrr_movements with (security_invoker) as
with subscription_spans as (
  select _account_id, customer, currency, since, until, round(sum(mrr), 9) as mrr
  from :schema._mrr_items
  where mrr > 0
  group by subscription, customer, _account_id, present, since, until, currency
),
changes as (
  select _account_id, customer, currency, month, sum(change) as change
  from subscription_spans, lateral (values (since, mrr), (until, -mrr)) edges (month, change)
  where month <= now() at time zone 'UTC'
  group by customer, _account_id, currency, month
  having sum(change) <> 0
),
totals as (
  select *, sum(change) over in_order as ending, row_number() over in_order as turn
  from changes
  window in_order as (partition by customer, _account_id, currency order by month)
)
select _account_id, currency, month, customer,
  case
    when turn = 1 then 'new'
    when ending = change then 'reactivation'
    when ending = 0 then 'churn'
    when change > 0 then 'expansion'
    else 'contraction'
  end as movement,
  trim_scale(ending - change) as starting, trim_scale(change) as change, trim_scale(ending) as ending
from totals;

comment on view :schema.mrr_movements is
  'A row for each month at whose end a customer''s MRR was not what it had been a month before.';

-- Only a function can carry settings. Compiling this many expressions takes longer than running them, and the sorts
-- would go to disk. Its cost tells the planner that a second process is worth starting.
create or replace function :schema._half_of_mrr_movements(half integer) returns setof :schema.mrr_movements
language plpgsql stable parallel safe cost 2000000 set search_path = '' set jit = off set work_mem = '64MB' as $$
begin
  -- As an inequality, since the planner expects an equality to leave a handful of rows.
  return query select * from :schema.mrr_movements where (hashtext(coalesce(customer, '')) & 1) # half > 0;
end $$;

comment on function :schema._half_of_mrr_movements is 'The movements of one half of the customers, 0 or 1.';

-- A view's functions run with the reader's rights. These only read, so a role that may read every table may run them.
grant execute on function
  :schema._after_discounts, :schema._automatic_tax_share, :schema._bigint, :schema._coupons_in_order,
  :schema._forever_coupons, :schema._held_lines, :schema._item_with_price, :schema._less_amount_off, :schema._mrr_stop,
  :schema._names_discount, :schema._period_amount, :schema._price_copy, :schema._proration_discounts,
  :schema._half_of_mrr_movements, :schema._ref, :schema._tax_share, :schema._taxed_amount
to pg_read_all_data;

-- Postgres does not share window functions among processes, but it does give each branch of a union to one.
create or replace view :schema._all_mrr_movements with (security_invoker) as
select * from :schema._half_of_mrr_movements(0)
union all
select * from :schema._half_of_mrr_movements(1);

comment on view :schema._all_mrr_movements is 'The rows of mrr_movements, read on two cores for views that need them all.';

create or replace view :schema._mrr_months with (security_invoker) as
with moved as (
  select _account_id, currency, month,
    sum(change) as change,
    sum(change) filter (where movement = 'new') as new,
    sum(change) filter (where movement = 'expansion') as expansion,
    sum(change) filter (where movement = 'contraction') as contraction,
    sum(change) filter (where movement = 'churn') as churn,
    sum(change) filter (where movement = 'reactivation') as reactivation,
    count(*) filter (where starting = 0) as gained,
    count(*) filter (where ending = 0) as lost
  from :schema._all_mrr_movements
  group by _account_id, currency, month
),
calendar as (
  select _account_id, currency,
    generate_series(min(month)::timestamp, now() at time zone 'UTC', interval '1 month')::date as month
  from moved
  group by _account_id, currency
)
select _account_id, currency, month,
  trim_scale(sum(change) over so_far - coalesce(change, 0)) as starting,
  trim_scale(coalesce(new, 0)) as new,
  trim_scale(coalesce(expansion, 0)) as expansion,
  trim_scale(coalesce(contraction, 0)) as contraction,
  trim_scale(coalesce(churn, 0)) as churn,
  trim_scale(coalesce(reactivation, 0)) as reactivation,
  trim_scale(sum(change) over so_far) as ending,
  (sum(gained - lost) over so_far)::bigint as subscribers,
  coalesce(gained, 0) as subscribers_gained,
  coalesce(lost, 0) as subscribers_lost
from calendar left join moved using (_account_id, currency, month)
window so_far as (partition by _account_id, currency order by month);

comment on view :schema._mrr_months is 'The sums of mrr_movements, for every month from the first with any MRR to the present one.';

create or replace view :schema.mrr_by_month with (security_invoker) as
select _account_id, currency, month, starting, new, expansion, contraction, churn, reactivation, ending, subscribers
from :schema._mrr_months;

comment on view :schema.mrr_by_month is
  'MRR by UTC month: `starting` plus the five movements is `ending`. mrr_movements has the customers behind each.';

create or replace view :schema.mrr_lines with (security_invoker) as
select _account_id, month::date as month, customer, subscription, subscription_item, product, price, quantity, currency,
  list_mrr, discount, tax, mrr, coupons, problem, source ->> 'invoice' as invoice, source ->> 'line' as line
from :schema._mrr_items
cross join generate_series(since::timestamp, until::timestamp - interval '1 month', interval '1 month') month
left join lateral (
  select source from jsonb_path_query(lines, '$[*][*]') source
  where (source ->> 'since')::bigint < extract(epoch from month + interval '1 month')
  order by source -> 'since' desc limit 1
) latest on true;

comment on view :schema.mrr_lines is
  'Each item''s MRR at each month''s end, with the invoice line, or else the pending invoice item, that it rests on. The present month rests on the subscription itself.';

create or replace view :schema.mrr_by_product with (security_invoker) as
select _account_id, currency, month, product, price, trim_scale(round(sum(mrr), 9)) as mrr,
  sum(quantity) as quantity, count(distinct customer) as subscribers
from :schema.mrr_lines
where mrr > 0
group by _account_id, currency, month, product, price;

comment on view :schema.mrr_by_product is 'MRR at each month''s end, by product and price.';

create or replace view :schema.mrr_cohorts with (security_invoker) as
with moved as (
  select _account_id, currency, cohort, month, sum(change) as change,
    count(*) filter (where starting = 0) - count(*) filter (where ending = 0) as joined
  from (select *, min(month) over (partition by customer, _account_id, currency) as cohort from :schema._all_mrr_movements) movements
  group by _account_id, currency, cohort, month
),
calendar as (
  select _account_id, currency, cohort, change as first_mrr, joined as customers,
    generate_series(cohort::timestamp, now() at time zone 'UTC', interval '1 month')::date as month
  from moved
  where month = cohort
)
select _account_id, currency, cohort, month,
  (row_number() over so_far - 1)::integer as age,
  customers,
  (sum(joined) over so_far)::bigint as subscribers,
  trim_scale(sum(change) over so_far) as mrr,
  round(sum(joined) over so_far / customers, 6) as customer_retention,
  round(sum(change) over so_far / first_mrr, 6) as revenue_retention
from calendar left join moved using (_account_id, currency, cohort, month)
window so_far as (partition by _account_id, currency, cohort order by month);

comment on view :schema.mrr_cohorts is
  'Customers by the month in which they were new, and how many of them and how much of their MRR there is `age` months later.';

create or replace view :schema.mrr_ratios with (security_invoker) as
select *,
  round(subscribers_lost::numeric / nullif(subscribers - subscribers_gained + subscribers_lost, 0), 6) as customer_churn,
  round(-(churn + contraction) / nullif(starting, 0), 6) as revenue_churn,
  round((starting + expansion + contraction + churn) / nullif(starting, 0), 6) as net_revenue_retention,
  trim_scale(round(ending / nullif(subscribers, 0), 6)) as revenue_per_customer
from :schema._mrr_months;

comment on view :schema.mrr_ratios is
  'mrr_by_month with each month''s churn and retention, as fractions of what it started with, and its MRR per subscriber.';

create or replace view :schema.revenue_by_month with (security_invoker) as
select *, gross + refunds + disputes + fees as net
from (
  select _account_id, currency, date_trunc('month', to_timestamp(created) at time zone 'UTC')::date as month,
    coalesce(sum(amount) filter (where reporting_category in ('charge', 'charge_failure', 'partial_capture_reversal')), 0)::numeric as gross,
    coalesce(sum(amount) filter (where reporting_category in ('refund', 'refund_failure')), 0)::numeric as refunds,
    coalesce(sum(amount) filter (where reporting_category in ('dispute', 'dispute_reversal')), 0)::numeric as disputes,
    coalesce(sum(amount) filter (where reporting_category in ('fee', 'tax')), 0)::numeric - coalesce(sum(fee), 0) as fees
  from :schema.balance_transactions
  group by 1, 2, 3
) sums;

comment on view :schema.revenue_by_month is
  'Cash by UTC month and settlement currency, from balance_transactions. Money that leaves is negative.';

create or replace view :schema.subscription_item_mrr with (security_invoker) as
select _account_id, subscription, customer, subscription_item, product, price, quantity, currency,
  list_mrr, discount, tax, mrr, coupons, problem
from :schema._mrr_items
where present;

comment on view :schema.subscription_item_mrr is
  'The items behind subscription_mrr. list_mrr plus discount and tax, both negative, is mrr. `problem` says what could not be valued.';

-- Items keep more places than this, so that thirds of a shared discount add up to a whole.
create or replace view :schema.subscription_mrr with (security_invoker) as
select _account_id, subscription, customer, currency, trim_scale(round(sum(mrr), 9)) as mrr
from :schema.subscription_item_mrr
group by subscription, customer, _account_id, currency
having round(sum(mrr), 9) > 0;

comment on view :schema.subscription_mrr is
  'Each subscription whose monthly recurring revenue is above zero now, in the smallest unit of its currency.';

create or replace view :schema.trial_conversion with (security_invoker) as
with trials as (
  select s._account_id,
    coalesce(s.currency, s.items #>> '{data,0,price,currency}', s.items #>> '{data,0,plan,currency}') as currency,
    date_trunc('month', to_timestamp(least(s.trial_end::bigint, s.ended_at)) at time zone 'UTC')::date as month,
    exists (
      select from :schema.invoices i
      where (i.subscription, i._account_id, i.status) = (s.id, s._account_id, 'paid')
        and i.total > 0 and i.created >= s.trial_end::bigint
    ) as converted
  from :schema.subscriptions s
  where s.trial_end is not null and s.status <> 'trialing'
)
select _account_id, currency, month, count(*) as trials, count(*) filter (where converted) as converted,
  round(avg(converted::integer), 6) as conversion
from trials
group by _account_id, currency, month;

comment on view :schema.trial_conversion is
  'Trials by the month in which they ended or were canceled, and how many have since paid an invoice above zero.';

-- Loads what `stripe-mirror supabase seed` wrote: `{accounts: [{owner, id, settings}], tables: [{owner, account, table, scope, child, rows}]}`.
-- Rows take the write path, so an old seed fills the columns of a newer schema. Seed files call this: keep its signature.
create or replace function :schema._load_seed(seed jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  part jsonb;
begin
  -- A key that is being registered goes wholly before the seed or wholly after it. Its backfill then corrects every row.
  lock table :schema._account_states in share row exclusive mode;
  if exists (select from :schema._account_states where livemode) then
    raise 'This database mirrors live Stripe data, so the seed of test data was not loaded.';
  elsif exists (select from :schema._account_states) then
    raise notice 'The mirror holds data already, so its seed was not loaded.';
    return;
  end if;

  insert into :schema._account_states (owner_id, id, settings, livemode, caught_up_to)
  select account ->> 'owner', account ->> 'id', account -> 'settings', false, extract(epoch from now())
  from jsonb_array_elements(seed -> 'accounts') account;

  for part in select jsonb_array_elements(seed -> 'tables') loop
    -- The span is older than anything that Stripe can say, so whatever it says replaces the seed.
    perform :schema._apply(part ->> 'owner', part ->> 'account', part - '{owner,account,child,rows}'::text[], (
      select jsonb_agg(jsonb_build_object(
        'key', concat_ws('/', data ->> (part ->> 'scope'), data ->> 'id'), 'id', data -> 'id',
        'parent', data -> (part ->> 'scope'), 'data', data, 'deleted', false, 'partial', false,
        'earliest', 1, 'latest', 1, 'likeliest', 0
      ))
      from jsonb_array_elements(part -> 'rows') data
    ));
    -- A child's record is its parent's.
    delete from :schema._records where part ? 'child' and (account_id, object) = (part ->> 'account', part ->> 'table');
  end loop;
end $$;

-- Finds the next slot for each request, and books those that start within their `horizons`, in milliseconds. A busy
-- endpoint books ahead, and the others take any gaps that it leaves.
create or replace function :schema._reserve_slots(
  owner text, endpoints text[], horizons float8[], per_second float8, per_endpoint float8
) returns table (ms float8, is_booked boolean)
language plpgsql set search_path = '' as $$
declare
  gap constant numeric := 1 / per_second;
  calendar nummultirange;
  slot numeric;
begin
  perform set_config('synchronous_commit', 'off', true);
  insert into :schema._request_slots as s values (owner, '')
  on conflict (owner_id, endpoint) do update set booked = s.booked
  returning booked::nummultirange * multirange(numrange(extract(epoch from clock_timestamp()), null)) into calendar;

  for i in 1 .. cardinality(endpoints) loop
    select upper(booked::nummultirange) into slot from :schema._request_slots where (owner_id, endpoint) = (owner, endpoints[i])
    for update;
    slot := greatest(slot, extract(epoch from clock_timestamp()));
    select min(lower(free)) into slot from unnest(multirange(numrange(slot, 'infinity')) - calendar) free
    where lower(free) + gap <= upper(free);
    ms := (slot - extract(epoch from clock_timestamp())) * 1000;
    is_booked := ms <= coalesce(horizons[i], 'infinity');
    if is_booked then
      calendar := calendar + multirange(numrange(slot, slot + gap));
      insert into :schema._request_slots values (owner, endpoints[i], multirange(numrange(slot, slot + (1 / per_endpoint)::numeric)))
      on conflict (owner_id, endpoint) do update set booked = excluded.booked;
    end if;
    return next;
  end loop;
  update :schema._request_slots set booked = calendar where (owner_id, endpoint) = (owner, '');
end $$;

-- What version 0.1 calls. It books every slot, however far ahead.
create or replace function :schema._book_slots(owner text, endpoints text[], per_second float8, per_endpoint float8)
returns setof float8
language sql set search_path = '' as $$
  select ms from :schema._reserve_slots(owner, endpoints, null, per_second, per_endpoint)
$$;

create or replace function :schema._is_being_read(owner text, account text, object_table text, object_key text)
returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from :schema._tasks
    where (owner_id, account_id, kind, key) = (owner, account, 'read', object_table || '/' || object_key)
  ) or exists (
    select from :schema._tasks
    where (owner_id, account_id, kind) = (owner, account, 'shared_read') and args -> 'expected' ? object_key
  );
end $$;

-- Whether an object has these values, by dotted path. An array need only contain the one given. Null without fields.
create or replace function :schema._shows(object jsonb, fields jsonb) returns boolean
language sql immutable strict set search_path = '' as $$
  select not exists (
    select from jsonb_each(fields) field, coalesce(object #> string_to_array(field.key, '.'), 'null') actual
    where case when jsonb_typeof(field.value) = 'array' then not actual @> field.value else actual <> field.value end
  )
$$;

create or replace view :schema.discount_history with (security_invoker) as
select
  k.id,
  k.coupon,
  :schema._ref(a.data -> 'promotion_code') as promotion_code,
  :schema._ref(a.data -> 'customer') as customer,
  :schema._ref(a.data -> 'subscription') as subscription,
  :schema._bigint(a.data -> 'start') as start,
  not exists (select from :schema.discounts d where (d.id, d._account_id) = (k.id, k._account_id)) as ended,
  k.terms,
  k._account_id
from :schema._known_discounts k
join :schema._archive a on (a.account_id, a.object, a.id) = (k._account_id, 'discounts', k.id);

comment on view :schema.discount_history is
  'Every discount that the mirror has known, ended or not. terms is its coupon as last known, even if since deleted.';

-- Version 0.1 offers its large pages here unparsed. Null tells it to apply the page in the usual way.
create or replace function :schema._apply_page(task_id bigint, token uuid, reading jsonb, body text) returns jsonb
language sql set search_path = '' as $$ select null::jsonb $$;
