// What reads ask Stripe to expand, and how they go on where it will not.
import { typeOf } from '../catalog/index.ts'
import { referencesOf } from '../catalog/paths.ts'
import type { ChildType, ObjectType, Reference, StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Run } from '../queue/task.ts'
import type { Answer, ApiRequest, StripeApi } from '../stripe/api.ts'
import { isLostCursor, isMissing, isRejected, isWithheld, type StripeApiError } from '../stripe/errors.ts'

export type Reader = Pick<Run, 'mirror' | 'send'>

/** Stripe expands no deeper, and counts the `data` of a list as a level. */
const MOST_LEVELS = 4

/** A key's permissions can change, so a refused expansion is tried again after this long. */
const REFUSAL_MS = 10 * 60_000

/** When each expansion, as `table path`, was refused. */
const refusals = new WeakMap<StripeApi, Map<string, number>>()

const levels = (path: string): number => path.split('.').length

/** What makes an answer complete. A `thorough` read also asks for all that its discounts can show. */
export function expansions(mirror: Mirror, type: ObjectType, thorough = false): string[] {
  if (type.fromAnswer) return []
  const ofChildren = (type.children ?? []).flatMap(({ field, onRequest, expand = [] }) => [
    ...(onRequest ? [field] : []),
    ...expand.map((path) => `${field}.data.${path}`),
  ])
  return [...Object.keys(type.expand ?? {}), ...ofChildren, ...referenced(mirror, referencesOf(type), thorough)]
}

export function childExpansions(mirror: Mirror, child: ChildType, thorough: boolean): string[] {
  return [...(child.expand ?? []), ...referenced(mirror, child.references ?? [], thorough)]
}

/** Those that the objects call for, and that were not `asked`. */
export function furtherExpansions(type: ObjectType, objects: StripeObject[], asked: string[]): string[] {
  return [...new Set(objects.flatMap((object) => type.expandFurther?.(object) ?? []))].filter(
    (path) => !asked.includes(path),
  )
}

function referenced(mirror: Mirror, references: Reference[], thorough: boolean): string[] {
  return references.flatMap(({ path, table, form }) => {
    const named = typeOf(table)
    const isAsked = form === 'expanded' || (form === 'id' && thorough && !named.retrieve)
    if (!mirror.settings.objects.includes(table) || !isAsked) return []
    const inner = [
      ...(thorough && named.archive ? Object.keys(named.expand ?? {}) : []),
      ...referenced(mirror, named.references ?? [], thorough),
    ]
    return [path, ...inner.map((field) => `${path}.${field}`)]
  })
}

/** Sends a request with as many of the expansions as Stripe allows this key, in this API version. */
export async function sendExpanded<Body = StripeObject>(
  { mirror, send }: Reader,
  { table }: { table: string },
  request: ApiRequest,
  paths: string[],
): Promise<Answer<Body> & { refused: string[] }> {
  const known = refusals.get(mirror.api) ?? new Map<string, number>()
  refusals.set(mirror.api, known)
  const nameOf = (path: string): string => `${table} ${path}`
  const isOpen = (path: string): boolean => performance.now() - (known.get(nameOf(path)) ?? -Infinity) > REFUSAL_MS
  const tried = paths.filter((path) => levels(path) <= MOST_LEVELS && isOpen(path))

  for (let expand = tried; ; ) {
    try {
      const answer = await send<Body>({ ...request, query: { ...request.query, expand } })
      // Only now is it sure that the fault lay with the expansions, and not with the request.
      for (const path of tried) if (!expand.includes(path)) known.set(nameOf(path), performance.now())
      return { ...answer, refused: paths.filter((path) => !expand.includes(path)) }
    } catch (error) {
      if (expand.length === 0 || !mayConcernExpansion(error)) throw error
      const blamed = toBlame(error, expand)
      expand = expand.filter((path) => !blamed.includes(path))
    }
  }
}

function mayConcernExpansion(error: unknown): error is StripeApiError {
  if (!isRejected(error) || isMissing(error) || isLostCursor(error) || isWithheld(error)) return false
  return error.status === 403 || /expand/i.test(`${error.param} ${error.message}`)
}

/** Stripe may name the path, or the field in it. Where it names neither, the deepest go first. */
function toBlame({ message }: StripeApiError, paths: string[]): string[] {
  const named = /expanded \(([\w.]+)\)/.exec(message)?.[1]
  const beginning = paths.filter((path) => `${path}.`.startsWith(`${named}.`))
  const suspects = beginning.length > 0 ? beginning : paths.filter((path) => `.${path}.`.includes(`.${named}.`))
  if (suspects.length > 0) return suspects
  const deepest = Math.max(...paths.map(levels))
  return paths.filter((path) => levels(path) === deepest)
}
