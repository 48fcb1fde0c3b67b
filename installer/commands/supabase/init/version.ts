// The number that begins a migration's name: a timestamp, or a count such as 0007.
const TIMESTAMP = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/
const LONGEST_WAIT_MS = 3000

/**
 * The number of a new migration. `db push` refuses one that sorts before those it has applied, and the user's next,
 * which `supabase migration new` names after the present second, must sort after it. Where the last migration is only
 * a moment old, both hold after a short wait.
 */
export function nextVersion(versions: string[], now: Date): { version: string; waitMs: number } {
  const last = versions.toSorted().at(-1)
  const aSecondAgo = timestampOf(now.getTime() - 1000)
  if (last === undefined || (isDate(last) && last < aSecondAgo.slice(0, last.length))) {
    return { version: aSecondAgo, waitMs: 0 }
  }
  // A team that counts 0001, 0002 would put its next before any timestamp, so we count with it.
  const version = shift(last, 1)
  if (!version)
    throw new Error(`No number sorts after the migration ${last}. Put a zero before each migration's number.`)
  const waitMs = timeOf(version) + 1000 - now.getTime()
  return { version, waitMs: waitMs > 0 && waitMs <= LONGEST_WAIT_MS ? waitMs : 0 }
}

/** A number that sorts between the two, if one is free. It leaves room after itself for the file of a later `--expose`. */
export function versionBetween(previous: string | undefined, next: string): string | undefined {
  const candidates = previous ? [shift(previous, 1)] : [shift(next, -2), shift(next, -1)]
  return candidates.find((version) => version && version < next && !next.startsWith(version))
}

/** A timestamp moves by seconds. Undefined if a count would not keep its width, and so its place in the order. */
function shift(version: string, steps: number): string | undefined {
  const time = timeOf(version)
  if (!Number.isNaN(time)) return timestampOf(time + steps * 1000)
  const count = BigInt(version) + BigInt(steps)
  const shifted = String(count).padStart(version.length, '0')
  return count >= 0 && shifted.length === version.length ? shifted : undefined
}

function isDate(version: string): boolean {
  return version.length >= 8 && version.startsWith('20')
}

/** NaN for what is no timestamp. */
function timeOf(version: string): number {
  return TIMESTAMP.test(version) ? Date.parse(version.replace(TIMESTAMP, '$1-$2-$3T$4:$5:$6Z')) : Number.NaN
}

function timestampOf(ms: number): string {
  return new Date(ms).toISOString().replace(/\D/g, '').slice(0, 14)
}
