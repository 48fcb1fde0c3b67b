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
where owner is not null and _account_id in (select id from :schema._account_states where id = owner_id);

-- The completed Checkout Sessions that name an owner in `client_reference_id`. On a Payment Link the buyer chooses
-- that value, so it earns the owner what the session bought, and nothing else of the customer's.
create or replace view :schema._session_owners with (security_invoker) as
select :schema._owner_id(client_reference_id) as owner, id as session, _account_id as account,
  mode, payment_status, payment_intent, subscription
from :schema.checkout_sessions
where :schema._owner_id(client_reference_id) is not null and status = 'complete'
  and _account_id in (select id from :schema._account_states where id = owner_id);

create index if not exists checkout_sessions_owner on :schema.checkout_sessions using hash (:schema._owner_id(client_reference_id));

-- Each owner's subscriptions, in any status. `customer` is null where only a session names the owner.
-- Here and in the views above this one, `offset 0` makes each join a lookup from the owner, whatever the statistics say.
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

-- Each owner's one-time purchases that are paid for, and whose money has not gone back.
create or replace view :schema._owned_purchases with (security_invoker) as
select owner, account, session
from (
  select owner, account, id as session, mode, payment_status, payment_intent
  from :schema._customer_owners link, lateral (
    select id, mode, payment_status, payment_intent from :schema.checkout_sessions
    where customer = link.customer and _account_id = link.account and status = 'complete' offset 0
  ) completed
  where not link.deleted
  union all
  select owner, account, session, mode, payment_status, payment_intent from :schema._session_owners
) purchase
where mode = 'payment' and payment_status in ('paid', 'no_payment_required')
  and not exists (
    select from :schema.charges
    where payment_intent = purchase.payment_intent and _account_id = purchase.account
      and (refunded and status is distinct from 'failed' or exists (
        select from :schema.disputes
        where charge = charges.id and _account_id = purchase.account and status = 'lost' offset 0
      ))
    offset 0
  )
  -- A dispute can reach the mirror before its charge does.
  and not exists (
    select from :schema.disputes
    where payment_intent = purchase.payment_intent and _account_id = purchase.account and status = 'lost' offset 0
  );

-- The subscription items and the purchased lines that grant access at this moment.
create or replace view :schema._paid_items with (security_invoker) as
select owner, account, 'subscription' as source, subscription.id as source_id, cancel_at::bigint, item.*
from :schema._owned_subscriptions subscription, lateral (
  select price, quantity::bigint, _raw_data from :schema.subscription_items item
  where item.subscription = subscription.id and _account_id = account and deleted is not true offset 0
) item
where not customer_deleted
  and (cancel_at is null or cancel_at > extract(epoch from statement_timestamp()))
  and (status in ('trialing', 'active') or status = 'past_due' and (select past_due from :schema._access_settings) is not false)
union all
select owner, account, 'purchase', session, null, line.*
from :schema._owned_purchases purchase, lateral (
  select price, quantity::bigint, _raw_data from :schema.checkout_session_line_items
  where checkout_session = purchase.session and _account_id = purchase.account offset 0
) line;

create or replace view :schema.access with (security_invoker) as
select owner, key, source, source_id,
  -- `to_timestamp` raises beyond the year 294276.
  case when cancel_at < 9e12 then to_timestamp(cancel_at) end as ends_at,
  quantity
from :schema._paid_items item
left join lateral (
  select array[product, lookup_key] as keys from :schema.prices where id = item.price and _account_id = item.account offset 0
) price on true
-- A lookup key can move to another price, so the item's own copy counts only until the price is mirrored.
cross join unnest(coalesce(price.keys, array[_raw_data #>> '{price,product}', _raw_data #>> '{price,lookup_key}'])) key
where key is not null
union
select owner, lookup_key, 'entitlement', id, null, null
from :schema._customer_owners link, lateral (
  select id, lookup_key from :schema.active_entitlements
  where customer = link.customer and _account_id = link.account offset 0
) entitlement
where not link.deleted and lookup_key is not null;

comment on view :schema.access is 'What each user or team has paid for at this moment.';

-- All that a user or team has, through teams too. Planning takes many times as long as running, so it is done once
-- for each connection. That plan must use the indexes even if it was made while the tables were nearly empty.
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

create or replace function :schema.has_access(owner text, key text) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from :schema._grants(has_access.owner) granted where granted.key = has_access.key);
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
    select proargtypes[0] into user_type from pg_proc where oid = routine and pronargs = 1;
    if not found then
      raise '"%" is neither a table, a view, nor a function whose one argument is a user''s id.', members using errcode = '42P01';
    end if;
    memberships := format('%s($1::%s) as membership', routine, format_type(user_type, -1));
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
    'fix', 'Run `stripe-mirror supabase install` again. If that does not help, `stripe-mirror doctor` finds the cause.'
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
    delete from :schema._worker where true;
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
select object, found_by, tables, owners, parts, fields || '{name,first_name,last_name,individual_name,business_name,registered_name,customer_name,cardholder_name,account_holder_name,refund_account_holder_name,payer_name,renter_name,sender_name,verified_name,shipping_first_name,shipping_last_name,email,customer_email,receipt_email,payer_email,instructions_email,email_sent_to,verified_email,phone,customer_phone,verified_phone,verified_phone_last4,address,billing_address,shipping_address,customer_address,registered_address,verified_address,address_line1,address_line2,address_city,address_state,address_zip,address_country,billing_zip,shipping_address_zip,to_postal_code,tracking_number,dob,date_of_birth,tax_id,customer_tax_ids,vat,registration_number,renter_id_number,customer_reference,driver_identification_number,driver_tax_number,ip_address,user_agent,last4,dynamic_last4,iban_last4,account_number_last4,exp_month,exp_year,fingerprint,emv_auth_data,iban,refund_iban,account_number,routing_number,sort_code,bsb_number,buyer_id,buyer_address,payer_id,cashtag,pay_id,vpa,persistent_token,metadata,description,custom_fields,footer,header,memo,comment,receipt_url,hosted_invoice_url,invoice_pdf,next_action}'::text[] as fields
from (values
  ('customer', 'id', '{customers}'::text[], '{}'::text[], '{default_source,invoice_settings.default_payment_method}'::text[], '{location}'::text[]),
  ('tax_id', 'id', '{tax_ids}'::text[], '{customer,owner.customer}'::text[], '{}'::text[], '{value}'::text[]),
  ('payment_method', 'id', '{payment_methods}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('card', 'id', '{customer_sources}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('bank_account', 'id', '{customer_sources}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('source', 'id', '{customer_sources,sources}'::text[], '{customer}'::text[], '{}'::text[], '{refund_account_holder_address_city,refund_account_holder_address_country,refund_account_holder_address_line1,refund_account_holder_address_line2,refund_account_holder_address_postal_code,refund_account_holder_address_state,mandate_url}'::text[]),
  ('source_transaction', 'id', '{source_transactions}'::text[], '{source}'::text[], '{}'::text[], '{customer_data,reference,sender_account_number,sender_address_country,sender_address_line1,sender_iban,sender_sort_code}'::text[]),
  ('source_mandate_notification', 'id', '{source_mandate_notifications}'::text[], '{source.id}'::text[], '{}'::text[], '{}'::text[]),
  ('mandate', 'id', '{mandates}'::text[], '{payment_method}'::text[], '{}'::text[], '{url}'::text[]),
  ('setup_intent', 'id', '{setup_intents}'::text[], '{customer}'::text[], '{payment_method,mandate,single_use_mandate}'::text[], '{}'::text[]),
  ('setup_attempt', 'id', '{setup_attempts}'::text[], '{customer,setup_intent}'::text[], '{payment_method}'::text[], '{}'::text[]),
  ('three_d_secure.authentication', 'id', '{three_d_secure_authentications}'::text[], '{payment_method}'::text[], '{}'::text[], '{}'::text[]),
  ('forwarding.request', 'id', '{forwarding_requests}'::text[], '{payment_method}'::text[], '{}'::text[], '{body,headers}'::text[]),
  ('payment_intent', 'id', '{payment_intents}'::text[], '{customer}'::text[], '{payment_method,last_payment_error.payment_method,source}'::text[], '{}'::text[]),
  ('charge', 'id', '{charges}'::text[], '{customer,payment_intent}'::text[], '{payment_method,source,balance_transaction,failure_balance_transaction}'::text[], '{}'::text[]),
  ('refund', 'id', '{refunds}'::text[], '{customer,charge,payment_intent}'::text[], '{balance_transaction,failure_balance_transaction}'::text[], '{}'::text[]),
  ('dispute', 'id', '{disputes}'::text[], '{charge,payment_intent}'::text[], '{balance_transactions,evidence.customer_communication,evidence.customer_signature,evidence.duplicate_charge_documentation,evidence.receipt,evidence.service_documentation,evidence.shipping_documentation,evidence.uncategorized_file}'::text[], '{access_activity_log,cancellation_policy_disclosure,cancellation_rebuttal,customer_account_id,customer_device_fingerprint,customer_device_id,customer_email_address,customer_purchase_ip,duplicate_charge_explanation,product_description,reason_for_filing,refund_policy_disclosure,refund_refusal_explanation,shipping_tracking_number,uncategorized_text}'::text[]),
  ('review', 'id', '{reviews}'::text[], '{charge,payment_intent}'::text[], '{}'::text[], '{ip_address_location,session}'::text[]),
  ('balance_transaction', 'id', '{balance_transactions}'::text[], '{source}'::text[], '{}'::text[], '{}'::text[]),
  ('payment_record', 'id', '{payment_records}'::text[], '{customer_details.customer}'::text[], '{}'::text[], '{}'::text[]),
  ('payment_attempt_record', 'id', '{payment_attempt_records}'::text[], '{customer_details.customer,payment_record}'::text[], '{}'::text[], '{}'::text[]),
  ('customer_balance_transaction', 'id', '{customer_balance_transactions}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('customer_cash_balance_transaction', 'id', '{customer_cash_balance_transactions}'::text[], '{customer}'::text[], '{}'::text[], '{reference,sender_bank,sender_branch}'::text[]),
  ('file', 'id', '{files}'::text[], '{}'::text[], '{}'::text[], '{filename,title}'::text[]),
  ('file_link', 'id', '{file_links}'::text[], '{file}'::text[], '{}'::text[], '{url}'::text[]),
  ('subscription', 'id', '{subscriptions}'::text[], '{customer}'::text[], '{default_payment_method,default_source}'::text[], '{}'::text[]),
  ('subscription_item', 'subscription', '{subscription_items}'::text[], '{subscription}'::text[], '{}'::text[], '{}'::text[]),
  ('subscription_schedule', 'id', '{subscription_schedules}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('invoice', 'id', '{invoices,upcoming_invoices}'::text[], '{customer}'::text[], '{default_payment_method,default_source}'::text[], '{}'::text[]),
  ('line_item', 'invoice', '{invoice_line_items}'::text[], '{invoice}'::text[], '{}'::text[], '{}'::text[]),
  ('invoiceitem', 'id', '{invoice_items}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('credit_note', 'id', '{credit_notes}'::text[], '{customer}'::text[], '{}'::text[], '{pdf}'::text[]),
  ('credit_note_line_item', 'credit_note', '{credit_note_line_items}'::text[], '{credit_note}'::text[], '{}'::text[], '{}'::text[]),
  ('quote', 'id', '{quotes}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('promotion_code', 'id', '{promotion_codes}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('billing.credit_grant', 'id', '{credit_grants}'::text[], '{customer}'::text[], '{}'::text[], '{}'::text[]),
  ('checkout.session', 'id', '{checkout_sessions}'::text[], '{customer}'::text[], '{payment_intent,setup_intent}'::text[], '{tax_ids,url}'::text[]),
  ('identity.verification_session', 'id', '{identity_verification_sessions}'::text[], '{related_customer}'::text[], '{}'::text[], '{id_number,sex,unparsed_sex,unparsed_place_of_birth,number,expiration_date,issued_date}'::text[]),
  ('identity.verification_report', 'id', '{identity_verification_reports}'::text[], '{verification_session}'::text[], '{}'::text[], '{id_number,sex,unparsed_sex,unparsed_place_of_birth,number,expiration_date,issued_date}'::text[]),
  ('financial_connections.account', 'id', '{financial_connections_accounts}'::text[], '{account_holder.customer}'::text[], '{}'::text[], '{display_name}'::text[]),
  ('financial_connections.transaction', 'id', '{financial_connections_transactions}'::text[], '{account}'::text[], '{}'::text[], '{}'::text[]),
  ('treasury.outbound_payment', 'id', '{treasury_outbound_payments}'::text[], '{customer}'::text[], '{}'::text[], '{hosted_regulatory_receipt_url}'::text[])
) declared(object, found_by, tables, owners, parts, fields);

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

-- The objects, in rows and in events, that are one of `ids` or name one as their owner. A null account stands for any.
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
  return query select e.account_id, e.subject from :schema._events_naming(account, ids, since) e;
end $$;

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
    personal := coalesce((select fields from :schema._personal_objects where object = given ->> 'object'), '{}');
  end if;
  return (
    select jsonb_object_agg(key, case
      when key = 'metadata' then case when key = any(personal) then :schema._redact_metadata(value) else value end
      when key = any(personal) then 'null'
      when jsonb_typeof(value) in ('object', 'array') then :schema._redact(value, personal)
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
    -- A task may keep an object that could not be written.
    'tasks', '_tasks',
    $$account_id = $1 and (args ->> 'id' = any($2) or key = any($3))
      and (args <> :schema._redact(args) or last_error <> :schema._redact_message(last_error))$$,
    'args = :schema._redact(args), last_error = :schema._redact_message(last_error)'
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

-- An event without an erased customer's details. Its object is remembered here, because the event may be all that links
-- it to the customer. The search for what names that object is left to the write path, where a failure is retried.
create or replace function :schema._event_to_record(account text, event jsonb) returns jsonb
language plpgsql set search_path = '' as $$
begin
  if not exists (select from :schema._erased where account_id = account) then return event; end if;
  if not :schema._is_erased(account, :schema._subject_of(event -> 'data')) then return event; end if;
  insert into :schema._erased (account_id, id, swept)
  select account, unnest(:schema._ids_at(event #> '{data,object}', '{id}')), false
  on conflict do nothing;
  return :schema._redact_event(event);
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
  if not exists (select from :schema._erased where account_id = account) then return observations; end if;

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

-- The rows of a table whose `selector` is the id of an observation.
create or replace function :schema._stored_rows(
  account text, object text, parent_column text, selector text, observations :schema._observation[]
) returns table (id text, parent text, data jsonb)
language plpgsql rows 10 set search_path = '' as $$
declare
  ids text[];
begin
  -- One id, as an event has, is quicker to plan for than a list.
  if cardinality(observations) > 1 then ids := array(select o.id from unnest(observations) o); end if;
  return query execute format(
    'select id, %s, _raw_data from :schema.%I where _account_id = $1 and %I = %s',
    coalesce(quote_ident(parent_column), 'null'), object, selector, case when ids is null then '$2' else 'any($3)' end
  ) using account, observations[1].id, ids;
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
      left join :schema._stored_rows(account, shape ->> 'table', shape ->> 'scope', 'id', observations) stored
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
      full join :schema._stored_rows(account, child ->> 'table', parent_column, parent_column, observations) stored
        using (parent, id)
    )
    select row(change.*):: :schema._change from (
      select
        p.key,
        child ->> 'table' as object,
        parent_column as scope,
        case
          when c.wanted is null then 'delete'
          when c.stored is not null then 'update'
          when child ? 'unscoped' then 'upsert'
          else 'insert'
        end as action,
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
-- record as in doubt, and read the object once both spans have passed. That read is wholly later than both, and so ends
-- the doubt, unless a further change ties with it and the same happens again.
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

  in_doubt constant boolean := pass.repair and case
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
    updated.doubt := in_doubt;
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
  if in_doubt or is_incomplete or lost_tie then
    verdict.read := jsonb_build_object(
      'account', known.account_id, 'kind', 'read', 'key', concat(known.object, '/', seen.key, '@' || waiting_pass),
      'pass', waiting_pass, 'priority', case when waiting_pass is null then 0 else 10 end,
      'args', jsonb_build_object('table', known.object, 'id', seen.id, 'parent', seen.parent),
      -- A read that leaves a second after the span has passed is wholly later than it.
      'delay', case when in_doubt or lost_tie then (greatest(known.latest, seen.latest) - seen.clock) / 1000.0 + 1 end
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

-- Adds the changes of the given objects to what a pass has found to differ from Stripe.
create or replace function :schema._count_drift(pass bigint, changes :schema._change[], keys text[]) returns void
language plpgsql set search_path = '' as $$
begin
  insert into :schema._drift as d
  select pass, object, kind, count(*), (array_agg(id))[:5]
  from unnest(changes) c, lateral (
    select case
      when action in ('insert', 'upsert') then 'missing'
      when action = 'delete' or data -> 'deleted' = 'true' then 'extra'
      else 'stale'
    end as kind
  ) named
  where c.key = any(keys)
  group by object, kind
  order by object, kind
  on conflict (pass_id, object, kind) do update
  set count = d.count + excluded.count, examples = (d.examples || excluded.examples)[:5];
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

  given := :schema._honor_erasures(account, given);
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

-- Never raises, since it runs while the event is being recorded. A predicate that is unknown, as when it compares
-- a number with a string, lets nothing pass.
create or replace function :schema._try_filter(filter text, event jsonb, out passes boolean, out error text)
language plpgsql stable set search_path = '' set timezone = 'UTC' as $$
begin
  passes := jsonb_path_match_tz(event, filter::jsonpath, silent => true) is true;
exception when others or query_canceled then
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
    if destination.filter is not null then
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

  event := :schema._event_to_record(account, event);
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
  if ours.has_destinations and outcome <> 'duplicate' then
    perform :schema._forward(owner, account, event, via, case when outcome = 'applied' then writes end);
  end if;

  return jsonb_build_object('state', outcome, 'queued', queued, 'forwards', ours.has_destinations, 'due', exists (
    select from :schema._tasks where owner_id = owner and not paced and priority = 0 and run_at <= now()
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
    and (destination.filter is null or (:schema._try_filter(destination.filter, event._raw_data)).passes)
    and coalesce((select bool_or(owner_id = destination.owner_id) from :schema._account_states where id = event._account_id), true)
$$;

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

-- Loads what `stripe-mirror supabase seed` wrote: `{accounts: [{owner, id}], tables: [{owner, account, table, scope, child, rows}]}`.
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

  insert into :schema._account_states (owner_id, id, livemode, caught_up_to)
  select account ->> 'owner', account ->> 'id', false, extract(epoch from now())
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

-- Every discount that the mirror has known, with its coupon as last known.
create or replace view :schema._known_discounts with (security_invoker) as
select d._account_id, d.id, d.coupon, c._raw_data as terms
from :schema.discounts d
left join :schema.coupons c on (c.id, c._account_id) = (d.coupon, d._account_id);
