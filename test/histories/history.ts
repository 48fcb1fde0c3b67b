// What can happen to an account and its mirror. Values come from small ranges, so that changes collide and undo each other.
import fc from 'fast-check'
import { KINDS } from './objects.ts'

const upTo = (max) => fc.integer({ min: 0, max })
const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([value, weight]) => ({ arbitrary: fc.constant(value), weight })))
const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true })

const worker = upTo(1)

/** Stripe embeds ten children, so the last of a longer list is out of an event's sight. */
const children = fc.constantFrom(0, 1, 3, 10, 11, 11, 13)

const change = step('change', {
  kind: upTo(2),
  slot: fc.constantFrom(0, 0, 0, 0, 0, 1, 1, 2, 3, 5),
  connected: fc.constantFrom(false, false, true),
  edit: fc.oneof(
    { weight: 4, arbitrary: fc.record({ value: upTo(2) }) },
    { weight: 1, arbitrary: fc.record({ children }) },
    { weight: 1, arbitrary: fc.record({ detail: upTo(2) }) },
    { weight: 2, arbitrary: fc.constant({ deleted: true }) },
  ),
  told: weighted({ snapshot: 12, thin: 2, silent: 1 }),
  delivery: weighted({ now: 3, later: 3, never: 2 }),
  /** How far Stripe's stamp is from the true second. */
  stamp: fc.constantFrom(0, 0, 0, 0, -1, 1, 2),
})

const steps = fc.oneof(
  { weight: 20, arbitrary: change },
  { weight: 6, arbitrary: step('deliver', { pick: fc.nat(), again: fc.boolean(), alongside: fc.boolean() }) },
  { weight: 8, arbitrary: step('work', { worker, turns: fc.integer({ min: 1, max: 3 }), alongside: fc.boolean() }) },
  { weight: 3, arbitrary: step('wait', { seconds: fc.constantFrom(1, 1, 3, 5, 20, 20, 400) }) },
  { weight: 2, arbitrary: step('stall', { worker }) },
  { weight: 1, arbitrary: step('resume', { worker }) },
  { weight: 1, arbitrary: step('kill', { worker }) },
  { weight: 1, arbitrary: step('disconnect', { worker, afterCommit: fc.boolean() }) },
  { weight: 1, arbitrary: step('slowAnswer') },
  { weight: 2, arbitrary: step('fault', { fault: fc.constantFrom(429, 500, 'reset-before', 'reset-after') }) },
  { weight: 1, arbitrary: step('catchUp') },
  { weight: 1, arbitrary: step('fullPass') },
)

export const histories = fc.record({
  kinds: fc.shuffledSubarray(Object.keys(KINDS), { minLength: 1, maxLength: 3 }),
  connect: fc.constantFrom(false, false, true),
  /** Objects of each kind that are there before the mirror is. */
  existing: upTo(6),
  children,
  /** A backfill that ends after the last change would hide a mistake made before it. */
  backfilledFirst: fc.boolean(),
  /** Stripe may answer with fewer than were asked for, which gives a short list many pages. */
  pageSize: fc.constantFrom(2, 5, 100),
  /** The length of each object's description. A large page takes another way into Postgres. */
  bulk: fc.constantFrom(0, 0, 0, 0, 17_000),
  /** Seconds by which Stripe's clock is ahead of ours. A signature more than 300 s behind is refused. */
  skew: fc.integer({ min: -280, max: 600 }),
  listedPaymentMethods: fc.constantFrom('none', 'all', 'refused'),
  eventListingLag: fc.constantFrom(0, 0, 10, 120),
  steps: fc.array(steps, { minLength: 20, maxLength: 50, size: 'max' }),
})
