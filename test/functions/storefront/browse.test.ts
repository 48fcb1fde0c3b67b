import { expect, test } from 'vitest'
import { Buyer } from './buyer.ts'
import { addMarkupProduct, addProduct, every, MARKUP, once, startMirror } from './mirror.ts'

const tiers = [
  { up_to: 4, unit_amount: 4400 },
  { up_to: 'inf', unit_amount: 3900 },
]
let markupId

const { stripe, sql, change, openShop } = await startMirror((stripe) => {
  addProduct(stripe, 'mug', [once(2400), { ...once(3000), nickname: 'Large' }], {
    description: 'For café crème',
    images: ['https://pictures.example/mug.png'],
    marketing_features: [{ name: 'Dishwasher safe' }],
    metadata: { category: 'Tableware', supplier: 'confidential' },
  })
  addProduct(stripe, 'tea', [once(1500, 'jpy')], { name: '宇治抹茶', metadata: { category: 'Drinks' } })
  addProduct(stripe, 'club', [every('year', 15_000), every('month', 1500)])
  addProduct(stripe, 'office', [
    { recurring: { interval: 'month' }, billing_scheme: 'tiered', tiers_mode: 'volume', tiers },
  ])
  addProduct(stripe, 'seats', [{ ...every('month', 1000), transform_quantity: { divide_by: 5, round: 'up' } }])
  addProduct(stripe, 'lookups', [{ unit_amount_decimal: '0.25', recurring: { interval: 'month' } }])
  addProduct(stripe, 'metered', [{ unit_amount: 5, recurring: { interval: 'month', usage_type: 'metered' } }])
  addProduct(stripe, 'donation', [{ custom_unit_amount: { enabled: true } }], { metadata: { category: 'Giving' } })
  addProduct(stripe, 'hidden', [once(100)], { metadata: { storefront: 'hidden' } })
  addProduct(stripe, 'negotiated', [{ ...once(100), metadata: { storefront: 'hidden' } }])
  addProduct(stripe, 'priceless', [])
  markupId = addMarkupProduct(stripe)
})
const shop = await openShop({ name: 'Daybreak', tagline: 'Good coffee' })
const buyer = new Buyer(shop.url)

const api = async (path, url = shop.url) => (await fetch(`${url}/api${path}`)).json()
const ids = async (query = '', url?) => (await api(`/products${query}`, url)).data.map(({ id }) => id).sort()
const structuredData = (html) => JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/s.exec(html)[1])

test('shows goods in a grid and plans in a pricing table, without asking Stripe', async () => {
  stripe.requests.length = 0
  const { text, html } = await buyer.get('/')
  for (const path of ['/products/mug', '/sitemap.xml', '/api/products']) await buyer.get(path)
  await new Buyer(shop.url).add('mug_0')

  expect(html).toContain('<title>Daybreak · Good coffee</title>')
  expect(text).toContain('Mug From $24.00')
  expect(text).toContain('宇治抹茶 ¥1,500')
  expect(text).toContain('Club $15.00 per month Subscribe monthly $150.00 per year Save 16%')
  expect(stripe.requests).toEqual([])
})

test('states unusual prices truthfully, and leaves out those it cannot state', async () => {
  const { text } = await buyer.get('/')
  expect(text).toMatch(/Office \$44.00 per month for one .*1 to 4 \$44.00 each 5 or more \$39.00 each/)
  expect(text).toContain('Seats $10.00 per month for every 5')
  expect(text).toContain('Lookups $0.0025 per month')
  expect(text).not.toContain('Giving')
  expect(await ids()).toEqual([markupId, 'club', 'lookups', 'mug', 'office', 'seats', 'tea'])
  for (const id of ['metered', 'donation', 'hidden', 'negotiated', 'priceless']) {
    expect((await buyer.get(`/products/${id}`)).status).toBe(404)
    expect((await buyer.add(`${id}_0`)).status).toBe(409)
  }
})

test('a product has a page and an API answer, and neither shows its metadata', async () => {
  const { text, html } = await buyer.get('/products/mug')
  expect(text).toMatch(/Mug For café crème .* \$24.00 Large \$30.00 .* Dishwasher safe/)
  expect(html).toContain('<meta property="og:image" content="https://pictures.example/mug.png"/>')
  expect(html).toContain(`<link rel="canonical" href="${shop.url}/products/mug"/>`)
  expect(structuredData(html).offers).toMatchObject([{ price: 24, priceCurrency: 'USD' }, { price: 30 }])

  const product = await api('/products/mug')
  expect(product).toMatchObject({
    category: 'Tableware',
    prices: [{ id: 'mug_0', unit_amount: 2400 }, { id: 'mug_1' }],
  })
  expect(html + JSON.stringify(product)).not.toContain('confidential')
})

test.each([
  ['?q=MU', ['mug']],
  ['?q=creme+cafe', ['mug']],
  ['?q=抹茶', ['tea']],
  ['?q=mug+club', []],
  [`?q=${encodeURIComponent(`%' | !\\:*\0`)}`, []],
  ['?category=Drinks', ['tea']],
  ['?category=Drinks&q=mug', []],
])('%s finds %j', async (query, expected) => {
  expect(await ids(query)).toEqual(expected)
})

test('markup stays text in pages, JSON-LD and the sitemap', async () => {
  const path = `/products/${encodeURIComponent(markupId)}`
  const shopper = new Buyer(shop.url)
  const pages = [
    await shopper.get(path),
    await shopper.get('/'),
    await shopper.get(`/?${new URLSearchParams({ q: MARKUP, category: MARKUP })}`),
    await shopper.add(`${markupId}_0`),
    await shopper.pay(),
  ]
  for (const { html, status, headers } of pages) {
    expect(status).toBe(200)
    expect(html).toContain('&lt;/script&gt;&lt;img')
    expect(html).not.toMatch(/<img src=x|javascript:|"><b>\.png/)
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'sha256-[^ ]+';/)
  }
  expect(structuredData(pages[0].html).name).toBe(MARKUP)
  expect((await api(path)).images).toHaveLength(1)
  expect((await shopper.get('/sitemap.xml')).html).toContain(`<loc>${shop.url}/products/a%26b%3Cc%3E%22d%20e</loc>`)
})

test('archived and deleted products and prices vanish once they are mirrored', async () => {
  await change(() => addProduct(stripe, 'kettle', [once(6800), once(7800), once(8800)]))
  const offered = async () => (await api('/products/kettle')).prices?.map(({ id }) => id)
  expect(await offered()).toEqual(['kettle_0', 'kettle_1', 'kettle_2'])
  await change(() => stripe.client.prices.update('kettle_0', { active: false }))
  await change(() => stripe.remove('price', 'kettle_1', { event: 'price.deleted' }))
  expect(await offered()).toEqual(['kettle_2'])

  await change(() => stripe.client.products.update('kettle', { active: false }))
  expect((await buyer.get('/sitemap.xml')).html + (await buyer.get('/')).html).not.toContain('kettle')
  await change(() => stripe.client.products.update('kettle', { active: true }))
  expect(await offered()).toEqual(['kettle_2'])
  await change(() => stripe.remove('product', 'kettle', { event: 'product.deleted' }))
  expect((await buyer.get('/products/kettle')).status).toBe(404)
})

test("sells one account's products, in the shop's currency", async () => {
  await sql`insert into stripe._account_states (owner_id, id, livemode) values (${stripe.accountId}, 'acct_connected', false)`
  for (const table of [sql`stripe.products`, sql`stripe.prices`]) {
    await sql`insert into ${table} (_raw_data, _account_id)
      select replace(_raw_data::text, '"tea', '"theirs')::jsonb, 'acct_connected' from ${table}`
  }
  expect(await ids('', (await openShop({ currency: 'JPY' })).url)).toEqual(['tea'])
  expect((await api('/products/mug')).prices).toHaveLength(2)
})

test('has pages for nothing found, and the API has errors', async () => {
  expect(await buyer.get('/?q=zebra')).toMatchObject({ status: 200, text: expect.stringContaining('Nothing matches') })
  for (const path of ['/nowhere', '/products/%00', '/products/%E0%A4', '/?page=2', '/?page=-1']) {
    expect(await buyer.get(path)).toMatchObject({ status: 404, text: expect.stringContaining('Page not found') })
  }
  expect(await api('/products?page=0')).toMatchObject({ field: 'page' })
  expect(await api('/products/hidden')).toEqual({ error: 'The shop does not offer this product.' })
  expect(await api('/nowhere')).toEqual({ error: 'No such route.' })
  expect((await buyer.get('/products/mug/')).status).toBe(200)
})

test('a database that fails gets an error page that gives nothing away', async ({ onTestFinished }) => {
  await sql`alter table stripe.prices rename to away`
  onTestFinished(async () => void (await sql`alter table stripe.away rename to prices`))
  const { status, text } = await buyer.get('/')
  expect(status).toBe(500)
  expect(text).toContain('Something went wrong')
  expect(text).not.toContain('prices')
  expect(await api('/products')).toEqual({ error: 'The shop could not answer. Its log has the reason.' })
})
