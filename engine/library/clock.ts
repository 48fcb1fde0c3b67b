import { isStampedAfter } from '../events/effects.ts'
import type { StripeEvent } from '../events/parse.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Span } from '../stripe/span.ts'

/** How far Stripe's clock was ahead of ours when it was last asked, in milliseconds. */
const leads = new WeakMap<Mirror, number>()

/**
 * An event that comes without a signature has no time of arrival. If it seems to be from the future, either it is made
 * up or our clock is slow, so Stripe is asked for its own. Otherwise this answers nothing.
 */
export async function clockIfAhead(mirror: Mirror, event: StripeEvent): Promise<number | undefined> {
  const estimate = Date.now() + (leads.get(mirror) ?? 0)
  if (!isStampedAfter(event, estimate)) return undefined
  // A refusal has a date too.
  const { span }: { span?: Span } = await mirror.api.send({ path: '/v1/account' }).catch((error) => error)
  if (span) leads.set(mirror, span.latest - Date.now())
  return span?.clock ?? estimate
}
