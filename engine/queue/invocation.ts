// A function may run only so long. It does a share of the work, and has Postgres wake its successor for the rest.
import type { Mirror } from '../mirror/mirror.ts'
import type { TaskKind } from './task.ts'
import { work } from './worker.ts'

export interface InvocationOptions {
  cpuMs?: number
  wallMs?: number
  /** Runs once no more tasks will be taken, and before any successor is woken. It is told whether work is left. */
  beforeEnd?: (isWorkLeft: boolean) => Promise<void>
}

// The runtime does not tell how much CPU has been used, so it is estimated from the traffic, on the safe side.
const START_MS = 100
const REQUEST_MS = 4
const BYTES_PER_MS = 200_000
const PARSED_BYTES_PER_MS = 30_000

/** Tasks that are under way when the time is up get this long to end. */
const GRACE_MS = 12_000

export async function runInvocation(
  mirror: Mirror,
  kinds: Record<string, TaskKind>,
  { cpuMs = 1000, wallMs = 60_000, beforeEnd }: InvocationOptions = {},
): Promise<void> {
  const { db, api } = mirror
  const endsAt = performance.now() + wallMs - GRACE_MS
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), wallMs)
  const stayAwake = (): Promise<unknown> => db.query(`update :schema._worker set awake_until = now() + interval '15 s'`)

  // Work that is queued from here on wakes another worker, so nothing can slip between this one and the next.
  const handOver = (): Promise<unknown> =>
    db.batch([[`update :schema._worker set awake_until = '-infinity'`], ['select :schema._tick()']])

  function isSpent(running: number): boolean {
    const { requests, bytes, parsedBytes } = api.usage
    const used = requests * REQUEST_MS + bytes / BYTES_PER_MS + parsedBytes / PARSED_BYTES_PER_MS
    return performance.now() > endsAt || START_MS + used * (1 + running / Math.max(requests, 1)) > cpuMs
  }

  try {
    await stayAwake()
    await work(mirror, {
      kinds,
      isSpent,
      onHeartbeat: stayAwake,
      onLastClaim: () => Promise.resolve(beforeEnd?.(isSpent(0))).then(handOver),
      signal: stop.signal,
    })
    await db.query('select :schema._tick()')
  } finally {
    clearTimeout(timer)
  }
}
