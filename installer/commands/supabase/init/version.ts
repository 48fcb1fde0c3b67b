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
  if (last === undefined) return { version: aSecondAgo, waitMs: 0 }

  const lastTime = TIMESTAMP.test(last) ? Date.parse(last.replace(TIMESTAMP, '$1-$2-$3T$4:$5:$6Z')) : Number.NaN
  if (Number.isNaN(lastTime)) return { version: afterNumber(last, aSecondAgo), waitMs: 0 }
  if (last < aSecondAgo) return { version: aSecondAgo, waitMs: 0 }
  const waitMs = lastTime + 2000 - now.getTime()
  return { version: timestampOf(lastTime + 1000), waitMs: waitMs <= LONGEST_WAIT_MS ? waitMs : 0 }
}

/** A team that counts 0001, 0002 would put its next before any timestamp, so we count with it. */
function afterNumber(last: string, timestamp: string): string {
  const next = String(BigInt(last) + 1n).padStart(last.length, '0')
  const isDate = last.length >= 8 && last.startsWith('20')
  if (isDate && last < timestamp.slice(0, last.length)) return timestamp
  if (next.length === last.length) return next
  throw new Error(`No number sorts after the migration ${last}. Put a zero before each migration's number.`)
}

function timestampOf(ms: number): string {
  return new Date(ms).toISOString().replace(/\D/g, '').slice(0, 14)
}
