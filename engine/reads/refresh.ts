// Objects that have no events are listed again between full passes, as far back as they can still be changing.

import { HOUR } from '../base/time.ts'
import { hasEvents } from '../catalog/event-types.ts'
import { typeOf } from '../catalog/index.ts'
import type { ObjectType, Route } from '../catalog/types.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import { type NewTask, PRIORITY, type TaskKind } from '../queue/task.ts'
import { routeTask } from './list.ts'

/** An object can become listable some time after it was created. */
const OVERLAP = HOUR

/** Lists that cost a request for every parent are left to the full pass. */
function cheapRoutes(type: ObjectType): Route[] {
  return type.routes.filter(({ lists, byOwner }) => lists.length === 1 && !byOwner)
}

export function refreshTasks(mirror: Mirror, paced: boolean): NewTask[] {
  return mirroredTypes(mirror)
    .filter((type) => !hasEvents(type) && cheapRoutes(type).length > 0)
    .map(({ table }) => ({
      account: mirror.accountId,
      kind: 'refresh',
      key: table,
      args: { table },
      priority: PRIORITY.list,
      paced,
    }))
}

export const refresh: TaskKind<{ table: string }> = {
  async run({ mirror, task }) {
    const type = typeOf(task.args.table)
    const routes = cheapRoutes(type)
    const range = routes[0]?.lists[0]?.dated ? { gte: await changingSince(mirror, type, task.account_id) } : undefined
    const place = { account: task.account_id, paced: task.paced }
    return { tasks: routes.map((route) => routeTask({ ...route, table: type.table, range }, place)) }
  },
}

/** Listing the unsettled rows again costs a hundredth of reading each. */
async function changingSince({ db, accountId }: Mirror, type: ObjectType, account: string): Promise<number> {
  const rows = `:schema."${type.table}" where _account_id = $2`
  const [row] = await db.query<{ since: number | null }>(
    `select coalesce(
       least((select max(created) from ${rows}), (select min(created) from ${rows} and (${type.unsettledWhere ?? false}))),
       (select extract(epoch from created_at)::bigint from :schema._account_states where owner_id = $1 and id = $1)
     ) as since`,
    [accountId, account],
  )
  return Math.max(0, (row?.since ?? 0) - OVERLAP)
}
