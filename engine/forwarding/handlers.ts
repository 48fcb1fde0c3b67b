// A handler is a destination whose code is in the user's program. Its row outlives the program, so that the events
// that arrive while it is down, or at another process, wait for it.
import type Stripe from 'stripe'
import { newId } from '../base/digest.ts'
import { sleep } from '../base/time.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { TaskKind } from '../queue/task.ts'
import { deliveringTo } from './deliver.ts'
import { subscribeAnew } from './destinations.ts'

export type EventPattern = Stripe.Event.Type | `${string}*${string}`

type Filled<Pattern extends string> = Pattern extends `${infer Start}*${infer Rest}`
  ? `${Start}${string}${Filled<Rest>}`
  : Pattern

/** The events that a pattern such as `invoice.*` stands for. */
export type EventOf<Pattern extends string> = Extract<Stripe.Event, { type: Filled<Pattern> }>

/** The signal aborts when the handler's time is up, or the client is closed. */
export type EventHandler<Event = Stripe.Event> = (event: Event, context: { signal: AbortSignal }) => unknown

export interface HandlerOptions {
  /** Tells it from other handlers across restarts and processes. By default it is named for its event types. */
  name?: string
  /** Seconds after which an attempt counts as failed: 60 by default. */
  timeout?: number
}

export interface Handler extends Required<HandlerOptions> {
  events: string[]
  /** On the clock of `performance.now()`. */
  addedAt: number
}

/** With the time that re-reads may take, this stays short of the ten seconds that Checkout waits for a webhook. */
const PATIENCE_MS = 2000

export function handlerKind(handle: EventHandler): TaskKind {
  return deliveringTo(async (body, signal) => {
    await handle(JSON.parse(body), { signal })
    return {}
  })
}

/** A new handler also gets what other processes have received since it was added to the program. */
export async function registerHandler({ db, accountId }: Mirror, handler: Handler): Promise<void> {
  const { name, events, timeout, addedAt } = handler
  const [changed] = await db.query<{ id: string; is_new: boolean }>(
    `insert into :schema._destinations as d (id, owner_id, handler, events, timeout_seconds, created_at)
     values ($1, $2, $3, $4, $5, now() - $6 * interval '1 ms')
     on conflict (owner_id, handler) do update set events = excluded.events, timeout_seconds = excluded.timeout_seconds
     where (d.events, d.timeout_seconds) <> (excluded.events, excluded.timeout_seconds)
     returning id, id = $1 as is_new`,
    [newId('dest', 8), accountId, name, events, timeout, performance.now() - addedAt],
  )
  if (!changed) return
  await db.batch([
    subscribeAnew(accountId),
    [
      `with queued as (
         insert into :schema._deliveries (event_id, account_id, destination_id)
         select e.id, e._account_id, d.id from :schema._destinations d, :schema.events e
         where $2 and d.id = $1 and e.received_at >= d.created_at and :schema._wants(d, e)
         on conflict do nothing returning 1
       )
       select :schema._run_now(owner_id, task_kind, id) from :schema._destinations where id = $1 and exists (select from queued)`,
      [changed.id, changed.is_new],
    ],
  ])
}

/** Waits until each of these handlers has tried the event once, or the time is up. */
export async function firstAttempts(
  { db, accountId }: Mirror,
  names: string[],
  eventId: string,
  signal: AbortSignal,
): Promise<void> {
  const endsAt = performance.now() + PATIENCE_MS
  for (let rest = 5; performance.now() < endsAt && !signal.aborted; rest = Math.min(rest * 1.5, 100)) {
    const waiting = await db.query(
      `select from :schema._deliveries d join :schema._destinations t on t.id = d.destination_id
       where event_id = $1 and state = 'pending' and last_error is null and owner_id = $2 and handler = any($3)`,
      [eventId, accountId, names],
    )
    if (waiting.length === 0) return
    await sleep(rest, signal)
  }
}
