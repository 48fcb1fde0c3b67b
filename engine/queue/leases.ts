// How a worker takes tasks, and keeps them.
import type { Mirror } from '../mirror/mirror.ts'
import { SCHEMA_VERSION } from '../postgres/migrations.generated.ts'
import { PRIORITY, type Task } from './task.ts'

export interface Claim {
  kinds: string[]
  most: number
  /** Leaves out the tasks of passes. */
  urgentOnly: boolean
  /** The worker has no task under way. */
  isIdle: boolean
}

export function claim({ db, accountId }: Mirror, { kinds, most, urgentOnly, isIdle }: Claim): Promise<Task[]> {
  return db.query<Task>(
    `select id, lease, account_id, kind, key, args, cursor, pass_id, priority, paced, attempts, crashes
     from :schema._lease_tasks($1, $2, $3, $4, $5, $6)`,
    [accountId, kinds, most, SCHEMA_VERSION, urgentOnly ? PRIORITY.catchUp : null, isIdle],
  )
}

/** Whether it keeps the mirror current, as opposed to filling or checking it. */
export function isUrgent({ priority, paced }: Task): boolean {
  return priority <= PRIORITY.catchUp && !paced
}

/** It may be what has been killing its workers, and must take no other task with it. See `_lease_tasks`. */
export function runsAlone({ crashes }: Task): boolean {
  return crashes >= 2
}

/** The milliseconds until a task is due, or null if none is about to be. */
export async function nextTask({ db, accountId }: Mirror, kinds: string[]): Promise<number | null> {
  const [row] = await db.query<{ ms: number | null }>('select :schema._next_task($1, $2) as ms', [accountId, kinds])
  return row?.ms ?? null
}

export async function renew({ db }: Mirror, tasks: Task[]): Promise<void> {
  if (tasks.length === 0) return
  await db.query(
    `update :schema._tasks set run_at = greatest(run_at, now() + interval '15 s')
     where id in (select id from :schema._tasks where id = any($1) and lease = any($2) for update skip locked)`,
    [tasks.map(({ id }) => id), tasks.map(({ lease }) => lease)],
  )
}
