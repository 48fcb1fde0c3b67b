// Dotted paths into Stripe's objects. A path passes through arrays, as those of `expand` do.
import type { ObjectType, Reference, StripeObject } from './types.ts'

const isObject = (value: unknown): value is StripeObject => typeof value === 'object' && value !== null

/** Replaces each value at a path. What stays the same is shared with the original, and not copied. */
export function replaceAt(value: unknown, steps: string[], replace: (found: unknown) => unknown, at = 0): unknown {
  if (value === null || value === undefined) return value
  if (Array.isArray(value)) {
    const entries = value.map((entry) => replaceAt(entry, steps, replace, at))
    return entries.some((entry, index) => entry !== value[index]) ? entries : value
  }
  const field = steps[at]
  if (field === undefined) return replace(value)
  if (!isObject(value)) return value
  const replaced = replaceAt(value[field], steps, replace, at + 1)
  return replaced === value[field] ? value : { ...value, [field]: replaced }
}

/** Without the nulls. */
export function valuesAt(object: unknown, path: string): unknown[] {
  const values: unknown[] = []
  replaceAt(object, path.split('.'), (found) => {
    values.push(found)
    return found
  })
  return values
}

const references = new Map<ObjectType, (Reference & { steps: string[] })[]>()

/** An object's own references, and those of its children as seen from it. */
export function referencesOf(type: ObjectType): (Reference & { steps: string[] })[] {
  const known = references.get(type)
  if (known) return known
  const ofChildren = (type.children ?? []).flatMap(({ field, references = [] }) =>
    references.map((reference) => ({ ...reference, path: `${field}.data.${reference.path}` })),
  )
  const all = [...(type.references ?? []), ...ofChildren].map((one) => ({ ...one, steps: one.path.split('.') }))
  references.set(type, all)
  return all
}
