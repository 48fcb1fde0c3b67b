import type { ObjectType } from '../catalog/types.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import { PRIORITY } from '../queue/task.ts'
import { routeTask } from './list.ts'
import { probeTask } from './probe.ts'
import type { Range } from './slices.ts'

export interface PassOptions {
  /** Shown in `sync_runs`. */
  triggeredBy: string
  /** Without it the pass changes nothing, and only notes what differs. True by default. */
  repair?: boolean
  /** Nobody waits for it, so it may stretch over days to spare the month's reads. */
  paced?: boolean
  /** Resumes an open pass over the same objects rather than start another. True by default. */
  join?: boolean
  created?: Range
  /** Looks for rows that Stripe no longer has. True by default. */
  sweep?: boolean
}

/** The objects that a pass over this account can list. */
export function listable(mirror: Mirror, account: string, types: ObjectType[]): ObjectType[] {
  return types.filter(
    (type) => (type.routes.length > 0 || type.sigma) && (account === mirror.accountId || !type.platform),
  )
}

/** Answers a row with the `id` of each pass, in the order of the listable types. */
export function startPasses(mirror: Mirror, account: string, types: ObjectType[], options: PassOptions): Statement {
  const { triggeredBy, repair = true, paced = false, join = true, created, sweep = true } = options
  // Sigma's rows are neither compared nor dated by `created`.
  const passed = listable(mirror, account, types).filter(({ sigma }) => !sigma || (repair && !created))
  const plans = passed.map(({ table, routes, retrieve, sigma }) => ({
    object: table,
    // Nothing is removed unless a read can confirm that it is gone.
    sweep: sweep && !created && retrieve !== undefined,
    tasks: sigma
      ? [{ account, kind: 'sigma', key: table, args: { table }, priority: PRIORITY.list }]
      : routes
          .filter((route) => !(route.testModeOnly && mirror.livemode))
          .map((route) => (route.fallback ? probeTask : routeTask)({ ...route, table, range: created }, { account })),
  }))
  return [
    'select id from :schema._start_passes($1, $2, $3, $4) id',
    [mirror.accountId, account, JSON.stringify(plans), { triggeredBy, repair, paced, join, created }],
  ]
}

export interface LastPass {
  object: string
  /** In days. */
  age: number
  isOpen: boolean
  isUnavailable: boolean
}

/** The newest full pass of each object that has had one. */
export async function lastPasses(mirror: Mirror, account: string): Promise<Map<string, LastPass>> {
  const rows = await mirror.db.query<LastPass>(
    `select distinct on (object) object, closed_at is null as "isOpen", unavailable is not null as "isUnavailable",
       extract(epoch from now() - coalesce(closed_at, now()))::float8 / 86400 as age
     from :schema._passes where owner_id = $1 and account_id = $2 and repair and created is null
     order by object, id desc`,
    [mirror.accountId, account],
  )
  return new Map(rows.map((row) => [row.object, row]))
}

/** The chosen objects that have never been backfilled, or that Stripe refused when they last were. */
export async function notBackfilled(mirror: Mirror, account: string): Promise<ObjectType[]> {
  const last = await lastPasses(mirror, account)
  return listable(mirror, account, mirroredTypes(mirror)).filter(({ table }) => last.get(table)?.isUnavailable ?? true)
}
