// A backfill in small steps, for a caller that has little time for each.
import * as v from 'valibot'
import type { ObjectType } from '../catalog/types.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import { work } from '../queue/worker.ts'
import { listable, type PassOptions, startPasses } from '../reads/passes.ts'
import { IN_PASS } from '../tasks.ts'
import { SYNC_PARAMS, type SyncParams } from './backfill.ts'
import { chosenTypes, type SyncObject, syncObjectName } from './names.ts'
import { checkPasses, isOpen, type PassResult } from './passes.ts'
import { fetchRelated } from './related.ts'
import { check, checkText, text } from './validate.ts'

export interface ProcessNextParams extends Omit<SyncParams, 'object'> {
  /** The run to go on with. If it has finished this object, nothing is started anew. */
  runStartedAt?: Date
  /** Shown in `sync_runs`. */
  triggeredBy?: string
}

export interface ProcessNextResult {
  processed: number
  hasMore: boolean
  runStartedAt: Date
}

export interface SyncRun {
  runKey: { accountId: string; runStartedAt: Date }
  objects: SyncObject[]
}

type Pass = PassResult & { runStartedAt: Date }

const PARAMS = { ...SYNC_PARAMS, runStartedAt: v.date('must be a Date'), triggeredBy: text }
const PAGE = 100
const STEP_MS = 5000

/** Works until about a page of the object is stored, its pass has ended, or a few seconds have gone by. */
export async function processNext(
  mirror: Mirror,
  object: SyncObject,
  params: ProcessNextParams,
  relatedByDefault: boolean | undefined,
  signal: AbortSignal,
): Promise<ProcessNextResult> {
  const { created, runStartedAt, triggeredBy = 'processNext', backfillRelatedEntities } = check(PARAMS, params)
  const types = chosenTypes(mirror, checkText('object', object))
  const ofRun = runStartedAt ? await passesOfRun(mirror, types, runStartedAt) : []
  const before = ofRun.length > 0 ? ofRun : await join(mirror, types, { triggeredBy, created })

  const endBy = performance.now() + STEP_MS
  let passes = before
  const processed = (): number => total(passes) - total(before)
  while (passes.some(isOpen) && processed() < PAGE && performance.now() < endBy && !signal.aborted) {
    let claims = 0
    await work(mirror, { kinds: IN_PASS, concurrency: 1, isSpent: () => claims++ > 0, signal })
    passes = await readPasses(mirror, 'id = any($2)', [passes.map(({ id }) => id)])
  }
  const hasMore = passes.some(isOpen)
  if (!hasMore) checkPasses(passes)
  if (!hasMore && (backfillRelatedEntities ?? relatedByDefault)) await fetchRelated(mirror, types, [], signal)
  return { processed: processed(), hasMore, runStartedAt: before[0]?.runStartedAt ?? new Date() }
}

export async function joinOrCreateSyncRun(mirror: Mirror, triggeredBy: string): Promise<SyncRun> {
  const types = listable(mirror, mirror.accountId, mirroredTypes(mirror))
  const [open] = await readPasses(mirror, 'closed_at is null and created is null', [])
  // What an open run has already finished is not begun again.
  const done = open ? await passesOfRun(mirror, types, open.runStartedAt) : []
  const left = types.filter(({ table }) => !done.some((pass) => pass.object === table && pass.status === 'complete'))
  const [first] = await join(mirror, left, { triggeredBy })
  const runStartedAt = (first ?? open)?.runStartedAt ?? new Date()
  return { runKey: { accountId: mirror.accountId, runStartedAt }, objects: types.map(syncObjectName) }
}

async function join(mirror: Mirror, types: ObjectType[], options: PassOptions): Promise<Pass[]> {
  const started = await mirror.db.query<{ id: number }>(...startPasses(mirror, mirror.accountId, types, options))
  return readPasses(mirror, 'id = any($2)', [started.map(({ id }) => id)])
}

/** A failed pass is left out, so that it is joined and thereby tried again. */
function passesOfRun(mirror: Mirror, types: ObjectType[], startedAt: Date): Promise<Pass[]> {
  return readPasses(mirror, `object = any($2) and date_trunc('ms', run_started_at) = $3 and status <> 'error'`, [
    types.map(({ table }) => table),
    startedAt,
  ])
}

function readPasses({ db, accountId }: Mirror, condition: string, params: object[]): Promise<Pass[]> {
  return db.query(
    `select id, account_id as account, object, status, processed, unavailable, error,
       date_trunc('ms', run_started_at) as "runStartedAt"
     from :schema._pass_states where owner_id = $1 and account_id = $1 and repair and ${condition} order by id`,
    [accountId, ...params],
  )
}

function total(passes: Pass[]): number {
  return passes.reduce((sum, { processed }) => sum + processed, 0)
}
