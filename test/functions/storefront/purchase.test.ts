import { afterEach, describe, expect, test } from 'vitest'
import { Buyer } from './buyer.ts'
import { addProduct, every, once, startMirror } from './mirror.ts'

const CREATE = 'POST /v1/checkout/sessions'

const { stripe, sql, change, openShop } = await startMirror((stripe) => {
  addProduct(stripe, 'mug', [once(2400), once(2200, 'eur')])
  addProduct(stripe, 'ebook', [once(900)], { shippable: false })
  addProduct(stripe, 'sticker', [once(10)])
  addProduct(stripe, 'club', [every('month', 1500), every('year', 15_000)])
  stripe.call('POST /v1/coupons', { id: 'ten', percent_off: 10 })
  stripe.call('POST /v1/promotion_codes', { code: 'TEN', promotion: { type: 'coupon', coupon: 'ten' } })
})
const shop = await openShop()

afterEach(() => stripe.deliveries.release())

async function buyerWith(price, url = shop.url) {
  const buyer = new Buyer(url)
  await buyer.add(price)
  return buyer
}

const lastParams = () => stripe.requests.findLast(({ endpoint }) => endpoint === CREATE).params

describe('the cart', () => {
  test('adds, changes and removes, and holds only ids and quantities', async () => {
    const buyer = await buyerWith('mug_0')
    await buyer.add('mug_0', 2)
    expect((await buyer.add('ebook_0')).text).toMatch(/Cart 4 .* Subtotal \$81.00/)
    expect(decodeURIComponent(buyer.cookies.get('shop_cart'))).toBe('mug_0=3&ebook_0=1')
    await buyer.post('/cart/update', { price: 'mug_0', quantity: 1 })
    await buyer.post('/cart/update', { price: 'ebook_0', quantity: 0 })
    expect((await buyer.get('/cart')).text).toMatch(/Cart 1 .* Subtotal \$24.00/)
  })

  test.each([
    ['mug_1', 1, 'only one currency'],
    ['club_1', 1, 'only one billing interval'],
    ['club_0', 999, 'at most 999'],
    ['mug_0', -1, 'from 1 to 999'],
    ['mug_0', 1.5, 'from 1 to 999'],
    ['unknown', 1, 'no longer sold'],
  ])('refuses %s × %d, and keeps what it had', async (price, quantity, reason) => {
    const buyer = await buyerWith('club_0')
    expect((await buyer.add(price, quantity)).text).toContain(reason)
    expect(decodeURIComponent(buyer.cookies.get('shop_cart'))).toBe('club_0=1')
  })

  test('explains an item that is no longer sold, and does not check out around it', async () => {
    await change(() => addProduct(stripe, 'kettle', [once(6800)]))
    const buyer = await buyerWith('kettle_0')
    await buyer.add('mug_0')
    await change(() => stripe.client.products.update('kettle', { active: false }))
    expect((await buyer.get('/cart')).text).toMatch(/Kettle This is no longer sold.* Subtotal \$24.00/)
    expect((await buyer.post('/checkout')).status).toBe(409)
    await buyer.post('/cart/update', { price: 'kettle_0', quantity: 0 })
    expect((await buyer.pay()).text).toContain('Total $24.00')
  })

  test('checks a damaged or edited cookie again', async () => {
    const buyer = new Buyer(shop.url)
    buyer.cookies.set('shop_cart', 'ebook_0=-3&%00=x&mug_0=1&mug_1=1')
    expect(await buyer.post('/checkout')).toMatchObject({
      status: 409,
      text: expect.stringMatching(/Cart 2 .*one currency/),
    })
  })

  test.each([{ origin: 'https://elsewhere.example' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }])(
    'refuses forms sent with %j',
    async (headers) => {
      const buyer = await buyerWith('mug_0')
      for (const path of ['/cart/add', '/cart/update', '/checkout', '/orders/cs_1/portal']) {
        expect((await buyer.post(path, { price: 'mug_0', quantity: 5 }, headers)).status).toBe(403)
      }
    },
  )
})

describe('checkout', () => {
  test('ends on a paid order that is in the mirror, and empties the cart', async () => {
    const buyer = await buyerWith('mug_0')
    await buyer.add('ebook_0', 2)
    const checkout = await buyer.post('/checkout', { unit_amount: 1 }, { 'x-forwarded-host': 'elsewhere.example' })
    await buyer.post(checkout.url, { action: 'apply', code: 'TEN' })
    const order = await buyer.post(checkout.url, { action: 'pay' })

    expect(order.url).toBe(`${shop.url}/orders/${checkout.id}`)
    expect(order.text).toMatch(/Cart 0 .* Paid .* Discount −\$4.20 Total \$37.80/)
    expect(order.text).not.toContain('Manage subscription')
    expect((await buyer.get('/cart')).text).toContain('Your cart is empty')
    const mirrored = () => sql`
      select payment_status, price, quantity::int from stripe.checkout_sessions s
      join stripe.checkout_session_line_items on checkout_session = s.id where s.id = ${order.id} order by price`
    await expect.poll(mirrored).toEqual([
      { payment_status: 'paid', price: 'ebook_0', quantity: 2 },
      { payment_status: 'paid', price: 'mug_0', quantity: 1 },
    ])

    await buyer.add('mug_0')
    stripe.requests.length = 0
    expect((await buyer.get(order.url)).text).toMatch(/Cart 1 .* Ebook Quantity 2 \$18.00 Mug Quantity 1 \$24.00/)
    expect(stripe.countRequests(/checkout/)).toBe(0)
  })

  test('makes one session for a double click, and another for another buyer or a second order', async () => {
    const [buyer, other] = [await buyerWith('mug_0'), await buyerWith('mug_0')]
    const before = stripe.count('checkout.session')
    const [first, second] = await Promise.all([buyer.post('/checkout'), buyer.post('/checkout')])
    expect(second.id).toBe(first.id)
    expect(stripe.count('checkout.session')).toBe(before + 1)
    expect((await other.post('/checkout')).id).not.toBe(first.id)

    // The buyer pays, and closes the tab before Stripe sends them back.
    stripe.completeCheckout(first.id)
    expect((await buyer.post('/checkout')).url).toBe(`${shop.url}/orders/${first.id}`)
    await buyer.add('mug_0')
    expect((await buyer.post('/checkout')).id).not.toBe(first.id)
  })

  test('waits out the conflict that Stripe answers to the second half of a double click', async () => {
    const buyer = await buyerWith('mug_0')
    stripe.fail(CREATE, { status: 409, code: 'idempotency_key_in_use' })
    expect((await buyer.post('/checkout')).url).toContain(`${stripe.url}/checkout/cs_`)
  })

  test('replaces a session that has expired', async () => {
    const buyer = await buyerWith('mug_0')
    const { id } = await buyer.post('/checkout')
    expect((await buyer.get(`/orders/${id}`)).text).toMatch(/Cart 1 .* not finished .* Return to checkout/)
    await stripe.client.checkout.sessions.expire(id)
    expect((await buyer.get(`/orders/${id}`)).text).toContain('This checkout has expired')
    expect((await buyer.pay()).text).toContain('Paid')
  })

  test('keeps the cart when Stripe refuses or fails', async () => {
    const buyer = await buyerWith('sticker_0')
    expect((await buyer.post('/checkout')).text).toContain('too small')
    await buyer.add('mug_0')
    stripe.fail(CREATE, { status: 500, headers: { 'stripe-should-retry': 'false' } })
    expect(await buyer.post('/checkout')).toMatchObject({
      status: 502,
      text: expect.stringContaining('not been charged'),
    })
    expect((await buyer.pay()).text).toContain('Total $24.10')
  })

  test('passes on the settings for tax, capture and shipping', async () => {
    const { url } = await openShop({ automaticTax: true, manualCapture: true, shippingCountries: ['de', 'AT'] })
    const buyer = await buyerWith('mug_0', url)
    const order = await buyer.pay()
    expect(order.text).toMatch(/Authorized .* Ships to .* DE/)
    expect(lastParams().automatic_tax).toEqual({ enabled: true })
    await stripe.client.paymentIntents.capture(stripe.get('checkout.session', order.id).payment_intent)
    expect((await buyer.get(order.url)).text).toContain('Paid')

    await (await buyerWith('ebook_0', url)).post('/checkout')
    expect(lastParams().shipping_address_collection).toBeUndefined()
    expect((await (await buyerWith('club_0', url)).pay()).text).toContain('Paid')
  })
})

describe('an order', () => {
  test.each([
    ['mug_0', 'succeeded', 'Paid'],
    ['mug_0', 'failed', 'Failed'],
    ['club_0', 'failed', 'Failed'],
  ])('of %s is pending until its debit has %s, with no webhook', async (price, outcome, label) => {
    stripe.deliveries.hold()
    const buyer = await buyerWith(price)
    const order = await buyer.pay('later')
    expect(order.text).toMatch(/Cart 0 .* Pending (Mug|Club)/)
    stripe.settleCheckout(order.id, outcome)
    expect((await buyer.get(order.url)).text).toContain(label)
    expect(await sql`select from stripe.checkout_sessions where id = ${order.id}`).toHaveLength(0)
  })

  test('opens, with its portal, only in the browser that placed it', async () => {
    stripe.deliveries.hold()
    const buyer = await buyerWith('club_0')
    expect((await buyer.add('mug_0')).text).toContain('Due today $39.00 Then monthly $15.00')
    const order = await buyer.pay()
    expect(order.text).toMatch(/Paid .* Manage subscription/)

    const copycat = new Buyer(shop.url)
    copycat.cookies.set('shop_buyer', stripe.get('checkout.session', order.id).metadata.shop_buyer)
    for (const _ of ['from Stripe', 'from the mirror']) {
      for (const stranger of [new Buyer(shop.url), await buyerWith('mug_0'), copycat]) {
        expect((await stranger.get(order.url)).status).toBe(404)
        expect((await stranger.post(`${order.url}/portal`)).status).toBe(404)
      }
      await change(() => stripe.deliveries.release())
    }
    expect((await buyer.get('/orders/cs_test_unknown')).status).toBe(404)

    const portal = await buyer.post(`${order.url}/portal`)
    expect(portal.text).toMatch(/Billing portal .* Club Renews/)
    expect(portal.html).toContain(`href="${order.url}"`)
  })
})

describe('POST /api/checkout', () => {
  const item = { price: 'mug_0', quantity: 1 }
  async function checkout(body, { buyer = new Buyer(shop.url), headers = {} } = {}) {
    const { status, html } = await buyer.request('/api/checkout', {
      method: 'POST',
      body: typeof body === 'string' ? body : JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    })
    return { status, ...JSON.parse(html) }
  }

  test('answers a URL, which leads to the order only for a caller that kept its cookies', async () => {
    const buyer = new Buyer(shop.url)
    const { url } = await checkout({ items: [{ ...item, quantity: 2 }] }, { buyer })
    const thanks = await new Buyer(shop.url).post(url, { action: 'pay' })
    expect(thanks.text).toContain('Thank you')
    expect(thanks.text).not.toContain('Mug')
    expect((await buyer.get(thanks.url)).text).toMatch(/Paid .* Total \$48.00/)
  })

  test("serves another site's front end, and returns to its page", async () => {
    const { url } = await openShop({ returnUrl: 'https://app.example/done?from=shop' })
    const headers = { origin: 'https://app.example', 'idempotency-key': crypto.randomUUID() }
    const preflight = await fetch(`${url}/api/checkout`, { method: 'OPTIONS', headers })
    expect(preflight.headers.get('access-control-allow-origin')).toBe('*')

    const click = () => checkout({ items: [item] }, { buyer: new Buyer(url), headers })
    expect(await click()).toEqual(await click())
    expect(lastParams().success_url).toBe('https://app.example/done?from=shop&session_id={CHECKOUT_SESSION_ID}')
  })

  test('takes a body of unknown length, up to a limit', async () => {
    const stream = (text) => {
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, duplex: 'half' }
      return fetch(`${shop.url}/api/checkout`, { ...init, body: new Blob([text]).stream() })
    }
    expect((await stream(JSON.stringify({ items: [item] }))).status).toBe(200)
    expect((await stream(' '.repeat(70_000))).status).toBe(413)
  })

  test.each([
    ['body', '{'],
    ['body', 'null'],
    ['items', {}],
    ['items', { items: [] }],
    ['items[0]', { items: ['mug_0'] }],
    ['items[0].price', { items: [{ quantity: 1 }] }],
    ['items[1].price', { items: [item, { price: 'unknown', quantity: 1 }] }],
    ['items[1].price', { items: [item, item] }],
    ['items[0].quantity', { items: [{ ...item, quantity: 0 }] }],
    ['items[0].quantity', { items: [{ ...item, quantity: '1' }] }],
    ['items[0].unit_amount', { items: [{ ...item, unit_amount: 1 }] }],
    ['success_url', { items: [item], success_url: 'https://elsewhere.example' }],
    ['items', { items: [item, { price: 'mug_1', quantity: 1 }] }],
    ['Content-Type', { items: [item] }, { 'content-type': 'text/plain' }],
    ['Idempotency-Key', { items: [item] }, { 'idempotency-key': '1' }],
  ])('names %s in %j', async (field, body, headers?) => {
    const before = stripe.countRequests(CREATE)
    expect(await checkout(body, { headers })).toEqual({ status: 400, field, error: expect.stringContaining(field) })
    expect(stripe.countRequests(CREATE)).toBe(before)
  })
})
