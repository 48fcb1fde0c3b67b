// Works out from the catalog what a path of Stripe's API stands for.
import { CATALOG } from '../catalog/index.ts'
import type { ChildType, List, ObjectType } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Identifier } from '../mirror/observation.ts'

export interface Target {
  type: ObjectType
  identifier: Identifier
}

export interface Collection {
  type: ObjectType
  list: List
  parent?: string
}

/** The values of `{id}` and `{parent}`, if the path begins as the template does. */
function match(template: string, path: string): Partial<Identifier> | undefined {
  const segments = path.split('/')
  const values: Record<string, string> = {}
  for (const [index, wanted] of template.split('/').entries()) {
    const segment = segments[index]
    if (segment && wanted.startsWith('{')) values[wanted.slice(1, -1)] = decoded(segment)
    else if (segment !== wanted) return undefined
  }
  return values
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

export function withoutQuery(path: string): string {
  return path.replace(/\?.*/, '')
}

/** A POST that changes nothing. */
export function isPreview(path: string): boolean {
  return CATALOG.some(({ retrieve = '', retrieveBy }) => retrieveBy && withoutQuery(retrieve) === path)
}

/** The innermost object that a path names: the invoice in `/v1/invoices/in_1/finalize`. */
export function objectAt(path: string, account: string): Target | undefined {
  if (isPreview(path)) return undefined
  const fits = CATALOG.flatMap((type) => {
    const values = type.retrieve ? match(type.retrieve, path) : undefined
    return values
      ? [{ type, identifier: { id: account, ...values }, depth: type.retrieve?.split('/').length ?? 0 }]
      : []
  })
  return fits.sort((a, b) => b.depth - a.depth)[0]
}

/** The path of the outermost object that a path names: `/v1/customers/cus_1` for all that is under it. */
export function rootOf(path: string): string | undefined {
  const segments = path.split('/')
  const starts = segments.map((_, index) => segments.slice(0, index + 1).join('/'))
  return starts.find((start) => objectAt(start, '') ?? childAt(start)?.id)
}

/** The list that a POST to this path adds to. */
export function collectionAt(path: string): Collection | undefined {
  for (const type of CATALOG) {
    for (const { lists, byOwner } of type.routes) {
      const list = lists.at(-1)
      if (!list || byOwner) continue
      const template = withoutQuery(list.path)
      const values = template.split('/').length === path.split('/').length ? match(template, path) : undefined
      if (values && (values.id || !list.path.includes('{id}'))) return { type, list, parent: values.id }
    }
  }
  return undefined
}

/** Children that have paths of their own, as a subscription's items do. */
export function childAt(path: string): { type: ObjectType; child: ChildType; id?: string } | undefined {
  for (const type of CATALOG) {
    for (const child of type.children ?? []) {
      const base = withoutQuery(child.path)
      const values = path === base ? {} : match(`${base}/{id}`, path)
      if (values && !base.includes('{')) return { type, child, id: values.id }
    }
  }
  return undefined
}

/** The object that a write to this path changes. A child is written only with its parent, so it stands for that. */
export async function targetOf({ db }: Mirror, path: string, account: string): Promise<Target | undefined> {
  const found = childAt(path)
  if (!found?.id) return objectAt(path, account)
  const [identifier] = await db.query<Identifier>(
    `select "${found.child.parent}" as id from :schema."${found.child.table}" where id = $1 and _account_id = $2`,
    [found.id, account],
  )
  return identifier && { type: found.type, identifier }
}
