// `backfillRelatedEntities`: reads the objects that rows refer to and that the mirror has never seen.

import { selectObjects } from '../catalog/index.ts'
import type { ObjectType, StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { enqueue, type NewTask } from '../queue/task.ts'
import { work } from '../queue/worker.ts'
import { readTask } from '../reads/read.ts'
import { idIn } from '../stripe/sanitize.ts'
import { AFTER_EVENT } from '../tasks.ts'
import { settle } from './settle.ts'

/** The fields that are followed. Each is named after the object that it refers to. */
const REFERENCES = selectObjects(['customer', 'product', 'subscription', 'invoice', 'charge', 'payment_intent'])

const AT_ONCE = 1000

/** The reads that one object's references call for. */
export async function relatedReads(mirror: Mirror, account: string, object: StripeObject): Promise<NewTask[]> {
  const wanted = mirrored(mirror).flatMap((type) => {
    const id = idIn(object[type.object])
    return id ? [{ type, id }] : []
  })
  if (wanted.length === 0) return []
  const known = await mirror.db.query<{ key: string }>(
    'select key from :schema._records where account_id = $1 and object = any($2) and key = any($3)',
    [account, wanted.map(({ type }) => type.table), wanted.map(({ id }) => id)],
  )
  const unknown = wanted.filter(({ id }) => !known.some(({ key }) => key === id))
  return unknown.map(({ type, id }) => readTask(type, account, { id }))
}

/** Follows the references of one row of the key's own account. */
export async function fetchRelatedTo(mirror: Mirror, row: StripeObject, signal: AbortSignal): Promise<void> {
  const reads = await relatedReads(mirror, mirror.accountId, row)
  if (reads.length === 0) return
  await mirror.db.batch([enqueue(mirror.accountId, reads)])
  await settle(
    mirror,
    reads.map(({ key }) => key),
    signal,
  )
}

/** Follows the references of whole tables, and then those of what that brought. `complete` ones can lack nothing. */
export async function fetchRelated(
  mirror: Mirror,
  types: ObjectType[],
  complete: ObjectType[],
  signal: AbortSignal,
): Promise<void> {
  const targets = mirrored(mirror).filter((type) => !complete.includes(type))
  const asked = new Set<string>()
  for (let sources = new Set(types); sources.size > 0 && !signal.aborted; ) {
    const found = new Set<ObjectType>()
    for (const { table, target } of await referenceColumns(mirror, [...sources], targets)) {
      while (!signal.aborted) {
        const tasks = await missingReads(mirror, table, target)
        const fresh = tasks.filter(({ account, key }) => !asked.has(account + key))
        if (fresh.length === 0) break
        for (const { account, key } of fresh) asked.add(account + key)
        found.add(target)
        await mirror.db.batch([enqueue(mirror.accountId, fresh)])
        await work(mirror, { kinds: AFTER_EVENT, signal })
      }
    }
    sources = found
  }
}

function mirrored({ settings }: Mirror): ObjectType[] {
  return REFERENCES.filter(({ table }) => settings.objects.includes(table))
}

async function referenceColumns(
  { db }: Mirror,
  sources: ObjectType[],
  targets: ObjectType[],
): Promise<{ table: string; target: ObjectType }[]> {
  const columns = await db.query<{ table: string; column: string }>(
    `select table_name as table, column_name as column from information_schema.columns
     where table_schema = $1 and table_name = any($2) and column_name = any($3) and data_type = 'text'`,
    [db.schema, sources.map(({ table }) => table), targets.map(({ object }) => object)],
  )
  return targets.flatMap((target) =>
    columns.filter(({ column }) => column === target.object).map(({ table }) => ({ table, target })),
  )
}

async function missingReads({ db, accountId }: Mirror, table: string, target: ObjectType): Promise<NewTask[]> {
  const rows = await db.query<{ account: string; id: string }>(
    `select distinct _account_id as account, t.${target.object} as id
     from :schema.${table} t join :schema._account_states a on (a.owner_id, a.id) = ($1, _account_id)
     where t.${target.object} is not null and not exists (
       select from :schema._records r where (r.account_id, r.object, r.key) = (_account_id, $2, t.${target.object})
     )
     limit ${AT_ONCE}`,
    [accountId, target.table],
  )
  return rows.map(({ account, id }) => readTask(target, account, { id }))
}
