// What each kind of follow-up comes to.
import { MINUTE } from '../base/time.ts'
import { typeOf } from '../catalog/index.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { FollowUp } from '../mirror/notes.ts'
import { observeDeletion, type Write } from '../mirror/observation.ts'
import { toWrites } from '../mirror/references.ts'
import type { NewTask } from '../queue/task.ts'
import { eventSpan } from '../stripe/span.ts'
import { readFor } from './read.ts'
import { datedRoute, readTogether, sharedRead } from './share.ts'
import { groupBy, type Match, matches } from './stale.ts'

export function searchFor(
  { action, table, value: id, holder, changedBy }: FollowUp,
  account: string,
  pass: number | null,
): NewTask[] {
  const type = typeOf(table)
  // An object that an event has changed did exist, so if it has gone, its own late events must not bring it back.
  if (action === 'find' && type.retrieve) return [readFor(changedBy ? 'implied' : 'named', type, account, { id }, pass)]
  return holder ? [readFor('holder', typeOf(holder.table), account, holder, pass)] : []
}

export async function rereads(mirror: Mirror, account: string, stale: Match[]): Promise<NewTask[]> {
  const tasks: NewTask[] = []
  for (const group of groupBy(stale, ({ followUp }) => `${followUp.table} ${followUp.mayBeGone}`)) {
    const { table, mayBeGone } = (group[0] as Match).followUp
    const type = typeOf(table)
    const holder = type.platform ? mirror.accountId : account
    const rows = [...new Map(group.map(({ id, parent }) => [`${parent}/${id}`, { id, parent }])).values()]
    if (mayBeGone) tasks.push(...rows.map((row) => readFor('deletion', type, holder, row)))
    else tasks.push(...(await readTogether(mirror, type, holder, rows)))
  }
  return tasks
}

/** One list for each table that lacks a row which an event implied, from a little before the first such event. */
export async function newestPages(
  { db, accountId, settings }: Mirror,
  account: string,
  given: FollowUp[],
): Promise<NewTask[]> {
  const withRows = async (queries: FollowUp[]): Promise<Set<string>> => {
    const found = await matches(db, accountId, account, queries)
    return new Set(found.map(({ followUp }) => `${followUp.table} ${followUp.value}`))
  }
  const present = await withRows(given.map((one) => ({ ...one, changedBy: undefined })))
  const standing = await withRows(given.flatMap((one) => (one.while ? { action: one.action, ...one.while } : [])))
  const lacking = given.filter(
    ({ table, value, while: cause }) =>
      !present.has(`${table} ${value}`) && (!cause || standing.has(`${cause.table} ${cause.value}`)),
  )
  return groupBy(lacking, ({ table }) => table).flatMap((group) => {
    const type = typeOf((group[0] as FollowUp).table)
    const route = datedRoute(type)
    const first = Math.min(...group.map(({ changedBy = 0 }) => changedBy))
    const gte = Math.max(0, Math.floor(first / 1000) - settings.catchUpSeconds - MINUTE)
    return route ? sharedRead({ ...route, table: type.table, range: { gte } }, account) : []
  })
}

export function relist({ table, value }: FollowUp, account: string): NewTask {
  const type = typeOf(table)
  if (type.idFrom === 'account') return readFor('implied', type, account, { id: account })
  return sharedRead({ table, lists: type.routes[0]?.lists.slice(-1) ?? [], parent: value }, account)
}

/** An object that is named by its id may have no row yet, and its deletion must still outrank a late copy. */
export async function deletions({ db, accountId }: Mirror, account: string, given: FollowUp[]): Promise<Write[]> {
  const [named, selected] = [given.filter(({ column }) => !column), given.filter(({ column }) => column)]
  const gone = [
    ...named.map((followUp) => ({ id: followUp.value, followUp })),
    ...(await matches(db, accountId, account, selected)),
  ]
  return groupBy(gone, ({ followUp }) => followUp.table).flatMap((group) => {
    const type = typeOf((group[0] as Match).followUp.table)
    // `changedBy` is the end of the event's span, two seconds after its stamp.
    const spanOf = ({ changedBy = 0 }: FollowUp) => eventSpan(changedBy / 1000 - 2, 'deletion')
    return toWrites(
      type,
      account,
      group.map(({ id, followUp }) => observeDeletion(type, { id }, spanOf(followUp))),
    )
  })
}
