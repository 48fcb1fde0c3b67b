// Answers that Stripe does not document, and that must do no harm.
import { expect } from 'vitest'
import { selectObjects } from '../../../engine/catalog/index.ts'
import { removeEndpoints } from '../../../engine/events/endpoints.ts'
import { createApi } from '../../../engine/stripe/api.ts'
import { findUnavailable } from '../../../engine/stripe/key.ts'
import { test } from '../../support/fixture.ts'
import { customer, invoice, many, price, product } from '../../support/objects.ts'

const REJECTED = { status: 400, message: 'Words that nobody foresaw.' }

test('a list that not every account has may be rejected in any words', async ({ start }) => {
  const { stripe, backfill, rows } = await start(['accounts', 'payment_methods'])
  stripe.fail(/^GET \/v1\/(accounts|payment_methods)$/, REJECTED, Infinity)

  await backfill()

  expect(await rows('accounts')).toEqual([{ id: stripe.accountId }])
})

test('an install is stopped neither by one rejected object nor by a key that v2 does not take', async ({ start }) => {
  const { stripe } = await start(['products'])
  const api = createApi({ key: stripe.secretKey, url: stripe.url })
  stripe.fail(/^GET \/(v2\/|v1\/payouts)/, REJECTED, Infinity)

  expect(await removeEndpoints(api, 'install')).toEqual([])
  expect(await findUnavailable(api, selectObjects(['products', 'payouts']))).toEqual([
    { table: 'payouts', denied: false, reason: expect.stringContaining(REJECTED.message) },
  ])
})

test('a list whose full pages take too long is read in short ones', async ({ start }) => {
  const { stripe, backfill, expectExact } = await start(['products'])
  stripe.load(many(50, (n) => product(`prod_${n}`, { created: 1_700_000_000 + n })))
  stripe.fail(({ params }) => Number(params.limit) > 20, 504, Infinity)

  await backfill()

  await expectExact(['products'])
})

test("an intent's secret is taken out of its redirect link", async ({ start }) => {
  const { stripe, deliverAll, rows } = await start(['payment_intents'])
  const link = (secret) => `https://hooks.stripe.com/3d_secure_2/hosted?payment_intent_client_secret=${secret}&source=a`
  const next_action = { redirect_to_url: { url: link('pi_1_secret_abc') } }
  stripe.put({ id: 'pi_1', object: 'payment_intent', next_action }, { event: 'payment_intent.requires_action' })

  await deliverAll()

  expect(await rows('payment_intents', `_raw_data #>> '{next_action,redirect_to_url,url}' as url`)).toEqual([
    { url: link('') },
  ])
  expect(JSON.stringify(await rows('events', '_raw_data'))).not.toContain('pi_1_secret_abc')
})

test.for(['tiers', 'currency_options'])(
  'an expansion of %s that is rejected in any words costs no other',
  async (field, { start }) => {
    const { stripe, backfill, rows } = await start(['prices'])
    stripe.put(price('price_1', { tiers: [], currency_options: {} }))
    stripe.fail(({ params }) => `${params.expand}`.includes(field), REJECTED, Infinity)

    await backfill()

    expect(await rows('prices', 'tiers, currency_options')).toEqual([
      { tiers: [], currency_options: {}, [field]: null },
    ])
  },
)

test.for([REJECTED, { status: 404, code: 'resource_missing', message: 'Unrecognized request URL.' }])(
  "a read for another object's sake that is answered $status removes and fails nothing",
  async (answer, { start }) => {
    const { stripe, sql, backfill, catchUp, rows } = await start(['invoices', 'invoice_items', 'tax_rates'])
    const total_taxes = [{ tax_rate_details: { tax_rate: 'txr_1' } }]
    stripe.put({ id: 'ii_1', object: 'invoiceitem' })
    stripe.put({ ...invoice('in_1', 'draft'), total_taxes })
    stripe.fail(/^GET \/v1\/(invoiceitems|tax_rates)\//, answer, Infinity)
    await backfill()

    stripe.clock.advance(60)
    stripe.put(
      { ...invoice('in_2', 'draft'), lines: [{ id: 'il_1', invoice_item: 'ii_1' }] },
      { event: 'invoice.created' },
    )
    await catchUp()

    expect(stripe.countRequests('GET /v1/invoiceitems/ii_1')).toBeGreaterThan(0)
    expect(await rows('invoice_items')).toEqual([{ id: 'ii_1' }])
    expect(
      await sql`select key from stripe._tasks where owner_id = ${stripe.accountId} and last_error is not null`,
    ).toEqual([])
  },
)

test("a sample customer is not taken for deleted because its invoice's event had it read", async ({ start }) => {
  const { stripe, catchUp, deliverAll, rows } = await start(['customers', 'invoices'])
  stripe.emit('customer.created', customer('cus_sample'))
  stripe.emit('invoice.payment_failed', { id: 'in_1', object: 'invoice', customer: 'cus_sample', lines: { data: [] } })

  await deliverAll()
  await catchUp()

  expect(stripe.countRequests('GET /v1/customers/cus_sample')).toBe(1)
  expect(await rows('customers', 'deleted')).toEqual([{ deleted: null }])
})
