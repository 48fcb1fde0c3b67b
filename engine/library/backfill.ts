import * as v from 'valibot'
import { DAY } from '../base/time.ts'
import type { ObjectType } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { lastPasses, listable } from '../reads/passes.ts'
import type { Range } from '../reads/slices.ts'
import { chosenTypes, resultKey, type SyncObject } from './names.ts'
import { checkPasses, type PassResult, runPasses } from './passes.ts'
import { fetchRelated } from './related.ts'
import { check, flag, names, optionsOf } from './validate.ts'

export interface SyncParams {
  /** Default: `all`, which is every object that the mirror holds. */
  object?: SyncObject | readonly SyncObject[]
  /** In Unix seconds. With a range, nothing is removed. */
  created?: { gt?: number; gte?: number; lt?: number; lte?: number }
  /** Default: the option of the same name. */
  backfillRelatedEntities?: boolean
}

export interface Sync {
  /** The objects that Stripe listed, whether or not their rows had to change. */
  synced: number
  /** Why Stripe would not list them. */
  unavailable?: string
}

/** Keyed by table, in camel case: `customers`, `paymentIntents`. */
export type SyncBackfill = Record<string, Sync>

export interface FullSyncResult {
  /** Keyed by table, as `totals` is. */
  results: Record<string, Sync>
  totals: Record<string, number>
  totalSynced: number
  /** The tables that were synced within `interval`, or that Stripe does not offer to this key. */
  skipped: string[]
  errors: { object: string; message: string }[]
}

const seconds = v.pipe(v.number('must be a number of Unix seconds'), v.finite('must be a number of Unix seconds'))
// As an upper bound such a time does no harm. As a lower one it would silently match nothing.
const start = v.pipe(seconds, v.maxValue(1e11, 'must be in Unix seconds, not milliseconds'))

export const SYNC_PARAMS = {
  object: v.pipe(names, v.nonEmpty('must name at least one object')),
  created: v.pipe(optionsOf({ gt: start, gte: start, lt: seconds, lte: seconds }), v.transform(toRange)),
  backfillRelatedEntities: flag,
}

export async function backfill(
  mirror: Mirror,
  params: SyncParams,
  relatedByDefault: boolean | undefined,
  signal: AbortSignal,
): Promise<SyncBackfill> {
  const { object, created, backfillRelatedEntities = relatedByDefault } = check(SYNC_PARAMS, params)
  const types = chosenTypes(mirror, object)
  const passes = await runPasses(mirror, types, { triggeredBy: 'backfill', created }, signal)
  checkPasses(passes)
  if (backfillRelatedEntities) await fetchRelated(mirror, types, created ? [] : types, signal)
  return tally(passes, resultKey)
}

/** Unlike `backfill`, it reports the objects that failed instead of rejecting. */
export async function fullSync(
  mirror: Mirror,
  tables: readonly string[] | undefined,
  interval: number,
  signal: AbortSignal,
): Promise<FullSyncResult> {
  const types = listable(mirror, mirror.accountId, chosenTypes(mirror, tables?.length ? tables : 'all'))
  const last = await lastPasses(mirror, mirror.accountId)
  const isFresh = ({ table }: ObjectType): boolean => {
    const pass = last.get(table)
    return pass !== undefined && !pass.isOpen && !pass.isUnavailable && pass.age * DAY < interval
  }
  const due = types.filter((type) => !isFresh(type))
  const passes = await runPasses(mirror, due, { triggeredBy: 'fullSync' }, signal)
  const results = tally(passes, String)
  return {
    results,
    totals: Object.fromEntries(Object.entries(results).map(([table, { synced }]) => [table, synced])),
    totalSynced: passes.reduce((sum, { processed }) => sum + processed, 0),
    skipped: types.filter((type) => isFresh(type) || results[type.table]?.unavailable).map(({ table }) => table),
    errors: passes.flatMap(({ object, status, error }) =>
      status === 'error' ? [{ object, message: `${error}` }] : [],
    ),
  }
}

/** With `connect`, an object has a pass in each account. */
function tally(passes: PassResult[], keyOf: (table: string) => string): Record<string, Sync> {
  const result: Record<string, Sync> = {}
  for (const { object, processed, unavailable } of passes) {
    const before = result[keyOf(object)]
    result[keyOf(object)] = {
      ...before,
      synced: (before?.synced ?? 0) + processed,
      ...(unavailable && { unavailable }),
    }
  }
  return result
}

function toRange(created: NonNullable<SyncParams['created']>): Range | undefined {
  const { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity } = created
  const ends = { gte: Math.max(Math.floor(gt) + 1, Math.ceil(gte)), lte: Math.min(Math.ceil(lt) - 1, Math.floor(lte)) }
  const given = Object.entries(ends).filter(([, at]) => Number.isFinite(at))
  return given.length > 0 ? Object.fromEntries(given) : undefined
}
