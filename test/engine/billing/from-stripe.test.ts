// Access as it follows from Stripe itself, with no call to billing: through the default backfill, and through webhooks.
import { expect, test } from 'vitest'
import { addProduct, once } from '../../functions/storefront/mirror.ts'
import { startMirror } from '../../support/mirror.ts'
import { APP, stock } from './app.ts'

// More than Stripe puts into a session or an entitlement summary unasked.
const CHAPTERS = Array.from({ length: 12 }, (_, n) => `chapter_${n}`)
const PERKS = Array.from({ length: 12 }, (_, n) => `perk_${n}`)

function stockMore(stripe) {
  stock(stripe)
  for (const id of CHAPTERS) addProduct(stripe, id, [once(100)])
  for (const lookup_key of PERKS) {
    const { id } = stripe.call('POST /v1/entitlements/features', { name: lookup_key, lookup_key })
    stripe.call('POST /v1/products/plan/features', { entitlement_feature: id })
  }
}

/** Gives each owner a history, and answers the keys that it leaves them. */
function sell(stripe) {
  function buy(owner, prices, { mode = 'payment', asGuest = false, payLater = false } = {}) {
    const buyer = asGuest
      ? { client_reference_id: owner }
      : { customer: stripe.call('POST /v1/customers', { metadata: { supabase_user_id: owner } }).id }
    const line_items = prices.map((price) => ({ price, quantity: 1 }))
    const { id } = stripe.call('POST /v1/checkout/sessions', { ...buyer, mode, line_items, success_url: APP })
    const session = stripe.completeCheckout(id, { payLater })
    stripe.clock.advance(10)
    return session
  }
  const book = (owner, options?) => buy(owner, ['ebook_0'], options)
  const plan = (owner, options?) => buy(owner, ['plan_0'], { mode: 'subscription', ...options })
  const refund = ({ payment_intent }, amount) => stripe.call('POST /v1/refunds', { payment_intent, amount })
  function dispute({ payment_intent }, status) {
    const charge = stripe.get('payment_intent', payment_intent).latest_charge
    const fields = { id: `dp_${status}`, charge, payment_intent, status, created: stripe.clock.now() }
    stripe.put({ object: 'dispute', ...fields }, { event: 'charge.dispute.closed' })
  }

  plan('subscriber')
  plan('linked', { asGuest: true })
  stripe.call(`DELETE /v1/subscriptions/${plan('canceled').subscription}`)
  stripe.call(`DELETE /v1/customers/${plan('deleted').customer}`)
  const { id, items } = stripe.get('subscription', plan('moved').subscription)
  stripe.call(`POST /v1/subscriptions/${id}`, { items: [{ id: items.data[0].id, price: 'starter_0' }] })
  buy(
    'collector',
    CHAPTERS.map((id) => `${id}_0`),
  )
  book('guest', { asGuest: true })
  book('waiting', { payLater: true })
  stripe.settleCheckout(book('debited', { payLater: true }).id, 'succeeded')
  refund(book('discounted'), 400)
  const twice = book('refunded')
  for (const amount of [400, 2000]) refund(twice, amount)
  dispute(book('won'), 'won')
  dispute(book('lost'), 'lost')

  const BOOK = ['book', 'ebook']
  return {
    subscriber: ['plan', 'pro', 'reports', ...PERKS],
    linked: ['plan', 'pro'],
    moved: ['starter'],
    collector: CHAPTERS,
    ...{ guest: BOOK, debited: BOOK, discounted: BOOK, won: BOOK },
    ...{ canceled: [], deleted: [], waiting: [], refunded: [], lost: [] },
  }
}

async function expectAccess(sql, keysByOwner) {
  const expected = Object.entries(keysByOwner).flatMap(([owner, keys]) => keys.map((key) => `${owner} ${key}`))
  const [owners, keys] = [Object.keys(keysByOwner), [...new Set(Object.values(keysByOwner).flat())]]
  const checked = await sql`
    select owner, key from unnest(${owners}::text[]) owner, unnest(${keys}::text[]) key where stripe.has_access(owner, key)`
  for (const rows of [checked, await sql`select owner, key from stripe.access`]) {
    expect(rows.map(({ owner, key }) => `${owner} ${key}`).sort()).toEqual(expected.sort())
  }
}

test('the default backfill holds all that access needs', async () => {
  const { stripe, sync, sql } = await startMirror()
  stockMore(stripe)
  const expected = sell(stripe)
  await sync.processUntilDone()
  await expectAccess(sql, expected)
})

test.each(['in order', 'in reverse'])('so do webhooks that come %s', async (order) => {
  const { stripe, sync, sql, deliver } = await startMirror()
  stockMore(stripe)
  await sync.processUntilDone()
  stripe.clock.advance(10)
  stripe.takeEvents()
  const expected = sell(stripe)
  const events = stripe.takeEvents()
  for (const event of order === 'in order' ? events : events.toReversed()) await deliver(event)
  await expectAccess(sql, expected)
})
