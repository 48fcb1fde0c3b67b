import { afterAll } from 'vitest'
import { StripeSync } from '../../../engine/index.ts'
import { serveStorefront } from '../../../installer/commands/storefront.ts'
import { startStripe } from '../../../sandbox/stripe/index.ts'
import { serveOnLoopback } from '../../../sandbox/supabase/http.ts'
import { connect, createMigratedDatabase } from '../../support/database.ts'

const stops: (() => unknown)[] = []

afterAll(async () => {
  for (const stop of stops.toReversed()) await stop()
})

/** A Stripe account that `stock` fills, and its mirror: backfilled, then kept up by webhooks. */
export async function startMirror(stock = (_stripe) => {}) {
  const [stripe, databaseUrl] = await Promise.all([startStripe({ limits: false }), createMigratedDatabase()])
  // Long ago, so that a test's own changes are plainly later than the backfill.
  stripe.silently(() => stripe.clock.at(stripe.clock.now() - 3600, () => stock(stripe)))

  const receiver = await serveOnLoopback(async (request) => {
    await sync.processWebhook(await request.text(), request.headers.get('stripe-signature'))
    return new Response()
  })
  const endpoint = await stripe.client.webhookEndpoints.create({ url: receiver.url, enabled_events: ['*'] })
  const sync = new StripeSync({
    poolConfig: { connectionString: databaseUrl },
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    stripeWebhookSecret: endpoint.secret,
    maxRequestsPerSecond: 1000,
    // As in the Edge Function, a webhook is answered before the reads that it causes.
    waitUntil: () => {},
  })
  stops.push(() => sync.close(), receiver.stop, stripe.close)
  await sync.processUntilDone({ object: 'all' })

  const access = { databaseUrl, stripeKey: stripe.secretKey, stripeApiUrl: stripe.url }
  return {
    stripe,
    sync,
    access,
    sql: connect(databaseUrl),
    /** Makes a change in Stripe, and waits until its webhooks have been answered. */
    async change(action) {
      stripe.clock.advance(10)
      const result = await action()
      await stripe.deliveries.settled()
      return result
    },
    async openShop(options = {}) {
      const shop = await serveStorefront({ ...access, ...options })
      stops.push(shop.close)
      return shop
    },
  }
}

/** Makes a product with a price for each set of terms. Their ids are `mug`, then `mug_0`, `mug_1` and so on. */
export function addProduct(stripe, id: string, prices: object[], fields = {}): void {
  stripe.call('POST /v1/products', { id, name: id[0].toUpperCase() + id.slice(1), ...fields })
  prices.forEach((terms, index) => {
    const made = stripe.silently(() => stripe.call('POST /v1/prices', { currency: 'usd', product: id, ...terms }))
    stripe.put({ ...stripe.get('price', made.id), id: `${id}_${index}` }, { event: 'price.created' })
    stripe.remove('price', made.id)
    if (made.recurring) stripe.remove('plan', made.id)
  })
}

export const once = (unit_amount: number, currency = 'usd') => ({ unit_amount, currency })
export const every = (interval: string, unit_amount: number) => ({ unit_amount, recurring: { interval } })

export const MARKUP = `</script><img src=x onerror="document.title='ran'"> & 'quoted' ]]>`

/** A product with markup wherever a merchant can type. */
export function addMarkupProduct(stripe): string {
  const id = `a&b<c>"d e`
  addProduct(stripe, id, [{ ...once(700), nickname: MARKUP }, every('month', 900)], {
    name: MARKUP,
    description: MARKUP,
    images: ['javascript:alert(1)', `${stripe.url}/files/"><b>.png`],
    marketing_features: [{ name: MARKUP }],
    metadata: { category: MARKUP },
  })
  return id
}
