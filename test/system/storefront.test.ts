import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { afterAll, describe, expect, test } from 'vitest'
import { seedShop } from '../../sandbox/shop/index.ts'
import { addMarkupProduct, addProduct, MARKUP, once, startMirror } from '../functions/storefront/mirror.ts'

let markupId
const { stripe, sql, change, openShop } = await startMirror((stripe) => {
  seedShop(stripe, { customers: 0 })
  markupId = addMarkupProduct(stripe)
  const images = stripe.all('product').flatMap((product) => product.images.filter((url) => url.endsWith('.svg')))
  const word = 'Hamper'.repeat(12)
  const longWords = { name: word, description: word, marketing_features: [{ name: word }] }
  addProduct(stripe, 'hamper', [once(9900)], { ...longWords, images: images.slice(0, 8) })
})
const shop = await openShop({ name: 'Daybreak Coffee', shippingCountries: ['US'] })
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })
afterAll(() => browser.close())

/** A fresh browser, whose test fails on a script error or on anything that the content security policy blocks. */
async function visit({ onTestFinished }, options = {}) {
  const page = await browser.newPage({ baseURL: shop.url, ...options })
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto('/')
  return page
}

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' })
const follow = (page, name) => page.getByRole('link', { name }).first().click()
const cartCount = (page, count) => page.getByRole('link', { name: `Cart ${count}`, exact: true }).waitFor()
const see = (page, text) => page.getByText(text, { exact: true }).first().waitFor()

describe.each([true, false])('with JavaScript enabled: %s', (javaScriptEnabled) => {
  test('a buyer browses, fills the cart, reloads and pays', async (context) => {
    const page = await visit(context, { javaScriptEnabled })
    await page.getByRole('searchbox').fill('jasmine')
    await page.keyboard.press('Enter')
    await see(page, 'Results for “jasmine”')
    await follow(page, 'Highland Single Origin')
    await page.getByLabel('1 kg').check()
    await button(page, 'Add to cart').click()
    await cartCount(page, 1)
    expect(page.url()).toContain(javaScriptEnabled ? '/products/' : '/cart')

    await follow(page, 'Daybreak Coffee')
    await follow(page, 'Tableware')
    await follow(page, 'Stoneware Mug')
    await button(page, 'Add to cart').click()
    await cartCount(page, 2)
    await page.goto('/cart')
    await button(page, 'One more Stoneware Mug').click()
    await cartCount(page, 3)
    await page.getByLabel('Quantity of Stoneware Mug').fill('4')
    await page.keyboard.press('Enter')
    await cartCount(page, 5)
    await see(page, '$159.00')
    await page.reload()
    await cartCount(page, 5)

    const sessions = stripe.count('checkout.session')
    await button(page, 'Checkout').dblclick()
    await button(page, 'Pay now').click()
    await see(page, 'Paid')
    await cartCount(page, 0)
    expect(stripe.count('checkout.session')).toBe(sessions + 1)
    const mirrored = () => sql`
      select payment_status, description, quantity::int from stripe.checkout_sessions s
      join stripe.checkout_session_line_items on checkout_session = s.id
      where s.id = ${page.url().split('/').at(-1)} order by description`
    await expect.poll(mirrored).toEqual([
      { payment_status: 'paid', description: 'Highland Single Origin', quantity: 1 },
      { payment_status: 'paid', description: 'Stoneware Mug', quantity: 4 },
    ])
  })

  test('a thumbnail chooses the large picture', async (context) => {
    const page = await visit(context, { javaScriptEnabled })
    await page.goto('/products/hamper')
    await page.getByAltText('View 3 of 8').click()
    const large = page.getByRole('img', { name: 'Hamper' })
    expect(await large.getAttribute('src')).toBe(stripe.get('product', 'hamper').images[2])
  })

  test('a subscriber pays, and cancels in the portal', async (context) => {
    const page = await visit(context, { javaScriptEnabled })
    await button(page, /\$280.00 per year/).click()
    await see(page, 'Then yearly')
    await button(page, 'Checkout').click()
    await button(page, 'Pay now').click()
    await see(page, 'Paid')
    const { subscription } = stripe.get('checkout.session', page.url().split('/').at(-1))

    await button(page, 'Manage subscription').click()
    await change(() => button(page, 'Cancel subscription').click())
    await follow(page, 'Return to the shop')
    await see(page, 'Paid')
    await expect
      .poll(() => sql`select status, cancel_at_period_end from stripe.subscriptions where id = ${subscription}`)
      .toEqual([{ status: 'active', cancel_at_period_end: true }])
  })
})

test('a quantity typed just before Checkout is the quantity bought', async (context) => {
  const page = await visit(context)
  await button(page, /\$280.00 per year/).click()
  await page.getByLabel('Quantity of Regulars Club').fill('3')
  await button(page, 'Checkout').click({ delay: 300 })
  await button(page, 'Pay now').waitFor()
  expect(stripe.get('checkout.session', page.url().split('/').at(-1)).amount_total).toBe(84_000)
})

test('markup stays text, even with no content security policy', async (context) => {
  const page = await visit(context, { bypassCSP: true })
  await page.getByRole('heading', { name: MARKUP }).first().click()
  await button(page, 'Add to cart').waitFor()
  expect(await page.title()).toBe(`${MARKUP} · Daybreak Coffee`)
  expect(JSON.parse(await page.locator('[type="application/ld+json"]').textContent()).name).toBe(MARKUP)
  await button(page, 'Add to cart').click()
  await follow(page, 'View cart')
  await button(page, `One more ${MARKUP}`).click()
  await cartCount(page, 2)
  expect(await page.locator('[onerror]').count()).toBe(0)

  const sitemap = await (await fetch(`${shop.url}/sitemap.xml`)).text()
  const parse = (xml) =>
    [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('loc')].map((loc) => loc.textContent)
  expect(await page.evaluate(parse, sitemap)).toContain(`${shop.url}/products/${encodeURIComponent(markupId)}`)
})

test.for([
  [320, 'light', 'failed'],
  [320, 'dark', 'succeeded'],
  [1280, 'light', 'succeeded'],
  [1280, 'dark', 'failed'],
])('at %d pixels in %s, every page fits and passes axe', async ([width, colorScheme, outcome], context) => {
  const page = await visit(context, { viewport: { width, height: 800 }, colorScheme })
  async function check(text) {
    await see(page, text)
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate('axe.run()')
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)
    expect.soft(found, page.url()).toEqual([])
    expect.soft(await page.evaluate('document.documentElement.scrollWidth'), page.url()).toBe(width)
  }

  for (const [path, text] of [
    ['/', 'All products'],
    ['/?q=zebra', 'Nothing matches'],
    ['/cart', 'Your cart is empty'],
    ['/nowhere', 'Page not found'],
    [`/products/${encodeURIComponent(markupId)}`, 'Choose an option'],
    ['/products/hamper', '$99.00'],
  ]) {
    await page.goto(path)
    await check(text)
  }
  await button(page, 'Add to cart').click()
  await check('View cart')
  for (const plan of ['Subscribe monthly', /\$280.00 per year/]) {
    await page.goto('/?category=Subscriptions')
    await button(page, plan).first().click()
    await check('Due today')
  }
  await button(page, 'Checkout').click()
  await button(page, /bank debit/).click()
  await check('Pending')
  stripe.settleCheckout(page.url().split('/').at(-1), outcome)
  await page.reload()
  await check(outcome === 'failed' ? 'Failed' : 'Paid')
})
