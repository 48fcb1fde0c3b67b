import { invalid } from './errors.ts'
import type { Fields } from './objects.ts'

const BASIL = '2025-03-31'
const DAHLIA = '2026-03-25'

export function isApiVersion(version: string): boolean {
  return /^\d{4}-\d\d-\d\d(\.[a-z]+)?$/.test(version)
}

/** Parameters that were sent in an older API version, as the current one has them. Dahlia renamed Checkout's `ui_mode`s. */
export function fromVersion(params: Fields, version: string): Fields {
  if (version >= DAHLIA || !params.ui_mode) return params
  if (!['hosted', 'embedded'].includes(params.ui_mode)) throw invalid(`Invalid ui_mode: ${params.ui_mode}`, 'ui_mode')
  return { ...params, ui_mode: `${params.ui_mode}_page` }
}

/** An object in an older API version. Only the two moves of basil that mirrors trip over are undone. */
export function inVersion(object: Fields, version: string): Fields {
  if (version >= BASIL) return object
  if (object.object === 'list') return { ...object, data: object.data.map((item: Fields) => inVersion(item, version)) }
  if (object.object === 'invoice' && 'parent' in object) {
    const { parent, ...invoice } = object
    return { ...invoice, subscription: parent?.subscription_details?.subscription ?? null }
  }
  if (object.object === 'subscription_item') {
    const { current_period_start: _start, current_period_end: _end, ...item } = object
    return item
  }
  if (object.object === 'subscription' && object.items) {
    const { current_period_start, current_period_end } = object.items.data[0] ?? {}
    return { current_period_start, current_period_end, ...object, items: inVersion(object.items, version) }
  }
  return object
}
