import type { ObjectType } from '../catalog/types.ts'
import { type Statement, within } from '../postgres/database.ts'
import type { Mirror } from './mirror.ts'
import { joinNotes, type Notes } from './notes.ts'
import type { Write } from './observation.ts'

/** What `_apply` needs to know of a catalog entry. A flag is there or not: it is never false. */
export interface Shape {
  table: string
  /** The column that, with the id, tells one row from another. */
  scope?: string
  volatile?: string[]
  expanded?: string[]
  flag?: true
  retrievable?: true
  children?: { table: string; field: string; parent: string; flag?: true }[]
}

export function shapeOf(type: ObjectType): Shape {
  return {
    table: type.table,
    scope: type.scoped ? type.parent : undefined,
    volatile: type.volatile,
    expanded: type.expand && Object.keys(type.expand).map((path) => path.replace(/\..*/, '')),
    flag: type.deletion === 'flag' || undefined,
    retrievable: type.retrieve ? true : undefined,
    children: type.children?.map(({ table, field, parent, deletion }) => ({
      table,
      field,
      parent,
      flag: deletion === 'flag' || undefined,
    })),
  }
}

export function applyStatements(mirror: Mirror, account: string, writes: Write[], pass?: number | null): Statement[] {
  const applied = writes
    .filter(({ type, embedded }) => !embedded || mirror.settings.objects.includes(type.table))
    .map(
      ({ type, observations }): Statement => [
        'select to_jsonb(:schema._apply($1, $2, $3, $4, $5)) as queued',
        [
          mirror.accountId,
          type.platform ? mirror.accountId : account,
          shapeOf(type),
          JSON.stringify(observations),
          pass,
        ],
      ],
    )
  return [...applied, ...noteStatements(mirror, account, joinNotes(writes.map(({ notes }) => notes)), 'reads', pass)]
}

export function noteStatements(
  { accountId }: Mirror,
  account: string,
  notes: Notes | undefined,
  source: 'events' | 'reads',
  pass?: number | null,
): Statement[] {
  return notes ? [['select :schema._note($1, $2, $3, $4, $5)', [accountId, account, notes, source, pass]]] : []
}

/** Applies writes in one transaction, outside any task. Answers the keys of the reads that they call for. */
export async function apply(mirror: Mirror, account: string, writes: Write[], pass?: number | null): Promise<string[]> {
  const limits = within({ lockMs: 1000, statementMs: 10_000 })
  const results = await mirror.db.batch<{ queued?: string[] }>([
    limits,
    ...applyStatements(mirror, account, writes, pass),
  ])
  return results.flatMap(([row]) => row?.queued ?? [])
}
