// Compares follow-ups with the mirror, which by now may have learned what they ask for.
import { typeOf } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import type { FollowUp } from '../mirror/notes.ts'
import type { Database } from '../postgres/database.ts'

/** A row that a follow-up concerns. */
export interface Match {
  id: string
  parent?: string
  followUp: FollowUp
}

/** Those that name an object of which the mirror knows nothing, not even that it is gone. */
export async function unknown(db: Database, account: string, followUps: FollowUp[]): Promise<FollowUp[]> {
  if (followUps.length === 0) return []
  const rows = await db.query<{ index: number }>(
    `select index - 1 as index from jsonb_array_elements($2::jsonb) with ordinality given(f, index)
     where not :schema._is_known($1, f)`,
    [account, JSON.stringify(followUps)],
  )
  return rows.map(({ index }) => followUps[index] as FollowUp)
}

/** The rows that meet a follow-up's conditions, and have not been observed since its change. */
export async function matches(db: Database, owner: string, account: string, followUps: FollowUp[]): Promise<Match[]> {
  const found: Match[] = []
  for (const group of groupBy(followUps, ({ table, column = 'id' }) => `${table}.${column}`)) {
    const { table, column = 'id' } = group[0] as FollowUp
    const type = typeOf(table)
    const rows = await db.query<{ id: string; parent: string | null; index: number }>(matching(type, column), [
      owner,
      type.platform ? owner : account,
      table,
      JSON.stringify(group.map((followUp, index) => ({ ...followUp, index }))),
    ])
    found.push(
      ...rows.map(({ id, parent, index }) => ({ id, parent: parent ?? undefined, followUp: group[index] as FollowUp })),
    )
  }
  return found
}

/** A read that is under way may yet bring an older state than the row's, so then the row proves nothing. */
function matching(type: ObjectType, column: string): string {
  const parent = type.parent ? `t."${type.parent}"` : 'null'
  const key = type.scoped ? `${parent} || '/' || t.id` : 't.id'
  return `select t.id, ${parent} as parent, f.index
    from jsonb_to_recordset($4::jsonb) f(index integer, action text, value text, "only" jsonb, unless jsonb, "changedBy" bigint)
    join :schema."${type.table}" t on (t."${column}", t._account_id) = (f.value, $2)
    where t._raw_data -> 'deleted' is distinct from 'true'
      and (:schema._shows(t._raw_data, f."only") is not false and :schema._shows(t._raw_data, f.unless) is not true
        or f.action = 'read' and :schema._is_being_read($1, $2, $3, ${key}))
      and not exists (
        select from :schema._records r
        where (r.account_id, r.object, r.key) = ($2, $3, (${key}) collate "C") and r.earliest > f."changedBy"
      )`
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return [...groups.values()]
}
