// Turns observations into writes, together with the objects that they name. Nothing here does any input or output.
import { typeOf } from '../catalog/index.ts'
import { referencesOf, replaceAt } from '../catalog/paths.ts'
import type { ObjectType, Reference, StripeObject } from '../catalog/types.ts'
import { idIn, isRecord } from '../stripe/sanitize.ts'
import { embeddedSpan, type Span } from '../stripe/span.ts'
import { type Archived, type FollowUp, joinNotes } from './notes.ts'
import { type Observation, observe, observeDeletion, type Write } from './observation.ts'

/** What one batch of observations names. Each object counts as it first appears. */
interface Named {
  account: string
  copies: Map<ObjectType, Map<string, Observation>>
  wanted: Map<string, FollowUp>
  archived: Archived[]
}

/** The object at the top, which all that is named was found in. */
interface Holder {
  table: string
  id: string
  span: Span
}

/** The observations as a write with their notes, and a write for each table whose objects they hold copies of. */
export function toWrites(type: ObjectType, account: string, given: (Observation | undefined)[]): Write[] {
  const named: Named = { account, copies: new Map(), wanted: new Map(), archived: [] }
  const distinct = new Map(given.flatMap((one) => (one ? [[one.key, one] as const] : [])))
  const observations = [...distinct.values()].map((one) =>
    takeNamed(type, one, { table: type.table, id: one.id, span: one as Span }, named),
  )
  const followUps = [...named.wanted.values()]
  const copies = [...named.copies]
    .filter(([{ archive }]) => archive !== 'generations')
    .map(([type, byId]) => ({ type, observations: [...byId.values()], embedded: true }))
  const notes = joinNotes([{ followUps, archived: named.archived }])
  return inLockOrder([...copies, { type, observations, notes }])
}

/** Every writer takes its tables in one order, so that no two wait for each other. */
export function inLockOrder(writes: Write[]): Write[] {
  return writes.filter((write) => write.observations.length > 0).sort((a, b) => (a.type.table < b.type.table ? -1 : 1))
}

/** Answers the observation with an id wherever an object was expanded, so that a row looks as its events do. */
function takeNamed(type: ObjectType, observation: Observation, holder: Holder, named: Named): Observation {
  let { data, lists, last } = observation
  for (const reference of referencesOf(type)) {
    const take = (value: unknown): unknown => takeOne(value, reference, holder, named)
    // Children from their own list come first, since they are expanded further.
    lists = replaceAt(lists, reference.steps, take) as typeof lists
    data = replaceAt(data, reference.steps, take) as typeof data
    last = replaceAt(last, reference.steps, take) as typeof last
  }
  const taken = { ...observation, data, lists, last: undefined }
  if (type.archive && (data || observation.deleted)) named.archived.push(...archive(type, taken, data ?? last))
  return taken
}

function takeOne(value: unknown, { table, form }: Reference, holder: Holder, named: Named): unknown {
  const id = idIn(value)
  if (!id) return value
  const type = typeOf(table)
  const isShownByHolder = (form === 'expanded' || !type.retrieve) && typeOf(holder.table).retrieve
  const through = isShownByHolder ? { table: holder.table, id: holder.id } : undefined
  const want = (action: FollowUp['action']): void => {
    const key = `${action} ${table} ${id}`
    if (!named.wanted.has(key)) named.wanted.set(key, { action, table, value: id, holder: through })
  }
  // A deleted coupon is still shown inside its discounts, so only a read can tell whether it has a row.
  if (!isRecord(value) || type.archive === 'generations') want('find')
  if (type.archive === 'generations' && through) want('complete')
  if (isRecord(value)) takeCopy(type, id, value, holder, named)
  return form === 'whole' ? value : id
}

function takeCopy(type: ObjectType, id: string, copy: StripeObject, holder: Holder, named: Named): void {
  const byId = named.copies.get(type) ?? new Map<string, Observation>()
  named.copies.set(type, byId)
  const key = type.archive === 'generations' ? `${id}@${copy.created}` : id
  if (byId.has(key)) return

  const { earliest, latest, likeliest, clock } = holder.span
  const span = { earliest, latest, likeliest, clock }
  // An id that is never used again stays deleted, so there a copy's word is as good as any.
  const observation =
    copy.deleted === true
      ? observeDeletion(type, { id }, type.archive === 'states' ? span : embeddedSpan(span), copy)
      : observe(type, copy, { account: named.account, span: embeddedSpan(span), isCopy: true })
  if (observation) byId.set(key, takeNamed(type, observation, holder, named))
}

function archive(
  type: ObjectType,
  { id, deleted, likeliest = 0, clock = 0 }: Observation,
  state?: StripeObject,
): Archived[] {
  const { deleted: _deleted, ...data } = state ?? {}
  const entry = { table: type.table, id, rank: Math.floor(likeliest) }
  // A copy ranks below zero. Any other state is whole, or is followed by a read that is.
  const source = likeliest > 0 && !deleted ? type.table : undefined
  const isStub = Object.keys(data).every((field) => field === 'id' || field === 'object')
  if (type.archive === 'states') return state ? [{ ...entry, created: 0, data }] : []
  if (isStub) return [{ ...entry, created: Math.floor(clock / 1000) }]
  return [{ ...entry, created: Number.isSafeInteger(data.created) ? (data.created as number) : 0, data, source }]
}
