// Looking at the recorded events, and replaying them.

import { MirrorError } from '../base/errors.ts'
import type { StripeEvent } from '../events/parse.ts'
import type { Database, Param } from '../postgres/database.ts'
import { noSuchDestination } from './destinations.ts'

export const EVENT_STATES = ['applied', 'ignored', 'failed', 'pending', 'delivered'] as const

export interface EventFilter {
  id?: string
  /** In which `*` stands for anything. */
  types?: readonly string[]
  /** An object's id, or its type. */
  object?: string
  /** The event's own state, or that of one of its deliveries. `failed` includes those that are still being retried. */
  state?: (typeof EVENT_STATES)[number]
  /** When Stripe created it. Both ends count. */
  since?: Date
  until?: Date
}

export interface EventSummary {
  id: string
  account: string
  type: string
  objectId: string | null
  created: Date
  source: 'webhook' | 'catch_up'
  state: 'applied' | 'ignored' | 'failed'
  /** To apply it to the mirror. */
  attempts: number
  lastError: string | null
  deliveries: EventDelivery[]
}

export interface EventDelivery {
  destination: string
  /** The URL, or the handler's name. */
  to: string
  state: 'pending' | 'delivered' | 'failed'
  nextAttemptAt: string | null
  lastError: string | null
  /** One that never ended has no duration: it is under way, or its worker was stopped. */
  attempts: { at: string; ms: number | null; status: number | null; error: string | null }[]
}

export interface Replayed {
  /** The events that had failed to apply, and will be tried again at once. */
  events: number
  deliveries: number
}

type Queries = Pick<Database, 'query'>

const CREATED = 'coalesce(e.created, extract(epoch from e.received_at)::bigint)'

const SELECTED = `
  ($1::text is null or e.id = $1)
  and ($2::text[] is null or :schema._matches(e.type, $2))
  and ($3::text is null or $3 in (e.object_id, e.data #>> '{object,object}'))
  and ($4::text is null or e.state = $4 or exists (
    select from :schema._deliveries d where (d.event_id, d.account_id) = (e.id, e._account_id)
      and (d.state = $4 or $4 = 'failed' and d.last_error is not null)
  ))
  and ($5::bigint is null or ${CREATED} >= $5) and ($6::bigint is null or ${CREATED} <= $6)`

const SUMMARY = `
  e.id, e._account_id as account, e.type, e.object_id as "objectId", to_timestamp(${CREATED}) as created, e.source,
  e.state, e.attempts, e.last_error as "lastError", to_jsonb(array(
    select jsonb_build_object(
      'destination', t.id, 'to', coalesce(t.url, t.handler), 'state', d.state, 'lastError', d.last_error,
      'nextAttemptAt', case when d.state = 'pending' then d.run_at end,
      'attempts', array(
        select jsonb_build_object(
          'at', started_at, 'ms', round(extract(epoch from ended_at - started_at) * 1000), 'status', status, 'error', error
        )
        from :schema._delivery_attempts where delivery_id = d.id order by id
      )
    )
    from :schema._deliveries d join :schema._destinations t on t.id = d.destination_id
    where (d.event_id, d.account_id) = (e.id, e._account_id) order by d.id
  )) as deliveries`

function paramsOf({ id, types, object, state, since, until }: EventFilter): Param[] {
  const seconds = [since, until].map((time) => time && Math.floor(time.getTime() / 1000))
  return [id, types, object, state, ...seconds]
}

/** Newest first. */
export function listEvents(db: Queries, filter: EventFilter = {}, limit = 20): Promise<EventSummary[]> {
  return db.query(
    `select ${SUMMARY} from :schema.events e where ${SELECTED} order by ${CREATED} desc, e.received_at desc limit $7`,
    [...paramsOf(filter), limit],
  )
}

export async function showEvent(db: Queries, id: string): Promise<EventSummary & { payload: StripeEvent }> {
  const [event] = await db.query<EventSummary & { payload: StripeEvent }>(
    `select ${SUMMARY}, e._raw_data as payload from :schema.events e where e.id = $1`,
    [id],
  )
  if (event) return event
  throw new MirrorError('not_found', `There is no event ${id}. It has not arrived yet, or has been pruned.`)
}

/**
 * Queues the selected events again: those that failed to apply are retried, and all go anew to every destination and
 * handler that matches, or only `to` one. With `state: 'failed'`, only what failed is repeated. A worker does the rest.
 */
export async function replay(db: Queries, { to, ...filter }: EventFilter & { to?: string }): Promise<Replayed> {
  if (filter.id !== undefined) await showEvent(db, filter.id)
  if (to !== undefined && (await db.query('select from :schema._destinations where id = $1', [to])).length === 0) {
    throw noSuchDestination(to)
  }
  const [counts] = await db.query<Replayed>(
    `with retried as (
       update :schema._tasks t set run_at = case when lease is null then now() else run_at end, failed = false, attempts = 0
       from :schema.events e
       where (t.kind, t.account_id, t.key) = ('event', e._account_id, e.id) and e.state = 'failed' and ${SELECTED}
       returning 1
     ), queued as (
       insert into :schema._deliveries (event_id, account_id, destination_id)
       select e.id, e._account_id, t.id from :schema.events e, :schema._destinations t
       where ${SELECTED} and t.id = coalesce($7, t.id) and :schema._wants(t, e)
         and ($4 is distinct from 'failed' or exists (
           select from :schema._deliveries d
           where (d.event_id, d.account_id, d.destination_id) = (e.id, e._account_id, t.id) and d.last_error is not null
         ))
       order by ${CREATED}, e.received_at
       on conflict (event_id, account_id, destination_id) do update
       set state = 'pending', run_at = excluded.run_at, attempts = 0, first_tried_at = null, last_error = null
       returning destination_id
     )
     select (select count(*) from retried) as events, (select count(*) from queued) as deliveries,
       (select count(:schema._wake_quietly()) where exists (select from retried)) + (
         select count(:schema._run_now(owner_id, task_kind, id)) from :schema._destinations
         where id in (select destination_id from queued)
       ) as woken`,
    [...paramsOf(filter), to],
  )
  return { events: Number(counts?.events), deliveries: Number(counts?.deliveries) }
}
