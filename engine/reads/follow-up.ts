// Acts on the follow-ups that have gathered: reads what is still unknown or may be stale, each object once.
import { CATALOG, typeOf } from '../catalog/index.ts'
import { referencesOf } from '../catalog/paths.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { FollowUp } from '../mirror/notes.ts'
import { type NewTask, PRIORITY, type Run, type TaskKind } from '../queue/task.ts'
import { deletions, newestPages, relist, rereads, searchFor } from './follow-up-actions.ts'
import { lastPasses } from './passes.ts'
import { groupBy, matches, unknown } from './stale.ts'
import { waitForLists } from './wait.ts'

/** The most follow-ups that one run takes, unless a single note holds more. */
const AT_ONCE = 5000

/** Brings forward the tasks for all that events have left, which would otherwise wait out their interval. */
export async function followUpTasks({ db, accountId }: Mirror): Promise<NewTask[]> {
  const waiting = await db.query<{ account: string; key: string }>(
    'select distinct account_id as account, task_key as key from :schema._follow_ups where owner_id = $1 and pass_id is null',
    [accountId],
  )
  return waiting.map((task) => ({ ...task, kind: 'follow_up', priority: PRIORITY.live }))
}

export const followUp: TaskKind = {
  async run(run) {
    const { mirror, task } = run
    const { db, accountId: owner } = mirror
    const account = task.account_id
    const { ids, followUps, hasMore } = await take(run)
    const having = (...actions: FollowUp['action'][]): FollowUp[] =>
      followUps.filter(({ action }) => actions.includes(action))

    const missing = await unknown(db, account, distinct(having('find', 'complete')))
    const repeatIn = task.pass_id && missing.length > 0 && (await waitForLists(run, suppliersOf(missing)))
    if (repeatIn) return { repeatIn }

    // Each invoice item can have a price of its own, and one page of their list shows a hundred. What that does not
    // bring is asked for again by the list's own follow-ups.
    const viaHolders = missing.filter(({ table, holder }) => task.key === 'events' && holder && !typeOf(table).archive)
    const stale = [
      ...(await matches(db, owner, account, having('read'))),
      ...viaHolders.flatMap(({ holder, ...one }) =>
        holder ? { id: holder.id, followUp: { ...one, table: holder.table } } : [],
      ),
    ]
    return {
      writes: await deletions(mirror, account, having('delete')),
      tasks: [
        ...missing
          .filter((one) => !viaHolders.includes(one))
          .flatMap((wanted) => searchFor(wanted, account, task.pass_id)),
        ...(await rereads(mirror, account, stale)),
        ...(await newestPages(mirror, account, having('list'))),
        ...having('relist').map((changed) => relist(changed, account)),
      ],
      statements: [['delete from :schema._follow_ups where id = any($1)', [ids]]],
      repeatIn: hasMore ? 0 : undefined,
    }
  },
}

/** The oldest of the task's follow-ups, without those for tables that Stripe withholds or this version lacks. */
async function take({ mirror, task }: Run): Promise<{ ids: number[]; followUps: FollowUp[]; hasMore: boolean }> {
  const notes = await mirror.db.query<{ id: number; entries: FollowUp[]; total: number }>(
    `select id, entries, total from (
       select id, entries, sum(size) over (order by id) as total, size from (
         select id, entries, jsonb_array_length(entries) as size from :schema._follow_ups
         where (owner_id, account_id, task_key) = ($1, $2, $3) order by id limit $4::integer
       ) oldest
     ) counted where total - size < $4::integer order by id`,
    [mirror.accountId, task.account_id, task.key, AT_ONCE],
  )
  const last = await lastPasses(mirror, task.account_id)
  const readable = new Set(CATALOG.map(({ table }) => table).filter((table) => !last.get(table)?.isUnavailable))
  return {
    ids: notes.map(({ id }) => id),
    followUps: notes.flatMap(({ entries }) => entries).filter(({ table }) => readable.has(table)),
    hasMore: (notes.at(-1)?.total ?? 0) >= AT_ONCE,
  }
}

/** Every page may name the same object, and one holder is enough. */
function distinct(wanted: FollowUp[]): FollowUp[] {
  return groupBy(wanted, ({ action, table, value }) => `${action} ${table} ${value}`).flatMap(
    (same) => same.findLast(({ holder }) => holder) ?? same.slice(0, 1),
  )
}

/** The tables whose lists may bring the missing objects, as themselves or as copies. */
function suppliersOf(missing: FollowUp[]): string[] {
  const tables = new Set(missing.map(({ table }) => table))
  return CATALOG.filter(
    (type) =>
      tables.has(type.table) || referencesOf(type).some(({ table, form }) => form !== 'id' && tables.has(table)),
  ).map(({ table }) => table)
}
