// Works out what an event means for the mirror. Nothing here does any input or output.

import { MINUTE } from '../base/time.ts'
import { ACCESS_EVENTS, objectOfEvent } from '../catalog/event-types.ts'
import { CATALOG, typeForObject } from '../catalog/index.ts'
import type { ObjectType, StripeObject } from '../catalog/types.ts'
import { type Shape, shapeOf } from '../mirror/apply.ts'
import { impliedBy } from '../mirror/implied.ts'
import { type FollowUp, joinNotes, type Notes } from '../mirror/notes.ts'
import {
  identifierOf,
  type Observation,
  observe,
  observeDeletion,
  observeHint,
  type Write,
} from '../mirror/observation.ts'
import { toWrites } from '../mirror/references.ts'
import { type NewTask, PRIORITY } from '../queue/task.ts'
import { idIn, isRecord } from '../stripe/sanitize.ts'
import { answerSpan, eventSpan, type Span } from '../stripe/span.ts'
import type { StripeEvent } from './parse.ts'

export interface Arrival {
  /** The account whose endpoint or key brought the event. */
  owner: string
  /** Set for an event from `/v1/events`: the API version that the mirror reads with. */
  polledWith?: string
  /** The account that it was polled from. */
  account?: string
  /** A time that Stripe's clock has reached, in milliseconds. */
  clock?: number
}

/** `onlyFor` names a table: unless that is among the chosen objects, the effect is dropped. */
type Conditional<T> = T & { onlyFor?: string }

export interface Effects {
  account: string
  objectId?: string
  writes: Conditional<{ account: string; shape: Shape; observations: Observation[] }>[]
  tasks: Conditional<NewTask>[]
  notes?: Notes
}

const WITH_REREADS = CATALOG.filter((type) => type.rereadOn)

/** Fields of the event's object that must never be stored are removed from the event itself. */
export function interpret(event: StripeEvent, arrival: Arrival): Effects {
  const isThin = event.object === 'v2.core.event'
  const context = isThin && typeof event.context === 'string' ? event.context.split('/').at(-1) : undefined
  const account = idIn(event.account ?? context) ?? arrival.account ?? arrival.owner
  const subject = isThin ? event.related_object : isRecord(event.data) ? event.data.object : undefined
  const object = isRecord(subject) ? subject : undefined

  const writes = !object ? [] : (isThin ? thinWrites : snapshotWrites)(event, object, account, arrival)
  return {
    account,
    objectId: idIn(object) ?? writes.find((write) => !write.embedded)?.observations[0]?.id,
    writes: writes.map(({ type, observations, embedded }) => ({
      account: type.platform ? arrival.owner : account,
      shape: shapeOf(type),
      observations,
      onlyFor: embedded || arrival.polledWith ? type.table : undefined,
    })),
    tasks: tasksFor(event.type.replace(/^v1\./, ''), account, arrival.owner),
    notes: joinNotes([
      ...writes.map(({ notes }) => notes),
      { followUps: object && !isThin ? implied(event, object, arrival) : [] },
    ]),
  }
}

function implied(event: StripeEvent, object: StripeObject, arrival: Arrival): FollowUp[] {
  const { latest } = spanOf(event, arrival) ?? answerSpan(null, 0)
  const previous = (event.data as StripeObject).previous_attributes
  return impliedBy({
    name: objectOfEvent(event.type),
    object,
    event: { type: event.type, previous },
    changedBy: latest,
  })
}

function snapshotWrites(event: StripeEvent, object: StripeObject, account: string, arrival: Arrival): Write[] {
  const name = objectOfEvent(event.type)
  const type = typeForObject(name)
  const span = spanOf(event, arrival)
  const rereads = WITH_REREADS.flatMap((other) => {
    const id = idIn(object[other.rereadOn?.[name ?? ''] ?? ''])
    return id ? [{ type: other, observations: [observeHint(other, { id }, span)], embedded: type !== undefined }] : []
  })
  if (!type) return rereads

  for (const part of Object.values(event.data as object).filter(isRecord)) {
    for (const field of type.secret ?? []) delete part[field]
  }
  const identifier = identifierOf(type, object, account)
  if (!identifier) return rereads

  const isDeletion = event.type.endsWith('.deleted') && type.deletion !== 'status'
  // Stripe lists an event in the version that the account had at the time, whatever we ask for.
  const hasOtherShape = arrival.polledWith !== undefined && event.api_version !== arrival.polledWith
  const known = span ?? answerSpan(null, 0)

  let observation: Observation | undefined
  if (type.retrieve && (!span || (hasOtherShape && !isDeletion))) observation = observeHint(type, identifier, span)
  else if (isDeletion) observation = observeDeletion(type, identifier, known, object)
  else observation = observe(type, object, { span: known, account })
  return [...toWrites(type, account, [observation]), ...rereads]
}

/** The event's own URL is never fetched. It only tells which parent the object is under. */
function thinWrites(event: StripeEvent, related: StripeObject, account: string, arrival: Arrival): Write[] {
  const name = objectOfEvent(event.type) ?? idIn(related.type) ?? ''
  const parent = typeof related.url === 'string' ? idIn(related.url.split('/')[3]) : undefined
  const hint = (type: ObjectType, id: string | undefined, embedded = false): Write[] => {
    if (!id || !type.retrieve || (type.retrieve.includes('{parent}') && !parent)) return []
    const identifier = { id, parent: type.retrieve.includes('{parent}') ? parent : undefined }
    return [{ type, observations: [observeHint(type, identifier, spanOf(event, arrival))], embedded }]
  }

  const type = typeForObject(name)
  return CATALOG.flatMap((other) => {
    if (other === type) return hint(type, type.idFrom === 'account' ? account : type.idFrom ? parent : idIn(related))
    const field = other.rereadOn?.[name]
    return field ? hint(other, field === 'id' ? idIn(related) : parent, type !== undefined) : []
  })
}

function spanOf(event: StripeEvent, { clock }: Arrival): Span | undefined {
  const created = typeof event.created === 'string' ? Date.parse(event.created) / 1000 : event.created
  if (typeof created !== 'number' || !(created > 0 && created < 1e10)) return undefined
  if (event.type.endsWith('.deleted')) return eventSpan(created, 'deletion', clock)
  if (event.type.endsWith('.created')) return eventSpan(created, 'creation', clock)
  return eventSpan(created, isRecord(event.data) && event.data.previous_attributes ? 'update' : 'other', clock)
}

function tasksFor(eventType: string, account: string, owner: string): Effects['tasks'] {
  // The two can arrive in either order, so the task asks Stripe which holds.
  if (ACCESS_EVENTS.includes(eventType) && account !== owner) {
    return [{ account, kind: 'enroll', key: '', priority: PRIORITY.catchUp }]
  }
  return CATALOG.filter((type) => type.refreshOn?.includes(eventType)).map(({ table }) => ({
    account,
    kind: 'refresh',
    key: table,
    args: { table },
    priority: PRIORITY.list,
    paced: true,
    delay: 15 * MINUTE,
    onlyFor: table,
  }))
}
