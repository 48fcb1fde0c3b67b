// The handlers of one `StripeSync`, and the work that it does in the background for a program that runs no worker.
import { describeError, MirrorError } from '../base/errors.ts'
import { checkEndpoints } from '../events/endpoints.ts'
import { checkPatterns } from '../events/patterns.ts'
import { deliver } from '../forwarding/deliver.ts'
import { checkWhole } from '../forwarding/destinations.ts'
import {
  type EventHandler,
  firstAttempts,
  type Handler,
  type HandlerOptions,
  handlerKind,
  registerHandler,
} from '../forwarding/handlers.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { TaskKind } from '../queue/task.ts'
import { work } from '../queue/worker.ts'
import { fill } from '../reads/fill.ts'
import { AFTER_EVENT, ALL_KINDS } from '../tasks.ts'
import type { Options } from './options.ts'

/** Runs an action once the mirror is open. Its signal aborts when `close` is called. */
export type Call = <T>(action: (mirror: Mirror, signal: AbortSignal) => Promise<T>) => Promise<T>

export interface Background {
  /** Every kind of task that this program can run. A handler that is added later shows in it. */
  kinds: Record<string, TaskKind>
  on(events: string | readonly string[], handle: EventHandler, options?: HandlerOptions): void
  /** Records the handlers in the database. No event may be received before that. */
  register(mirror: Mirror): Promise<void>
  /** Starts on the deliveries and re-reads that are due, and does not wait for them. */
  wake(): void
  /** Wakes, and gives the event's handlers a moment, since the process may be frozen once it has answered. */
  afterEvent(mirror: Mirror, eventId: string): Promise<void>
  stop(): void
}

const AFTER_OUTAGE_MS = 30_000
const LONGEST_REST_MS = 3_600_000

export function createBackground(call: Call, options: Options): Background {
  const kinds = { ...ALL_KINDS }
  const unattended: Background['kinds'] = { ...AFTER_EVENT, fill, deliver, endpoints: checkEndpoints }
  const handlers = new Map<string, Handler & { registered?: Promise<void> }>()
  const stopping = new AbortController()
  let current: Mirror | undefined
  let running: Promise<void> | undefined
  let isWanted = false
  let alarm: ReturnType<typeof setTimeout> | undefined

  function on(
    given: string | readonly string[],
    handle: EventHandler,
    { name, timeout = 60 }: HandlerOptions = {},
  ): void {
    const events = checkPatterns(given)
    if (typeof handle !== 'function') throw new MirrorError('invalid_option', 'A handler must be a function.')
    if (name !== undefined && (!/^[ -~]{1,200}$/.test(name) || handlers.has(name))) {
      throw new MirrorError('invalid_option', `A handler's name must be unique, and 1 to 200 ASCII characters.`)
    }
    const stem = name ?? events.join().slice(0, 200)
    let unique = stem
    for (let count = 2; handlers.has(unique); count++) unique = `${stem}#${count}`

    handlers.set(unique, {
      name: unique,
      events,
      timeout: checkWhole('timeout', timeout, 3600),
      addedAt: performance.now(),
    })
    kinds[`handler:${unique}`] = unattended[`handler:${unique}`] = handlerKind(handle)
    if (current) wake()
  }

  async function register(mirror: Mirror): Promise<void> {
    for (const handler of handlers.values()) if (mirror !== current) handler.registered = undefined
    current = mirror
    for (const handler of handlers.values()) {
      // Waking also takes up whatever an earlier process left.
      handler.registered ??= registerHandler(mirror, handler).then(wake, (error) => {
        handler.registered = undefined
        throw error
      })
      await handler.registered
    }
  }

  function wake(): void {
    if (stopping.signal.aborted) return
    isWanted = true
    running ??= workWhileWanted()
    try {
      options.waitUntil?.(running)
    } catch {
      // Some platforms refuse it outside a request, where the process is not about to be frozen anyway.
    }
  }

  async function workWhileWanted(): Promise<void> {
    clearTimeout(alarm)
    let nextIn: number | null = null
    while (isWanted && !stopping.signal.aborted) {
      isWanted = false
      nextIn = await call(async (mirror, signal) => {
        await work(mirror, { kinds: unattended, concurrency: 4, signal })
        return nextDelivery(mirror, Object.keys(unattended))
      }).catch((error) => {
        if (!stopping.signal.aborted)
          options.logger.warn({ error: describeError(error) }, 'Deliveries were left for later.')
        return AFTER_OUTAGE_MS
      })
    }
    running = undefined
    if (nextIn === null || stopping.signal.aborted) return
    alarm = setTimeout(wake, Math.min(Math.max(nextIn, 1000), LONGEST_REST_MS))
    // A retry that is hours away must not keep a script from ending.
    Object(alarm).unref?.()
  }

  return {
    kinds,
    on,
    register,
    wake,
    async afterEvent(mirror, eventId) {
      wake()
      if (handlers.size === 0 || options.waitUntil) return
      // The event is safe by now, so nothing that happens here may fail its webhook.
      await firstAttempts(mirror, [...handlers.keys()], eventId, stopping.signal).catch(() => {})
    },
    stop() {
      stopping.abort()
      clearTimeout(alarm)
    },
  }
}

async function nextDelivery({ db, accountId }: Mirror, kinds: string[]): Promise<number | null> {
  const [row] = await db.query<{ ms: number | null }>(
    `select extract(epoch from min(t.run_at) - now())::float8 * 1000 as ms
     from :schema._destinations d join :schema._tasks t on (t.owner_id, t.account_id, t.kind, t.key) = ($1, $1, d.task_kind, d.id)
     where d.task_kind = any($2)`,
    [accountId, kinds],
  )
  return row?.ms ?? null
}
