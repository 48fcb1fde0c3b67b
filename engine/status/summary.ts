// A status in words, for the terminal and the dashboard alike.
import type { Health, ObjectStatus, Status } from './types.ts'
import { ago, duration, number, plural, secondsBetween } from './words.ts'

export const ANSWERS: Record<Health, { title: string; meaning: string }> = {
  healthy: { title: 'Healthy', meaning: 'The backfill is complete, and the mirror is keeping up.' },
  backfilling: { title: 'Backfilling', meaning: 'New changes arrive, and older objects are still being read.' },
  degraded: { title: 'Degraded', meaning: 'Some of the data may be late or missing.' },
  failing: { title: 'Failing', meaning: 'The data cannot be relied on to be current.' },
}

const STATES: Record<ObjectStatus['state'], string> = {
  not_started: 'No backfill',
  backfilling: 'Backfilling',
  paused: 'Paused',
  ready: 'Ready',
  rechecking: 'Rechecking',
  events_only: 'Filled without a list',
  denied: 'Not permitted',
  unavailable: 'Unavailable',
  error: 'Failed',
}

/** Most accounts use few of Stripe's objects. Tables with nothing in them and nothing to say are only named. */
export function isEmpty({ rows, state }: ObjectStatus): boolean {
  return rows === 0 && (state === 'ready' || state === 'events_only')
}

export function rowsOf({ rows, rowsEstimated }: ObjectStatus): string {
  return `${rowsEstimated ? '~' : ''}${number(rows)}`
}

/** From 0 to 1, or undefined if Stripe's list gives no ground for an estimate. */
export function shareDone({ progress }: ObjectStatus): number | undefined {
  return progress?.remaining ? progress.processed / (progress.processed + progress.remaining) : undefined
}

export function stateOf(object: ObjectStatus): string {
  const share = shareDone(object)
  if (share !== undefined) return `${STATES[object.state]}, about ${Math.floor(share * 100)}%`
  const read = object.progress?.processed
  return read ? `${STATES[object.state]}, ${number(read)} read` : STATES[object.state]
}

export function eventsOf({ events, checkedAt }: Status): string {
  const span = duration(secondsBetween(events.since, checkedAt))
  return `${number(events.byWebhook)} in ${span}, and ${number(events.missed)} found only by catch-up`
}

export function queueOf({ queue }: Status): string {
  const parts = [
    queue.due > 0 && `the oldest for ${duration(queue.oldestDueSeconds)}`,
    queue.running > 0 ? `${number(queue.running)} running` : 'nothing is running',
    queue.paced > 0 && `${number(queue.paced)} held back to spare reads`,
  ]
  return parts.filter(Boolean).join(', ')
}

export function cronOf({ worker, checkedAt }: Status): string {
  const job = worker?.cron
  if (!job) return job === null ? 'missing' : 'hidden from this role'
  if (!job.active) return 'switched off'
  if (!job.lastRunAt) return 'scheduled, not run yet'
  return `${job.error === null ? 'ran' : 'failed'} ${ago(job.lastRunAt, checkedAt)}`
}

export function connectedOf({ connected }: Status): string {
  const parts = [
    plural(connected.count, 'account'),
    connected.backfilling > 0 && `${number(connected.backfilling)} backfilling`,
    connected.disconnected > 0 && `${number(connected.disconnected)} disconnected`,
  ]
  return parts.filter(Boolean).join(', ')
}
