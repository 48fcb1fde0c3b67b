// The course of events over time, and those that failed.
import { redact } from '../base/errors.ts'
import { WAS_MISSED } from './queries.ts'
import type { Queryable } from './types.ts'

export const CHARTED_EVENTS = 50_000
const LISTED_FAILURES = 20

export interface Bucket {
  /** In Unix seconds. */
  start: number
  byWebhook: number
  /** By catch-up, although a webhook should have brought them. */
  missed: number
  /** By catch-up, as planned or by a narrow lead. */
  polled: number
  /** From an event's creation to its arrival, in seconds. Stripe stamps whole seconds, so it reads up to 1 s high. */
  medianLag: number | null
  worstLag: number | null
}

export interface FailedEvent {
  id: string
  account: string
  type: string
  objectId: string | null
  attempts: number
  error: string
  receivedAt: string
}

export interface Activity {
  buckets: Bucket[]
  /** The newest few. */
  failed: FailedEvent[]
}

// Events that are left to catch-up on purpose would drown the lag of the others.
const QUERY = `
with bounds as (
  select (floor(date_part('epoch', now()) / $1::integer)::bigint - $2::integer + 1) * $1::integer as first
), newest as materialized (
  select floor(date_part('epoch', received_at) / $1::integer)::bigint * $1::integer as start,
    source = 'webhook' as by_webhook, ${WAS_MISSED} as missed,
    greatest(0, date_part('epoch', received_at) - created) as lag
  from :schema.events e where received_at >= (select to_timestamp(first) from bounds)
  order by received_at desc limit ${CHARTED_EVENTS}
), buckets as (
  select start,
    count(*) filter (where by_webhook) as "byWebhook",
    count(*) filter (where missed) as missed,
    count(*) filter (where not by_webhook and missed is not true) as polled,
    percentile_disc(0.5) within group (order by lag) filter (where by_webhook or missed) as "medianLag",
    max(lag) filter (where by_webhook or missed) as "worstLag"
  from (select first + step * $1::integer as start from bounds, generate_series(0, $2::integer - 1) step) steps
  left join newest using (start) group by start
), failed as (
  select id, _account_id as account, type, object_id as "objectId", attempts, coalesce(last_error, '') as error,
    received_at as "receivedAt"
  from :schema.events where state = 'failed' order by received_at desc limit ${LISTED_FAILURES}
)
select (select jsonb_agg(buckets order by start) from buckets) as buckets,
  (select coalesce(jsonb_agg(failed order by "receivedAt" desc), '[]') from failed) as failed`

/** The last `count` spans of `seconds` each. Only the newest `CHARTED_EVENTS` events are counted. */
export async function readActivity(db: Queryable, seconds: number, count: number): Promise<Activity> {
  const [{ buckets, failed }] = (await db.query<Activity>(QUERY, [seconds, count])) as [Activity]
  return { buckets, failed: failed.map((event) => ({ ...event, error: redact(event.error) })) }
}
