// Acts on the follow-ups that have gathered: reads what is still unknown or may be stale, each object once.
import { CATALOG, typeOf } from '../catalog/index.ts'
import { referencesOf } from '../catalog/paths.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { FollowUp } from '../mirror/notes.ts'
import type { Statement } from '../postgres/database.ts'
import { type NewTask, PRIORITY, type Run, type TaskKind } from '../queue/task.ts'
import { EVENT_LISTING_LAG } from '../stripe/span.ts'
import { deletions, newestPages, relist, rereads, searchFor } from './follow-up-actions.ts'
import { lastPasses } from './passes.ts'
import { retryRefused } from './read.ts'
import { groupBy, matches, unknown } from './stale.ts'
import { waitForLists } from './wait.ts'

/** The most follow-ups that one run takes, unless a single note holds more. */
const AT_ONCE = 5000

const IS_DUE = `(again_after is null or again_after <= (
  select caught_up_to from :schema._account_states a where (a.owner_id, a.id) = (f.owner_id, f.account_id)
))`

interface Note {
  id: number
  entries: FollowUp[]
  isSecondLook: boolean
}

/** Brings forward the tasks for all that events have left, which would otherwise wait out their interval. */
export async function followUpTasks({ db, accountId }: Mirror): Promise<NewTask[]> {
  const waiting = await db.query<{ account: string; key: string }>(
    // The owner's catch-up asks before it has stored how far it came.
    `select distinct account_id as account, task_key as key from :schema._follow_ups f
     where owner_id = $1 and pass_id is null and (account_id = $1 or ${IS_DUE})`,
    [accountId],
  )
  return waiting.map((task) => ({ ...task, kind: 'follow_up', priority: PRIORITY.live }))
}

export const followUp: TaskKind = {
  onRefusal: retryRefused,

  async run(run) {
    const { mirror, task } = run
    const { db, accountId: owner } = mirror
    const account = task.account_id
    const { notes, hasMore } = await take(run)
    const followUps = notes.flatMap(({ entries }) => entries)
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
      statements: [
        ['delete from :schema._follow_ups where id = any($1)', [notes.map(({ id }) => id)]],
        ...secondLook(run, notes),
      ],
      repeatIn: hasMore ? 0 : undefined,
    }
  },
}

/** The oldest of the task's follow-ups, without those for tables that Stripe withholds or this version lacks. */
async function take({ mirror, task }: Run): Promise<{ notes: Note[]; hasMore: boolean }> {
  const notes = await mirror.db.query<Note & { total: number }>(
    `select id, entries, again_after is not null as "isSecondLook", total from (
       select *, sum(size) over (order by id) as total from (
         select id, entries, again_after, jsonb_array_length(entries) as size from :schema._follow_ups f
         where (owner_id, account_id, task_key) = ($1, $2, $3) and ${IS_DUE} order by id limit $4::integer
       ) oldest
     ) counted where total - size < $4::integer order by id`,
    [mirror.accountId, task.account_id, task.key, AT_ONCE],
  )
  const last = await lastPasses(mirror, task.account_id)
  const readable = new Set(CATALOG.map(({ table }) => table).filter((table) => !last.get(table)?.isUnavailable))
  return {
    notes: notes.map((note) => ({ ...note, entries: note.entries.filter(({ table }) => readable.has(table)) })),
    hasMore: (notes.at(-1)?.total ?? 0) >= AT_ONCE,
  }
}

/**
 * A row whose own, earlier event was lost arrives with a later catch-up, and then lacks the implied change. So the
 * follow-ups that pick rows are kept until catch-up has passed them, unless none runs here. Rows that have been read
 * since cost nothing more.
 */
function secondLook({ mirror, task }: Run, notes: Note[]): Statement[] {
  const kept = notes
    .flatMap(({ entries, isSecondLook }) => (isSecondLook ? [] : entries))
    .filter(({ action, column }) => action === 'read' || (action === 'delete' && column))
  if (kept.length === 0) return []
  const after = Math.ceil(Math.max(...kept.map(({ changedBy = 0 }) => changedBy)) / 1000) + EVENT_LISTING_LAG
  return [
    [
      `insert into :schema._follow_ups (owner_id, account_id, task_key, entries, again_after)
       select $1, $2, $3, $4::jsonb, least($5::bigint, caught_up_to + 86400) from :schema._account_states
       where (owner_id, id) = ($1, $1) and coalesce(checked_at, created_at) > now() - interval '1 day'`,
      [mirror.accountId, task.account_id, task.key, JSON.stringify(kept), after],
    ],
  ]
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
