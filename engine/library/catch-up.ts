import { MirrorError } from '../base/errors.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { enqueue, PRIORITY } from '../queue/task.ts'
import { type WorkOptions, work } from '../queue/worker.ts'
import { visits } from '../reads/connect.ts'
import { followUpTasks } from '../reads/follow-up.ts'
import { refreshTasks } from '../reads/refresh.ts'
import { checkAlerts } from '../status/notify.ts'

const CONNECTED_AT_ONCE = 25

/** Reads missed events now, retries whatever has failed, and works until no task is due or about to be. */
export async function catchUpNow(mirror: Mirror, options: Pick<WorkOptions, 'kinds' | 'signal'>): Promise<void> {
  try {
    await readAndWork(mirror, options)
  } finally {
    if (!options.signal?.aborted) await checkAlerts(mirror, 'now')
  }
}

async function readAndWork(mirror: Mirror, options: Pick<WorkOptions, 'kinds' | 'signal'>): Promise<void> {
  const { db, accountId } = mirror
  const own = { account: accountId, kind: 'catch_up', key: '', priority: PRIORITY.catchUp }
  await db.batch([
    enqueue(accountId, [own, ...(await visits(mirror, CONNECTED_AT_ONCE, false))]),
    [
      `update :schema._tasks set
         run_at = now(), failed = failed and kind <> 'catch_up', attempts = case when kind = 'catch_up' then 0 else attempts end
       where owner_id = $1 and lease is null and (kind = 'catch_up' and not paced or last_error is not null and kind = any($2))`,
      [
        accountId,
        ['catch_up', 'event', 'record_event', 'list', 'read', 'shared_read', 'references', 'probe', 'sigma', 'sweep'],
      ],
    ],
  ])
  await work(mirror, options)

  // Only now, since the events that were just read may have asked for some.
  await db.batch([
    enqueue(accountId, [...refreshTasks(mirror, false), ...(await followUpTasks(mirror))]),
    [
      `update :schema._tasks set run_at = now(), paced = false where owner_id = $1 and kind = 'refresh' and lease is null`,
      [accountId],
    ],
  ])
  await work(mirror, options)

  if (options.signal?.aborted) throw new MirrorError('closed', 'Catch-up was stopped before it ended.')
  const [failed] = await db.query<{ last_error: string }>(
    `select last_error from :schema._tasks where owner_id = $1 and kind = 'catch_up' and last_error is not null`,
    [accountId],
  )
  if (failed) throw new MirrorError('sync_incomplete', `Missed events could not be read: ${failed.last_error}`)
}
