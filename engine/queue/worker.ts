// Claims tasks and runs them side by side. Any number of workers may do so at once, and any may be killed.
import { describeError, MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { defaultRate } from '../stripe/budget.ts'
import { claim, isUrgent, nextTask, renew, runsAlone } from './leases.ts'
import { runTask } from './run.ts'
import type { Task, TaskKind } from './task.ts'

export interface WorkOptions {
  /** The kinds of task to take. */
  kinds: Record<string, TaskKind>
  concurrency?: number
  /** Waits for more work when there is none, and outlasts an outage of the database. */
  forever?: boolean
  /** Works until this holds, idle or not. It is asked when no task is under way, and twice a second. */
  until?: () => Promise<boolean>
  /** Ends the work early. It is asked before every claim, with the number of tasks under way. */
  isSpent?: (running: number) => boolean
  /** Called every few seconds while tasks are being taken, and once when no more will be. */
  onHeartbeat?: () => Promise<unknown>
  onLastClaim?: () => Promise<unknown>
  /** Stops at once, and hands back the tasks that are under way. */
  signal?: AbortSignal
}

/** Urgent tasks may exceed the concurrency by so many, where a pass has taken every slot. */
const URGENT_SLOTS = 2
const HEARTBEAT_MS = 5000
const LONGEST_GATHER_MS = 100
const BUSY_POLL_MS = 200
const IDLE_POLL_MS = 1000

/** Works until no task is due or about to be. */
export async function work(mirror: Mirror, options: WorkOptions): Promise<void> {
  const { kinds, forever, until, signal } = options
  const rate = mirror.settings.rateLimit ?? defaultRate(mirror.livemode)
  const concurrency = options.concurrency ?? mirror.concurrency ?? Math.min(64, Math.max(4, Math.ceil(0.8 * rate)))
  const running = new Map<Task, { ended: Promise<void>; stop: AbortController }>()
  let isTaking = true
  let askedAt = performance.now()
  let nudge = new AbortController()
  let lastTaskMs = 0

  function start(task: Task): void {
    const stop = new AbortController()
    const startedAt = performance.now()
    if (signal?.aborted) stop.abort()
    const ended = runTask(mirror, kinds[task.kind] as TaskKind, task, {
      signal: stop.signal,
      isSerial: concurrency === 1,
    }).finally(() => {
      running.delete(task)
      lastTaskMs = performance.now() - startedAt
      // Without a reason, each call would build an error and its stack.
      nudge.abort('ended')
    })
    running.set(task, { ended, stop })
  }

  function stopAll(): void {
    for (const { stop } of running.values()) stop.abort()
    nudge.abort()
  }

  function room(): { most: number; urgentOnly: boolean } {
    const tasks = [...running.keys()]
    if (tasks.some(runsAlone)) return { most: 0, urgentOnly: false }
    const inSlots = tasks.filter(({ kind }) => !kinds[kind]?.runsAside)
    if (inSlots.length < concurrency) return { most: concurrency - inSlots.length, urgentOnly: false }
    return { most: Math.min(URGENT_SLOTS, concurrency) - inSlots.filter(isUrgent).length, urgentOnly: true }
  }

  /** Answers how long to rest before the next poll, or null to end. */
  async function poll(): Promise<number | null> {
    if (options.isSpent?.(running.size)) return null
    const { most, urgentOnly } = room()
    if (most <= 0) return BUSY_POLL_MS
    const tasks = await claim(mirror, { kinds: Object.keys(kinds), most, urgentOnly, isIdle: running.size === 0 })
    tasks.forEach(start)
    if (until && (running.size === 0 || performance.now() - askedAt > 500)) {
      askedAt = performance.now()
      if (await until()) return null
    }
    if (running.size > 0 || nudge.signal.aborted) return BUSY_POLL_MS
    const next = await nextTask(mirror, Object.keys(kinds))
    if (next === null) return forever ? IDLE_POLL_MS : until ? BUSY_POLL_MS : null
    return Math.min(BUSY_POLL_MS, Math.max(next, 10))
  }

  const heartbeat = setInterval(() => {
    // A missed beat does no harm: at worst the lease expires, and then this worker cannot commit.
    Promise.all([renew(mirror, [...running.keys()]), isTaking && options.onHeartbeat?.()]).catch(() => {})
  }, HEARTBEAT_MS)
  signal?.addEventListener('abort', stopAll)

  try {
    for (let failures = 0; !signal?.aborted; ) {
      nudge = new AbortController()
      try {
        const rest = await poll()
        if (rest === null) break
        failures = 0
        await sleep(rest, nudge.signal)
        // With so many under way, more are about to end, and one claim will do for them all.
        if (running.size > 0.75 * concurrency) await sleep(Math.min(LONGEST_GATHER_MS, lastTaskMs / 10), signal)
      } catch (error) {
        if (error instanceof MirrorError || (++failures > 4 && !forever)) throw error
        mirror.log.warn({ error: describeError(error) }, 'The database cannot be reached. Trying again.')
        await sleep(Math.min(10_000, 200 * 2 ** failures), signal)
      }
    }
    isTaking = false
    await options.onLastClaim?.()
  } finally {
    await Promise.all([...running.values()].map(({ ended }) => ended))
    clearInterval(heartbeat)
    signal?.removeEventListener('abort', stopAll)
  }
}
