// Stays live without a webhook, by asking Stripe for its newest events.
import { describeError, MirrorError } from '../../../engine/base/errors.ts'
import { DAY, HOUR, sleep } from '../../../engine/base/time.ts'
import type { Mirror } from '../../../engine/mirror/mirror.ts'
import type { Send } from '../../../engine/queue/task.ts'
import { readEvents } from '../../../engine/reads/catch-up.ts'
import { unavailability } from '../../../engine/stripe/errors.ts'
import { count } from '../../cli/progress.ts'

/** In seconds. It is short because every poll reads it again. An event that is listed later still falls to catch-up. */
const OVERLAP = 5

const LONGEST_REST_MS = 30_000

export function describePolling(seconds: number): string {
  const [hourly, monthly] = [HOUR, 30 * DAY].map((period) => count(Math.round(period / seconds)))
  return (
    `Polling Stripe's events every ${seconds} s. That is ${hourly} reads an hour, or ${monthly} in 30 days.\n` +
    'Stripe allows an account 500 for each transaction in that time, and at least 10,000.'
  )
}

/** Outlasts an outage of Stripe or Postgres. It rejects only if the key cannot do the job. */
export async function poll(
  mirror: Mirror,
  seconds: number,
  onApplied: (events: number) => void,
  signal: AbortSignal,
): Promise<void> {
  let since = Math.floor(Date.now() / 1000) - OVERLAP
  for (let failures = 0; !signal.aborted; ) {
    const beganAt = performance.now()
    try {
      since = (await readWindow(mirror, since, onApplied, signal)) - OVERLAP
      if (failures > 0) mirror.log.info({}, 'Polling works again.')
      failures = 0
    } catch (error) {
      if (signal.aborted) return
      if (error instanceof MirrorError && error.code !== 'stripe_error') throw error
      const refused = unavailability(error)
      if (refused?.denied) throw new Error(`Events cannot be polled. ${refused.reason}`)
      if (refused) return mirror.log.warn({}, 'This Stripe has no list of events, so only webhooks bring changes.')
      if (failures++ === 0) mirror.log.warn({ error: describeError(error) }, 'Polling failed. Trying again.')
    }
    const interval = Math.max(seconds * 1000, Math.min(LONGEST_REST_MS, 250 * 2 ** failures))
    await sleep(interval - (performance.now() - beganAt), signal)
  }
}

/** Answers Stripe's clock at the first request, since nothing older than that was left out. */
async function readWindow(
  mirror: Mirror,
  since: number,
  onApplied: (events: number) => void,
  signal: AbortSignal,
): Promise<number> {
  const send: Send = (request) => mirror.api.send({ ...request, signal })
  let askedAt: number | undefined
  let after: string | undefined
  do {
    const page = await readEvents(mirror, send, mirror.accountId, { since, after })
    if (page.missed > 0) onApplied(page.missed)
    askedAt ??= page.askedAt
    after = page.after
  } while (after)
  return askedAt
}
