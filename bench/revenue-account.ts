// The account on which revenue is measured: 1,000 subscriptions with 20 invoices each, and copies of them.
import type { Sql } from 'postgres'
import { seedLarge } from '../sandbox/shop/index.ts'
import { seededRandom } from '../sandbox/shop/random.ts'
import { DAY, type Fields, type StripeObject, startStripe } from '../sandbox/stripe/index.ts'
import { Ledger } from '../test/support/billing/ledger.ts'
import { insertAccount } from '../test/support/billing/rows.ts'

const SUBSCRIPTIONS = 1000
const ACCOUNT = 'acct_bench'
const COPIED = 'customers subscriptions subscription_items invoices invoice_line_items invoice_items discounts'.split(
  ' ',
)

/** A fifth have a second item, a fifth a coupon and a fifth inclusive tax. Half change mid-period, and a fifth end. */
function writeHistory(): StripeObject[] {
  const { next, chance, pick } = seededRandom()
  const ledger = new Ledger()
  const now = Math.floor(Date.now() / 1000)
  const tiered = ledger.price(
    [
      [5, 700],
      [null, 650],
    ],
    { tiers_mode: 'graduated' },
  )
  const prices = [ledger.price(900), ledger.price(2900), ledger.price(9900), tiered]
  const extra = ledger.price(500, { product: 'prod_extra' })
  const terms = [
    { percent_off: 20 },
    { amount_off: 300 },
    { percent_off: 50, duration: 'repeating', duration_in_months: 3 },
  ]
  const coupons = terms.map((fields) => ledger.coupon(fields))
  const rate = ledger.taxRate(20)

  for (let count = 0; count < SUBSCRIPTIONS; count++) {
    const start = now - Math.round((0.5 + next()) * 645 * DAY)
    const partWay = (share: number): number => start + Math.round((now - start) * share)
    const items = [{ price: pick(prices), quantity: pick([1, 1, 3, 8]) }, ...(chance(0.2) ? [extra] : [])]
    const subscription = ledger.subscribe(start, items, {
      coupons: chance(0.2) ? [pick(coupons)] : [],
      ...(chance(0.2) && pick<Fields>([{ default_tax_rates: [rate] }, { automaticTax: rate }])),
    })
    if (chance(0.5)) subscription.change(partWay(next() / 2), { 0: { price: pick(prices), quantity: pick([2, 5]) } })
    if (chance(0.2)) subscription.cancel(partWay(0.5 + next() / 2))
  }
  return ledger.close()
}

/** The ledger writes only the fields that bear on revenue. The sandbox's give each row its real size. */
async function withAllFields(objects: StripeObject[]): Promise<StripeObject[]> {
  const stripe = await startStripe()
  seedLarge(stripe, { objects: 10 })
  const models = new Map(['customer', 'subscription', 'invoice'].map((type) => [type, stripe.all(type)[0]]))
  await stripe.close()
  return objects.map((object) => ({ ...models.get(object.object), ...object }))
}

export async function loadFirstThousand(sql: Sql): Promise<void> {
  await insertAccount(sql, await withAllFields(writeHistory()), ACCOUNT)
  for (const table of COPIED)
    await sql`create table ${sql(`first_${table}`)} as select _raw_data from stripe.${sql(table)}`
}

/** Adds the first thousand again under other ids. */
export async function addCopy(sql: Sql, copy: number): Promise<void> {
  for (const table of COPIED) {
    await sql`
      insert into stripe.${sql(table)} (_raw_data, _account_id)
      select regexp_replace(_raw_data::text, '"(cus|sub|si|in|il|ii|di)_([0-9a-z]+X)XXX', ${`"\\1_\\2${String(copy).padStart(3, '0')}`}, 'g')::jsonb, ${ACCOUNT}
      from ${sql(`first_${table}`)}`
  }
}
