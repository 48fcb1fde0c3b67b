import { newId } from '../base/digest.ts'
import { MirrorError } from '../base/errors.ts'
import { checkPatterns } from '../events/patterns.ts'
import { checkUrl } from '../events/send.ts'
import type { Database, Statement } from '../postgres/database.ts'
import { checkFilter } from './filter.ts'
import { checkTransform } from './transform.ts'

export interface NewDestination {
  /** https, or http on loopback. */
  url: string
  /** Event types, in which `*` stands for anything. All by default. */
  events?: string | readonly string[]
  /** A Postgres jsonpath predicate on the event, such as `$.data.object.amount > 1000`. */
  filter?: string | null
  /** The name of a SQL function that takes the event as `jsonb` and returns the body to send. */
  transform?: string | null
  /** The most deliveries in a second. */
  rateLimit?: number
  /** Seconds to wait for an answer: 10 by default, and 30 at most. */
  timeout?: number
}

export interface Destination {
  id: string
  /** It has either a URL or a handler's name. */
  url: string | null
  handler: string | null
  events: string[]
  filter: string | null
  transform: string | null
  rateLimit: number | null
  timeout: number
  pending: number
  delivered: number
  failed: number
  /** Why the latest of its failing deliveries failed. */
  lastError: string | null
}

/** The secret is answered only here. */
export async function addDestination(
  db: Database,
  owner: string,
  { url, events = '*', filter = null, transform = null, rateLimit, timeout = 10 }: NewDestination,
): Promise<{ id: string; secret: string }> {
  const [id, secret] = [newId('dest', 8), newId('whsec', 24)]
  if (rateLimit !== undefined) checkWhole('rateLimit', rateLimit, 10_000)
  checkWhole('timeout', timeout, 30)
  const [address, patterns] = [checkUrl("A destination's", url), checkPatterns(events)]
  const predicate = filter === null ? null : await checkFilter(db, filter)
  const functionName = transform === null ? null : await checkTransform(db, transform)
  await db.batch([
    [
      `insert into :schema._destinations (id, owner_id, url, secret, events, rate_limit, timeout_seconds, filter, transform)
       values ($1, $2, $3, $4, $5, $6, $7, $8, $9)`,
      [id, owner, address, secret, patterns, rateLimit, timeout, predicate, functionName],
    ],
    subscribeAnew(owner),
  ])
  return { id, secret }
}

/** Has our endpoints, if there are any, subscribed to what is now asked for. */
export function subscribeAnew(owner: string): Statement {
  return [
    `select :schema._run_now($1, 'endpoints', '') from :schema._managed_webhooks where account_id = $1 limit 1`,
    [owner],
  ]
}

export function listDestinations(db: Database, owner?: string): Promise<Destination[]> {
  return db.query(
    `select id, url, handler, to_jsonb(events) as events, filter, transform,
       rate_limit as "rateLimit", timeout_seconds as timeout, counts.*
     from :schema._destinations d, lateral (
       select
         count(*) filter (where state = 'pending') as pending,
         count(*) filter (where state = 'delivered') as delivered,
         count(*) filter (where state = 'failed') as failed,
         (array_agg(last_error order by id desc) filter (where last_error is not null))[1] as "lastError"
       from :schema._deliveries where destination_id = d.id
     ) counts
     where owner_id = coalesce($1, owner_id) order by created_at, id`,
    [owner],
  )
}

/** Its pending deliveries and its log go with it. */
export async function removeDestination(db: Database, id: string): Promise<void> {
  const removed = await db.query('delete from :schema._destinations where id = $1 returning 1', [id])
  if (removed.length === 0) throw noSuchDestination(id)
}

export function noSuchDestination(id: string): MirrorError {
  return new MirrorError('not_found', `There is no destination ${id}. \`stripe-mirror forward list\` shows them all.`)
}

/** A handler whose code is gone would otherwise keep its events from being pruned for ever. */
export function forgetAbandonedHandlers(owner: string): Statement {
  return [
    `delete from :schema._destinations d where owner_id = $1 and url is null and exists (
       select from :schema._deliveries
       where destination_id = d.id and state = 'pending' and run_at < now() - interval '30 days'
     )`,
    [owner],
  ]
}

export function checkWhole(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value
  throw new MirrorError('invalid_option', `${name} must be a whole number from 1 to ${most}.`)
}
