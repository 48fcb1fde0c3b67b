import { expect } from 'vitest'
import { test } from '../../support/fixture.ts'
import { invoice, many, price } from '../../support/objects.ts'
import { createCoupon, subscribe } from '../../support/subscribers.ts'

const history = ({ rows }) =>
  rows('discount_history', `coupon, ended, terms ->> 'duration' as duration, terms -> 'percent_off' as percent_off`)

const lineAt = (id, fields = {}) => ({ id: `il_${id}`, pricing: { price_details: { price: id } }, ...fields })
const taxedBy = (tax_rate) => [{ tax_rate_details: { tax_rate } }]
const automaticRate = (id) => ({ id, object: 'tax_rate', rate_type: 'percentage', percentage: 19 })

test('a backfill finds the discounts of every kind of owner, at no request of their own', async ({ start }) => {
  const mirror = await start('all')
  const { stripe, rows } = mirror
  const coupon = createCoupon(stripe).id
  const discount = (id, owner = {}) =>
    stripe.put({ id, object: 'discount', source: { coupon, type: 'coupon' }, ...owner }).id
  const subscription = subscribe(stripe, { discounts: [{ coupon }] })
  stripe.patch('subscription_item', subscription.items.data[0].id, { discounts: [discount('di_item')] })
  stripe.patch('customer', subscription.customer, { discount: discount('di_customer') })
  stripe.put({ id: 'ii_1', object: 'invoiceitem', discounts: [discount('di_invoice_item')] })
  stripe.put({ id: 'qt_1', object: 'quote', discounts: [discount('di_quote')] })
  stripe.put({
    ...invoice('in_1', 'paid'),
    discounts: [discount('di_invoice')],
    lines: [{ id: 'il_1', discounts: [discount('di_line')] }],
  })

  await mirror.backfill()

  expect(await rows('discounts', 'coupon')).toEqual(many(7, () => ({ coupon })))
  await mirror.expectExact(['discounts', 'customers', 'subscriptions', 'invoices', 'invoice_items'])
  expect(stripe.countRequests(/^GET \/v1\/(coupons|subscriptions|invoices|invoiceitems|quotes)\//)).toBe(0)
  expect((await mirror.verify()).tables).toEqual({})
})

test('an ended discount and its deleted coupon stay knowable, also once the id is used again', async ({ start }) => {
  const mirror = await start('all')
  const { stripe, rows } = mirror
  await mirror.backfill()
  createCoupon(stripe, { id: 'HALF', applies_to: { products: ['prod_1'] } })
  const { id } = subscribe(stripe, { discounts: [{ coupon: 'HALF' }] })
  await mirror.deliverAll()

  stripe.clock.advance(60)
  stripe.call(`DELETE /v1/subscriptions/${id}/discount`)
  stripe.call('DELETE /v1/coupons/HALF')
  stripe.clock.advance(60)
  createCoupon(stripe, { id: 'HALF', duration: 'once', percent_off: 10 })
  await mirror.deliverAll(stripe.takeEvents().toReversed())
  await mirror.verify({ repair: true })

  expect(await rows('discounts')).toEqual([])
  expect(await rows('coupons', 'duration')).toEqual([{ duration: 'once' }])
  expect(await history(mirror)).toEqual([{ coupon: 'HALF', ended: true, duration: 'forever', percent_off: 50 }])
  expect(await rows('_known_discounts', `terms -> 'applies_to' as to`)).toEqual([{ to: { products: ['prod_1'] } }])
})

for (const expandsDeletedCoupons of [true, false]) {
  test(`what was deleted before the install is ${expandsDeletedCoupons ? 'recovered' : 'known to be lost'}`, async ({
    start,
  }) => {
    const mirror = await start('all', { stripe: { expandsDeletedCoupons } })
    const { stripe, rows } = mirror
    const [ended, onItem, kept] = ['A', 'B', 'C'].map(
      (id) => createCoupon(stripe, { id, applies_to: { products: ['prod_1'] } }).id,
    )
    const subscription = subscribe(stripe, { discounts: [{ coupon: ended }] })
    stripe.call(`DELETE /v1/subscriptions/${subscription.id}/discount`)
    stripe.put({ id: 'di_item', object: 'discount', source: { coupon: onItem }, start: stripe.clock.now() })
    stripe.patch('subscription_item', subscription.items.data[0].id, { discounts: ['di_item'] })
    subscribe(stripe, { discounts: [{ coupon: kept }] })
    for (const id of [ended, onItem, kept]) stripe.call(`DELETE /v1/coupons/${id}`)

    await mirror.backfill()

    const terms = expandsDeletedCoupons
      ? { duration: 'forever', percent_off: 50 }
      : { duration: null, percent_off: null }
    expect((await history(mirror)).toSorted((a, b) => a.coupon.localeCompare(b.coupon))).toEqual([
      { coupon: 'A', ended: true, ...terms },
      { coupon: 'B', ended: false, ...terms },
      { coupon: 'C', ended: false, ...terms },
    ])
    const limited = await rows('_known_discounts', `coupon, terms ? 'applies_to' as limited`)
    expect(limited).toContainEqual({ coupon: 'C', limited: expandsDeletedCoupons || null })
    expect(await rows('coupons')).toEqual([])

    stripe.requests.length = 0
    await mirror.verify({ repair: true })
    expect(stripe.countRequests(/^GET \/v1\/(coupons|subscriptions|invoices)\//)).toBe(0)
  })
}

for (const listsAutomaticTaxRates of [true, false]) {
  test(`every tax rate that a row names has a row, ${listsAutomaticTaxRates ? '' : 'un'}listed as it may be`, async ({
    start,
  }) => {
    const mirror = await start('all', { stripe: { listsAutomaticTaxRates } })
    const { stripe, rows } = mirror
    for (const id of ['txr_1', 'txr_2', 'txr_3']) stripe.put(automaticRate(id))
    for (let n = 0; n < 250; n++) stripe.put({ ...invoice(`in_${n}`, 'paid'), total_taxes: taxedBy('txr_1') })
    stripe.put({ id: 'cn_1', object: 'credit_note', lines: [{ id: 'cnli_1', taxes: taxedBy('txr_2') }] })
    await mirror.backfill()
    expect(stripe.countRequests(/^GET \/v1\/tax_rates\//)).toBe(listsAutomaticTaxRates ? 0 : 2)

    stripe.put(automaticRate('txr_4'))
    const lines = [lineAt('price_gone', { taxes: [...taxedBy('txr_3'), ...taxedBy('txr_4')] })]
    stripe.put({ ...invoice('in_new', 'paid'), lines }, { event: 'invoice.updated' })
    await mirror.deliverAll()
    await mirror.catchUp()

    expect(await rows('tax_rates')).toEqual(['txr_1', 'txr_2', 'txr_3', 'txr_4'].map((id) => ({ id })))
  })
}

test('inline prices come with the invoice items that name them, or else by one read', async ({ start }) => {
  const mirror = await start('all')
  const { stripe } = mirror
  const customer = stripe.call('POST /v1/customers').id
  const product = stripe.call('POST /v1/products', { name: 'Setup' }).id
  const addItem = (unit_amount) =>
    stripe.call('POST /v1/invoiceitems', { customer, price_data: { currency: 'usd', product, unit_amount } })
  many(5, (n) => addItem(100 + n))
  stripe.call('POST /v1/invoices', { customer, pending_invoice_items_behavior: 'include' })
  const lone = addItem(1)
  stripe.call(`DELETE /v1/invoiceitems/${lone.id}`)
  const named = lone.pricing.price_details.price
  stripe.put({ ...invoice('in_1', 'paid'), lines: [lineAt(named), lineAt('price_gone')] })
  // An event of the same second as the backfill would tie with it, and cost a read.
  stripe.clock.advance(60)

  await mirror.backfill()
  stripe.clock.advance(60)
  stripe.takeEvents()
  many(20, (n) => addItem(200 + n))
  stripe.clock.advance(60)
  await mirror.catchUp()

  await mirror.expectExact(['prices', 'invoice_items'])
  expect(
    stripe.requests
      .map(({ path }) => path)
      .filter((path) => path.startsWith('/v1/prices/'))
      .sort(),
  ).toEqual([`/v1/prices/${named}`, '/v1/prices/price_gone'].sort())
  expect(stripe.countRequests(/^GET \/v1\/invoiceitems/)).toBeLessThan(5)
})

test.for([
  ['products', { object: 'product', default_price: 'price_1' }],
  [
    'credit_grants',
    { object: 'billing.credit_grant', applicability_config: { scope: { prices: [{ id: 'price_1' }] } } },
  ],
])('an unlisted price that only %s name has a row', async ([table, holder], { start }) => {
  const { stripe, backfill, rows } = await start([table, 'prices'])
  stripe.put(price('price_1'), { listableAfter: 1e9 })
  stripe.put({ id: 'x', ...holder })

  await backfill()

  expect(await rows('prices')).toEqual([{ id: 'price_1' }])
})

test('an id that Stripe did not know gives way to news of it', async ({ start }) => {
  const mirror = await start(['invoices', 'prices'])
  const { stripe } = mirror
  stripe.put({ ...invoice('in_1', 'paid'), lines: [lineAt('price_1')] })
  const created = stripe.emit('price.created', price('price_1'))
  stripe.clock.advance(60)
  await mirror.backfill()

  stripe.put(price('price_1'))
  await mirror.deliverAll([created])

  expect(await mirror.rows('prices')).toEqual([{ id: 'price_1' }])
})

test('a discount whose own event never came is found through its owner', async ({ start }) => {
  const mirror = await start('all')
  const { stripe } = mirror
  await mirror.backfill()
  const coupon = createCoupon(stripe).id
  const { id } = stripe.silently(() => subscribe(stripe, { discounts: [{ coupon }] }))
  stripe.emit('customer.subscription.updated', stripe.get('subscription', id))

  await mirror.catchUp()

  expect(await history(mirror)).toEqual([{ coupon, ended: false, duration: 'forever', percent_off: 50 }])
})

for (const [refusal, status, message] of [
  ['an older API version', 400, 'This property cannot be expanded (source).'],
  ['a restricted key', 403, 'The provided key does not have the required permissions for this endpoint.'],
]) {
  test(`an expansion that ${refusal} refuses fails no list, and costs the others nothing`, async ({ start }) => {
    const mirror = await start(['subscriptions', 'discounts', 'coupons'])
    const { stripe } = mirror
    subscribe(stripe, { discounts: [{ coupon: createCoupon(stripe).id }] })
    stripe.intercept(({ params }) => (`${params.expand}`.includes('source.coupon') ? { status, message } : undefined))

    await mirror.backfill()

    await mirror.expectExact(['subscriptions', 'discounts'])
    expect(stripe.requests.filter((request) => request.status === status).length).toBeGreaterThan(0)
    expect((await history(mirror))[0]).toMatchObject({ duration: 'forever' })
  })
}

test('a key that may not read prices still lists the invoice items that name them', async ({ start }) => {
  const mirror = await start(['invoice_items', 'prices'])
  const { stripe } = mirror
  stripe.put(price('price_1'))
  stripe.put({ id: 'ii_1', object: 'invoiceitem', pricing: { price_details: { price: 'price_1' } } })
  const sync = mirror.createSync({ stripeSecretKey: stripe.addKey({ deny: ['price'] }) })

  expect(await sync.processUntilDone({ object: 'invoice_items' })).toEqual({ invoiceItems: { synced: 1 } })
})
