// Puts one object of any table into the sandbox, under whatever parents its list needs.
import { readFileSync } from 'node:fs'
import { CATALOG } from '../../engine/catalog/index.ts'
import { newId } from '../../sandbox/stripe/index.ts'
import { findShared } from './shared.ts'

const fixtures = findShared('data/stripe-openapi/fixtures3.json')
const SAMPLES = fixtures ? JSON.parse(readFileSync(fixtures, 'utf8')).resources : {}

/** Stripe's own sample where we have it, and otherwise the least that an object has. */
function sampleOf(object: string, fields = {}) {
  const name = object.replace(/^account\|/, '').split('|')[0]
  const { deleted: _deleted, ...sample } = structuredClone(SAMPLES[name] ?? {})
  return {
    ...sample,
    id: newId('x'),
    object: name,
    livemode: false,
    ...('test_clock' in sample && { test_clock: null }),
    ...fields,
  }
}

/** Without these a list may hide the object. */
const LISTED = {
  'billing.alert': { status: 'active' },
  price: { active: true },
  review: { open: true },
  subscription: { status: 'active' },
}

/** Answers the object, and the id that each of its tables should then hold. */
export function arrange(stripe, type) {
  const put = (object, parent?) => stripe.put(object, { parent })
  const lists = type.routes[0]?.lists ?? []
  let parent: string | undefined
  for (const { path } of type.routes[0]?.byOwner ? lists : lists.slice(0, -1)) {
    const owner = CATALOG.find(({ routes }) => routes.some((route) => !route.byOwner && route.lists[0]?.path === path))
    parent = put(sampleOf(owner?.object ?? '')).id
  }

  const object = sampleOf(type.object, LISTED[type.object])
  for (const field of type.secret ?? []) object[field] ??= 'secret'
  if (type.parent) object[type.parent] = parent
  if (type.idFrom) delete object.id
  if (type.idFrom === 'customer') object.customer = parent
  const ids = { [type.table]: type.idFrom === 'account' ? stripe.accountId : (object.id ?? parent) }

  for (const child of type.children ?? []) {
    const entry = sampleOf(child.object, { [child.parent]: ids[type.table] })
    object[child.field] = { object: 'list', data: [entry], has_more: false }
    ids[child.table] = entry.id
    // The sandbox keeps no object for a summary, only its entries.
    if (type.fromAnswer) put(entry, parent)
  }
  put(object, parent)
  return { object, ids }
}
