// Stripe takes most of a second for a full page, so a long list is cut into ranges of `created` that are read side by
// side. Every slice ends in a part-filled page, so there should be just enough of them to keep the endpoint busy.

/** A range of `created`, both ends included. An end that is absent is open. */
export interface Range {
  gte?: number
  lte?: number
}

export interface Slice {
  range: Range
  /** About how many objects it holds. */
  remaining?: number
  /** Little is known of it, so it begins with a short page, which tells its density in a quarter of the time. */
  sample?: boolean
}

export const PAGE = 100
export const SHORT_PAGE = 20

/** Nothing in Stripe is older than this, unless it was backdated. */
const YEAR_2011 = 1_300_000_000

// Widths are in pages, at the density last seen. Each is a little under a whole number, to spare a further request.
const NARROWEST = 0.85
const USUAL = 3.6
/** A density is trusted no further than this. */
const FARTHEST = 16

/**
 * Divides what a list has left after a page whose objects have the given `times`, newest first. The first slice goes on
 * from that page. `room` is how many more slices the list has use for. Without it, nothing is cut.
 */
export function slice(range: Range, times: number[], room?: number): Slice[] {
  const pageSeconds = secondsPerPage(times)
  let lte = times.at(-1) as number
  let left = (lte - (range.gte ?? YEAR_2011) + 1) / pageSeconds
  const isFar = range.gte === undefined || left > FARTHEST

  const slices: Slice[] = []
  for (const pages of room === undefined ? [] : isFar ? outward(range, room) : evenly(left, room)) {
    if (left < pages + 0.3) break
    const seconds = Math.ceil(pages * pageSeconds)
    slices.push({ range: { gte: lte - seconds + 1, lte }, remaining: estimate(pages) })
    lte -= seconds
    left -= seconds / pageSeconds
  }
  const rest = { range: { gte: range.gte, lte }, remaining: estimate(left) }
  return [...slices, isFar && slices.length > 0 ? { ...rest, sample: true } : rest]
}

/** A few slices next to the page. What lies beyond them is sampled, and then cut in the same way. */
function outward({ gte, lte }: Range, room: number): number[] {
  // Most lists end soon after their first page. A closed range that seems this large more likely holds a burst.
  const count = gte !== undefined ? Math.min(3, Math.max(room, 0) + 1) : lte === undefined ? 3 : 6
  return Array.from({ length: count }, (_, index) => (gte === undefined ? USUAL * 1.15 ** index : 0.75 * USUAL))
}

/** A long slice is cut even where there is no room, or the whole list would wait for it at the end. */
function evenly(pages: number, room: number): number[] {
  const count = Math.min(5, Math.max(room, 0) + (pages > 3 ? 1 : 0))
  return Array(count).fill(Math.max(NARROWEST, pages / (count + 1)))
}

/** The whole page gives the steadier figure, but only its end shows that a burst has begun or is over. */
function secondsPerPage(times: number[]): number {
  const of = (some: number[]): number => (((some[0] as number) - (some.at(-1) as number) + 1) * PAGE) / some.length
  const [whole, end] = [of(times), of(times.slice(-SHORT_PAGE))]
  return end < whole / 3 || end > whole * 3 ? end : whole
}

/** A density says little about a time far from it. */
function estimate(pages: number): number {
  return Math.ceil(Math.min(Math.max(pages, 0), 5) * PAGE)
}
