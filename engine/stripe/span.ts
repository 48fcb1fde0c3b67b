/**
 * Stripe's objects carry no version, so all that we know of a state is a span of Stripe's clock, in milliseconds,
 * within which it was true at some moment. The local clock is used for durations only.
 */
export interface Span {
  earliest: number
  latest: number
  /** Picks the state to show while spans overlap. It is a guess, and a re-read has the last word. */
  likeliest: number
  /** A time that Stripe's clock is known to have reached. */
  clock: number
}

const SECOND = 1000

/** The most seconds that an event takes to show in Stripe's list. */
export const EVENT_LISTING_LAG = 300

/** The span of an answer: from the sending of the request to its `Date` header, which is cut to the second. */
export function answerSpan(date: string | null, durationMs: number): Span {
  const clock = Date.parse(date ?? '') || Math.floor(Date.now() / SECOND) * SECOND
  const earliest = clock - Math.ceil(durationMs)
  // It is taken to follow the changes of the second in which it may have left, and to precede those of the next.
  return { earliest, latest: clock + SECOND, likeliest: Math.floor(earliest / SECOND) * SECOND + 998, clock }
}

/** The answer to a write shows that write, so it is taken to be newer than whatever it overlaps. */
export function writeSpan(answer: Span): Span {
  return { ...answer, likeliest: answer.latest }
}

/** How far into its second each kind of event is taken to have happened. */
const RANKS = { creation: 0, other: 500, update: 600, deletion: 999 }

/** The `created` second, widened by 2 s before and 1 s after, since Stripe does not promise that it is exact. */
export function eventSpan(created: number, kind: keyof typeof RANKS, clock?: number): Span {
  const start = Math.floor(created) * SECOND
  return {
    earliest: start - 2 * SECOND,
    latest: start + 2 * SECOND,
    likeliest: start + RANKS[kind],
    clock: clock ?? start,
  }
}

/** The span of something that was put together from several answers. */
export function joinSpans(first: Span, last: Span): Span {
  return { ...first, latest: Math.max(first.latest, last.latest), clock: Math.max(first.clock, last.clock) }
}

/** Wholly later than any event of about the same time. */
export function afterItsTies({ latest, clock }: Span): Span {
  const moment = latest + 6 * SECOND
  return { earliest: moment, latest: moment, likeliest: moment, clock }
}

const BEFORE_ALL_ELSE = -1e13

/** A copy inside another object may be stale, so it ranks below every direct observation, and only among its like. */
export function embeddedSpan({ earliest, latest, likeliest, clock }: Span): Span {
  return {
    earliest: earliest + BEFORE_ALL_ELSE,
    latest: latest + BEFORE_ALL_ELSE,
    likeliest: likeliest + BEFORE_ALL_ELSE,
    clock,
  }
}
