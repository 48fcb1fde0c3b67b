// The three ways in which an event reaches the library: as a request, as a signed body, or already parsed.

import { describeError, type ErrorCode, MirrorError } from '../base/errors.ts'
import { selectObjects } from '../catalog/index.ts'
import { managedEndpoints } from '../events/endpoints.ts'
import { interpret } from '../events/interpret.ts'
import { checkEventSize, parseEvent, type StripeEvent } from '../events/parse.ts'
import { openDelivery, receive } from '../events/receive.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { enqueue, type NewTask } from '../queue/task.ts'
import { readTask } from '../reads/read.ts'
import { isRecord } from '../stripe/sanitize.ts'
import { clockIfAhead } from './clock.ts'
import type { Options } from './options.ts'
import { relatedReads } from './related.ts'
import type { Session } from './session.ts'
import { settle } from './settle.ts'

export type Payload = Uint8Array | ArrayBuffer | string
export type Signature = string | readonly string[] | null | undefined

/** The faults that lie with the sender. Any other is answered with 500, and Stripe tries again. */
const SENDERS_FAULT: Partial<Record<ErrorCode, number>> = {
  invalid_signature: 400,
  invalid_payload: 400,
  payload_too_large: 413,
}

export async function handleWebhook(session: Session, request: Request): Promise<Response> {
  if (typeof request?.arrayBuffer !== 'function') {
    throw new MirrorError(
      'invalid_option',
      'webhookHandler takes a Fetch API Request (in Hono, c.req.raw). In Express or Fastify, call processWebhook.',
    )
  }
  if (request.method !== 'POST') {
    return Response.json({ error: 'Stripe sends events with POST.' }, { status: 405, headers: { allow: 'POST' } })
  }
  try {
    await processWebhook(session, await readBody(request), request.headers.get('stripe-signature'))
    return Response.json({ received: true })
  } catch (error) {
    const { code, message } = error instanceof MirrorError ? error : { code: undefined, message: undefined }
    const status = (code && SENDERS_FAULT[code]) ?? 500
    session.options.logger[status === 500 ? 'error' : 'warn']({ error: describeError(error) }, 'A webhook was refused.')
    // Anyone can call this route, so what went wrong behind it goes to the log alone.
    const isPublic = status !== 500 || code === 'body_already_parsed'
    return Response.json({ error: isPublic ? message : 'The event was not stored. See the log.', code }, { status })
  }
}

export async function processWebhook(session: Session, payload: Payload, signature: Signature): Promise<void> {
  const body = bytesOf(payload)
  const { event, clock } = await openDelivery(body, signature?.toString(), await secretsOf(session))
  await accept(session, event, clock)
}

export async function processEvent(session: Session, event: object): Promise<void> {
  await accept(session, parseEvent(JSON.stringify(event ?? null)))
}

function accept(session: Session, event: StripeEvent, signedAt?: number): Promise<void> {
  return session.call(async (mirror) => {
    const clock = signedAt ?? (await clockIfAhead(mirror, event))
    const { state, queued, due, forwards } = await receive(mirror.db, event, { owner: mirror.accountId, clock })
    if (state === 'other_mode') {
      const mode = mirror.livemode ? 'live' : 'test'
      mirror.log.warn({ event: event.id }, `An event was ignored, because it is not from ${mode} mode, as the key is.`)
      return
    }
    const reads = await requestedReads(mirror, session.options, event)
    if (reads.length > 0) await mirror.db.batch([enqueue(mirror.accountId, reads)])
    const keys = [...queued, ...reads.map(({ key }) => key)]
    if (keys.length > 0 || due) await session.afterwards((_, signal) => settle(mirror, keys, signal))
    if (forwards) await session.background.afterEvent(mirror, event.id)
  })
}

/** The reads that exactness does not need, but that an option asks for. */
async function requestedReads(mirror: Mirror, options: Options, event: StripeEvent): Promise<NewTask[]> {
  const { revalidateObjectsViaStripeApi: revalidated = [], backfillRelatedEntities } = options
  if (revalidated.length === 0 && !backfillRelatedEntities) return []
  const { account, writes } = interpret(event, { owner: mirror.accountId })
  const object = isRecord(event.data) ? event.data.object : undefined

  const rereads = selectObjects(revalidated).flatMap((type) =>
    writes
      .filter(({ shape, onlyFor }) => shape.table === type.table && shape.retrievable && !onlyFor)
      .flatMap(({ observations }) => observations.map((observation) => readTask(type, account, observation))),
  )
  const related = backfillRelatedEntities && isRecord(object) ? await relatedReads(mirror, account, object) : []
  return [...rereads, ...related]
}

async function secretsOf({ options, call }: Session): Promise<string[]> {
  if (options.stripeWebhookSecret.length > 0) return options.stripeWebhookSecret
  const managed = await call(managedEndpoints)
  if (managed.length > 0) return managed.map(({ secret }) => secret)
  throw new MirrorError('no_webhook_secret', 'Give stripeWebhookSecret, or call findOrCreateManagedWebhook first.')
}

function bytesOf(payload: unknown): Uint8Array {
  if (typeof payload === 'string') return new TextEncoder().encode(payload)
  if (ArrayBuffer.isView(payload)) return new Uint8Array(payload.buffer, payload.byteOffset, payload.byteLength)
  if (payload instanceof ArrayBuffer) return new Uint8Array(payload)
  if (isRecord(payload)) throw alreadyParsed()
  throw new MirrorError('invalid_payload', "The payload is missing. Pass the request's body as a Buffer or a string.")
}

/** Stops reading at the limit, so that a stranger cannot fill the memory. */
async function readBody(request: Request): Promise<ArrayBuffer> {
  if (request.bodyUsed) throw alreadyParsed()
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length
      checkEventSize(size)
      output.enqueue(chunk)
    },
  })
  return new Response(request.body?.pipeThrough(limit)).arrayBuffer()
}

function alreadyParsed(): MirrorError {
  return new MirrorError(
    'body_already_parsed',
    'The body was already parsed, but the signature covers its exact bytes. Pass it raw: in Express, put ' +
      "express.raw({ type: 'application/json' }) on this route, ahead of express.json().",
  )
}
