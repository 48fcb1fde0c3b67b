// Pauses backfills while the database is at its limit. Events, re-reads and later full passes go on, since they keep
// right what is already there.
import { DISK_USE, type DiskUse, isFull, MB, PAUSED } from '../mirror/disk.ts'
import type { Mirror, Settings } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import type { Task, TaskKind } from '../queue/task.ts'

/** More than a backfill can write. Measuring takes some milliseconds, so it waits while so much room is left. */
const FASTEST_BYTES_PER_MS = (100 * MB) / 1000
const LONGEST_TRUST_MS = 5000

const roomUntil = new WeakMap<Mirror, number>()

/**
 * A paused task counts as failed, so that whoever waits for the backfill is told why it has not ended. Running the
 * backfill again or changing the limit retries it at once, and a worker does hourly.
 */
export function pausingAtDiskLimit<Args, Cursor>(kind: TaskKind<Args, Cursor>): TaskKind<Args, Cursor> {
  return {
    ...kind,
    async run(run) {
      const { mirror, task } = run
      const full = task.pass_id === null ? undefined : await useIfFull(mirror)
      return full && (await pause(mirror, task, full)) ? { isCommitted: true } : kind.run(run)
    },
  }
}

/** Stores the limit and resumes what was paused. It is stored whoever gives it, since it guards the database and not one process. */
export async function setDiskLimit({ db, accountId, settings: { diskLimitMb } }: Mirror): Promise<void> {
  await db.batch([
    [
      'update :schema._account_states set settings = settings || $2::jsonb where owner_id = $1 and id = $1',
      [accountId, { diskLimitMb }],
    ],
    [
      `update :schema._tasks set run_at = now(), failed = false, last_error = null
       where owner_id = $1 and lease is null and starts_with(last_error, $2)`,
      [accountId, PAUSED],
    ],
  ])
}

/**
 * Leaving objects out is how room is made, so their unfinished passes end. Outside an install only those that are
 * paused do, since another program may be waiting for the rest.
 */
export function dropPassesLeftOut({ accountId, settings }: Mirror, before: Settings, isInstall: boolean): Statement {
  return [
    `delete from :schema._passes p where owner_id = $1 and object = any($2) and closed_at is null
       and ($3 or exists (select from :schema._tasks where pass_id = p.id and starts_with(last_error, $4)))`,
    [accountId, before.objects.filter((table) => !settings.objects.includes(table)), isInstall, PAUSED],
  ]
}

async function useIfFull(mirror: Mirror): Promise<DiskUse | undefined> {
  if (performance.now() < (roomUntil.get(mirror) ?? 0)) return undefined
  const [{ use }] = (await mirror.db.query(`select (${DISK_USE}) as use`, [mirror.accountId])) as [{ use: DiskUse }]
  if (isFull(use)) return use
  const room = (use.limitBytes ?? Infinity) - use.databaseBytes
  roomUntil.set(mirror, performance.now() + Math.min(LONGEST_TRUST_MS, room / FASTEST_BYTES_PER_MS))
  return undefined
}

/** Answers false if the task is no part of a backfill. */
async function pause({ db }: Mirror, task: Task<unknown, unknown>, use: DiskUse): Promise<boolean> {
  const [size, limit] = [use.databaseBytes, use.limitBytes ?? 0].map((bytes) => Math.round(bytes / MB))
  const reason = `${PAUSED}: the database has ${size} MB, and the limit is ${limit} MB. Raise it with --disk-limit (diskLimitMb), or 0 for none.`
  const [row] = await db.query<{ paused: boolean }>('select :schema._pause_backfills($1, $2, $3) as paused', [
    task.id,
    task.lease,
    reason,
  ])
  return row?.paused ?? false
}
