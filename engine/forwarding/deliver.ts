// The task of one destination: it takes the deliveries that are due, attempts them side by side, and logs each.
import { describeError } from '../base/errors.ts'
import { semaphore } from '../base/semaphore.ts'
import { sleep } from '../base/time.ts'
import { postSigned, type Recipient } from '../events/send.ts'
import type { Outcome, Run, TaskKind } from '../queue/task.ts'
import { storable } from '../stripe/sanitize.ts'
import { type Preparation, prepare } from './prepare.ts'

export interface Target extends Recipient, Preparation {
  rate_limit: number | null
  timeout_seconds: number
}

interface Result {
  status?: number
  /** Absent if the event was delivered. */
  error?: string
  isTimeout?: boolean
  isFilteredOut?: boolean
}

/** Hands over one event, as JSON. The signal aborts when its time is up. */
export type Receiver = (body: string, signal: AbortSignal, target: Target) => Promise<Result>

interface Batch {
  deliveries: { id: number; attempt: number; body: string }[]
  /** The milliseconds until another can be taken, or null if none is left. */
  nextIn: number | null
}

/** A run ends after so many, or after so long, so that a worker function can tell when its allowance is used up. */
const RUN = { deliveries: 50, ms: 5000 }
const AT_ONCE = 10
const POLL_MS = 100
/** A receiver that only hangs is left alone for so many seconds, or its backlog would keep every worker awake. */
const REST = 15

const TARGET = `
select *, case when not :schema._is_quick_filter(filter) then filter end as slow_filter
from :schema._destinations where id = $1`

export const deliver: TaskKind = deliveringTo(postSigned)

export function deliveringTo(receiver: Receiver): TaskKind {
  return { runsAside: true, run: (run) => deliverDue(run, receiver) }
}

async function deliverDue({ mirror: { db, api }, task, signal }: Run, receiver: Receiver): Promise<Outcome> {
  const [target] = await db.query<Target>(TARGET, [task.key])
  if (!target) return {}
  const rate = target.rate_limit
  const endsAt = performance.now() + RUN.ms
  const underWay = new Set<number>()
  const ended: (Result & { id: number; attempt: number })[] = []
  let left = RUN.deliveries
  let nextAt = 0
  let hasAnswered = false
  let isHanging = false
  let nudge = new AbortController()

  // One at a time, so that a filter or transformation that hangs holds a single connection.
  const preparing = semaphore(1)

  async function send(event: string, into: Target): Promise<Result> {
    const made = await preparing.run(() => prepare(db, into, event, signal))
    return 'body' in made ? attempt(receiver, into, made.body, signal) : made
  }

  /** Under a rate limit they leave evenly, a twentieth of a second's worth at a time. */
  function room(): number {
    const free = Math.min(left, Math.max(AT_ONCE, rate ?? 0) - underWay.size)
    return signal.aborted || performance.now() < nextAt ? 0 : Math.min(free, Math.ceil((rate ?? Infinity) / 20))
  }

  while (true) {
    nudge = new AbortController()
    const results = ended.splice(0)
    for (const { id } of results) underWay.delete(id)
    hasAnswered ||= results.some(({ isTimeout }) => !isTimeout)
    if (results.length > 0) isHanging = !hasAnswered
    if (isHanging) left = 0
    const askedAt = performance.now()
    const most = room()
    const [row] = await db.query<{ batch: Batch }>('select :schema._take_deliveries($1, $2, $3, $4, $5) as batch', [
      task.id,
      task.lease,
      JSON.stringify(results),
      [...underWay],
      most,
    ])
    signal.throwIfAborted()
    const { deliveries, nextIn } = (row as { batch: Batch }).batch

    for (const { body, ...delivery } of deliveries) {
      underWay.add(delivery.id)
      api.usage.requests += 2
      api.usage.bytes += body.length
      send(body, target).then(({ error, ...result }) => {
        const logged = error === undefined ? undefined : storable(error.slice(0, 500)) || 'It failed.'
        if (!signal.aborted) ended.push({ ...delivery, ...result, error: logged })
        nudge.abort()
      })
    }
    left -= deliveries.length
    // A timer that fires a little late must not lower the rate, so the next slot follows from the last.
    if (rate && deliveries.length > 0) nextAt = Math.max(nextAt, askedAt - 25) + (1000 * deliveries.length) / rate

    if (underWay.size === 0) {
      if (nextIn === null) return {}
      if (left === 0 || nextIn > POLL_MS || performance.now() > endsAt)
        return { repeatIn: Math.max(isHanging ? REST : 0, nextIn / 1000) }
    }
    const isFull = left === 0 || underWay.size >= Math.max(AT_ONCE, rate ?? 0)
    const wait = isFull || nextIn === null ? POLL_MS : Math.max(nextIn, nextAt - performance.now())
    await sleep(Math.min(Math.ceil(wait), POLL_MS), nudge.signal)
  }
}

/** Never rejects, and does not wait for a receiver that ignores its signal. */
async function attempt(receiver: Receiver, target: Target, body: string, stopping: AbortSignal): Promise<Result> {
  const over = new AbortController()
  const end = (): void => over.abort()
  stopping.addEventListener('abort', end)
  const timedOut = sleep(target.timeout_seconds * 1000, over.signal).then(
    (): Result => ({ error: `No answer within ${target.timeout_seconds} s.`, isTimeout: true }),
  )
  const answered = receiver(body, over.signal, target).catch((error): Result => ({ error: describeError(error) }))
  const result = await Promise.race([answered, timedOut])
  stopping.removeEventListener('abort', end)
  end()
  return result
}
