import { afterAll, expect, test } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { createStorefront } from '../../../functions/stripe-storefront/app.tsx'
import { readShopSettings } from '../../../functions/stripe-storefront/settings.ts'
import { openShop } from '../../../functions/stripe-storefront/shop.ts'
import { createMigratedDatabase } from '../../support/database.ts'

const db = openDatabase({ url: await createMigratedDatabase() })
afterAll(db.close)

let sent = []
const watched = {
  ...db,
  query(text, params) {
    sent.push([text, params])
    return db.query(text, params)
  },
}
const access = { stripeKey: 'sk_test_unused', stripeApiUrl: 'http://127.0.0.1:1' }
const app = createStorefront(openShop(readShopSettings({}, 'https://shop.example'), watched, access))
const read = async (path, init?) => (await app.request(path, init)).text()

const beforeBackfill = await read('/')
await db.script(`
  insert into :schema._account_states (owner_id, id, livemode) values ('acct_1', 'acct_1', false);
  insert into :schema.products (_account_id, _raw_data)
  select 'acct_1', jsonb_build_object(
    'id', 'prod_' || n, 'name', 'Item number' || n, 'active', true, 'created', n / 7,
    'metadata', jsonb_build_object('category', 'Aisle ' || n % 12)
  ) from generate_series(1, 10000) n;
  insert into :schema.prices (_account_id, _raw_data)
  select 'acct_1', jsonb_build_object(
    'id', 'price_' || n, 'product', 'prod_' || n, 'active', true, 'currency', 'usd', 'unit_amount', n,
    'type', case when n <= 3 then 'recurring' else 'one_time' end,
    'recurring', case when n <= 3 then '{"interval": "month", "interval_count": 1}'::jsonb end
  ) from generate_series(1, 10000) n;
  analyze :schema.products, :schema.prices;`)
await read('/')

function scansOf(plan) {
  const rows = (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops']
  const own = plan['Relation Name'] ? [{ type: plan['Node Type'], rows }] : []
  return [...own, ...(plan.Plans ?? []).flatMap(scansOf)]
}

test('says so while nothing is mirrored', () => {
  expect(beforeBackfill).toContain('Nothing is for sale yet')
})

test.each([
  ['/', 3, 'Subscribe monthly'],
  ['/?page=3', 3, 'rel="prev" href="/?page=2"'],
  ['/?category=Aisle+7', 3, 'rel="next" href="/?category=Aisle+7&amp;page=2"'],
  ['/?q=number4321', 3, '$43.21'],
  // A search reads each product that matches, and its price.
  ['/?q=item', 3, 'Item number10000', 20_500],
  ['/?q=absent', 3, 'Nothing matches'],
  ['/products/prod_5000', 1, '$50.00'],
  ['/cart', 1, '$99.00'],
  ['/api/products', 1, '"has_more":true'],
])('among 10,000 products, %s takes %d indexed queries', async (path, queries, expected, mostRows = 500) => {
  sent = []
  const cookie = '__Host-shop_cart=price_900=1&price_9000=1'
  expect(await read(path, { headers: { cookie } })).toContain(expected)
  expect(sent).toHaveLength(queries)

  for (const [text, params] of sent) {
    const [row] = await db.query(`explain (analyze, format json) ${text}`, params)
    const scans = scansOf(row['QUERY PLAN'][0].Plan)
    expect(scans.map(({ type }) => type)).not.toContain('Seq Scan')
    expect(scans.reduce((sum, { rows }) => sum + rows, 0)).toBeLessThan(mostRows)
  }
})

test('pages neither repeat nor skip products of the same second', async () => {
  const pages = await Promise.all([1, 2, 3].map((page) => read(`/api/products?page=${page}`)))
  const numbers = pages.flatMap((page) => JSON.parse(page).data.map(({ id }) => Number(id.slice(5))))
  expect(new Set(numbers).size).toBe(72)
  expect(numbers.filter((number) => number > 9940)).toHaveLength(60)
  expect((await read('/sitemap.xml')).match(/<loc>/g)).toHaveLength(10_001)
})

test('no value is too long for the indexes', async () => {
  const noise = Array.from({ length: 40_000 }, () => crypto.randomUUID().replaceAll('-', ''))
  const product = { id: 'long', active: true, name: noise.join(''), metadata: { category: noise.join(' ') } }
  const insert = `insert into :schema.products (_account_id, _raw_data) values ('acct_1', $1) returning id`
  expect(await db.query(insert, [product])).toEqual([{ id: 'long' }])
  await db.query(`delete from :schema.products where id = 'long'`)
})
