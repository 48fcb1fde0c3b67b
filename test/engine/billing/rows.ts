// Puts Stripe's objects into the mirror through its write path, as if each had just been read.
import { typeForObject } from '../../../engine/catalog/index.ts'
import { apply } from '../../../engine/mirror/apply.ts'
import { observe } from '../../../engine/mirror/observation.ts'
import { toWrites } from '../../../engine/mirror/references.ts'

export const ACCOUNT = 'acct_own'
export const CONNECTED = 'acct_connected'

export const list = (data) => ({ object: 'list', data, has_more: false })

export async function openWriter(db) {
  await db.query(
    'insert into :schema._account_states (owner_id, id, livemode) values ($1, $1, false), ($1, $2, false)',
    [ACCOUNT, CONNECTED],
  )
  const mirror = { db, accountId: ACCOUNT, settings: { objects: ['prices'] } }
  let clock = Date.now()
  return async function put(object, account = ACCOUNT) {
    clock += 10_000
    const type = typeForObject(object.object)
    const span = { earliest: clock, latest: clock, likeliest: clock, clock }
    await apply(mirror, account, toWrites(type, account, [observe(type, object, { span, account, expanded: true })]))
  }
}

export const price = (name, lookup_key = name) => ({
  object: 'price',
  id: `price_${name}`,
  product: `prod_${name}`,
  lookup_key,
})

export const customer = (id, metadata, fields = {}) => ({ object: 'customer', id, metadata, ...fields })

export const subscription = (id, customer, plans, fields = {}) => ({
  object: 'subscription',
  id,
  customer,
  status: 'active',
  cancel_at: null,
  items: list(plans.map((plan) => ({ id: `si_${id}_${plan}`, price: price(plan), quantity: 1 }))),
  ...fields,
})

export const session = (id, goods, fields = {}) => ({
  object: 'checkout.session',
  id,
  mode: 'payment',
  status: 'complete',
  payment_status: 'paid',
  payment_intent: `pi_${id}`,
  line_items: list(goods.map((good) => ({ id: `li_${good}`, price: price(good), quantity: 1 }))),
  ...fields,
})

export const entitlements = (customer, keys) => ({
  object: 'entitlements.active_entitlement_summary',
  customer,
  entitlements: list(keys.map((key) => ({ id: `ent_${customer}_${key}`, lookup_key: key }))),
})

/** Runs a query as the Data API does, for a user or for nobody. */
export function asUser(sql, user, query) {
  return sql.begin(async (transaction) => {
    await transaction`select set_config('role', ${user ? 'authenticated' : 'anon'}, true),
      set_config('request.jwt.claims', ${JSON.stringify({ sub: user })}, true)`
    return [...(await transaction.unsafe(query))]
  })
}
