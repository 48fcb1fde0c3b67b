// Turns what Stripe said into observations. Nothing here does any input or output.
import { valuesAt } from '../catalog/paths.ts'
import type { ObjectType, StripeList, StripeObject } from '../catalog/types.ts'
import { idIn, isRecord } from '../stripe/sanitize.ts'
import { afterItsTies, type Span } from '../stripe/span.ts'
import type { Notes } from './notes.ts'

/** What was true of one object within a span. With neither `data` nor `deleted` it is a hint: something changed. */
export interface Observation extends Partial<Span> {
  key: string
  id: string
  parent?: string
  data?: StripeObject
  /** Lists of children, by field, where they are not the ones in `data`. */
  lists?: Record<string, StripeList>
  deleted: boolean
  /** What Stripe still showed of a deleted object, for the archive. */
  last?: StripeObject
  /** Some children or expanded fields are missing, and must be fetched. */
  partial: boolean
}

/** Observations of one table. */
export interface Write {
  type: ObjectType
  observations: Observation[]
  /** They are copies found inside other objects, and wanted only if their own table is mirrored. */
  embedded?: boolean
  notes?: Notes
}

export interface Identifier {
  id: string
  parent?: string
}

export interface Sighting {
  span: Span
  /** The account that it belongs to. */
  account: string
  /** The parent that it was listed under. */
  parent?: string
  /** It was read with the catalog's expansions, so a field that is absent has no value. */
  expanded?: boolean
  /** It was found inside another object. */
  isCopy?: boolean
  /** Children that were fetched apart from it. */
  lists?: Record<string, StripeList>
}

export function identifierOf(type: ObjectType, object: StripeObject, account: string): Identifier | undefined {
  const id = type.idFrom === 'account' ? account : idIn(object[type.idFrom ?? 'id'])
  return id ? { id, parent: type.parent && idIn(object[type.parent]) } : undefined
}

export function keyOf(type: ObjectType, { id, parent }: Identifier): string {
  return type.scoped ? `${parent}/${id}` : id
}

/** Answers nothing for an object that cannot be told from others. */
export function observe(type: ObjectType, object: StripeObject, sighting: Sighting): Observation | undefined {
  const found = identifierOf(type, object, sighting.account)
  const parent = found?.parent ?? sighting.parent
  if (!found || (type.scoped && !parent)) return undefined

  // Most objects are stored just as they came, so a copy is made only to change one.
  let data = object.id === found.id ? object : { ...object, id: found.id }
  // A null is Stripe's own word that the object has left its parent, as a detached payment method has.
  if (type.parent && parent && (type.scoped ? !found.parent : !(type.parent in data))) {
    data = { ...data, [type.parent]: parent }
  }
  for (const field of type.secret ?? []) data = without(data, field)

  let partial = false
  for (const [field, canHave] of Object.entries(type.expand ?? {})) {
    if (data[field] === null) data = without(data, field)
    partial ||= !sighting.expanded && canHave(data, sighting.isCopy === true) && valuesAt(data, field).length === 0
  }

  const lists = { ...sighting.lists }
  for (const { field, onRequest } of type.children ?? []) {
    const list = lists[field] ?? listIn(data, field)
    partial ||= list ? list.has_more === true : !sighting.expanded
    if (!onRequest) continue
    if (list) lists[field] = list
    data = without(data, field)
  }

  const identifier = { id: found.id, parent }
  return { key: keyOf(type, identifier), ...identifier, data, lists, deleted: false, partial, ...sighting.span }
}

/** `last` is what Stripe still showed of the object, for a table that keeps its row or has an archive. */
export function observeDeletion(
  type: ObjectType,
  identifier: Identifier,
  span: Span,
  last?: StripeObject,
): Observation {
  const data = type.deletion === 'flag' ? last : undefined
  const archived = type.archive && { last }
  // Where no read can settle a tie, a deletion must win it: such an id is never used again.
  const timing = type.retrieve ? span : afterItsTies(span)
  return { key: keyOf(type, identifier), ...identifier, data, ...archived, deleted: true, partial: false, ...timing }
}

/** Without a span, the change is taken to be newer than all that is known. */
export function observeHint(type: ObjectType, identifier: Identifier, span?: Span): Observation {
  const timing = span && { latest: span.latest, clock: span.clock }
  return { key: keyOf(type, identifier), ...identifier, deleted: false, partial: false, ...timing }
}

export function listIn(object: StripeObject, field: string): StripeList | undefined {
  const list = object[field]
  return isRecord(list) && Array.isArray(list.data) ? (list as unknown as StripeList) : undefined
}

function without(object: StripeObject, field: string): StripeObject {
  if (!(field in object)) return object
  const { [field]: _dropped, ...rest } = object
  return rest
}
