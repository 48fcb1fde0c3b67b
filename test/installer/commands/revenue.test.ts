import { parse } from 'csv-parse/sync'
import { expect } from 'vitest'
import { addMonths } from '../../../engine/billing/revenue/figures.ts'
import { Ledger } from '../../support/billing/ledger.ts'
import { test } from '../../support/commands.ts'

const NOW = new Date().toISOString().slice(0, 7)
const LAST = addMonths(NOW, -1)
const NEEDED = 'subscriptions,invoices,invoice_items,customers,prices,coupons,discounts,tax_rates,balance_transactions'

/** Backfills what `write` writes, and answers a way to run the command on it. */
async function mirrored({ stripe, run }, write, objects = NEEDED) {
  const ledger = new Ledger()
  write(ledger)
  stripe.load(ledger.close())
  await run(`backfill --objects ${objects} --rate-limit 2000`)
  return (flags = '') => run(`revenue --stripe-account-id ${stripe.accountId} ${flags}`.trim())
}

test('the currency with the most subscribers comes first', async ({ cli }) => {
  const revenue = await mirrored(cli, (l) => {
    for (const currency of ['eur', 'usd', 'usd']) l.subscribe(`${LAST}-01`, l.price(900, { currency }))
  })

  expect((await revenue()).stdout.match(/MRR in \w+/g)).toEqual(['MRR in USD', 'MRR in EUR'])
})

test('it prints this month beside the last twelve, each currency apart and with its own decimals', async ({ cli }) => {
  const revenue = await mirrored(cli, (l) => {
    l.subscribe(`${addMonths(NOW, -15)}-01`, l.price(100_000, { interval: 'year' }))
    l.subscribe(`${LAST}-01`, l.price(1500, { currency: 'jpy' }))
    l.subscribe(`${LAST}-01`, l.price(12_340, { currency: 'kwd' }))
    l.subscribe(`${LAST}-01`, l.price(900), { trialEnd: `${LAST}-08` }).cancel(`${LAST}-05`)
    l.transaction(`${LAST}-01`, 'charge', 10_000, { fee: 320 })
    l.transaction(`${LAST}-01`, 'charge', 500, { currency: 'usdc' })
  })
  const [text, json, csv] = await Promise.all([revenue(), revenue('--json'), revenue('--csv')])

  expect(text).toMatchObject({ status: 0, stderr: '' })
  expect(text.stdout).toContain('MRR in USD: $83.33 from 1 subscriber')
  expect(text.stdout).toContain('MRR in JPY: ¥1,500 ')
  expect(text.stdout).toMatch(/MRR in KWD: KWD\s12\.340 /)
  expect(text.stdout).toMatch(new RegExp(`${LAST} +\\$100.00 +- +- +-\\$3.20 +\\$96.80`))
  expect(text.stdout).toContain('$83.33 a month for each subscriber')
  expect(text.stdout).toContain('Trial conversion in these months: 0.0% of 1 trial')
  expect(text.stdout).not.toContain('may be wrong')

  const { mrr, warnings } = JSON.parse(json.stdout)
  expect(warnings).toEqual([])
  const dollars = mrr.filter(({ currency }) => currency === 'usd')
  expect(dollars.map(({ month }) => month)).toEqual(
    Array.from({ length: 13 }, (_, index) => addMonths(NOW, index - 12)),
  )
  expect(dollars[0].ending).toBeCloseTo(100_000 / 12)

  expect(parse(csv.stdout, { columns: true }).filter(({ month }) => month === LAST)).toMatchObject([
    { currency: 'jpy', new: '1500', gross: '' },
    { currency: 'kwd', new: '12.34' },
    { currency: 'usd', ending: '83.33', fees: '-3.2', net: '96.8' },
    { currency: 'usdc', gross: '5' },
  ])
})

test("--month lists who moved, and a customer's name stays text in a spreadsheet and a terminal", async ({ cli }) => {
  const names = ['=HYPERLINK("x")', '+1', '-2', '@cmd', '\t=1', '007', 'Ann, "A"\nLee', 'Red\x1b[31m']
  const revenue = await mirrored(cli, (l) => {
    for (const [index, name] of names.entries()) {
      l.subscribe(`${addMonths(NOW, -2)}-01`, l.price(900 - index), { customer: l.customer({ name }) }).cancel(
        `${LAST}-05`,
      )
    }
  })
  const [text, csv, json] = await Promise.all(['', '--csv', '--json'].map((flag) => revenue(`--month ${LAST} ${flag}`)))

  const rows = parse(csv.stdout, { columns: true })
  expect(rows.map(({ name }) => name)).toEqual([
    `'=HYPERLINK("x")`,
    "'+1",
    "'-2",
    "'@cmd",
    "' =1",
    "'007",
    'Ann, "A"\nLee',
    'Red [31m',
  ])
  expect(rows[0]).toMatchObject({ movement: 'churn', starting: '9', change: '-9', ending: '0' })
  expect(text.stdout).toMatch(/^Red \[31m +cus_\w+ +churn +\$8.93 +-\$8.93 +\$0.00$/m)
  expect(JSON.parse(json.stdout).movements.map(({ name }) => name)).toEqual(names)
})

test('it says which tables are not chosen or not permitted, and what it cannot value', async ({ cli }) => {
  cli.stripe.intercept(({ path }) =>
    path === '/v1/balance_transactions'
      ? { status: 403, body: { error: { message: 'Needs rak_balance_read.' } } }
      : undefined,
  )
  const write = (l) => {
    const { object } = l.subscribe(`${NOW}-01`, l.price(1000))
    object.currency = 'eur'
    l.subscribe(`${NOW}-01`, l.price(700)).object.discounts = ['di_lost']
  }
  const revenue = await mirrored(cli, write, NEEDED.replace('invoice_items,', ''))
  const [text, json, csv] = await Promise.all([revenue(), revenue('--json'), revenue('--csv')])

  expect(JSON.parse(json.stdout).warnings.map(({ code, affects }) => [code, affects])).toEqual([
    ['not_chosen', 'mrr'],
    ['no_amount', 'mrr'],
    ['unknown_discount', 'mrr'],
    ['not_permitted', 'cash'],
  ])
  expect(text.stdout).toContain('MRR may be wrong: invoice_items is not chosen for this mirror.')
  expect(csv.stderr).toContain('Cash may be wrong: balance_transactions is not permitted to the Stripe key.')
  expect(parse(csv.stdout, { columns: true })).toMatchObject([{ ending: '7' }])
})

test('it names what is wrong with its arguments', async ({ cli }) => {
  const revenue = await mirrored(cli, () => {})
  const outcomes = await Promise.all(
    ['--month March', '--month 2999-01', '--csv --json', ''].map((flags) => revenue(flags)),
  )
  expect(outcomes).toMatchObject([
    { status: 1, stderr: expect.stringContaining('--month must be a year and a month') },
    { status: 1, stderr: expect.stringContaining('January 2999 has not begun') },
    { status: 1, stderr: expect.stringContaining('Choose one of --csv and --json') },
    { status: 0, stdout: expect.stringContaining('No subscription has had any MRR.') },
  ])
})
