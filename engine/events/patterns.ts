// Event types with wildcards, and what our endpoints must subscribe to for their sake.

import { MirrorError } from '../base/errors.ts'
import { ACCESS_EVENTS } from '../catalog/event-types.ts'
import { SNAPSHOT_EVENTS } from '../catalog/events.generated.ts'
import type { Mirror } from '../mirror/mirror.ts'

/** It asks for a live decision, which a delivery that comes later cannot give. */
const LIVE_DECISION = 'issuing_authorization.request'

function knownTypes(): string[] {
  return [...Object.values(SNAPSHOT_EVENTS).flat(), ...ACCESS_EVENTS, 'billing.alert.triggered', 'invoice.upcoming']
}

function typesMatching(pattern: string): string[] {
  const expression = new RegExp(`^${pattern.replaceAll('.', '\\.').replace(/\*+/g, '.*')}$`)
  return knownTypes().filter((type) => expression.test(type))
}

/** A misspelt type would otherwise be waited for in silence. */
export function checkPatterns(given: string | readonly string[]): string[] {
  const patterns = [...new Set([given ?? []].flat())]
  if (patterns.length === 0) throw invalid(`Give at least one event type, such as "invoice.paid", or "*" for all.`)
  for (const pattern of patterns) {
    if (pattern === LIVE_DECISION) throw invalid(`${LIVE_DECISION} needs an answer at once. Give it its own endpoint.`)
    const isWellFormed = typeof pattern === 'string' && /^[\w.*]{1,200}$/.test(pattern)
    if (isWellFormed && (/^v\d\./.test(pattern) || typesMatching(pattern).length > 0)) continue
    const stem = String(pattern).split('.')[0]?.replace(/s$/, '') ?? ''
    const similar = knownTypes().find((type) => stem && type.includes(`${stem}.`)) ?? 'invoice.paid'
    throw invalid(
      `No Stripe event type matches ${JSON.stringify(pattern)}. ` +
        `Give a type such as "${similar}", or a pattern such as "${similar.replace(/\w+$/, '*')}".`,
    )
  }
  return patterns
}

/** Adds the snapshot event types that handlers and destinations ask for. */
export async function withAskedEvents({ db, accountId, settings }: Mirror, events: string[]): Promise<string[]> {
  if (events.includes('*')) return events
  const asked = await db.query<{ pattern: string }>(
    'select distinct unnest(events) as pattern from :schema._destinations where owner_id = $1',
    [accountId],
  )
  // Unanswered, `invoice.created` holds up billing, so a wildcard leaves it to catch-up.
  const types = asked.flatMap(({ pattern }) =>
    typesMatching(pattern).filter((type) => type !== 'invoice.created' || type === pattern || settings.draftInvoices),
  )
  return types.length > 0 ? [...new Set([...events, ...types])].sort() : events
}

function invalid(message: string): MirrorError {
  return new MirrorError('invalid_option', message)
}
