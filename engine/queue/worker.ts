// Claims tasks and runs them side by side. Any number of workers may do so at once, and any may be killed.
import { describeError, MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { SCHEMA_VERSION } from '../postgres/migrations.generated.ts'
import { defaultRate } from '../stripe/budget.ts'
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
    const ended = runTask(mirror, kinds[task.kind] as TaskKind, task, stop.signal).finally(() => {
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

  /** Answers how long to rest before the next poll, or null to end. */
  async function poll(): Promise<number | null> {
    if (options.isSpent?.(running.size)) return null
    const room = concurrency - [...running.keys()].filter(({ kind }) => !kinds[kind]?.runsAside).length
    if (room === 0) return BUSY_POLL_MS
    const tasks = await claim(mirror, Object.keys(kinds), room)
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

function claim({ db, accountId }: Mirror, kinds: string[], most: number): Promise<Task[]> {
  return db.query<Task>(
    'select id, lease, account_id, kind, key, args, cursor, pass_id, paced, attempts from :schema._claim($1, $2, $3, $4)',
    [accountId, kinds, most, SCHEMA_VERSION],
  )
}

async function nextTask({ db, accountId }: Mirror, kinds: string[]): Promise<number | null> {
  const [row] = await db.query<{ ms: number | null }>('select :schema._next_task($1, $2) as ms', [accountId, kinds])
  return row?.ms ?? null
}

async function renew({ db }: Mirror, tasks: Task[]): Promise<void> {
  if (tasks.length === 0) return
  await db.query(
    `update :schema._tasks set run_at = greatest(run_at, now() + interval '15 s')
     where id in (select id from :schema._tasks where id = any($1) and lease = any($2) for update skip locked)`,
    [tasks.map(({ id }) => id), tasks.map(({ lease }) => lease)],
  )
}
