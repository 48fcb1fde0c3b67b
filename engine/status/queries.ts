// Each query answers one JSON value, and none reads more than a bounded part of a mirrored table or of the events.
// They call none of our functions, so a role that may only read can run them. `$1` is the account.
import { PAUSED } from '../mirror/disk.ts'

/** Tables larger than this are not counted: Postgres's own estimate stands in. */
const COUNTED_BYTES = 16 * 1024 * 1024
const COUNTED_EVENTS = 10_000

/** Catch-up can win a race with a delivery. An event that it found this late was really missed. */
export const DELIVERY_SECONDS = 30

const mayRead = (schema: string, table: string): string => `exists (
  select from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where (nspname, relname) = ('${schema}', '${table}')
    and has_schema_privilege(n.oid, 'usage') and has_table_privilege(c.oid, 'select')
)`

export const SCHEMA = `
select max(version) as version, max(version) filter (where breaking) as breaking,
  -- A role or session that is read-only by itself says nothing about the disk.
  (select setting = 'on' and source not in ('user', 'database user', 'client', 'session')
   from pg_settings where name = 'default_transaction_read_only') as "readOnly",
  (select coalesce(jsonb_object_agg(relname, greatest(reltuples::bigint, pg_stat_get_live_tuples(oid))), '{}') from pg_class
   where case when relnamespace = ':schema'::regnamespace and relkind = 'r' then pg_relation_size(oid) > ${COUNTED_BYTES} end
  ) as estimates,
  to_regclass(':schema._copied_from') is not null as "knowsCopies",
  row_security_active(':schema._schema_versions') as hidden,
  to_regclass(':schema._alerts') is not null as "hasAlerts",
  ${mayRead('cron', 'job_run_details')} as "seesCron",
  ${mayRead('net', '_http_response')} as "seesNet"
from :schema._schema_versions`

export const INSTALL_NAME = `select substring(obj_description(':schema'::regnamespace, 'pg_namespace') from '^stripe-mirror-([^ ]+) v')`

export function isCopy({ knowsCopies }: { knowsCopies: boolean }): string {
  return knowsCopies ? 'select exists (select from :schema._copied_from)' : 'select false'
}

export const ACCOUNTS = `
select id, livemode, settings, to_jsonb(to_timestamp(caught_up_to)) #>> '{}' as "caughtUpAt"
from :schema._account_states where id = owner_id
order by id in (select owner_id from :schema._worker) desc, created_at`

export function rowCounts(tables: string[]): string {
  const counts = tables.map((table) => `'${table}', (select count(*) from :schema.${table})::text`)
  return `select jsonb_object(array[${counts.join()}]::text[])`
}

/** Each object's newest full pass, and when one last reached its end. */
export const PASSES = `
select coalesce(jsonb_object_agg(object, to_jsonb(pass)), '{}') from (
  select object, status, denied, unavailable is not null as unavailable, error, processed, remaining, completed_at
  from :schema._pass_states join (
    select max(id) as id, max(closed_at) filter (where unavailable is null) as completed_at
    from :schema._passes where owner_id = $1 and account_id = $1 and repair and created is null group by object
  ) newest using (id)
) pass`

/** Since when each event type has been subscribed to. Null if the endpoints are the user's own. */
const SUBSCRIBED = `(
  select jsonb_object_agg(value, w.created order by w.created desc)
  from :schema._managed_webhooks w, jsonb_array_elements_text(enabled_events)
)`

/** Whether a webhook should have brought the event `e`. `invoice.created` is usually left to catch-up on purpose. */
export const WAS_MISSED = `(
  e.source = 'catch_up' and e.state <> 'ignored' and date_part('epoch', e.received_at) - e.created > ${DELIVERY_SECONDS}
  and case
    when ${SUBSCRIBED} is null then e.type <> 'invoice.created'
    else e.created >= coalesce(${SUBSCRIBED} ->> e.type, ${SUBSCRIBED} ->> '*')::bigint
  end
)`

/** The user's trigger that an error is from, as `_name_trigger` words it. Each is reported by itself. */
const TRIGGER = `substring(last_error from '[(]from the trigger .*')`

export const EVENTS = `
with newest as materialized (
  select received_at, source, ${WAS_MISSED} as missed
  from :schema.events e order by received_at desc limit ${COUNTED_EVENTS}
), edges as materialized (
  select max(received_at) filter (where source = 'webhook') as webhook,
    greatest(now() - interval '1 day', case when count(*) = ${COUNTED_EVENTS} then min(received_at) end) as since
  from newest
)
select jsonb_build_object(
  'lastWebhookAt', webhook,
  'since', since,
  'byWebhook', (select count(*) from newest where received_at >= since and source = 'webhook'),
  'missed', (select count(*) from newest where received_at >= since and missed),
  'missedSinceWebhook', (select count(*) from newest where received_at >= greatest(since, webhook) and missed),
  'failed', (select count(*) from :schema.events where state = 'failed'),
  'errors', array(select min(last_error) from :schema.events where state = 'failed' and last_error is not null group by ${TRIGGER} order by 1)
) from edges`

export const ENDPOINTS = `
select coalesce(jsonb_agg(to_jsonb(w) order by kind, url), '[]')
from (select id, kind, url, status from :schema._managed_webhooks where account_id = $1) w`

const IS_PAUSED = `(starts_with(last_error, '${PAUSED}') is true)`

// A backfill keeps its own tasks waiting, so their age proves nothing while any task runs. What goes ahead of it does.
export const QUEUE = `
select jsonb_build_object(
  'due', count(*) filter (where due),
  'running', count(*) filter (where running),
  'paced', count(*) filter (where paced and not running),
  'paused', count(*) filter (where paused),
  'oldestDueSeconds', coalesce(max(waited) filter (where due), 0),
  'neglectedSeconds', greatest(
    0,
    max(waited) filter (where due and priority < 10),
    case when not bool_or(running) then min(waited) filter (where due) end
  ),
  'failed', (
    select coalesce(jsonb_agg(to_jsonb(f) order by kind, error), '[]') from (
      select kind, count(*), coalesce(min(last_error) filter (where last_error like '%: 401 %'), min(last_error), '') as error
      from :schema._tasks where owner_id = $1 and failed and not ${IS_PAUSED} group by kind, ${TRIGGER}
    ) f
  )
) from (
  select priority, paced, ${IS_PAUSED} as paused,
    lease is not null and run_at > now() as running, run_at <= now() and not paced as due,
    floor(date_part('epoch', now() - run_at)) as waited
  from :schema._tasks where owner_id = $1 and kind not like 'handler:%'
) t`

/** Destinations that refuse their events, and handlers whose program has not come for them. */
export const FORWARDING = `
select jsonb_build_object(
  'failing', array(
    select id from :schema._destinations t where owner_id = $1 and exists (
      select from :schema._deliveries where destination_id = t.id and state in ('pending', 'failed') and last_error is not null
    ) order by id
  ),
  'unattended', array(
    select handler from :schema._destinations d join :schema._tasks t on (t.owner_id, t.kind, t.key) = ($1, task_kind, d.id)
    where handler is not null and run_at < now() - interval '5 min' order by handler
  )
)`

export const REQUESTS = `
select jsonb_build_object('failed', count(*)) from :schema._request_queue
where owner_id = $1 and state = 'failed' and ended_at > now() - interval '1 day'`

/** A schema that is yet to be upgraded has no alerts. */
export function alerts({ hasAlerts }: { hasAlerts: boolean }): string {
  const failing = `array(select id from :schema._alerts where owner_id = $1 and last_error is not null order by id)`
  return `select jsonb_build_object('failing', ${hasAlerts ? failing : `'[]'::jsonb`})`
}

// The history may be long and has no index but its key, so only its end is searched.
const CRON = `'cron', (
  select jsonb_build_object(
    'schedule', schedule, 'active', active, 'lastRunAt', run.start_time,
    'error', case when run.status = 'failed' then coalesce(run.return_message, '') end
  )
  from cron.job left join lateral (
    select * from cron.job_run_details d
    where d.jobid = job.jobid and status in ('succeeded', 'failed')
      and runid > (select max(runid) - 20000 from cron.job_run_details)
    order by runid desc limit 1
  ) run on true
  where strpos(job.command, ':schema._tick()') > 0 order by active desc limit 1
)`

const CALL = `'call', (
  select jsonb_build_object(
    'queued', (select count(*) from net.http_request_queue q where q.url = w.url),
    'status', max(status_code),
    'error', max(error_msg)
  ) from net._http_response where id = w.request_id
)`

export function worker({ seesCron, seesNet }: { seesCron: boolean; seesNet: boolean }): string {
  const fields = [`'url', url, 'wokenAt', woken_at`, ...(seesCron ? [CRON] : []), ...(seesNet ? [CALL] : [])]
  // Without the extension there is no job, which is a fact and not a matter of rights.
  return `
    select case when to_regnamespace('cron') is null then '{"cron": null}'::jsonb else '{}' end
      || jsonb_build_object(${fields.join()})
    from :schema._worker w where owner_id = $1`
}

export const READS = `
select jsonb_build_object(
  'used', coalesce(sum(routine + paced) filter (where not connected), 0),
  'usedByConnected', coalesce(sum(routine + paced) filter (where connected), 0)
) from :schema._reads where owner_id = $1 and day > current_date - 30`

export const CONNECTED = `
select jsonb_build_object(
  'count', count(*) filter (where stopped_at is null),
  'disconnected', count(*) filter (where stopped_at is not null),
  'backfilling', (
    select count(distinct account_id) from :schema._tasks
    where owner_id = $1 and account_id <> $1 and not paced and not failed and kind in ('enroll', 'list')
  ),
  'accounts', (
    select coalesce(jsonb_agg(to_jsonb(a)), '[]') from (
      select id, checked_at as "checkedAt" from :schema._account_states
      where owner_id = $1 and id <> $1 and stopped_at is null order by checked_at nulls first, id limit 100
    ) a
  )
) from :schema._account_states where owner_id = $1 and id <> $1`
