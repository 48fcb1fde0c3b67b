import type Stripe from 'stripe'
import { isWebUrl } from '../../engine/base/web-url.ts'
import { isListed } from '../../engine/billing/listed.ts'
import type { Param } from '../../engine/postgres/database.ts'
import type { Price } from './prices.ts'
import type { Shop } from './shop.ts'

/** A product as the shop shows it and as its API answers it. Of its metadata, only the category is public. */
export interface Product {
  id: string
  name: string
  description: string | null
  category: string | null
  images: string[]
  marketing_features: string[]
  shippable: boolean | null
  /** The default price first, then the cheapest. */
  prices: Price[]
}

export interface Offer {
  product: Product
  price: Price
}

export interface Filter {
  search?: string
  category?: string
  /** Keeps the products that have a price of this type, and only those prices. */
  type?: 'one_time' | 'recurring'
  page: number
}

const PAGE_SIZE = 24
const MAX_PRICES = 100
const MAX_CATEGORIES = 50

/** Chinese, Japanese and Thai put no spaces between words, so the index of words cannot find them. */
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u

// Every query takes the account as $1 and the shop's currency as $2.
const LISTED_PRODUCT = `product._account_id = $1 and ${isListed('product')}`

/** Leaves out each price whose cost we could not state: metered, pay-what-you-want, rounded down, or missing its tiers. */
const OFFERED_PRICE = `
  price._account_id = $1 and price.product = product.id and ${isListed('price')}
  and ($2::text is null or price.currency = $2)
  and price.recurring ->> 'usage_type' is distinct from 'metered'
  and price.transform_quantity ->> 'round' is distinct from 'down'
  and price.custom_unit_amount is null
  and case
    when price.billing_scheme = 'tiered' then price.tiers -> 0 is not null
    when price.type = 'recurring' then price.unit_amount is not null or price.unit_amount_decimal is not null
    else price.unit_amount is not null
  end`

const CATEGORY = ':schema._shop_category(product.metadata)'

/** `offset 0` keeps this one probe for each product. Postgres cannot estimate the JSON tests, and would read all prices. */
function hasPrice(condition = 'true'): string {
  return `exists (select from :schema.prices price where ${OFFERED_PRICE} and ${condition} offset 0)`
}

/** Plans are few among many goods, so the search for them starts from their prices. */
const MAY_BE_PLAN = `product.id = any(array(
  select product from :schema.prices where _account_id = $1 and active and type = 'recurring'
))`

function selectProducts(priceCondition = 'true'): string {
  return `
    select product._raw_data as product, ${CATEGORY} as category, to_jsonb(array(
      select price._raw_data from :schema.prices price
      where ${OFFERED_PRICE} and ${priceCondition}
      order by (price.id = product.default_price) is true desc, price.unit_amount, price.id
      limit ${MAX_PRICES}
    )) as prices`
}

interface Row {
  product: Stripe.Product
  category: string | null
  prices: Stripe.Price[]
}

async function query<T>(shop: Shop, text: string, ...params: Param[]): Promise<T[]> {
  // Postgres refuses U+0000, and the mirror stores it as U+FFFD.
  const clean = params.map((param) => (typeof param === 'string' ? param.replaceAll('\0', '\ufffd') : param))
  return shop.database.query<T>(text, [await shop.account(), shop.currency ?? null, ...clean])
}

/** Newest first. */
export async function listProducts(shop: Shop, filter: Filter): Promise<{ data: Product[]; has_more: boolean }> {
  const { search = '', category = null, type = null, page } = filter
  const ofType = '($3::text is null or price.type = $3)'
  const matchesSearch = UNSPACED_SCRIPT.test(search)
    ? `strpos(lower(concat(product.name, ' ', product.description)), lower($5)) > 0`
    : `($5 = '' or :schema._shop_words(product._raw_data) @@ :schema._shop_search($5))`
  const rows = await query<Row>(
    shop,
    `${selectProducts(ofType)}
    from (
      select id, created, default_price, metadata, _raw_data from :schema.products product
      where ${LISTED_PRODUCT} and ${hasPrice(ofType)} and ${type === 'recurring' ? MAY_BE_PLAN : 'true'}
        and ($4::text is null or ${CATEGORY} = $4) and ${matchesSearch}
      order by created desc, id
      limit ${PAGE_SIZE + 1} offset $6::int
    ) product
    order by created desc, id`,
    type,
    category,
    search,
    (page - 1) * PAGE_SIZE,
  )
  return { data: rows.slice(0, PAGE_SIZE).map(toProduct), has_more: rows.length > PAGE_SIZE }
}

export async function findProduct(shop: Shop, id: string): Promise<Product | undefined> {
  const text = `${selectProducts()} from :schema.products product where product.id = $3 and ${LISTED_PRODUCT} and ${hasPrice()}`
  return (await query<Row>(shop, text, id)).map(toProduct)[0]
}

/** Steps through the index from one category to the next, so its cost does not grow with the number of products. */
export async function listCategories(shop: Shop): Promise<string[]> {
  const firstAfter = (name: string): string => `(
    select ${CATEGORY} from :schema.products product
    where ${LISTED_PRODUCT} and ${CATEGORY} > ${name} and ${hasPrice()}
    order by 1 limit 1
  )`
  const rows = await query<{ name: string }>(
    shop,
    `with recursive category (name) as (
      select ${firstAfter("''")} union all select ${firstAfter('category.name')} from category where name is not null
    )
    select name from category where name is not null limit ${MAX_CATEGORIES}`,
  )
  return rows.map(({ name }) => name)
}

export async function listProductIds(shop: Shop, limit: number): Promise<string[]> {
  const text = `select id from :schema.products product where ${LISTED_PRODUCT} and ${hasPrice()} order by created desc limit $3::int`
  return (await query<{ id: string }>(shop, text, limit)).map(({ id }) => id)
}

/** What the mirror has for each of some price ids, and whether the shop offers it now. */
export async function findPrices(shop: Shop, ids: string[]): Promise<Map<string, Offer & { offered: boolean }>> {
  if (ids.length === 0) return new Map()
  const rows = await query<Row & { offered: boolean }>(
    shop,
    `select product._raw_data as product, ${CATEGORY} as category, jsonb_build_array(price._raw_data) as prices,
      (${LISTED_PRODUCT} and ${OFFERED_PRICE}) is true as offered
    from :schema.prices price
    join :schema.products product on product.id = price.product and product._account_id = $1
    where price._account_id = $1 and price.id = any($3::text[])`,
    ids.filter((id) => !id.includes('\0')),
  )
  return new Map(
    rows.flatMap((row) => {
      const product = toProduct(row)
      return product.prices.map((price) => [price.id, { product, price, offered: row.offered }])
    }),
  )
}

function toProduct({ product, category, prices }: Row): Product {
  return {
    id: product.id,
    name: product.name,
    description: product.description ?? null,
    category,
    images: (product.images ?? []).filter(isWebUrl),
    marketing_features: (product.marketing_features ?? []).flatMap(({ name }) => name || []),
    shippable: product.shippable ?? null,
    prices: prices.map(toPrice),
  }
}

function toPrice(price: Stripe.Price): Price {
  const { recurring } = price
  const tiers = price.tiers?.map((tier) => ({
    up_to: tier.up_to,
    unit_amount: Number(tier.unit_amount ?? tier.unit_amount_decimal ?? 0),
    flat_amount: Number(tier.flat_amount ?? tier.flat_amount_decimal ?? 0),
  }))
  return {
    id: price.id,
    nickname: price.nickname ?? null,
    currency: price.currency,
    recurring: recurring ? { interval: recurring.interval, interval_count: recurring.interval_count ?? 1 } : null,
    unit_amount: tiers ? null : Number(price.unit_amount ?? price.unit_amount_decimal),
    package_size: price.transform_quantity?.divide_by ?? 1,
    tiers_mode: price.tiers_mode ?? null,
    tiers: tiers ?? null,
    tax_behavior: price.tax_behavior ?? null,
  }
}
