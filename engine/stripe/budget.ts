// One budget of requests for an account, kept in Postgres so that every worker draws on it.
import { sleep } from '../base/time.ts'
import type { Database } from '../postgres/database.ts'
import type { Pacer } from './api.ts'

interface Waiter {
  endpoint: string
  bulk: boolean
  signal: AbortSignal | undefined
  /** Called with the milliseconds until its slot. */
  resolve(ms: number): void
  reject(error: unknown): void
}

const WHOLE_ACCOUNT = ''
const PAUSE_MS = 1000

// A slot is booked only shortly before it starts. So the pause after a 429 soon holds for every process, and a live
// request, which may book further ahead, gets its slot before any backfill can.
const BULK_HORIZON_MS = 200
const LIVE_HORIZON_MS = 400
/** A request that is stopped while it waits is let go within this time. */
const LONGEST_REST_MS = 500

/** Half of Stripe's limit. The other half is the merchant's. */
export function defaultRate(livemode: boolean): number {
  return livemode ? 50 : 12.5
}

export function sharedPacer(db: Database, owner: string, perSecond: number): Pacer {
  // Stripe allows one endpoint a quarter of a live account's rate.
  const perEndpoint = Math.min(perSecond, Math.max(12.5, perSecond / 4))
  const pausedUntil = new Map<string, number>()
  const waiters = new Set<Waiter>()
  let nudge: AbortController | undefined

  function book(endpoint: string, bulk: boolean, signal?: AbortSignal): Promise<number> {
    return new Promise((resolve, reject) => {
      const isBehindOthers = [...waiters].some((other) => other.endpoint === endpoint && other.bulk === bulk)
      waiters.add({ endpoint, bulk, signal, resolve, reject })
      if (!nudge) void serveWaiters()
      else if (!isBehindOthers) nudge.abort('joined')
    })
  }

  async function serveWaiters(): Promise<void> {
    while (waiters.size > 0) {
      nudge = new AbortController()
      // Requests that ask at the same moment, as the tasks of one claim do, book in one query.
      await Promise.resolve()
      const asking = [...waiters].sort((a, b) => Number(a.bulk) - Number(b.bulk))
      const restMs = await reserve(asking).catch((error) => {
        for (const waiter of asking) if (waiters.delete(waiter)) waiter.reject(error)
        return 0
      })
      if (restMs > 0) await sleep(restMs, nudge.signal)
    }
    nudge = undefined
  }

  /** Lets go of the waiters that got a slot, and answers when the others should ask again. */
  async function reserve(asking: Waiter[]): Promise<number> {
    const horizons = asking.map(({ bulk }) => (bulk ? BULK_HORIZON_MS : LIVE_HORIZON_MS))
    const slots = await db.query<{ ms: number; is_booked: boolean }>(
      'select ms, is_booked from :schema._reserve_slots($1, $2, $3, $4, $5)',
      [owner, asking.map(({ endpoint }) => endpoint), horizons, perSecond, perEndpoint],
    )
    const rests = slots.flatMap(({ ms, is_booked }, index) => {
      const waiter = asking[index] as Waiter
      if (!is_booked && !waiter.signal?.aborted) return ms - (horizons[index] as number)
      waiters.delete(waiter)
      waiter.resolve(ms)
      return []
    })
    // Chance decides which process asks first, so that none is always last.
    return rests.length > 0 ? Math.min(LONGEST_REST_MS, Math.min(...rests) + 40 + 60 * Math.random()) : 0
  }

  const isPaused = (endpoint: string): boolean => performance.now() < (pausedUntil.get(endpoint) ?? 0)

  return {
    async wait(endpoint, signal, bulk = false) {
      // A slot that was booked before a 429, and falls in the pause after it, is given up for a later one.
      do {
        const ms = await book(endpoint, bulk, signal)
        if (ms > 0) await sleep(ms, signal)
      } while (!signal?.aborted && (isPaused(endpoint) || isPaused(WHOLE_ACCOUNT)))
    },

    async slowDown(endpoint = WHOLE_ACCOUNT) {
      pausedUntil.set(endpoint, performance.now() + PAUSE_MS)
      await db.query(
        `update :schema._request_slots
         set booked = booked::nummultirange + multirange(numrange(since, since + $3 / 1000.0))
         from extract(epoch from now()) since
         where owner_id = $1 and endpoint = $2`,
        [owner, endpoint, PAUSE_MS],
      )
    },
  }
}
