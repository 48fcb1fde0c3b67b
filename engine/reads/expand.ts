// What reads ask Stripe to expand, and how they go on where it will not.
import { typeOf } from '../catalog/index.ts'
import { referencesOf } from '../catalog/paths.ts'
import type { ChildType, ObjectType, Reference, StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Run } from '../queue/task.ts'
import type { Answer, ApiRequest, StripeApi } from '../stripe/api.ts'
import {
  isLostCursor,
  isMissing,
  isRejected,
  isWithheld,
  type StripeApiError,
  unavailability,
} from '../stripe/errors.ts'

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

  const { answer, expand } = await sendNarrowing(tried, (expand) =>
    send<Body>({ ...request, query: { ...request.query, expand } }),
  )
  // Only now is it sure that the fault lay with the expansions, and not with the request.
  for (const path of tried) if (!expand.includes(path)) known.set(nameOf(path), performance.now())
  return { ...answer, refused: paths.filter((path) => !expand.includes(path)) }
}

type Attempt<T> = (expand: string[]) => Promise<T>

interface Allowed<T> {
  answer: T
  expand: string[]
}

/** Drops the expansions that Stripe's refusal names. Where it names none, the deepest go first. */
async function sendNarrowing<T>(paths: string[], attempt: Attempt<T>): Promise<Allowed<T>> {
  try {
    return { answer: await attempt(paths), expand: paths }
  } catch (error) {
    if (paths.length === 0 || !mayConcernExpansion(error)) throw error
    const others = withoutNamed(paths, error)
    if (others.length < paths.length) return sendNarrowing(others, attempt)
    const deepest = Math.max(...paths.map(levels))
    const shallower = paths.filter((path) => levels(path) < deepest)
    return shallower.length > 0 ? sendNarrowing(shallower, attempt) : sendWidening(paths, attempt)
  }
}

/** The shallowest fill the object's own columns, so none of them is given up for another's fault. */
async function sendWidening<T>(paths: string[], attempt: Attempt<T>): Promise<Allowed<T>> {
  let allowed: Allowed<T> = { answer: await attempt([]), expand: [] }
  for (const path of paths) {
    const expand = [...allowed.expand, path]
    try {
      allowed = { answer: await attempt(expand), expand }
    } catch (error) {
      if (!mayConcernExpansion(error)) throw error
    }
  }
  return allowed
}

function mayConcernExpansion(error: unknown): error is StripeApiError {
  if (!isRejected(error) || isMissing(error) || isLostCursor(error) || isWithheld(error)) return false
  if (error.status === 403 || /expand/i.test(`${error.param} ${error.message}`)) return true
  return !error.param && !unavailability(error)
}

/** Stripe may name the path, or a field in it. */
function withoutNamed(paths: string[], { message }: StripeApiError): string[] {
  const named = /expanded \(([\w.]+)\)/.exec(message)?.[1]
  const others = paths.filter((path) => !`${path}.`.startsWith(`${named}.`))
  return others.length < paths.length ? others : paths.filter((path) => !`.${path}.`.includes(`.${named}.`))
}
