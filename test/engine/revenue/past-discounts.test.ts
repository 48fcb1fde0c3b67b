// Discounts and tax, as they stood on each line.
import { expect, test } from 'vitest'
import { at } from '../../support/billing/ledger.ts'
import { historyTests, useAccounts } from './figures.ts'

const account = useAccounts()
const history = historyTests(account)
const START = '2024-01-10'
const half = (l) => [l.coupon({ percent_off: 50 })]

history('a forever discount counts from the first line that has it to the last', [1000, 500, 500, 1000], (l) => {
  l.subscribe(START, l.price(1000)).setCoupons('2024-01-20', half(l)).setCoupons('2024-03-20', [])
})

history('one that was repeating never did, even at 100%', [1000, 1000, 1000, 1000], (l) => {
  l.subscribe(START, l.price(1000), {
    coupons: [l.coupon({ percent_off: 100, duration: 'repeating', duration_in_months: 2 })],
  })
})

for (const flexible of [false, true]) {
  const naming = flexible ? 'that names them' : 'that does not name them'
  history(
    `a proration ${naming} keeps the item's and the subscription's`,
    [(1000 - 200) / 2, (3000 - 200) / 2],
    (l) => {
      const item = { price: l.price(1000), coupons: [l.coupon({ amount_off: 200 })] }
      l.subscribe(START, item, { coupons: half(l), flexible }).change('2024-02-20', { 0: { quantity: 3 } })
    },
  )

  history(`so does a pending one ${naming}, with the tax`, [6000 / 2 / 1.2, 12_000 / 2 / 1.2], (l) => {
    const options = { coupons: half(l), default_tax_rates: [l.taxRate(20)], flexible }
    l.subscribe(START, l.price(72_000, { interval: 'year' }), options)
      .change('2024-02-20', { 0: { quantity: 2 } })
      .cancel('2024-06-01')
  })
}

history('a proration does not take a discount that began after it', [1000, 2000, 1000], (l) => {
  l.subscribe(START, l.price(1000))
    .change('2024-02-20', { 0: { quantity: 2 } })
    .setCoupons('2024-03-05', half(l))
})

for (const [name, after] of [
  ['before a renewal', { interval: 'month' }],
  ['with no renewal since', { interval: 'year', interval_count: 50 }],
]) {
  const months = after.interval === 'month' ? 1 : 600
  history(`it keeps its discount on an invoice that has none, ${name}`, [1000 / 2, 3000 / 2, 3000 / 2], (l) => {
    const { invoices } = l
      .subscribe(START, l.price(1000 * months, after), { coupons: half(l) })
      .change('2024-02-20', { 0: { quantity: 3 } }, 'now')
    invoices.at(-1).discounts = []
  })
}

history('a backdated first period has the discount that the subscription was made with', [3000 / 2, 3000 / 2], (l) => {
  const { object, invoices } = l.subscribe('2024-01-25', l.price(3000), { anchor: '2024-03-05', coupons: half(l) })
  object.created = invoices[0].created = l.all('discount')[0].start = at('2024-02-10')
})

history('it takes one that began with it', [1000, 3000 / 2, 3000 / 2], (l) => {
  l.subscribe(START, l.price(1000))
    .setCoupons('2024-02-20', half(l))
    .change('2024-02-20', { 0: { quantity: 3 } })
})

history(
  'amount_off comes off once when the items were last billed apart',
  [1000 - 400, 1000 + 600 - 400, 1000 + 600 - 400],
  (l) => {
    l.subscribe(START, l.price(1000), { coupons: [l.coupon({ amount_off: 400 })] }).change(
      '2024-02-20',
      { 1: l.price(600) },
      'now',
    )
  },
)

history("where a coupon's products are not known, the lines show them", [300 / 2 + 1000], (l) => {
  const coupon = l.coupon({ percent_off: 50, applies_to: { products: ['prod_extra'] } })
  l.subscribe(START, [l.price(300, { product: 'prod_extra' }), l.price(1000)], { coupons: [coupon] })
  return () => void delete coupon.applies_to
})

history('a rate counts from the first line that has it', [6000, 6000 / 1.2, 6000 / 1.25], (l) => {
  l.subscribe(START, l.price(6000))
    .update('2024-01-20', { default_tax_rates: [l.taxRate(20)] })
    .update('2024-02-20', { default_tax_rates: [l.taxRate(25)] })
})

test('rounding on the lines makes no movement', async () => {
  const { view } = await account((l) => {
    l.subscribe(START, l.price(999), {
      default_tax_rates: [l.taxRate(19)],
      coupons: [l.coupon({ percent_off: 33.33 })],
    })
  })
  expect(await view('mrr_movements')).toMatchObject([
    { movement: 'new', change: expect.closeTo((999 * 0.6667) / 1.19, 6) },
  ])
})
