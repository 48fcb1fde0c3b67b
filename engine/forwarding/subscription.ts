import { checkEndpoints } from '../events/endpoints.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { work } from '../queue/worker.ts'

/** Runs the task that a new destination has queued. If this fails, the task stays for the next worker. */
export function widenSubscription(mirror: Mirror, signal?: AbortSignal): Promise<void> {
  return work(mirror, { kinds: { endpoints: checkEndpoints }, signal }).catch(() => {})
}
