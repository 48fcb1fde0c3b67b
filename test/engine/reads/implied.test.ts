import { expect } from 'vitest'
import { test } from '../../support/fixture.ts'
import { customer, entitle, many } from '../../support/objects.ts'
import { createCoupon, createPayer, subscribe } from '../../support/subscribers.ts'
import { passTime } from '../../support/time.ts'

const ROUTINE = /^\/v1\/(events|balance_transactions|shipping_rates|entitlements\/features)$/
const ownReads = ({ requests }) => requests.map(({ path }) => path).filter((path) => !ROUTINE.test(path))

/** Mirrors what `arrange` made, and then forgets its events and requests. */
async function backfilled(start, arrange, options?) {
  const mirror = await start(options?.objects ?? 'all', options)
  const made = mirror.stripe.silently(() => arrange(mirror.stripe))
  mirror.stripe.clock.advance(60)
  await mirror.backfill()
  mirror.stripe.clock.advance(60)
  mirror.stripe.takeEvents()
  mirror.stripe.requests.length = 0
  return { ...mirror, made }
}

const addItems = (stripe, customer, count) =>
  many(count, () => stripe.call('POST /v1/invoiceitems', { customer, amount: 100 }))

for (const count of [1, 150]) {
  test(`${count} pending invoice items follow the invoice that takes them up`, async ({ start }) => {
    const { stripe, made, catchUp, expectExact } = await backfilled(start, (stripe) =>
      addItems(stripe, createPayer(stripe).id, count),
    )

    stripe.call('POST /v1/invoices', { customer: made[0].customer, pending_invoice_items_behavior: 'include' })
    await catchUp()

    await expectExact('invoice_items')
    expect(ownReads(stripe).filter((path) => path.includes('invoiceitems')).length).toBeLessThanOrEqual(
      Math.min(count, 4),
    )
  })
}

test('an invoice item that is edited on a draft, or taken off it, is read again', async ({ start }) => {
  const { stripe, made, deliverAll, catchUp, expectExact } = await backfilled(start, (stripe) => {
    const [{ customer }] = addItems(stripe, createPayer(stripe).id, 3)
    return stripe.call('POST /v1/invoices', { customer, pending_invoice_items_behavior: 'include' })
  })
  const [first, second, third] = made.lines.data

  stripe.call(`POST /v1/invoiceitems/${first.parent.invoice_item_details.invoice_item}`, { amount: 5 })
  stripe.call(`POST /v1/invoiceitems/${third.parent.invoice_item_details.invoice_item}`, { description: 'Setup' })
  stripe.call(`POST /v1/invoices/${made.id}/remove_lines`, { lines: [{ id: second.id, behavior: 'unassign' }] })
  await deliverAll()
  await catchUp()

  await expectExact('invoice_items')
  expect(ownReads(stripe).filter((path) => path.includes('invoiceitems'))).toHaveLength(3)
})

for (const announcesRedemptions of [false, true]) {
  test(`a coupon and its codes end with their last redemption, ${announcesRedemptions ? '' : 'un'}announced`, async ({
    start,
  }) => {
    const arrange = (stripe) => {
      const promotion = { type: 'coupon', coupon: createCoupon(stripe, { max_redemptions: 1 }).id }
      return many(2, () => stripe.call('POST /v1/promotion_codes', { promotion }).id)
    }
    const { stripe, made, rows, deliverAll, catchUp, expectExact } = await backfilled(start, arrange, {
      stripe: { announcesRedemptions },
    })

    subscribe(stripe, { discounts: [{ promotion_code: made[0] }] })
    await deliverAll()
    await catchUp()

    expect(await rows('coupons', 'valid')).toEqual([{ valid: false }])
    expect(await rows('promotion_codes', 'active')).toEqual([{ active: false }, { active: false }])
    await expectExact(['coupons', 'promotion_codes', 'discounts'])
  })
}

test('1,000 redemptions of one coupon cost one read', { timeout: 120_000 }, async ({ start }) => {
  const { stripe, made, deliver, catchUp, rows } = await backfilled(start, (stripe) => createCoupon(stripe))

  for (let n = 1; n <= 1000; n++) {
    stripe.patch('coupon', made.id, { times_redeemed: n })
    const discount = { id: `di_${n}`, object: 'discount', customer: `cus_${n}`, source: { coupon: made.id } }
    await deliver(stripe.emit('customer.discount.created', discount))
  }
  await catchUp()

  expect(await rows('coupons', 'times_redeemed')).toEqual([{ times_redeemed: '1000' }])
  expect(ownReads(stripe)).toEqual([`/v1/coupons/${made.id}`])
})

test('what a renewal implies costs no read', async ({ start }) => {
  const { stripe, made, deliver, catchUp, expectExact } = await backfilled(start, (stripe) =>
    subscribe(stripe, { discounts: [{ coupon: createCoupon(stripe).id }] }),
  )
  // Changes to one object within a second or two are a tie, which has a re-read of its own.
  let step = 0
  stripe.settings.eventSkew = () => 5 * step++

  stripe.renewSubscription(made.id)
  stripe.clock.advance(5 * step)
  for (const event of stripe.takeEvents()) await deliver(event)
  await catchUp()

  await expectExact(['subscriptions', 'invoices', 'invoice_payments', 'charges'])
  expect(ownReads(stripe)).toEqual([])
})

test("an unpaid invoice's payment appears, and is canceled with it", async ({ start }) => {
  const { stripe, made, catchUp, rows } = await backfilled(
    start,
    (stripe) => addItems(stripe, createPayer(stripe).id, 1)[0],
  )
  const { id } = stripe.call('POST /v1/invoices', {
    customer: made.customer,
    pending_invoice_items_behavior: 'include',
  })

  stripe.call(`POST /v1/invoices/${id}/finalize`)
  await catchUp()
  expect(await rows('invoice_payments', 'status')).toEqual([{ status: 'open' }])

  stripe.call(`POST /v1/invoices/${id}/void`)
  await catchUp()
  expect(await rows('invoice_payments', 'status')).toEqual([{ status: 'canceled' }])
})

test('what a deleted customer had goes or ends with it', async ({ start }) => {
  const objects = ['all', 'customer_balance_transactions']
  const arrange = (stripe) => {
    const { id } = createPayer(stripe, { tax_id_data: [{ type: 'eu_vat', value: 'DE123456789' }] })
    subscribe(stripe, { customer: id })
    stripe.call(`POST /v1/customers/${id}/balance_transactions`, { amount: 5, currency: 'usd' })
    entitle(stripe, id, ['reports'])
    stripe.put({ id: 'di_1', object: 'discount', customer: id })
    return stripe.patch('customer', id, { discount: 'di_1' })
  }
  const { stripe, made, catchUp, rows } = await backfilled(start, arrange, { objects })
  const owned = ['tax_ids', 'active_entitlements', 'customer_balance_transactions', 'discounts']
  for (const table of owned) expect(await rows(table), table).toHaveLength(1)

  stripe.silently(() => stripe.call(`DELETE /v1/customers/${made.id}`))
  stripe.emit('customer.deleted', made)
  await catchUp()

  for (const table of owned) expect(await rows(table), table).toEqual([])
  expect(await rows('payment_methods', 'customer')).toEqual([{ customer: null }])
  expect(await rows('subscriptions', 'status')).toEqual([{ status: 'canceled' }])
})

/** The event and its object; then a table, its object before, and what Stripe changes in it without a word. */
const SILENT = [
  ['charge.dispute.created', { object: 'dispute', charge: 'x' }, 'charges', { disputed: false }, { disputed: true }],
  [
    'refund.failed',
    { object: 'refund', charge: 'x', status: 'failed' },
    'charges',
    { amount_refunded: 5 },
    { amount_refunded: 0 },
  ],
  [
    'review.closed',
    { object: 'review', payment_intent: 'x' },
    'payment_intents',
    { review: 'cause' },
    { review: null },
  ],
  [
    'charge.refunded',
    { object: 'charge' },
    'early_fraud_warnings',
    { charge: 'cause', actionable: true },
    { actionable: false },
  ],
  [
    'invoice.payment_failed',
    { object: 'invoice', customer: 'x' },
    'customers',
    { delinquent: false },
    { delinquent: true },
  ],
  ['invoice.paid', { object: 'invoice', customer: 'x' }, 'customers', { delinquent: true }, { delinquent: false }],
  [
    'invoice.finalized',
    { object: 'invoice', customer: 'x', starting_balance: -5, ending_balance: 0 },
    'customers',
    { balance: -5, currency: 'usd' },
    { balance: 0 },
  ],
  ['credit_note.created', { object: 'credit_note', invoice: 'x' }, 'invoices', { amount_due: 5 }, { amount_due: 0 }],
  [
    'customer.subscription.deleted',
    { object: 'subscription' },
    'invoices',
    { subscription: 'cause', status: 'open', auto_advance: true },
    { auto_advance: false },
  ],
  [
    'payment_method.detached',
    { object: 'payment_method' },
    'subscriptions',
    { status: 'active', default_payment_method: 'cause' },
    { default_payment_method: null },
  ],
  [
    'price.created',
    { object: 'price', lookup_key: 'pro' },
    'prices',
    { active: true, lookup_key: 'pro' },
    { lookup_key: null },
  ],
  [
    'customer.discount.created',
    { object: 'discount', invoice_item: 'x' },
    'invoice_items',
    { discounts: [] },
    { discounts: ['cause'] },
  ],
  [
    'checkout.session.completed',
    { object: 'checkout.session', payment_link: 'x' },
    'payment_links',
    { active: true, restrictions: {} },
    { active: false },
  ],
  ['invoice.overpaid', { object: 'invoice', customer: 'x' }, 'customers', { balance: 0 }, { balance: -5 }],
  [
    'invoice.finalized',
    { object: 'invoice', from_invoice: { invoice: 'x' } },
    'invoices',
    { latest_revision: null },
    { latest_revision: 'cause' },
  ],
  [
    'invoice.created',
    { object: 'invoice', subscription: 'x', billing_reason: 'manual' },
    'subscriptions',
    { status: 'active' },
    { latest_invoice: 'cause' },
  ],
  [
    'invoice.deleted',
    { object: 'invoice', subscription: 'x' },
    'subscriptions',
    { status: 'active', latest_invoice: 'cause' },
    { latest_invoice: null },
  ],
  [
    'customer.source.deleted',
    { object: 'card', customer: 'cus_1' },
    'subscriptions',
    { status: 'active', customer: 'cus_1', default_source: 'cause' },
    { default_source: null },
  ],
  ['price.deleted', { object: 'price', product: 'x' }, 'products', { default_price: 'cause' }, { default_price: null }],
  [
    'application_fee.created',
    { object: 'application_fee', originating_transaction: 'x' },
    'charges',
    { application_fee: null },
    { application_fee: 'cause' },
  ],
]
const OBJECTS = { early_fraud_warnings: 'radar.early_fraud_warning', invoice_items: 'invoiceitem' }

for (const [event, cause, table, before, change] of SILENT) {
  test(`${event} brings ${table}.${Object.keys(change)} up to date`, async ({ start }) => {
    const object = OBJECTS[table] ?? table.slice(0, -1)
    const arrange = (stripe) => stripe.put({ id: 'x', object, ...before })
    const { stripe, catchUp, rows } = await backfilled(start, arrange, { objects: [table] })

    stripe.patch(object, 'x', change)
    stripe.put({ id: 'cause', ...cause }, { event })
    await catchUp()

    expect((await rows(table, 'id, _raw_data')).find(({ id }) => id === 'x')._raw_data).toMatchObject(change)
  })
}

test('a discount that leaves its subscription without an event of its own has ended', async ({ start }) => {
  const { stripe, made, catchUp, rows } = await backfilled(start, (stripe) =>
    subscribe(stripe, { discounts: [{ coupon: createCoupon(stripe).id }] }),
  )

  stripe.remove('discount', made.discounts[0])
  stripe.patch('subscription', made.id, { discounts: [] }, { event: 'customer.subscription.updated' })
  await catchUp()

  expect(await rows('discount_history', 'ended')).toEqual([{ ended: true }])
})

test('a discount that only its owner announces counts as a redemption', async ({ start }) => {
  const { stripe, made, catchUp, rows } = await backfilled(start, (stripe) =>
    createCoupon(stripe, { max_redemptions: 1 }),
  )

  stripe.emit(
    'customer.subscription.created',
    stripe.silently(() => subscribe(stripe, { discounts: [{ coupon: made.id }] })),
  )
  await catchUp()

  expect(await rows('coupons', 'valid')).toEqual([{ valid: false }])
})

test('what the customers of a deleted test clock had goes with them', async ({ start }) => {
  const { stripe, catchUp, rows } = await backfilled(start, (stripe) => {
    stripe.put({ id: 'clock_1', object: 'test_helpers.test_clock' })
    stripe.put(customer('cus_1', { test_clock: 'clock_1' }))
    stripe.put({ id: 'txi_1', object: 'tax_id', customer: 'cus_1' })
  })
  expect(await rows('tax_ids')).toHaveLength(1)

  stripe.remove('tax_id', 'txi_1')
  stripe.remove('customer', 'cus_1')
  stripe.remove('test_helpers.test_clock', 'clock_1', { event: 'test_helpers.test_clock.deleted' })
  await catchUp()

  expect([await rows('customers', 'deleted'), await rows('tax_ids')]).toEqual([[{ deleted: true }], []])
})

test("a credit note lowers an open invoice's payment, and with it the payment intent", async ({ start }) => {
  const payment = { type: 'payment_intent', payment_intent: 'pi_1' }
  const { stripe, catchUp, rows } = await backfilled(start, (stripe) => {
    stripe.put({ id: 'pi_1', object: 'payment_intent', amount: 9 })
    stripe.put({
      id: 'inpay_1',
      object: 'invoice_payment',
      invoice: 'in_1',
      status: 'open',
      amount_requested: 9,
      payment,
    })
  })

  stripe.patch('payment_intent', 'pi_1', { amount: 4 })
  stripe.patch('invoice_payment', 'inpay_1', { amount_requested: 4 })
  stripe.put({ id: 'cn_1', object: 'credit_note', invoice: 'in_1' }, { event: 'credit_note.created' })
  await catchUp()

  expect(await rows('payment_intents', 'amount')).toEqual([{ amount: '4' }])
})

test('a refund that only its charge announces gets its row', async ({ start }) => {
  const { stripe, catchUp, rows } = await backfilled(start, (stripe) => stripe.put({ id: 'ch_1', object: 'charge' }))

  stripe.put({ id: 're_1', object: 'refund', charge: 'ch_1' })
  stripe.patch('charge', 'ch_1', { refunded: true }, { event: 'charge.refunded' })
  await catchUp()

  expect(await rows('refunds')).toEqual([{ id: 're_1' }])
})

test('a row whose own event is lost and listed late still gets what a later event implied', async ({ start }) => {
  const mirror = await backfilled(start, () => {}, { objects: ['invoices'], stripe: { eventListingLag: 120 } })
  const { stripe, deliverAll, catchUp, rows } = mirror
  const unpaid = { id: 'in_1', object: 'invoice', subscription: 'sub_1', status: 'open', auto_advance: true }
  stripe.put(unpaid, { event: 'invoice.finalized' })
  stripe.clock.advance(10)
  stripe.patch('invoice', 'in_1', { auto_advance: false })
  await deliverAll([stripe.emit('customer.subscription.deleted', { id: 'sub_1', object: 'subscription' })])
  await catchUp()
  expect(await rows('invoices')).toEqual([])

  await passTime(mirror, 15 * 60)
  await catchUp()

  expect(await rows('invoices', 'auto_advance')).toEqual([{ auto_advance: false }])
  expect(await mirror.sql`select from stripe._follow_ups where owner_id = ${stripe.accountId}`).toHaveLength(0)
})

test('a program that only takes webhooks acts on them with a later call, once the interval is over', async ({
  start,
}) => {
  const mirror = await backfilled(start, (stripe) => createCoupon(stripe))
  const { stripe, made, sql, deliverAll, rows } = mirror
  stripe.patch('coupon', made.id, { valid: false })
  await deliverAll([
    stripe.emit('customer.discount.created', { id: 'di_1', object: 'discount', source: { coupon: made.id } }),
  ])
  expect(stripe.requests).toEqual([])

  await passTime({ stripe, sql }, 15 * 60)
  await deliverAll([stripe.emit('customer.created', customer('cus_1'))])

  expect(await rows('coupons', 'valid')).toEqual([{ valid: false }])
})
