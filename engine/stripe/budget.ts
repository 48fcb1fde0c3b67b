import { sleep } from '../base/time.ts'
import type { Database } from '../postgres/database.ts'
import type { Pacer } from './api.ts'

const WHOLE_ACCOUNT = ''
const PAUSE_MS = 1000

/** Half of Stripe's limit. The other half is the merchant's. */
export function defaultRate(livemode: boolean): number {
  return livemode ? 50 : 12.5
}

/** One budget for an account, kept in Postgres so that every worker draws on it. */
export function sharedPacer(db: Database, owner: string, perSecond: number): Pacer {
  // Stripe allows one endpoint a quarter of a live account's rate.
  const perEndpoint = Math.min(perSecond, Math.max(12.5, perSecond / 4))
  const pausedUntil = new Map<string, number>()
  let next: { endpoints: string[]; waits: Promise<{ ms: number }[]> } | undefined

  /** Requests that ask at the same moment, as the tasks of one claim do, book in one query. */
  async function book(endpoint: string): Promise<number> {
    next ??= { endpoints: [], waits: Promise.resolve().then(bookTogether) }
    const index = next.endpoints.push(endpoint) - 1
    return (await next.waits)[index]?.ms ?? 0
  }

  function bookTogether(): Promise<{ ms: number }[]> {
    const params = [owner, next?.endpoints, perSecond, perEndpoint]
    next = undefined
    return db.query('select ms from :schema._book_slots($1, $2, $3, $4) ms', params)
  }

  const isPaused = (endpoint: string): boolean => performance.now() < (pausedUntil.get(endpoint) ?? 0)

  return {
    async wait(endpoint, signal) {
      // A slot that was booked before a 429, and falls in the pause after it, is given up for a later one.
      do {
        const ms = await book(endpoint)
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
