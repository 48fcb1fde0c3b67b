import { invalid } from './errors.ts'
import { REFERENCES, traitsOf } from './surface/traits.ts'

/** The fields to expand, each with what to expand inside it. */
export type Expansion = Map<string, Expansion>

const MAX_DEPTH = 4

/** The chain of fields that `path` names, starting from `type`; undefined if Stripe could not expand it. */
function resolve(type: string, path: string): string[] | undefined {
  if (path === '') return []
  if (type === '*' || type.includes('|')) {
    const candidates = type === '*' ? [...REFERENCES.keys()] : type.split('|')
    return candidates.map((candidate) => resolve(candidate, path)).find(Boolean)
  }
  const { lists = {}, onRequest = {}, inline = {} } = traitsOf(type)
  if (Object.hasOwn(onRequest, path) || Object.hasOwn(lists, path)) return [path]
  if (type === 'price' && /^currency_options\.\w+\.tiers$/.test(path)) return path.split('.')
  const steps = [
    ...[...(REFERENCES.get(type) ?? []), ...Object.entries(inline)].map(([field, to]) => ({ field, to, via: field })),
    ...Object.entries(lists).map(([field, list]) => ({ field, to: list.type, via: `${field}.data` })),
  ]
  const step = steps.find(({ via }) => path === via || path.startsWith(`${via}.`))
  const rest = step && resolve(step.to, path.slice(step.via.length + 1))
  return rest && [step.field, ...rest]
}

export function parseExpansion(type: string, paths: unknown, inList: boolean): Expansion {
  const root: Expansion = new Map()
  if (paths === undefined || paths === null) return root
  if (!Array.isArray(paths)) throw invalid('Invalid array', 'expand')
  for (const path of paths.map(String)) {
    if (path.split('.').length > MAX_DEPTH) {
      throw invalid(`You cannot expand more than ${MAX_DEPTH} levels of a property. Property: ${path}`)
    }
    const fields = inList ? path.startsWith('data.') && resolve(type, path.slice('data.'.length)) : resolve(type, path)
    if (!fields) {
      const hint = inList && resolve(type, path) ? ` You may want to try expanding 'data.${path}' instead.` : ''
      throw invalid(`This property cannot be expanded (${path}).${hint}`)
    }
    let level = root
    for (const field of fields) {
      const next: Expansion = level.get(field) ?? new Map()
      level.set(field, next)
      level = next
    }
  }
  return root
}
