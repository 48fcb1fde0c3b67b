import { expect, test } from 'vitest'
import { createApi } from '../../../engine/stripe/api.ts'
import { checkRoomForEndpoints } from '../../../engine/stripe/endpoint-room.ts'
import { startMirror } from '../../support/mirror.ts'

const url = 'http://127.0.0.1/stripe-webhook'

async function withEndpoints(count, options) {
  const mirror = await startMirror(options)
  for (let made = 0; made < count; made++) {
    mirror.stripe.call('POST /v1/webhook_endpoints', { url: `${url}/${made}`, enabled_events: ['payout.paid'] })
  }
  return mirror
}

test('an account that may have more than 16 endpoints is not refused', async () => {
  const { stripe } = await withEndpoints(18, { stripe: { endpointLimit: 21 } })
  const api = createApi({ key: stripe.secretKey, url: stripe.url })

  await checkRoomForEndpoints(api, { url, installId: 'ours', kinds: ['account', 'connect', 'thin'] })
  expect(stripe.all('webhook_endpoint')).toHaveLength(18)
  expect(stripe.all('v2.core.event_destination')).toEqual([])
})

test('when Stripe refuses the second endpoint, the first does not stay', async () => {
  const { stripe, sync, sql } = await withEndpoints(15, { connect: true })

  await expect(sync.findOrCreateManagedWebhook(url)).rejects.toThrow(/room for one more.*maximum of 16/)
  expect(stripe.all('webhook_endpoint')).toHaveLength(15)
  expect(await sql`select from stripe._managed_webhooks`).toHaveLength(0)
})
