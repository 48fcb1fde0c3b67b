// The built CLI's revenue page, reading a Supabase install through the Management API, in a real browser.
import { once } from 'node:events'
import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { addMonths } from '../../engine/billing/revenue/figures.ts'
import { monthName } from '../../installer/commands/revenue/words.ts'
import { Ledger } from '../support/billing/ledger.ts'
import { startProject } from '../support/project.ts'

const MARKUP = '<img src=x onerror=alert(1)>'
const ago = (months) => addMonths(new Date().toISOString().slice(0, 7), -months)

function writeHistory() {
  const l = new Ledger()
  l.add('prod', 'product', { id: 'prod_main', name: MARKUP, active: true })
  const price = l.price(5000)
  l.subscribe(`${ago(5)}-01`, price, { customer: l.customer({ name: MARKUP }) }).change(`${ago(3)}-10`, {
    0: { quantity: 3 },
  })
  l.subscribe(`${ago(5)}-01`, price, { customer: l.customer({ name: 'Long'.repeat(30) }) }).cancel(`${ago(3)}-10`)
  l.subscribe(`${ago(1)}-01`, l.price(1500, { currency: 'jpy' }))
  l.subscribe(`${ago(1)}-01`, price)
  l.transaction(`${ago(3)}-10`, 'charge', 10_000, { fee: 320 })
  l.transaction(`${ago(3)}-12`, 'refund', -2500)
  return l.close()
}

const { stripe, supabase, cli, install, backfilled } = await startProject()

test('the page is empty with a warning while tables fill, and then shows and explains every figure', async () => {
  stripe.load(writeHistory())
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  const held = ['/v1/subscriptions', '/v1/balance_transactions']
  stripe.intercept(({ path }) =>
    held.includes(path) && supabase.edge.invocations['stripe-worker'] ? released : undefined,
  )
  await install({ objects: ['catalog', 'billing', 'customers', 'balance_transactions'] })

  const server = cli('dashboard --port 0')
  const url = /http:\S+(?=\/)/.exec(await once(server.child.stdout, 'data'))[0]
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })
  onTestFinished(async () => {
    server.child.kill()
    await Promise.all([server, browser.close()])
  })
  const page = await browser.newPage()
  page.setDefaultTimeout(90_000)
  const faults = []
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  page.on('request', (request) => !request.url().startsWith(url) && faults.push(request.url()))

  async function expectUsable() {
    await page.evaluate(axe.source)
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 360],
    ]) {
      await page.emulateMedia({ colorScheme })
      await page.setViewportSize({ width, height: 800 })
      const { violations } = await page.evaluate('axe.run()')
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width)
    }
  }

  await page.goto(url)
  await page.getByRole('link', { name: 'Revenue' }).click()
  await page.getByRole('heading', { level: 1, name: 'No revenue yet' }).waitFor()
  await page.getByText(/MRR may be wrong: subscriptions.* still filling/).waitFor()
  await expectUsable()

  release()
  await backfilled()
  await page.reload()
  expect(await page.locator('.headline b').textContent()).toBe('$200.00')
  expect(await page.getByRole('list', { name: 'Problems' }).count()).toBe(0)
  expect(await page.locator('.cohorts tbody tr').first().locator('td').allTextContents()).toEqual([
    '2',
    '100%',
    '50%',
    '50%',
    '50%',
    '50%',
  ])

  await page
    .getByLabel('Movements by month')
    .locator(`a[href*="${ago(3)}"] rect`)
    .click()
  await page.getByRole('heading', { name: monthName(ago(3)) }).waitFor()
  await page.getByRole('row', { name: `${MARKUP} Expansion +$100.00` }).waitFor()
  await page.getByRole('row', { name: /^Long.* Churn -\$50.00/ }).waitFor()
  expect(await page.locator('.ledger dd').allTextContents()).toEqual([
    '$100.00',
    '-$25.00',
    '$0.00',
    '-$3.20',
    '$71.80',
  ])
  expect(await page.locator('img').count()).toBe(0)
  await expectUsable()

  await page.getByRole('link', { name: 'JPY' }).click()
  await page.locator('.headline b', { hasText: '¥1,500' }).waitFor()
  expect(faults).toEqual([])
  expect((await fetch(`${url}/revenue?month=soon`)).status).toBe(400)
}, 300_000)
