// Stripe announces many changes with no event. So before a write leaves, a task is queued that will look for its
// effect, and the commit of its answer removes that task. It runs only if the writer was killed or got no answer.

import { MINUTE } from '../base/time.ts'
import { SNAPSHOT_EVENTS } from '../catalog/events.generated.ts'
import { type NewTask, PRIORITY, type TaskKind } from '../queue/task.ts'
import { routeTask } from '../reads/list.ts'
import { readTask } from '../reads/read.ts'
import { type Collection, childAt, collectionAt, objectAt, targetOf } from './paths.ts'

interface ReconcileArgs {
  path: string
  /** Anything that the write created is newer than this, in seconds. */
  since: number
}

/** Answers nothing where an event is sure to tell, or the mirror could not be concerned. */
export function reconcileTask(account: string, path: string): NewTask | undefined {
  if (!objectAt(path, account) && !childAt(path)?.id && !silentCollection(path)) return undefined
  const args: ReconcileArgs = { path, since: Math.floor(Date.now() / 1000) - 5 * MINUTE }
  return { account, kind: 'reconcile', key: crypto.randomUUID(), args, priority: PRIORITY.catchUp, delay: 30 }
}

function silentCollection(path: string): Collection | undefined {
  const collection = collectionAt(path)
  const isAnnounced = SNAPSHOT_EVENTS[collection?.type.object ?? '']?.some((type) => type.endsWith('.created'))
  return isAnnounced ? undefined : collection
}

export const reconcile: TaskKind<ReconcileArgs> = {
  async run({ mirror, task }) {
    const { account_id: account, args } = task
    const target = await targetOf(mirror, args.path, account)
    const collection = silentCollection(args.path)
    const tasks: NewTask[] = []
    if (target && mirror.settings.objects.includes(target.type.table)) {
      tasks.push(readTask(target.type, account, target.identifier))
    }
    if (collection && mirror.settings.objects.includes(collection.type.table)) {
      const { type, list, parent } = collection
      tasks.push(routeTask({ table: type.table, lists: [list], parent, range: { gte: args.since } }, { account }))
    }
    return { tasks }
  },
}
