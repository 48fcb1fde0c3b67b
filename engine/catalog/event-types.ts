// Which event types concern which tables.
import { SNAPSHOT_EVENTS, THIN_EVENTS } from './events.generated.ts'
import type { ObjectType } from './types.ts'

export const ACCESS_EVENTS = ['account.application.authorized', 'account.application.deauthorized']

const objectByEvent = new Map(
  [...Object.entries(SNAPSHOT_EVENTS), ...Object.entries(THIN_EVENTS)].flatMap(([object, types]) =>
    types.map((type) => [type, object] as const),
  ),
)

/** The object that an event is about, as the catalog spells it. */
export function objectOfEvent(eventType: string): string | undefined {
  return objectByEvent.get(eventType)
}

export function hasEvents(type: ObjectType): boolean {
  return type.object in SNAPSHOT_EVENTS || type.rereadOn !== undefined
}

/** Whether Stripe would have said so, had the object been deleted. */
export function announcesDeletion(type: ObjectType): boolean {
  return type.deletion !== 'status' && (SNAPSHOT_EVENTS[type.object] ?? []).some((name) => name.endsWith('.deleted'))
}

export function snapshotEventsFor(types: ObjectType[]): string[] {
  const objects = types.flatMap((type) => [type.object, ...Object.keys(type.rereadOn ?? {})])
  const names = [
    ...objects.flatMap((object) => SNAPSHOT_EVENTS[object] ?? []),
    ...types.flatMap((t) => t.refreshOn ?? []),
  ]
  return [...new Set(names)].sort()
}

export function thinEventsFor(types: ObjectType[]): string[] {
  return types.flatMap((type) => (type.retrieve ? (THIN_EVENTS[type.object] ?? []) : [])).sort()
}
