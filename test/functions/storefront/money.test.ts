import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatMoney } from '../../../functions/stripe-storefront/money.ts'
import { costOf, describePrice, describeTiers } from '../../../functions/stripe-storefront/prices.ts'
import { amountFor } from '../../../sandbox/stripe/resources/catalog.ts'

test.each([
  [1999, 'usd', '$19.99'],
  [1999, 'cad', 'CA$19.99'],
  [0.05, 'usd', '$0.0005'],
  [999_999_999_999, 'usd', '$9,999,999,999.99'],
  [1500, 'jpy', '¥1,500'],
  [1500, 'mga', 'MGA 1,500'],
  [150_000, 'isk', 'ISK 1,500'],
  [150_000, 'ugx', 'UGX 1,500'],
  [150_050, 'huf', 'HUF 1,500.50'],
  [150_050, 'idr', 'IDR 1,500.50'],
  [1500, 'kwd', 'KWD 1.500'],
])('%d in %s is %s', (amount, currency, expected) => {
  expect(formatMoney(amount, currency).replace('\u00a0', ' ')).toBe(expected)
})

const tiered = (tiers_mode, tiers) => ({
  currency: 'usd',
  package_size: 1,
  recurring: { interval: 'month', interval_count: 1 },
  tiers_mode,
  tiers,
})

test('a tiered price costs what Checkout charges', () => {
  const tier = fc.record({ width: fc.integer({ min: 1, max: 5 }), unit_amount: fc.nat(900), flat_amount: fc.nat(900) })
  const mode = fc.constantFrom('volume', 'graduated')
  fc.assert(
    fc.property(mode, fc.array(tier, { minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 20 }), (m, all, n) => {
      let top = 0
      const tiers = all.map(({ width, ...amounts }, index) => {
        top += width
        return { ...amounts, up_to: index === all.length - 1 ? null : top }
      })
      expect(costOf(tiered(m, tiers), n)).toBe(amountFor(tiered(m, tiers), n))
    }),
    { seed: 1 },
  )
})

test('a first tier that costs nothing is not the headline', () => {
  const price = tiered('graduated', [
    { up_to: 3, unit_amount: 0, flat_amount: 0 },
    { up_to: null, unit_amount: 500, flat_amount: 1000 },
  ])
  expect(describePrice(price)).toEqual({ amount: 'By quantity', terms: 'billed monthly' })
  expect(describeTiers(price)).toEqual([
    { range: '1 to 3', cost: '$0.00 each' },
    { range: '4 or more', cost: '$10.00 flat + $5.00 each' },
  ])
})
