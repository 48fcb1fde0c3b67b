import { type Database, within } from '../postgres/database.ts'
import { SCHEMA_VERSION } from '../postgres/migrations.generated.ts'
import { isRecord } from '../stripe/sanitize.ts'
import { type Arrival, type Effects, interpret } from './interpret.ts'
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

/** Records an event and applies it, in one round trip. Once this resolves, the event cannot be lost. */
export async function receive(db: Database, event: StripeEvent, arrival: Arrival): Promise<Receipt> {
  const effects = withoutRepeats(interpret(event, arrival), event)
  const source = arrival.polledWith ? 'catch_up' : 'webhook'
  const [, rows] = await db.batch<{ receipt: Receipt }>([
    // Checkout keeps the buyer waiting for our answer, for ten seconds at most.
    within({ lockMs: 0, statementMs: 5000 }),
    ['select :schema._receive($1, $2, $3, $4, $5) as receipt', [arrival.owner, event, effects, source, SCHEMA_VERSION]],
  ])
  return rows?.[0]?.receipt as Receipt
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
