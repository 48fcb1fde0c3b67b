import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { afterAll, expect, test } from 'vitest'
import { addExampleProduct, serveExample } from '../../sandbox/example.ts'
import { startProject } from '../support/project.ts'

const { stripe, supabase, sql, cli } = await startProject({ cron: 'automatic' })
addExampleProduct(stripe)
for (const line of ['supabase install --billing --wait --rate-limit 400', 'supabase expose']) {
  expect(await cli(line)).toMatchObject({ status: 0 })
}
const app = await serveExample(supabase)
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })
afterAll(() => Promise.all([browser.close(), app.stop()]))

const REPORT = 'Weigh what comes out'
const PAYWALL = 'Reports are for members'

/** A fresh browser, whose test fails on a script error, a blocked resource, or a request beyond the sandbox. */
async function visit({ onTestFinished }, path, options = {}) {
  const page = await browser.newPage({ baseURL: app.url, ...options })
  const faults = []
  const origins = [app.url, supabase.url, stripe.url]
  page.on('request', (request) => origins.includes(new URL(request.url()).origin) || faults.push(request.url()))
  page.on('console', (message) => message.text().includes('Content Security') && faults.push(message.text()))
  page.on('pageerror', (error) => faults.push(error.message))
  onTestFinished(() => page.close().then(() => expect(faults).toEqual([])))
  await page.goto(path)
  return page
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click()
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click()
const see = (page, text) => page.getByText(text).first().waitFor()

async function enter(page, button, email, password = 'correct horse') {
  await page.getByLabel('Email').fill(email)
  await page.getByLabel('Password').fill(password)
  await press(page, button)
}

/** What the Data API gives this browser's user, whatever the pages choose to show. */
function rowsFor(page) {
  // As text, since Vitest would rewrite the import.
  return page.evaluate(`import('/client.js').then(({ supabase }) => Promise.all(
    ['reports', 'stripe_access', 'stripe_subscriptions'].map(async (name) => (await supabase.from(name).select()).data.length)
  ))`)
}

test('a user pays and is let in before any webhook, cancels, and is shut out when the period ends', async (context) => {
  const [ada, bo] = await Promise.all([visit(context, '/reports'), visit(context, '/reports')])
  await enter(ada, 'Create account', 'ada@example.com')
  await enter(bo, 'Create account', 'bo@example.com')
  await Promise.all([see(ada, PAYWALL), see(bo, PAYWALL)])

  stripe.deliveries.hold()
  await follow(ada, 'See the plans')
  await press(ada, 'Choose Monthly')
  await press(ada, 'Pay now')
  await see(ada, REPORT)
  expect(ada.url()).toBe(`${app.url}/reports`)
  const [subscription] = stripe.all('subscription').slice(-1)
  expect(await sql`select type from stripe.events where data::text like ${`%${subscription.id}%`}`).toEqual([])
  expect(await rowsFor(ada)).toEqual([3, 1, 1])

  // The address that she came back to opens nothing for anyone else.
  await bo.goto(`/reports?session_id=${stripe.all('checkout.session').at(-1).id}`)
  await Promise.all([see(bo, PAYWALL), see(bo, 'not a Checkout Session of yours')])
  expect(await rowsFor(bo)).toEqual([0, 0, 0])
  await follow(bo, 'Account')
  await press(bo, 'Manage billing')
  await see(bo, 'You have none.')

  await stripe.deliveries.release()
  await follow(ada, 'Account')
  await press(ada, 'Manage billing')
  await press(ada, 'Cancel subscription')
  await see(ada, 'Ends on')
  await expect
    .poll(() => sql`select from stripe.subscriptions where id = ${subscription.id} and cancel_at_period_end`)
    .toHaveLength(1)
  await follow(ada, 'Return to the shop')
  await see(ada, 'Pro, until')
  await follow(ada, 'Reports')
  await see(ada, REPORT)

  await follow(ada, 'Account')
  await press(ada, 'Manage billing')
  await press(ada, 'Sandbox: end this period now')
  await follow(ada, 'Return to the shop')
  await see(ada, 'Your account')
  await expect.poll(() => rowsFor(ada)).toEqual([0, 0, 1])
  await follow(ada, 'Reports')
  await see(ada, PAYWALL)
})

test.for(['light', 'dark'])('each page fits a phone and passes axe, in %s mode', async (colorScheme, context) => {
  const page = await visit(context, '/', { colorScheme, viewport: { width: 320, height: 640 }, bypassCSP: true })
  async function check(text) {
    await see(page, text)
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate('axe.run()')
    expect(
      violations.map(({ id }) => id),
      text,
    ).toEqual([])
    expect(await page.evaluate('document.documentElement.scrollWidth'), text).toBe(320)
  }
  const email = `${'long'.repeat(12)}.${colorScheme}@example.com`

  await check('$180')
  await press(page, 'Choose Lifetime')
  await enter(page, 'Sign in', email)
  await check('Invalid login credentials')
  await press(page, 'Create account')
  await see(page, '$180')
  await follow(page, 'Reports')
  await check(PAYWALL)
  await follow(page, 'Pricing')
  await press(page, 'Choose Lifetime')
  await press(page, 'Pay now')
  await check(REPORT)
  await follow(page, 'Account')
  await check(email)
  await press(page, 'Sign out')
  await page.getByRole('link', { name: 'Sign in' }).waitFor()
})
