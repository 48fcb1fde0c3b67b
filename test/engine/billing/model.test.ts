// Plays random histories into the mirror, and after each step compares `has_access` and `access` with the rules written out plainly.
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { createMigratedDatabase } from '../../support/database.ts'
import { customer, entitlements, openWriter, session, subscription } from './rows.ts'

const db = openDatabase({ url: await createMigratedDatabase(), max: 1 })
afterAll(db.close)
const put = await openWriter(db)
await db.script(`create table members (team_id text, user_id text); select stripe.set_teams('members')`)

const OWNERS = ['ada', 'bob', 'team']
const PLANS = ['basic', 'pro']
const KEYS = [...PLANS, 'book', 'prod_pro', 'prod_book', 'api']
const NOW = Math.floor(Date.now() / 1000)

const oneOf = fc.constantFrom
const slot = oneOf(0, 1)
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 })
const step = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields })

const steps = fc.oneof(
  step('customer', { id: slot, owner: maybe(oneOf(...OWNERS)), deleted: oneOf(false, false, false, true) }),
  step('subscription', {
    id: slot,
    customer: slot,
    plans: fc.subarray(PLANS, { minLength: 1 }),
    status: oneOf('active', 'trialing', 'past_due', 'canceled', 'unpaid', 'incomplete', 'paused'),
    cancel_at: oneOf(null, NOW - 60, NOW + 86_400),
  }),
  step('session', {
    id: slot,
    customer: maybe(slot),
    named: maybe(oneOf(...OWNERS)),
    mode: oneOf('payment', 'payment', 'subscription'),
    status: oneOf('complete', 'complete', 'complete', 'open', 'expired'),
    payment_status: oneOf('paid', 'paid', 'no_payment_required', 'unpaid'),
    goods: fc.subarray(['book', 'pro'], { minLength: 1 }),
  }),
  step('charge', { id: slot, refundedPercent: oneOf(0, 40, 100) }),
  step('dispute', { id: slot, status: oneOf('needs_response', 'won', 'lost') }),
  step('entitlements', { id: slot, keys: fc.subarray(['api']) }),
  step('membership', { id: oneOf('ada', 'bob'), isMember: fc.boolean() }),
  step('setting', { id: oneOf('past_due'), allowed: fc.boolean() }),
)

/** `state` holds the latest step of each kind and id. Session n has subscription n, or charge n and dispute n. */
function expectedKeys(state, who) {
  const all = (kind) => Object.values(state[kind] ?? {})
  const owners = state.membership?.[who]?.isMember ? [who, 'team'] : [who]
  const owns = (id) => owners.includes(state.customer?.[id]?.owner) && !state.customer[id].deleted
  const completed = all('session').filter(({ status }) => status === 'complete')
  const granting = ['trialing', 'active', ...(state.setting?.past_due.allowed === false ? [] : ['past_due'])]

  const plans = all('subscription')
    .filter(({ status, cancel_at }) => granting.includes(status) && (cancel_at === null || cancel_at > NOW))
    .filter(
      ({ id, customer }) =>
        owns(customer) ||
        completed.some((one) => one.id === id && one.mode === 'subscription' && owners.includes(one.named)),
    )
    .flatMap(({ plans }) => plans)
  const goods = completed
    .filter(({ mode, payment_status }) => mode === 'payment' && payment_status !== 'unpaid')
    .filter(({ customer, named }) => owns(customer) || owners.includes(named))
    .filter(({ id }) => state.charge?.[id]?.refundedPercent !== 100 && state.dispute?.[id]?.status !== 'lost')
    .flatMap(({ goods }) => goods)
  const features = all('entitlements').flatMap(({ id, keys }) => (owns(id) ? keys : []))
  return [...[...plans, ...goods].flatMap((name) => [name, `prod_${name}`]), ...features]
}

/** `own` makes a name this history's own, so that all can share a database. */
function play({ kind, id, ...given }, own) {
  const [cus, sub, payment_intent] = [own(`cus_${id}`), own(`sub_${id}`), `pi_${own(`cs_${id}`)}`]
  const buyer = given.customer === null ? null : own(`cus_${given.customer}`)
  const { status, cancel_at, mode, payment_status } = given
  const actions = {
    customer: () => put(customer(cus, { supabase_user_id: own(given.owner) }, { deleted: given.deleted })),
    subscription: () => put(subscription(sub, buyer, given.plans, { status, cancel_at })),
    session: () =>
      put({
        ...session(own(`cs_${id}`), given.goods, { customer: buyer, mode, status, payment_status }),
        client_reference_id: own(given.named),
        subscription: mode === 'subscription' ? sub : null,
      }),
    charge: () =>
      put({
        ...{ object: 'charge', id: own(`ch_${id}`), payment_intent, status: 'succeeded', amount: 100 },
        ...{ amount_refunded: given.refundedPercent, refunded: given.refundedPercent === 100 },
      }),
    dispute: () => put({ object: 'dispute', id: own(`dp_${id}`), charge: own(`ch_${id}`), payment_intent, status }),
    entitlements: () => put(entitlements(cus, given.keys)),
    membership: () =>
      given.isMember
        ? db.query('insert into members values ($1, $2)', [own('team'), own(id)])
        : db.query('delete from members where team_id = $1 and user_id = $2', [own('team'), own(id)]),
    setting: () => db.query('select stripe.set_past_due_access($1)', [given.allowed]),
  }
  return actions[kind]()
}

test('has_access agrees with a plain model', { timeout: 600_000 }, async () => {
  const granted = new Set()
  let count = 0
  const property = fc.asyncProperty(fc.array(steps, { minLength: 15, maxLength: 30 }), async (history) => {
    const suffix = `_${count++}`
    const own = (name) => name && name + suffix
    const state = {}
    await db.query('select stripe.set_past_due_access(true)')
    for (const one of history) {
      await play(one, own)
      state[one.kind] = { ...state[one.kind], [one.id]: one }
      const rows = await db.query(
        'select owner, key from unnest($1::text[]) owner, unnest($2::text[]) key where stripe.has_access(owner || $3, key)',
        [OWNERS, KEYS, suffix],
      )
      const expected = OWNERS.flatMap((owner) =>
        KEYS.filter((key) => expectedKeys(state, owner).includes(key)).map((key) => `${owner} ${key}`),
      )
      expect(new Set(rows.map(({ owner, key }) => `${owner} ${key}`))).toEqual(new Set(expected))
      const listed = await db.query(
        'select member, key from unnest($1::text[]) member, stripe._grants(member || $3) where key = any($2)',
        [OWNERS, KEYS, suffix],
      )
      expect(new Set(listed.map(({ member, key }) => `${member} ${key}`))).toEqual(new Set(expected))
      for (const grant of expected) granted.add(grant)
    }
  })
  await fc.assert(property, { seed: Number(process.env.FIRST_SEED ?? 1), numRuns: Number(process.env.HISTORIES ?? 40) })
  expect(granted.size).toBe(OWNERS.length * KEYS.length)
})
