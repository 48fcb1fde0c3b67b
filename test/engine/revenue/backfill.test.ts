import { expect, test } from 'vitest'
import { amounts, at, Ledger } from '../../support/billing/ledger.ts'
import { startMirror } from '../../support/mirror.ts'
import { readView } from './figures.ts'

test('the default backfill holds all that the figures need, for years before the install', async () => {
  const { stripe, sync, sql } = await startMirror()
  const l = new Ledger()
  const subscribe = (name, items, options) =>
    l.subscribe('2024-01-10', items, { customer: l.customer({ id: name }), ...options })
  const tiers = (unit) => [
    [5, unit],
    [null, unit - 50],
  ]

  const tiered = l.price(tiers(700), { tiers_mode: 'graduated', currency_options: { eur: amounts(tiers(600)) } })
  const inEuros = l.coupon({ amount_off: 100, currency_options: { eur: { amount_off: 90 } } })
  subscribe('cus_euros', { price: tiered, quantity: 6 }, { currency: 'eur', coupons: [inEuros] })

  const twelve = Array.from({ length: 12 }, (_, index) =>
    l.price(100, { product: index < 2 ? 'prod_extra' : 'prod_main' }),
  )
  subscribe('cus_many', twelve, { coupons: [l.coupon({ percent_off: 50, applies_to: { products: ['prod_extra'] } })] })

  const repeating = l.coupon({ percent_off: 80, duration: 'repeating', duration_in_months: 2 })
  subscribe('cus_ended', { price: l.price(1000), coupons: [l.coupon({ amount_off: 200 })] }, { coupons: [repeating] })
    .setCoupons('2024-02-20', [l.coupon({ percent_off: 25 })])
    .setCoupons('2024-03-20', [])
    .cancel('2024-05-10')

  const inline = l.price(3000, { active: false })
  subscribe('cus_inline', inline, { default_tax_rates: [l.taxRate(20)] }).change('2024-02-20', {
    0: { price: l.price(6000) },
  })
  subscribe('cus_pending', l.price(12_000, { interval: 'year' }))
    .change('2024-03-20', { 0: { quantity: 2 } })
    .cancel('2024-05-10')
  l.transaction('2024-01-10', 'charge', 5000, { fee: 175 })

  stripe.load(l.close())
  stripe.put(inline, { listableAfter: 1e9 })
  await sync.processUntilDone()

  const read = (view, order) => readView(sql, view, stripe.accountId, order)
  const movements = await read('mrr_movements', 'customer, month')
  expect(movements.map(({ customer, month, ending }) => [customer, month, ending])).toEqual([
    ['cus_ended', '2024-01', 1000 - 200],
    ['cus_ended', '2024-03', (1000 - 200) * 0.75],
    ['cus_ended', '2024-04', 1000 - 200],
    ['cus_ended', '2024-05', 0],
    ['cus_euros', '2024-01', 5 * 600 + 550 - 90],
    ['cus_inline', '2024-01', 3000 / 1.2],
    ['cus_inline', '2024-02', 6000 / 1.2],
    ['cus_many', '2024-01', 2 * 50 + 10 * 100],
    ['cus_pending', '2024-01', 1000],
    ['cus_pending', '2024-03', 2000],
    ['cus_pending', '2024-05', 0],
  ])
  expect((await read('mrr_lines')).filter(({ problem }) => problem)).toEqual([])
  expect(await read('revenue_by_month')).toMatchObject([{ month: '2024-01', gross: 5000, fees: -175, net: 4825 }])
})

test('a forever coupon that was deleted before the install still counts, and a change shows as its event arrives', async () => {
  const { stripe, sync, sql, deliver } = await startMirror()
  const card = 'pm_card_visa'
  const { id, items } = stripe.clock.at(stripe.clock.now() - 40 * 86_400, () => {
    const customer = stripe.call('POST /v1/customers', {
      payment_method: card,
      invoice_settings: { default_payment_method: card },
    })
    const product = stripe.call('POST /v1/products', { name: 'Plan' })
    const price_data = {
      currency: 'usd',
      product: product.id,
      unit_amount: 2000,
      recurring: { interval: 'month', interval_count: 3 },
    }
    stripe.call('POST /v1/coupons', { id: 'early', percent_off: 25, duration: 'forever' })
    return stripe.call('POST /v1/subscriptions', {
      customer: customer.id,
      items: [{ price_data }],
      discounts: [{ coupon: 'early' }],
    })
  })
  stripe.call('DELETE /v1/coupons/early')
  await sync.processUntilDone()
  const thisMonth = async () => (await readView(sql, 'mrr_by_month', stripe.accountId, 'month')).at(-1)
  expect(await thisMonth()).toMatchObject({ starting: (2000 * 0.75) / 3, ending: (2000 * 0.75) / 3 })

  stripe.takeEvents()
  stripe.clock.advance(10)
  stripe.call(`POST /v1/subscriptions/${id}`, { items: [{ id: items.data[0].id, quantity: 3 }] })
  for (const event of stripe.takeEvents()) await deliver(event)
  expect(await thisMonth()).toMatchObject({ starting: 500, expansion: 2 * 500, ending: 3 * 500 })
})

test('a history that arrives only as webhooks, last event first, has the same figures', async () => {
  const { stripe, sync, sql, deliver } = await startMirror()
  await sync.processUntilDone()
  const on = (date, action) => stripe.clock.at(at(date), action)
  const card = 'pm_card_visa'
  const { id, items } = on('2024-01-10', () => {
    const customer = stripe.call('POST /v1/customers', {
      payment_method: card,
      invoice_settings: { default_payment_method: card },
    })
    const { id: product } = stripe.call('POST /v1/products', { name: 'Plan' })
    const price = stripe.call('POST /v1/prices', {
      product,
      currency: 'usd',
      recurring: { interval: 'month' },
      billing_scheme: 'tiered',
      tiers_mode: 'graduated',
      tiers: [
        { up_to: 5, unit_amount: 700 },
        { up_to: 'inf', unit_amount: 650 },
      ],
    })
    stripe.call('POST /v1/coupons', {
      id: 'half',
      percent_off: 50,
      duration: 'forever',
      applies_to: { products: [product] },
    })
    const order = { customer: customer.id, items: [{ price: price.id, quantity: 2 }], discounts: [{ coupon: 'half' }] }
    return stripe.call('POST /v1/subscriptions', order)
  })
  const setQuantity = (quantity) =>
    stripe.call(`POST /v1/subscriptions/${id}`, { items: [{ id: items.data[0].id, quantity }] })
  on('2024-02-10', () => stripe.renewSubscription(id))
  on('2024-02-20', () => setQuantity(6))
  on('2024-03-10', () => stripe.renewSubscription(id))
  on('2024-04-05', () => stripe.call(`DELETE /v1/subscriptions/${id}/discount`))
  on('2024-04-06', () => stripe.call('DELETE /v1/coupons/half'))
  on('2024-04-10', () => stripe.renewSubscription(id))
  on('2024-04-20', () => setQuantity(1))
  on('2024-05-05', () => stripe.call(`DELETE /v1/subscriptions/${id}`))

  for (const event of stripe.takeEvents().reverse()) await deliver(event)
  await sync.catchUp()
  expect(
    (await readView(sql, 'mrr_movements', stripe.accountId, 'month')).map(({ month, ending }) => [month, ending]),
  ).toEqual([
    ['2024-01', (2 * 700) / 2],
    ['2024-02', (5 * 700 + 650) / 2],
    ['2024-04', 700],
    ['2024-05', 0],
  ])
})
