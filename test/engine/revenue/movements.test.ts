import { expect, test } from 'vitest'
import { useAccounts } from './figures.ts'

const account = useAccounts()
const THIS_MONTH = new Date().toISOString().slice(0, 7)
const STILL = { currency: 'usd', new: 0, expansion: 0, contraction: 0, churn: 0, reactivation: 0 }

/** Ann grows, shrinks, leaves and returns. Bob joins with her and stays. Cy joins in February. */
function threeCustomers(l) {
  const [price, ann] = [l.price(1000), l.customer({ id: 'cus_ann' })]
  l.subscribe('2024-01-10', price, { customer: ann })
    .change('2024-02-20', { 0: { quantity: 4 } })
    .change('2024-03-20', { 0: { quantity: 3 } })
    .cancel('2024-04-20')
  l.subscribe('2024-06-10', { price, quantity: 2 }, { customer: ann })
  l.subscribe('2024-01-15', price, { customer: l.customer({ id: 'cus_bob', deleted: true }) })
  l.subscribe('2024-02-15', l.price(500, { product: 'prod_small' }), { customer: l.customer({ id: 'cus_cy' }) })
}

test('the five movements, in a row for every month up to the present one', async () => {
  const rows = await (await account(threeCustomers)).view('mrr_by_month', 'month')
  expect(rows.slice(0, 6)).toEqual([
    { ...STILL, month: '2024-01', starting: 0, new: 1000 + 1000, ending: 2000, subscribers: 2 },
    { ...STILL, month: '2024-02', starting: 2000, new: 500, expansion: 3000, ending: 5500, subscribers: 3 },
    { ...STILL, month: '2024-03', starting: 5500, contraction: -1000, ending: 4500, subscribers: 3 },
    { ...STILL, month: '2024-04', starting: 4500, churn: -3000, ending: 1500, subscribers: 2 },
    { ...STILL, month: '2024-05', starting: 1500, ending: 1500, subscribers: 2 },
    { ...STILL, month: '2024-06', starting: 1500, reactivation: 2000, ending: 3500, subscribers: 3 },
  ])
  expect(rows.at(-1)).toEqual({ ...STILL, month: THIS_MONTH, starting: 3500, ending: 3500, subscribers: 3 })
  expect(rows).toHaveLength((new Date().getUTCFullYear() - 2024) * 12 + new Date().getUTCMonth() + 1)
})

test("movements are those of a customer's total, at month ends only", async () => {
  const { view } = await account((l) => {
    const customer = l.customer()
    l.subscribe('2024-01-05', l.price(700), { customer }).cancel('2024-01-25')
    l.subscribe('2024-02-05', l.price(1000), { customer }).cancel('2024-03-05')
    l.subscribe('2024-03-25', l.price(1000), { customer }).cancel('2024-06-05')
    l.subscribe('2024-04-05', l.price(200), { customer }).cancel('2024-05-05')
  })
  expect(
    (await view('mrr_movements', 'month')).map(({ month, movement, change }) => [month, movement, change]),
  ).toEqual([
    ['2024-02', 'new', 1000],
    ['2024-04', 'expansion', 200],
    ['2024-05', 'contraction', -200],
    ['2024-06', 'churn', -1000],
  ])
  expect((await view('mrr_by_month', 'month')).at(-1)).toMatchObject({ month: THIS_MONTH, ending: 0, subscribers: 0 })
})

test('the present month is the subscriptions as they are, not as they were last billed', async () => {
  const { view } = await account((l) => {
    l.subscribe('2024-01-10', l.price(1000)).change(Math.floor(Date.now() / 1000), { 0: { quantity: 4 } }, 'none')
  })
  expect((await view('mrr_by_month', 'month')).at(-1)).toMatchObject({ starting: 1000, expansion: 3000, ending: 4000 })
})

test('currencies are kept apart, each from its own first month', async () => {
  const { view } = await account((l) => {
    const customer = l.customer()
    l.subscribe('2024-01-10', l.price(1000), { customer })
    l.subscribe('2024-02-10', l.price(900, { currency: 'eur' }), { customer })
  })
  expect((await view('mrr_by_month', 'month, currency')).slice(0, 3)).toMatchObject([
    { month: '2024-01', currency: 'usd', new: 1000 },
    { month: '2024-02', currency: 'eur', new: 900, ending: 900 },
    { month: '2024-02', currency: 'usd', ending: 1000 },
  ])
})

test('the ratios', async () => {
  const rows = await (await account(threeCustomers)).view('mrr_ratios', 'month')
  const near = (value) => expect.closeTo(value, 5)
  expect(rows.slice(0, 4)).toMatchObject([
    { customer_churn: null, revenue_churn: null, net_revenue_retention: null, revenue_per_customer: 2000 / 2 },
    { customer_churn: 0, revenue_churn: 0, net_revenue_retention: (2000 + 3000) / 2000 },
    { customer_churn: 0, revenue_churn: near(1000 / 5500), net_revenue_retention: near(4500 / 5500) },
    { customer_churn: near(1 / 3), revenue_churn: near(3000 / 4500), revenue_per_customer: 1500 / 2 },
  ])
})

test('a customer who returns is still of the first cohort', async () => {
  const rows = await (await account(threeCustomers)).view('mrr_cohorts', 'cohort, month')
  expect(rows.slice(0, 6).map((row) => [row.age, row.customer_retention, row.revenue_retention])).toEqual([
    [0, 1, 1],
    [1, 1, 5000 / 2000],
    [2, 1, 4000 / 2000],
    [3, 1 / 2, 1000 / 2000],
    [4, 1 / 2, 1000 / 2000],
    [5, 1, 3000 / 2000],
  ])
  expect(rows.at(-1)).toMatchObject({ cohort: '2024-02', month: THIS_MONTH, customers: 1, subscribers: 1, mrr: 500 })
})

test('a trial has converted once an invoice after it is paid', async () => {
  const { view } = await account((l) => {
    const trial = (trialEnd = '2024-02-10') => l.subscribe('2024-01-27', l.price(1000), { trialEnd })
    trial().cancel('2024-03-01')
    trial().cancel('2024-02-03')
    trial().update('2024-02-01', { outcome: 'open' })
    trial().pause('2024-02-10')
    trial('2099-01-01')
  })
  expect(await view('trial_conversion')).toMatchObject([
    { month: '2024-02', trials: 4, converted: 1, conversion: 1 / 4 },
  ])
})

test('a month divides into products, and an amount into its lines', async () => {
  const { view, ledger } = await account(threeCustomers)
  expect((await view('mrr_by_product', 'month, product')).slice(1, 3)).toMatchObject([
    { month: '2024-02', product: 'prod_main', mrr: 4000 + 1000, quantity: 5, subscribers: 2 },
    { month: '2024-02', product: 'prod_small', mrr: 500, quantity: 1, subscribers: 1 },
  ])

  const [{ id, invoices }] = ledger.subscriptions
  const source = (invoice, place) => ({ invoice: invoices[invoice].id, line: invoices[invoice].lines.data[place].id })
  expect(
    (await view('mrr_lines', 'month, subscription')).filter(({ subscription }) => subscription === id),
  ).toMatchObject([
    { month: '2024-01', mrr: 1000, ...source(0, 0) },
    { month: '2024-02', mrr: 4000, ...source(2, 1) },
    { month: '2024-03', mrr: 3000, ...source(3, 1) },
  ])
})

test("an item's MRR is its list amount, less discount and tax", async () => {
  const { view } = await account((l) => {
    l.subscribe('2024-01-10', l.price(2400), {
      coupons: [l.coupon({ percent_off: 50 })],
      default_tax_rates: [l.taxRate(20)],
    })
  })
  expect(await view('subscription_item_mrr')).toMatchObject([
    { list_mrr: 2400, discount: -1200, tax: -200, mrr: 1000, coupons: [{ percent_off: 50 }], problem: null },
  ])
})

test('cash, by category, month and settlement currency', async () => {
  const { view } = await account((l) => {
    const last = '2024-01-31 23:59:59'
    l.transaction(last, 'charge', 10_000, { fee: 320, status: 'pending' })
    l.transaction(last, 'dispute', -2000, { fee: 1500 })
    l.transaction(last, 'dispute_reversal', 500, { fee: -1500 })
    l.transaction(last, 'payout', -5000, { fee: 50 })
    const others = {
      charge_failure: -1000,
      partial_capture_reversal: -100,
      refund: -700,
      refund_failure: 200,
      fee: -40,
      tax: -8,
    }
    for (const [category, amount] of Object.entries(others)) l.transaction(last, category, amount)
    for (const category of ['topup', 'transfer', 'risk_reserved_funds', 'other_adjustment'])
      l.transaction(last, category, 999)
    l.transaction('2024-02-01', 'charge', 900, { currency: 'eur' })
    l.transaction('2024-04-10', 'payout', -900)
  })
  const none = { gross: 0, refunds: 0, disputes: 0, fees: 0, net: 0 }
  const january = { gross: 10_000 - 1000 - 100, refunds: -700 + 200, disputes: -2000 + 500, fees: -40 - 8 - 320 - 50 }
  expect(await view('revenue_by_month', 'month')).toEqual([
    { month: '2024-01', currency: 'usd', ...january, net: 8900 - 500 - 1500 - 418 },
    { month: '2024-02', currency: 'eur', ...none, gross: 900, net: 900 },
    { month: '2024-04', currency: 'usd', ...none },
  ])
})
