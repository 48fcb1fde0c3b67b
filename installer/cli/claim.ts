import type { Claim } from '../../engine/mirror/copy.ts'
import { plural } from '../../engine/status/words.ts'
import { toggle } from './settings.ts'

export const moved = toggle(
  '--moved',
  'The database is a copy that replaces its original: keep its destinations and alerts',
)

export function describeClaim({ requests, deliveries, receivers }: Claim): string {
  const lines = [
    'This database was a copy, and is now a mirror of its own.',
    requests > 0 && `Marked as failed, since the original may have sent them: ${plural(requests, 'queued write')}.`,
    deliveries > 0 && `Not forwarded, for the same reason: ${plural(deliveries, 'event')}.`,
    receivers > 0 && `Destinations and alerts removed here, since they are the original's: ${receivers}.`,
  ]
  return lines.filter(Boolean).join('\n')
}
