import { describeError } from '../base/errors.ts'
import { type Database, isRefusal, within } from '../postgres/database.ts'
import { SCHEMA_VERSION } from '../postgres/migrations.generated.ts'
import { describeRefusal, isTimeout } from '../postgres/refusals.ts'
import { type NewTask, PRIORITY } from '../queue/task.ts'
import { isRecord } from '../stripe/sanitize.ts'
import { effectsOf } from './effects.ts'
import type { Arrival, Effects } from './interpret.ts'
import { checkEventSize, parseEvent, type StripeEvent } from './parse.ts'
import { verifySignature } from './signature.ts'

export interface Receipt {
  /** A `failed` event is kept and retried. One of the `other_mode`, live or test, is not kept. */
  state: 'applied' | 'ignored' | 'failed' | 'duplicate' | 'other_mode'
  /** The keys of the tasks that must run before the mirror is sure of the event's object. */
  queued: string[]
  /** Whether any such task, of this event or an earlier one, is due now. */
  due: boolean
  /** Whether any handler or destination exists. */
  forwards?: boolean
}

export interface Delivery {
  event: StripeEvent
  /** When Stripe signed it, in milliseconds. */
  clock: number
}

/** An event that `events` has refused. */
export interface Unrecorded {
  /** Its object's, by which an erasure finds it. */
  id?: string
  event: StripeEvent
  arrival: Arrival
}

/** Checks and parses a delivery. It needs no database, so a forged one costs no connection. */
export async function openDelivery(
  body: Uint8Array,
  signature: string | null | undefined,
  secrets: readonly string[],
): Promise<Delivery> {
  checkEventSize(body.length)
  const signedAt = await verifySignature(body, signature, secrets)
  return { event: parseEvent(new TextDecoder().decode(body)), clock: signedAt * 1000 }
}

/** Once this resolves, the event cannot be lost. If `events` refuses it, it is kept in a task. */
export function receive(db: Database, event: StripeEvent, arrival: Arrival): Promise<Receipt> {
  return record(db, event, arrival).catch(async (error) => {
    // A wait that no trigger caused will pass, and the sender will try again.
    const isLasting =
      isRefusal(error) && (!isTimeout(error) || (await describeRefusal(db, error)) !== describeError(error))
    if (isLasting && (await keepInTask(db, event, arrival))) return { state: 'failed', queued: [event.id], due: true }
    throw error
  })
}

/** Records an event and applies it, in one round trip. */
export async function record(db: Database, event: StripeEvent, arrival: Arrival): Promise<Receipt> {
  const effects = { ...withoutRepeats(effectsOf(event, arrival), event), clock: arrival.clock }
  const source = arrival.polledWith ? 'catch_up' : 'webhook'
  const [, rows] = await db.batch<{ receipt: Receipt }>([
    // Checkout keeps the buyer waiting for our answer, for ten seconds at most.
    within({ lockMs: 0, statementMs: 5000 }),
    ['select :schema._receive($1, $2, $3, $4, $5) as receipt', [arrival.owner, event, effects, source, SCHEMA_VERSION]],
  ])
  return rows?.[0]?.receipt as Receipt
}

/** Answers false if the schema does not mirror the owner, so that no worker would ever come for it. */
async function keepInTask(db: Database, event: StripeEvent, arrival: Arrival): Promise<boolean> {
  const { account, objectId } = effectsOf(event, arrival)
  const args: Unrecorded = { id: objectId, event, arrival }
  const task: NewTask = { account, kind: 'record_event', key: event.id, args, priority: PRIORITY.live }
  const kept = await db.query(
    `select :schema._enqueue($1, $2), :schema._wake_quietly() from :schema._account_states where (owner_id, id) = ($1, $1)`,
    [arrival.owner, JSON.stringify([task])],
  )
  return kept.length > 0
}

/** The event's object is most of what is sent. Where it is stored unchanged, Postgres takes it from the event. */
function withoutRepeats(effects: Effects, event: StripeEvent): object {
  const subject = isRecord(event.data) ? event.data.object : undefined
  const writes = effects.writes.map((write) => ({
    ...write,
    observations: write.observations.map(({ data = null, ...rest }) =>
      data && data === subject ? rest : { ...rest, data },
    ),
  }))
  return { ...effects, writes }
}
