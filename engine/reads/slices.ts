/** A range of `created`, both ends included. An end that is absent is open. */
export interface Range {
  gte?: number
  lte?: number
}

export interface Slice {
  range: Range
  /** About how many objects it holds. */
  remaining?: number
}

const PAGE = 100

/** Nothing in Stripe is older than this, unless it was backdated. */
const YEAR_2011 = 1_300_000_000

/** Widths are in pages, at the density of the page just read. Just under two makes a slice two requests, not three. */
const NARROWEST = 1.8

/**
 * Divides what a list has left, after a page that ran from `newest` to `oldest`, into slices to be read side by side.
 * The first goes on from that page. Every slice ends in a part-filled page, so there are at most `most`.
 */
export function slice(range: Range, newest: number, oldest: number, most: number): Slice[] {
  const pageSeconds = newest - oldest + 1
  let left = (oldest - (range.gte ?? YEAR_2011) + 1) / pageSeconds
  let lte = oldest
  const slices: Slice[] = []
  for (const pages of widths(range, left).slice(0, Math.max(0, most - 1))) {
    if (left < pages + 1.5) break
    const seconds = Math.ceil(pages * pageSeconds)
    slices.push({ range: { gte: lte - seconds + 1, lte }, remaining: estimate(pages) })
    lte -= seconds
    left -= seconds / pageSeconds
  }
  return [...slices, { range: { gte: range.gte, lte }, remaining: estimate(left) }]
}

/** The widths of all slices but the last, which takes the rest. */
function widths(range: Range, pages: number): number[] {
  // With no known beginning they double, to span an account of any age in one step.
  if (range.gte === undefined) return Array.from({ length: 11 }, (_, index) => NARROWEST * 2 ** index)
  // A range that seems this large more likely holds a burst, and is sparse beyond it.
  return Array(5).fill(pages > 32 ? NARROWEST : Math.max(NARROWEST, pages / 6))
}

/** A density says little about a time far from it. */
function estimate(pages: number): number {
  return Math.ceil(Math.min(Math.max(pages, 0), 5) * PAGE)
}
