// Works out which other rows may have changed with an object. Nothing here does any input or output.
import { SNAPSHOT_EVENTS } from '../catalog/events.generated.ts'
import { implicationsOf } from '../catalog/implied/index.ts'
import { typeForObject } from '../catalog/index.ts'
import { valuesAt } from '../catalog/paths.ts'
import type { Implication, StripeObject } from '../catalog/types.ts'
import { idIn, isRecord } from '../stripe/sanitize.ts'
import { type FollowUp, joinNotes } from './notes.ts'
import type { Write } from './observation.ts'

export interface Change {
  /** Stripe's name for the object. */
  name: string | undefined
  object: StripeObject
  /** Unless a re-read showed the change. */
  event?: { type: string; previous: unknown }
  changedBy: number
}

export function impliedBy(change: Change): FollowUp[] {
  const { name, object, event, changedBy } = change
  const previous = isRecord(event?.previous) ? event.previous : {}
  const mayBeGone = event?.type.endsWith('.deleted') || undefined

  return implicationsOf(name, event?.type).flatMap((implication) => {
    if (implication.when && !implication.when(object, previous)) return []
    const { table, column, action = 'read', orMissing } = implication
    const cause = implication.while && { table: typeForObject(name)?.table ?? '', value: idIn(object) ?? '' }

    return targets(implication, object, previous).flatMap(([value, entry]): FollowUp[] => {
      const [only, unless] = [implication.only, implication.unless].map((fields) =>
        typeof fields === 'function' ? fields(object, entry) : fields,
      )
      const lapses = cause && { ...cause, only: implication.while ?? {} }
      const followUp = { action, table, column, value, only, unless, while: lapses, changedBy, mayBeGone }
      return orMissing ? [followUp, { action: 'find', table, value, changedBy }] : [followUp]
    })
  })
}

/** A re-read can show more than its event did, such as the lines after the tenth. */
export function withImplied(write: Write): Write {
  const followUps = write.observations.flatMap(({ data, lists, latest = 0 }) =>
    data && !write.embedded
      ? impliedBy({ name: write.type.object, object: { ...data, ...lists }, changedBy: latest })
      : [],
  )
  return { ...write, notes: joinNotes([write.notes, { followUps }]) }
}

/** A creation or deletion that a read has found implies all that its event would have. */
export function asIfAnnounced(write: Write, change: 'created' | 'deleted'): Write {
  const name = write.type.object
  const type = SNAPSHOT_EVENTS[name]?.find((event) => event.endsWith(`.${change}`))
  if (!type) return write
  const followUps = write.observations
    .filter(({ deleted }) => deleted === (change === 'deleted'))
    .flatMap(({ id, data, clock = 0 }) =>
      impliedBy({ name, object: { id, ...data }, event: { type, previous: {} }, changedBy: clock + 1000 }),
    )
  return { ...write, notes: joinNotes([write.notes, { followUps }]) }
}

/** The values that pick the rows, each with the part of the object that it was found in. */
function targets(
  { each, from, dropped }: Implication,
  object: StripeObject,
  previous: StripeObject,
): [string, StripeObject][] {
  function valuesIn(state: StripeObject): Map<string, StripeObject> {
    const found = new Map<string, StripeObject>()
    for (const entry of each ? valuesAt(state, each).filter(isRecord) : [state]) {
      for (const value of from.flatMap((path) => valuesAt(entry, path)).map(idIn)) if (value) found.set(value, entry)
    }
    return found
  }
  const present = valuesIn(object)
  return dropped ? [...valuesIn(previous)].filter(([value]) => !present.has(value)) : [...present]
}
