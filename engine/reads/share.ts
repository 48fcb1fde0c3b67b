// Reads many objects of one table for few requests, by listing the stretches of time in which they lie close together.
import type { ObjectType, Route } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { type NewTask, PRIORITY } from '../queue/task.ts'
import { type ListArgs, routeTask } from './list.ts'
import { readFor } from './read.ts'

/** A row, and the places in the table's list of the first and last objects of its second. */
interface Placed {
  id: string
  created: number
  first: number
  last: number
}

const PAGE = 100

/** For fewer, looking for a stretch would cost more than it could save. */
const FEWEST = 4

export function datedRoute({ routes }: ObjectType): Route | undefined {
  const dated = routes.filter(({ lists }) => lists.length === 1 && lists[0]?.dated)
  return dated.length === 1 ? dated[0] : undefined
}

/** A list that stands in for re-reads, and so is as urgent as they are. */
export function sharedRead(args: ListArgs, account: string): NewTask {
  const task = routeTask(args, { account })
  if (task.kind !== 'list') return task
  const key = args.expected ? `${task.key} ${crypto.randomUUID()}` : task.key
  return { ...task, kind: 'shared_read', key, priority: PRIORITY.live }
}

export async function readTogether(
  mirror: Mirror,
  type: ObjectType,
  account: string,
  wanted: { id: string; parent?: string }[],
): Promise<NewTask[]> {
  const route = datedRoute(type)
  const ids = wanted.map(({ id }) => id)
  const placed = route && ids.length >= FEWEST ? await place(mirror, type, account, ids) : []
  const lists = stretches(placed).map((stretch) => ({
    ...(route as Route),
    table: type.table,
    range: { gte: stretch[0]?.created, lte: stretch.at(-1)?.created },
    expected: stretch.map(({ id }) => id),
  }))
  const listed = new Set(lists.flatMap(({ expected }) => expected))
  return [
    ...lists.map((args) => sharedRead(args, account)),
    ...wanted.filter(({ id }) => !listed.has(id)).map((identifier) => readFor('implied', type, account, identifier)),
  ]
}

function place({ db }: Mirror, type: ObjectType, account: string, ids: string[]): Promise<Placed[]> {
  const rows = `(select id, "${type.createdField ?? 'created'}" as created from :schema."${type.table}" where _account_id = $1)`
  return db.query<Placed>(
    `select * from (
       select id, created, rank() over by_age as first, count(*) over by_age as last
       from ${rows} t, (select min(created), max(created) from ${rows} t where id = any($2)) ends
       where created between ends.min and ends.max
       window by_age as (order by created)
     ) placed where id = any($2) order by created`,
    [account, ids],
  )
}

/** The runs of rows with less than half a page between neighbours, where listing takes at most half the requests. */
function stretches(rows: Placed[]): Placed[][] {
  const runs: Placed[][] = []
  for (const row of rows) {
    const run = runs.at(-1)
    if (run && row.first - (run.at(-1) as Placed).last < PAGE / 2) run.push(row)
    else runs.push([row])
  }
  const pages = (run: Placed[]): number =>
    Math.ceil(((run.at(-1) as Placed).last - (run[0] as Placed).first + 1) / PAGE)
  return runs.filter((run) => 2 * pages(run) <= run.length)
}
