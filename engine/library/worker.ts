import type { Mirror } from '../mirror/mirror.ts'
import { type WorkOptions, work } from '../queue/worker.ts'
import { watchAlerts } from '../status/notify.ts'

/** Runs tasks as they fall due, and checks the alerts, until the signal aborts. */
export async function runWorker(
  mirror: Mirror,
  options: Pick<WorkOptions, 'kinds' | 'concurrency' | 'signal'>,
): Promise<void> {
  const ended = new AbortController()
  const watching = watchAlerts(mirror, ended.signal)
  try {
    await work(mirror, { ...options, forever: true })
  } finally {
    ended.abort()
    await watching
  }
}
