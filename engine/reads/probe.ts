// Finds out whether an account-wide list held everything. If it did not, the objects are listed parent by parent.
import { typeOf } from '../catalog/index.ts'
import type { Fallback, ObjectType, StripeList } from '../catalog/types.ts'
import { type NewTask, PRIORITY, type Run, type TaskKind } from '../queue/task.ts'
import { fillPath } from '../stripe/api.ts'
import { isMissing, isRejected } from '../stripe/errors.ts'
import { idIn } from '../stripe/sanitize.ts'
import { type ListArgs, routeTask } from './list.ts'
import { waitForLists } from './wait.ts'

type ProbeArgs = ListArgs & { isIncomplete?: boolean }
type ProbeRun = Run<ProbeArgs>

/** Half are parents for which the list held something, and half parents for which it held nothing. */
const SAMPLE = 24
const AT_ONCE = 8

export function probeTask(args: ProbeArgs, place: Pick<NewTask, 'account' | 'pass'>): NewTask {
  const key = args.isIncomplete ? `${args.table} fallback@${place.pass}` : args.table
  return { ...place, kind: 'probe', key, args, priority: PRIORITY.afterLists }
}

export const probe: TaskKind<ProbeArgs> = {
  async run(run) {
    const { args, account_id: account, pass_id: pass, paced } = run.task
    const { table, fallback, isIncomplete } = args
    // The fallback takes up the rate limit for minutes, so it lets every other table finish first.
    const repeatIn = await waitForLists(run, isIncomplete ? undefined : [table, fallback?.parents ?? table])
    if (repeatIn) return { repeatIn }

    const type = typeOf(table)
    const found = await countFound(run, type)
    // It finds again what the account-wide list did find.
    if (isIncomplete) return { tasks: [routeTask(args, { account, pass, paced })], processed: -found }
    const isComplete = found > 0 && (await isSampleFound(run, type, fallback as Fallback))
    return isComplete ? {} : { tasks: [probeTask({ ...args, isIncomplete: true }, { account, pass })] }
  },
}

/** SQL for whether this pass, or anything since it began, has seen the object with this id. */
const isSeen = (id: string): string =>
  `exists (
     select from :schema._records r where (r.account_id, r.object, r.key) = ($1, $2, ${id} collate "C")
       and (r.seen_by_pass >= $3 or r.earliest > (select began from :schema._passes where id = $3))
   )`

/** The objects with a parent that were found. */
async function countFound({ mirror, task }: ProbeRun, type: ObjectType): Promise<number> {
  const [row] = await mirror.db.query<{ found: number }>(
    `select least(count(*), (select processed from :schema._passes where id = $3)) as found
     from :schema."${type.table}" t where _account_id = $1 and "${type.parent}" is not null and ${isSeen('t.id')}`,
    [task.account_id, type.table, task.pass_id],
  )
  return row?.found ?? 0
}

async function isSampleFound(run: ProbeRun, type: ObjectType, fallback: Fallback): Promise<boolean> {
  const { mirror, task, send } = run
  const parents = await sampleParents(run, type, fallback)
  if (parents.length === 0) return false

  const path = task.args.lists.at(-1)?.path ?? ''
  const listUnder = (id: string): Promise<StripeList['data']> =>
    send<StripeList>({ path: fillPath(path, { id }), query: { limit: 100 } }).then(
      ({ body }) => body.data,
      (error) => (isMissing(error) || isRejected(error) ? [] : Promise.reject(error)),
    )
  const { gte = -Infinity, lte = Infinity } = task.args.range ?? {}
  const listed: StripeList['data'] = []
  for (let next = 0; next < parents.length; next += AT_ONCE) {
    listed.push(...(await Promise.all(parents.slice(next, next + AT_ONCE).map(listUnder))).flat())
  }
  const wanted = listed.filter(({ created }) => !(Number(created) < gte || Number(created) > lte))
  const missed = await mirror.db.query(`select from unnest($4::text[]) given(id) where not ${isSeen('given.id')}`, [
    task.account_id,
    type.table,
    task.pass_id,
    wanted.flatMap((object) => idIn(object) ?? []),
  ])
  return missed.length === 0
}

/** Those that the mirror has reason to suspect come first. */
async function sampleParents({ mirror, task }: ProbeRun, type: ObjectType, fallback: Fallback): Promise<string[]> {
  const rows = await mirror.db.query<{ id: string }>(
    `with children as (
       select "${type.parent}" as id, bool_or(seen) as has_some, bool_and(seen) as has_all
       from (select "${type.parent}", ${isSeen('t.id')} as seen from :schema."${type.table}" t where _account_id = $1) t
       group by 1
     ), parents as (
       select id, ${fallback.named} as named from :schema."${fallback.parents}" where _account_id = $1 and deleted is not true
     )
     select id from parents left join children using (id)
     order by has_all is false or named is not null and not ${isSeen('named')} desc,
       row_number() over (partition by has_some order by random())
     limit ${SAMPLE}`,
    [task.account_id, type.table, task.pass_id],
  )
  return rows.map(({ id }) => id)
}
