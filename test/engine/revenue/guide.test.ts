// Runs the queries of docs/revenue.md as they are printed.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { addMonths } from '../../../engine/billing/revenue/figures.ts'
import { useAccounts } from './figures.ts'

const PAGE = readFileSync(new URL('../../../docs/revenue.md', import.meta.url), 'utf8')
const account = useAccounts()
const ago = (months) => `${addMonths(new Date().toISOString().slice(0, 7), -months)}-01`

test('every query answers what the page says, and so does its example', async () => {
  const { sql } = await account(
    (l) => {
      l.subscribe(
        ago(14),
        { price: l.price(12_000, { interval: 'year' }), quantity: 6 },
        {
          customer: l.customer({ id: 'cus_123', name: 'Stays' }),
          coupons: [l.coupon({ percent_off: 25 })],
          default_tax_rates: [l.taxRate(20)],
        },
      )
      l.subscribe(ago(14), l.price(1250), { customer: l.customer({ id: 'cus_left' }) }).cancel(ago(1))
      l.subscribe(ago(0), l.price(9000), { customer: l.customer({ name: 'Joins' }) })
      l.subscribe(ago(0), l.price(100, { id: 'price_usd' })).object.currency = 'eur'
    },
    { oldToo: false },
  )
  const answers = []
  for (const [, query] of PAGE.matchAll(/^```sql\n(.*?);\n```/gms)) {
    const [{ rows }] = await sql.unsafe(`select json_agg(answer) as rows from (${query}) answer`)
    answers.push(rows)
  }

  const [months, largest, left, lines, retention, problems, ...others] = answers
  expect(months.slice(0, 2)).toMatchObject([
    { month: ago(0), new: 9000, ending: 3750 + 9000, subscribers: 2 },
    { month: ago(1), churn: -1250, ending: 3750, subscribers: 1 },
  ])
  expect(largest).toMatchObject([
    { name: 'Joins', mrr: 9000 },
    { name: 'Stays', mrr: 3750 },
  ])
  expect(left).toEqual([{ customer: 'cus_left', currency: 'usd', lost: 1250 }])
  expect(lines).toHaveLength(15)
  expect(lines[0]).toMatchObject({
    list_mrr: 6000,
    discount: -1500,
    tax: -750,
    mrr: 3750,
    invoice: expect.stringMatching(/^in_/),
  })
  expect(retention).toEqual([{ currency: 'usd', retention: 3750 / (3750 + 1250) }])
  expect(problems).toMatchObject([{ problem: 'no_amount', price: 'price_usd' }])
  expect(others).toEqual([])
})
