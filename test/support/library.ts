import { test as base } from 'vitest'
import { connect, createMigratedDatabase } from './database.ts'
import { joinMirror } from './mirror.ts'

let shared

/** Its tests run side by side in one database. `mirror(config)` gives each a Stripe account of its own. */
export const test = base.extend({
  async mirror({ onTestFinished }, use) {
    shared ??= createMigratedDatabase().then((databaseUrl) => ({ databaseUrl, sql: connect(databaseUrl) }))
    const database = await shared
    await use(async (config) => {
      const mirror = await joinMirror({ ...database, onTestFinished }, config)
      const { sql, stripe } = mirror
      const rows = (table) =>
        sql`select * from stripe.${sql(table)} where _account_id = ${stripe.accountId} order by id`
      const addCustomer = (fields) => stripe.call('POST /v1/customers', fields)
      return { ...mirror, rows, addCustomer }
    })
  },
}).concurrent

export function manyCustomers(count, firstCreated = 1_700_000_000) {
  return Array.from({ length: count }, (_, n) => ({
    id: `cus_${1000 + n}`,
    object: 'customer',
    created: firstCreated + n,
  }))
}

/** A customer who pays for a product that grants one feature. */
export function subscribe(stripe) {
  const card = 'pm_card_visa'
  const customer = stripe.call('POST /v1/customers', {
    payment_method: card,
    invoice_settings: { default_payment_method: card },
  })
  const product = stripe.call('POST /v1/products', { name: 'Pro' })
  const feature = stripe.call('POST /v1/entitlements/features', { name: 'Export', lookup_key: 'export' })
  stripe.call(`POST /v1/products/${product.id}/features`, { entitlement_feature: feature.id })
  const recurring = { interval: 'month' }
  const price = stripe.call('POST /v1/prices', { product: product.id, currency: 'usd', unit_amount: 900, recurring })
  const subscription = stripe.call('POST /v1/subscriptions', { customer: customer.id, items: [{ price: price.id }] })
  return { customer, product, feature, price, subscription }
}
