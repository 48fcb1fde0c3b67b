// Passes that a caller starts and waits for.

import { MirrorError } from '../base/errors.ts'
import type { ObjectType } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { enqueue } from '../queue/task.ts'
import { work } from '../queue/worker.ts'
import { discoverTask } from '../reads/connect.ts'
import { notBackfilled, type PassOptions, startPasses } from '../reads/passes.ts'
import { byReason } from '../status/words.ts'
import { AFTER_EVENT, IN_PASS } from '../tasks.ts'

export interface PassResult {
  id: number
  account: string
  object: string
  status: 'pending' | 'running' | 'complete' | 'error'
  processed: number
  /** Why Stripe would not list the object. */
  unavailable: string | null
  error: string | null
}

/** How long a finished call goes on with re-reads. On a busy account there is always one more. */
const SETTLE_MS = 10_000

/** Queues the backfills that the chosen objects lack, for any worker to run. */
export async function queueBackfill(mirror: Mirror, triggeredBy: string): Promise<void> {
  const { db, accountId, settings } = mirror
  await db.batch([
    startPasses(mirror, accountId, await notBackfilled(mirror, accountId), { triggeredBy }),
    enqueue(accountId, settings.connect ? [discoverTask(mirror)] : []),
  ])
}

/** Runs a pass over each object, in every connected account too, and works until each has ended or failed. */
export async function runPasses(
  mirror: Mirror,
  types: ObjectType[],
  options: PassOptions,
  signal?: AbortSignal,
): Promise<PassResult[]> {
  const { db, accountId, settings } = mirror
  const tables = types.map(({ table }) => table)
  const call = crypto.randomUUID()
  const [[start] = [], own = []] = await db.batch<{ id: number; now: string }>([
    ['select now()::text'],
    startPasses(mirror, accountId, types, options),
    enqueue(accountId, settings.connect ? [discoverTask(mirror, call, { passes: { ...options, tables } })] : []),
  ])
  const ours = `(p.id = any($1) or (p.owner_id = $2 and p.account_id <> $2 and p.object = any($3) and p.repair = $4
                 and coalesce(p.closed_at, 'infinity') >= $5::timestamptz))`
  const params = [
    own.map(({ id }) => id),
    accountId,
    settings.connect ? tables : [],
    options.repair ?? true,
    start?.now,
  ]

  const hasEnded = async (): Promise<boolean> => {
    const left = await db.query(
      `select from :schema._tasks t left join :schema._passes p on p.id = t.pass_id
       where t.owner_id = $2 and not t.failed and (${ours} or t.key in ($6, 'listed' || $6)) limit 1`,
      [...params, call],
    )
    return left.length === 0
  }

  // A failed task is still retried, so a pass may have come back to life since it ended. It is then worked on again,
  // unless it has another failure, whose retries could keep it alive for long.
  let passes: PassResult[]
  do {
    await work(mirror, { kinds: IN_PASS, until: hasEnded, signal })
    await settleReads(mirror, signal)
    passes = await db.query<PassResult>(
      `select id, account_id as account, object, processed, unavailable, error,
         case when closed_at is null and error is not null then 'error' else status end as status
       from :schema._pass_states p where ${ours} order by id`,
      params,
    )
  } while (passes.some(isOpen))

  const [lost] = await db.query<{ last_error: string }>(
    `delete from :schema._tasks where owner_id = $1 and key in ($2, 'listed' || $2) returning last_error`,
    [accountId, call],
  )
  if (lost) throw new MirrorError('sync_incomplete', `The connected accounts could not be listed: ${lost.last_error}`)
  return passes
}

async function settleReads(mirror: Mirror, signal?: AbortSignal): Promise<void> {
  const settleBy = performance.now() + SETTLE_MS
  await work(mirror, { kinds: AFTER_EVENT, isSpent: () => performance.now() > settleBy, signal })
  if (signal?.aborted) throw new MirrorError('closed', 'The work was stopped before it ended. Run it again to resume.')
}

export function isOpen({ status }: PassResult): boolean {
  return status === 'pending' || status === 'running'
}

/** Throws if a pass failed. An object that Stripe does not offer to this key is no failure, unless all are. */
export function checkPasses(passes: PassResult[]): void {
  const failed = passes.filter(({ status, unavailable }) => status === 'error' && !unavailable)
  const blamed = passes.every(({ status }) => status === 'error') ? passes : failed
  if (blamed.length === 0) return
  const reasons = byReason(blamed.map(({ object, error }) => [object, String(error)])).slice(0, 10)
  throw new MirrorError(
    'sync_incomplete',
    `Not everything could be synced. What is left is kept, and resumes on the next run.\n${reasons.map((reason) => reason.join(': ')).join('\n')}`,
  )
}
