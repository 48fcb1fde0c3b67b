import type { Account } from './account.ts'
import type { Expansion } from './expansion.ts'
import { type Fields, idOf, isRecord, type StripeObject } from './objects.ts'
import { type EmbeddedList, REFERENCES, traitsOf } from './surface/traits.ts'

export interface View {
  expand?: Expansion
  /** Leaves volatile fields as they are stored. */
  steady?: boolean
  /** Cuts no list, and hides no stored field. */
  whole?: boolean
}

const EMBEDDED_PAGE = 10

let reads = 0

/** An object as the API answers it. */
export function render(account: Account, object: StripeObject, view: View = {}): StripeObject {
  if (object.deleted === true) return object
  const { lists = {}, onRequest = {}, inline = {}, volatile = [] } = traitsOf(object.object)
  const { expand, steady, whole } = view
  const result = { ...object }

  for (const [path, fallback] of Object.entries(onRequest)) {
    if (path.includes('.')) Object.assign(result, whole || expand?.has(path) ? {} : without(result, path.split('.')))
    else if (expand?.has(path)) result[path] ??= requested(account, object, path) ?? fallback
    else if (!whole && path in result) delete result[path]
  }
  if (!whole && isRecord(result.currency_options)) {
    // Each currency's tiers must be asked for by name.
    for (const currency of Object.keys(result.currency_options)) {
      if (expand?.get('currency_options')?.has(currency)) continue
      result.currency_options = without(result.currency_options, [currency, 'tiers'])
    }
  }
  for (const [field, type] of Object.entries(inline)) {
    const other = account.find(type, idOf(object[field]))
    if (other) result[field] = render(account, other, { expand: expand?.get(field), steady })
  }
  for (const [field, list] of Object.entries(lists)) {
    if (list.onRequest && !expand?.has(field)) continue
    result[field] = embed(account, list, object.id, { ...view, expand: expand?.get(field) })
  }
  for (const field of steady ? [] : volatile) {
    if (typeof result[field] === 'string') result[field] = `${result[field].split('?')[0]}?s=${(reads++).toString(36)}`
  }
  for (const [field, inner] of expand ?? []) {
    const type = REFERENCES.get(object.object)?.get(field)
    const follow = (id: string): unknown => referent(account, object, type ?? '', id, { expand: inner, steady })
    if (type) Object.assign(result, replaceIds(result, field.split('.'), follow))
  }
  return result
}

function without(object: Fields, [field = '', ...rest]: string[]): Fields {
  const { [field]: inner, ...others } = object
  if (rest.length === 0) return others
  return isRecord(inner) ? { ...object, [field]: without(inner, rest) } : object
}

function requested(account: Account, object: StripeObject, field: string): unknown {
  if (field === 'cash_balance') return account.find('cash_balance', object.id)
  if (field !== 'currency_options' || object.object !== 'price' || !object.currency) return undefined
  const { custom_unit_amount, tax_behavior, unit_amount, unit_amount_decimal, tiers } = object
  return {
    [object.currency]: { custom_unit_amount, tax_behavior, unit_amount, unit_amount_decimal, ...(tiers && { tiers }) },
  }
}

export function embed(account: Account, list: EmbeddedList, parent: string, view: View = {}): Fields {
  const children = account
    .all(list.type, parent)
    .filter((child) => child.object !== 'subscription' || child.status !== 'canceled')
  if (!traitsOf(list.type).ordered) children.reverse()
  const page = view.whole ? children : children.slice(0, EMBEDDED_PAGE)
  return {
    object: 'list',
    data: page.map((child) => render(account, child, view)),
    has_more: page.length < children.length,
    total_count: children.length,
    url: `/v1${list.url.replace('{id}', parent)}`,
  }
}

function referent(account: Account, from: StripeObject, type: string, id: string, view: View): unknown {
  const object = account.find(type, id)
  const former = account.collection(type).formerStates.filter((state) => state.id === id)
  // A discount keeps the coupon that it was made from, whatever has had that id since.
  const isOwn = (coupon: Fields): boolean => from.object !== 'discount' || !(coupon.created > from.start)
  const last = object && (type !== 'coupon' || isOwn(object)) ? undefined : (former.findLast(isOwn) ?? former[0])
  if (last && type === 'discount') {
    const { end: _end, ...ended } = render(account, last, view)
    return { ...ended, deleted: true }
  }
  if (last && account.world.settings.expandsDeletedCoupons) return { ...render(account, last, view), valid: false }
  if (object && !last) return render(account, object, view)
  return last || account.collection(type).deletedIds.has(id) ? { id, object: type, deleted: true } : id
}

function replaceIds(value: unknown, path: string[], follow: (id: string) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => replaceIds(item, path, follow))
  const [field, ...rest] = path
  if (field === undefined) return typeof value === 'string' ? follow(value) : value
  return isRecord(value) && field in value ? { ...value, [field]: replaceIds(value[field], rest, follow) } : value
}
