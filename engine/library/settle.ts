import { describeError } from '../base/errors.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { work } from '../queue/worker.ts'
import { AFTER_EVENT } from '../tasks.ts'

/** Long enough for a tie, whose re-read waits three seconds, and short of the ten that Checkout waits for us. */
const LIMIT_MS = 6000

/**
 * For a program that may run no worker: runs the tasks that a write queued, and any that earlier ones left.
 * It never rejects, since the write is already safe. What it cannot finish stays queued.
 */
export async function settle(mirror: Mirror, keys: string[], closing: AbortSignal): Promise<void> {
  if (closing.aborted) return
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), LIMIT_MS)
  closing.addEventListener('abort', () => stop.abort())

  const until = async (): Promise<boolean> => {
    const left = await mirror.db.query(
      `select from :schema._tasks
       where owner_id = $1 and not paced and priority = 0 and not failed and kind = any($3)
         and (lease is null and run_at <= now()
           or key = any($2) and (lease is not null or run_at < now() + $4 * interval '1 ms'))
       limit 1`,
      [mirror.accountId, keys, Object.keys(AFTER_EVENT), LIMIT_MS],
    )
    return left.length === 0
  }
  try {
    await work(mirror, { kinds: AFTER_EVENT, concurrency: 4, until, signal: stop.signal })
  } catch (error) {
    mirror.log.warn({ error: describeError(error) }, 'Re-reads were left for later.')
  } finally {
    clearTimeout(timer)
  }
}
