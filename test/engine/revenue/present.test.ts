import { describe, expect, test } from 'vitest'
import { amounts } from '../../support/billing/ledger.ts'
import { useAccounts } from './figures.ts'

const account = useAccounts()
const START = '2024-01-10'
const TODAY = Math.floor(Date.now() / 1000)

const mrrOf = async (write, options) => (await account(write, options)).now()

/** One subscription's MRR, which its first invoice must arrive at too. */
async function steadyMrr(write, options) {
  const { now, endings } = await account(write, options)
  const [mrr = 0] = await now()
  expect(await endings(1)).toEqual([mrr])
  return mrr
}

describe('which subscriptions and items', () => {
  test('only active and past_due ones, also with a cancellation ahead or collection paused', async () => {
    const statuses = [
      'active',
      'past_due',
      'trialing',
      'unpaid',
      'paused',
      'canceled',
      'incomplete',
      'incomplete_expired',
    ]
    const mrr = await mrrOf((l) => {
      for (const [index, status] of statuses.entries()) l.subscribe(TODAY, l.price(100 + index), { status })
      l.subscribe(TODAY, l.price(200), { cancel_at_period_end: true, canceled_at: TODAY })
      l.subscribe(TODAY, l.price(300), { pause_collection: { behavior: 'void' } })
    })
    expect(mrr).toEqual([100, 101, 200, 300])
  })

  test('a row names its customer and currency, and a free subscription has none', async () => {
    const { view, ledger } = await account((l) => {
      l.subscribe(START, l.price(500, { currency: 'jpy' }))
      l.subscribe(START, l.price(0))
    })
    const [{ id, customer }] = ledger.subscriptions
    expect(await view('subscription_mrr')).toEqual([
      { subscription: id, customer: customer.id, currency: 'jpy', mrr: 500 },
    ])
  })

  test('every one of 15 items', async () => {
    const items = (l) => Array.from({ length: 15 }, () => l.price(100))
    expect(await steadyMrr((l) => l.subscribe(START, items(l)))).toBe(15 * 100)
  })

  test('not a metered item, a removed one, or one with a trial of its own', async () => {
    const current_trial = { start_date: TODAY, end_date: TODAY + 86_400 }
    const mrr = await mrrOf((l) => {
      const others = [
        l.price(20, { usage_type: 'metered' }),
        { price: l.price(300), deleted: true },
        { price: l.price(4000), current_trial },
      ]
      l.subscribe(TODAY, [l.price(1000), ...others])
    })
    expect(mrr).toEqual([1000])
  })
})

describe('the amount for one period', () => {
  const SIX_UNITS = [
    [5, 700],
    [10, 650],
    [null, 600],
  ]
  const FLAT = [
    [5, 100, 1000],
    [null, 50.5, 2000],
  ]

  test.each([
    ['three seats', 1000, {}, 3, 3 * 1000],
    ['a decimal amount', 12.5, {}, 8, 12.5 * 8],
    ['a decimal amount, billed in whole cents', 0.333, {}, 1000 + 1, 333],
    ['packs, rounded up', 1000, { transform_quantity: { divide_by: 5, round: 'up' } }, 11, 3 * 1000],
    ['packs, rounded down', 1000, { transform_quantity: { divide_by: 5, round: 'down' } }, 14, 2 * 1000],
    ['volume tiers', SIX_UNITS, { tiers_mode: 'volume' }, 6, 3900],
    ['graduated tiers', SIX_UNITS, { tiers_mode: 'graduated' }, 6, 4150],
    ['the last unit of a volume tier', FLAT, { tiers_mode: 'volume' }, 5, 5 * 100 + 1000],
    ['the last unit of a graduated tier', FLAT, { tiers_mode: 'graduated' }, 5, 5 * 100 + 1000],
    ['volume tiers with flat amounts', FLAT, { tiers_mode: 'volume' }, 8, 8 * 50.5 + 2000],
    ['graduated tiers with flat amounts', FLAT, { tiers_mode: 'graduated' }, 7, 5 * 100 + 1000 + 2 * 50.5 + 2000],
    ['no units by volume', FLAT, { tiers_mode: 'volume' }, 0, 1000],
    ['no units, graduated', FLAT, { tiers_mode: 'graduated' }, 0, 1000],
    ['no units', 1000, {}, 0, 0],
    ['a year', 60_000, { interval: 'year' }, 1, 60_000 / 12],
    ['two years', 48_000, { interval: 'year', interval_count: 2 }, 1, 48_000 / 24],
    ['a quarter', 3000, { interval_count: 3 }, 1, 3000 / 3],
    ['two weeks', 1200, { interval: 'week', interval_count: 2 }, 1, (1200 * 52) / 12 / 2],
    ['30 days', 3600, { interval: 'day', interval_count: 30 }, 1, (3600 * 365) / 12 / 30],
  ])('%s', async (_, amount, fields, quantity, expected) => {
    expect(await steadyMrr((l) => l.subscribe(START, { price: l.price(amount, fields), quantity }))).toBe(expected)
  })

  test("the price's option in the subscription's currency, with its own tiers", async () => {
    const mrr = await steadyMrr((l) => {
      const plain = l.price(1000, { currency_options: { eur: amounts(900) } })
      const tiered = l.price(SIX_UNITS, {
        tiers_mode: 'graduated',
        currency_options: {
          eur: amounts([
            [2, 500],
            [null, 400],
          ]),
        },
      })
      l.subscribe(START, [plain, { price: tiered, quantity: 3 }], { currency: 'eur' })
    })
    expect(mrr).toBe(900 + 2 * 500 + 400)
  })

  test('100 subscribers at $100 a month and 50 at $600 a year make $12,500', async () => {
    const { view } = await account((l) => {
      const [monthly, yearly] = [l.price(10_000), l.price(60_000, { interval: 'year' })]
      for (let n = 0; n < 150; n++) l.subscribe(TODAY, n < 100 ? monthly : yearly)
    })
    expect(await view('mrr_by_month')).toMatchObject([{ new: 1_250_000, ending: 1_250_000, subscribers: 150 }])
  })
})

describe('discounts', () => {
  const HALF = { percent_off: 50 }
  const FIVE = { amount_off: 500 }
  const REPEATING = { percent_off: 50, duration: 'repeating', duration_in_months: 240 }

  test.each([
    ['a forever coupon of 50% halves it', [], [HALF], null, 2000 / 2],
    ['also when it has expired', [], [{ ...HALF, valid: false, redeem_by: 1 }], null, 2000 / 2],
    ['other durations change nothing', [], [{ ...HALF, duration: 'once' }, REPEATING], null, 2000],
    ["the subscription's, in their order", [], [HALF, FIVE], null, 2000 / 2 - 500],
    ['or in the other', [], [FIVE, HALF], null, (2000 - 500) / 2],
    ["the item's own come first", [FIVE], [HALF], null, (2000 - 500) / 2],
    ["the customer's, for a subscription with none", [], [], HALF, 2000 / 2],
    ["the customer's, after an item's own", [FIVE], [], HALF, (2000 - 500) / 2],
    ["not the customer's beside the subscription's", [], [FIVE], HALF, 2000 - 500],
    ['even if that one is not forever', [], [REPEATING], HALF, 2000],
    ['never below zero', [], [{ amount_off: 5000 }], null, 0],
  ])('%s', async (_, own, shared, customers, expected) => {
    const mrr = await steadyMrr((l) => {
      const customer = l.customer({ coupon: customers && l.coupon(customers) })
      const coupons = (terms) => terms.map((fields) => l.coupon(fields))
      l.subscribe(START, { price: l.price(2000), coupons: coupons(own) }, { customer, coupons: coupons(shared) })
    })
    expect(mrr).toBe(expected)
  })

  test('amount_off comes off the invoice once, whatever its items', async () => {
    const items = (l) => [l.price(1000), l.price(1000), l.price(1000)]
    expect(await steadyMrr((l) => l.subscribe(START, items(l), { coupons: [l.coupon(FIVE)] }))).toBe(3000 - 500)
  })

  test('amount_off comes off a yearly invoice once a year', async () => {
    const mrr = await steadyMrr((l) =>
      l.subscribe(START, l.price(12_500, { interval: 'year' }), { coupons: [l.coupon(FIVE)] }),
    )
    expect(mrr).toBe((12_500 - 500) / 12)
  })

  test('with a monthly and a yearly item, it comes off each of the twelve invoices as far as that goes', async () => {
    const mrr = await mrrOf((l) => {
      for (const amount_off of [500, 2200]) {
        l.subscribe(TODAY, [l.price(1000), l.price(12_000, { interval: 'year' })], {
          coupons: [l.coupon({ amount_off })],
        })
      }
    })
    expect(mrr).toEqual([(11 * 0 + (13_000 - 2200)) / 12, (11 * (1000 - 500) + (13_000 - 500)) / 12])
  })

  test("an item's coupon that is larger than the item leaves the others whole", async () => {
    const mrr = await steadyMrr((l) =>
      l.subscribe(START, [{ price: l.price(300), coupons: [l.coupon(FIVE)] }, l.price(1000)]),
    )
    expect(mrr).toBe(0 + 1000)
  })

  test.each([
    [HALF, 300 / 2 + 1000],
    [FIVE, 0 + 1000],
  ])('applies_to limits %o to its products', async (terms, expected) => {
    const mrr = await steadyMrr((l) => {
      const coupons = [l.coupon({ ...terms, applies_to: { products: ['prod_extra'] } })]
      l.subscribe(START, [l.price(300, { product: 'prod_extra' }), l.price(1000)], { coupons })
    })
    expect(mrr).toBe(expected)
  })

  test("amount_off in another currency is the coupon's option", async () => {
    const mrr = await steadyMrr((l) => {
      const coupons = [l.coupon({ ...FIVE, currency_options: { eur: { amount_off: 400 } } })]
      l.subscribe(START, l.price(1000, { currency: 'eur' }), { coupons })
    })
    expect(mrr).toBe(1000 - 400)
  })
})

describe('tax', () => {
  test.each([
    ['an exclusive rate changes nothing', [], [[20, false]], 6000],
    ['an inclusive one is taken out', [], [[20]], 6000 / 1.2],
    ['several are taken out together', [], [[20], [5], [7, false]], 6000 / 1.25],
    ["the item's rates come before the defaults", [[25]], [[20]], 6000 / 1.25],
    ['even if they are exclusive', [[25, false]], [[20]], 6000],
  ])('%s', async (_, own, defaults, expected) => {
    const mrr = await steadyMrr((l) => {
      const rates = (terms) => terms.map((rate) => l.taxRate(...rate))
      l.subscribe(START, { price: l.price(6000), tax_rates: rates(own) }, { default_tax_rates: rates(defaults) })
    })
    expect(mrr).toBe(expected)
  })

  test('it is taken out of what the discounts leave, which items share in proportion', async () => {
    const mrr = await steadyMrr((l) => {
      const items = [{ price: l.price(3000), tax_rates: [l.taxRate(20)] }, l.price(1000)]
      l.subscribe(START, items, { coupons: [l.coupon({ amount_off: 800 })], application_fee_percent: 10 })
    })
    expect(mrr).toBe((3000 - 600) / 1.2 + (1000 - 200))
  })

  test("inclusive automatic tax has the share of the item's latest line, whatever else came off that line", async () => {
    const { now, endings } = await account((l) => {
      const coupons = [l.coupon({ percent_off: 50, duration: 'repeating', duration_in_months: 240 })]
      const subscription = l.subscribe(START, l.price(6000, { tax_behavior: 'inclusive' }), {
        automaticTax: l.taxRate(20),
        coupons,
      })
      subscription.renewUntil('2024-01-31').automaticTax = l.taxRate(25)
    })
    expect(await now()).toEqual([6000 / 1.25])
    expect(await endings(2)).toEqual([6000 / 1.2, 6000 / 1.25])
  })

  test('exclusive automatic tax changes nothing', async () => {
    expect(await steadyMrr((l) => l.subscribe(START, l.price(6000), { automaticTax: l.taxRate(20, false) }))).toBe(6000)
  })
})
