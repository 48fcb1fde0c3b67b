import { expect } from 'vitest'
import { test } from '../../support/fixture.ts'
import { many } from '../../support/objects.ts'

const tiers = (unit_amount) => [{ up_to: 'inf', unit_amount }]

test("a price's other currencies are fetched, and kept right through events that lack them", async ({ start }) => {
  const { stripe, rows, backfill, deliverAll, expectExact } = await start('prices')
  const terms = { currency: 'eur', unit_amount: 900, currency_options: { gbp: { unit_amount: 800 } } }
  const { id } = stripe.silently(() => stripe.call('POST /v1/prices', { ...terms, product_data: { name: 'Plan' } }))
  const amounts = () =>
    rows('prices', `currency_options #> '{eur,unit_amount}' as eur, currency_options #> '{gbp,unit_amount}' as gbp`)

  await backfill()
  expect(await amounts()).toEqual([{ eur: 900, gbp: 800 }])

  stripe.call(`POST /v1/prices/${id}`, { nickname: 'Monthly', currency_options: { gbp: { unit_amount: 750 } } })
  const events = stripe.takeEvents()
  await deliverAll(events)

  expect(events[0].data.object).not.toHaveProperty('currency_options')
  expect(await amounts()).toEqual([{ eur: 900, gbp: 750 }])
  await expectExact('prices')
})

test("each currency's tiers cost one more request for a page, however many prices it has", async ({ start }) => {
  const { stripe, backfill, deliverAll, expectExact } = await start('prices')
  const create = (currency) =>
    stripe.call('POST /v1/prices', {
      ...{ currency: 'eur', billing_scheme: 'tiered', tiers_mode: 'volume', tiers: tiers(5) },
      ...{ currency_options: { [currency]: { tiers: tiers(4) } }, recurring: { interval: 'month' } },
      product_data: { name: 'Seats' },
    })
  stripe.silently(() => many(20, (n) => create(n % 2 ? 'gbp' : 'usd')))

  await backfill()
  await expectExact('prices')
  expect(stripe.countRequests(/^GET \/v1\/prices/)).toBe(3)

  expect(create('jpy')).not.toHaveProperty('currency_options')
  await deliverAll()
  await expectExact('prices')
})

const CASES = [
  [
    'coupons',
    'coupon.updated',
    { amount_off: 5, applies_to: { products: ['prod_1'] }, currency_options: { gbp: { amount_off: 4 } } },
  ],
  [
    'promotion_codes',
    'promotion_code.updated',
    { restrictions: { minimum_amount: 5, currency_options: { gbp: { minimum_amount: 4 } } } },
  ],
  [
    'portal_configurations',
    'billing_portal.configuration.updated',
    { features: { subscription_update: { enabled: true, products: [{ product: 'prod_1', prices: [] }] } } },
  ],
  ['issuing_disputes', 'issuing_dispute.updated', { balance_transactions: [{ id: 'txn_1' }] }],
  ['issuing_transactions', 'issuing_transaction.updated', { purchase_details: { reference: 'A1' } }],
  [
    'treasury_financial_accounts',
    'treasury.financial_account.features_status_updated',
    { features: { intra_stripe_flows: {} } },
  ],
]

for (const [table, event, fields] of CASES) {
  test(`${table} hold what comes only on request, after a backfill and after an event`, async ({ start }) => {
    const { stripe, backfill, deliverAll, expectExact } = await start(table)
    const object = event.replace(/\.\w+$/, '').replace('issuing_', 'issuing.')
    stripe.put({ id: 'x_1', object, ...fields })
    await backfill()
    await expectExact(table)

    stripe.clock.advance(10)
    stripe.patch(object, 'x_1', { metadata: { note: 'changed' } }, { event })
    const events = stripe.takeEvents()
    await deliverAll(events)

    expect(events[0].data.object).not.toMatchObject(fields)
    await expectExact(table)
  })
}

test("a shipping rate's currencies and a line item's discounts and taxes come with their pages", async ({ start }) => {
  const { stripe, backfill, rows, expectExact } = await start([
    'shipping_rates',
    'checkout_sessions',
    'tax_rates',
    'discounts',
  ])
  stripe.put({
    id: 'shr_1',
    object: 'shipping_rate',
    fixed_amount: { amount: 5, currency_options: { gbp: { amount: 4 } } },
  })
  const details = {
    discounts: [{ amount: 1, discount: { id: 'di_1', object: 'discount' } }],
    taxes: [{ amount: 2, rate: { id: 'txr_1', object: 'tax_rate' } }],
  }
  for (const count of [1, 12]) {
    stripe.put({
      id: `cs_${count}`,
      object: 'checkout.session',
      line_items: many(count, (n) => ({ id: `li_${n}`, ...details })),
    })
  }

  await backfill()

  await expectExact(['shipping_rates', 'checkout_sessions'])
  expect([await rows('discounts'), await rows('tax_rates')]).toEqual([[{ id: 'di_1' }], [{ id: 'txr_1' }]])
})

test('children that Stripe will not embed are read from their own lists', async ({ start }) => {
  const { stripe, backfill, expectExact } = await start('checkout_sessions')
  stripe.put({ id: 'cs_1', object: 'checkout.session', line_items: [{ id: 'li_1', discounts: [], taxes: [] }] })
  const message = 'This property cannot be expanded (line_items).'
  stripe.intercept(({ params }) => (`${params.expand}`.includes('line_items') ? { status: 400, message } : undefined))

  await backfill()

  await expectExact('checkout_sessions')
})
