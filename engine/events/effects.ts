// An event's effects, given that nothing was true later than it arrived. Only a made-up event says otherwise.
import { type NewTask, PRIORITY } from '../queue/task.ts'
import { type Arrival, type Effects, interpret } from './interpret.ts'
import type { StripeEvent } from './parse.ts'

/** How late Stripe's own stamps may be, in seconds. `eventSpan` allows for as much. */
const LATENESS = 2

/** `clock` is in milliseconds. */
export function isStampedAfter({ created }: StripeEvent, clock: number): boolean {
  const stamp = typeof created === 'string' ? Date.parse(created) / 1000 : created
  return typeof stamp === 'number' && Math.floor(stamp) > clock / 1000 + LATENESS
}

/** An event from the future counts as of its arrival. Its place in time is then a guess, so its objects are re-read. */
export function effectsOf(event: StripeEvent, arrival: Arrival): Effects {
  const { clock } = arrival
  if (clock === undefined || !isStampedAfter(event, clock)) return interpret(event, arrival)

  const effects = interpret({ ...event, created: Math.floor(clock / 1000) }, arrival)
  const checks = effects.writes
    .filter(({ shape, onlyFor }) => shape.retrievable && !onlyFor)
    .flatMap(({ account, shape, observations }) => observations.map((one) => checkTask(account, shape.table, one)))
  return { ...effects, tasks: [...effects.tasks, ...checks] }
}

/** A re-read that leaves the row alone if Stripe has never heard of the object, unless the event removed it. */
export function checkTask(
  account: string,
  table: string,
  { key, id, parent, deleted }: { key: string; id: string; parent?: string; deleted?: boolean },
): NewTask {
  return {
    account,
    kind: 'read',
    key: `${table}/${key} ${deleted ? 'gone' : 'check'}`,
    args: { table, id, parent, ifKnown: !deleted },
    priority: PRIORITY.live,
    // By then the event's span has passed.
    delay: LATENESS + 1,
  }
}
