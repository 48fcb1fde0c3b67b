import { describe, expect } from 'vitest'
import { test } from '../../support/fixture.ts'
import { customer, entitle, invoice, many, price, product, subscription } from '../../support/objects.ts'

const SUMMARY = 'entitlements.active_entitlement_summary.updated'

describe('children', () => {
  const parents = [
    ['invoice_line_items', 'invoice', 'lines', 'invoice.finalized'],
    ['credit_note_line_items', 'credit_note', 'lines', 'credit_note.created'],
    ['checkout_session_line_items', 'checkout.session', 'line_items', 'checkout.session.completed'],
    ['subscription_items', 'subscription', 'items', 'customer.subscription.created'],
  ]
  const cases = parents.flatMap((parent) => ['webhook', 'backfill'].map((source) => [source, ...parent]))

  test.for(cases)(
    'by %s, %s are complete at 11 and at 250',
    async ([source, table, object, field, event], { start }) => {
      const { stripe, deliverAll, backfill, expectExact, rows } = await start([table])
      for (const length of [11, 250]) {
        const children = many(length, (n) => ({ id: `child_${length}_${n}` }))
        stripe.put({ id: `parent_${length}`, object, status: 'active', [field]: children }, { event })
      }

      await (source === 'webhook' ? deliverAll() : backfill())

      expect(await rows(table)).toHaveLength(261)
      await expectExact([table])
    },
  )

  test('an item that leaves a subscription is flagged, and a stale parent changes neither it nor its successor', async ({
    start,
  }) => {
    const { stripe, deliverAll, rows } = await start(['subscriptions'])
    for (const prices of [
      ['a', 'b'],
      ['a', 'b'],
      ['a', 'c'],
    ]) {
      stripe.put(subscription('sub_1', 'active', prices), { event: 'customer.subscription.updated' })
      stripe.clock.advance(10)
    }
    const [first, stale, last] = stripe.takeEvents()

    await deliverAll([first, last, stale])

    expect(await rows('subscription_items', 'price, deleted is true as deleted')).toEqual([
      { price: 'a', deleted: false },
      { price: 'b', deleted: true },
      { price: 'c', deleted: false },
    ])
  })

  test('a change beyond the tenth line arrives, although its event looks like the one before', async ({ start }) => {
    const { stripe, deliverAll, expectExact } = await start(['invoices'])
    const draft = invoice('in_1', 'draft', 12)
    stripe.put(draft, { event: 'invoice.updated' })
    await deliverAll()

    stripe.put({ ...draft, lines: draft.lines.with(11, { id: 'il_other' }) }, { event: 'invoice.updated' })
    await deliverAll()

    await expectExact(['invoices'])
  })

  test('a deleted draft takes its lines with it', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['invoices'])
    stripe.put(invoice('in_1', 'draft', 12), { event: 'invoice.created' })
    await deliverAll()

    stripe.remove('invoice', 'in_1', { event: 'invoice.deleted' })
    await deliverAll()

    expect([await rows('invoices'), await rows('invoice_line_items')]).toEqual([[], []])
  })

  test('a summary without an id writes entitlements, and one that is cut at ten removes none', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['entitlements'])
    stripe.put(customer('cus_1'))
    const grant = (count) => deliverAll([entitle(stripe, 'cus_1', many(count, String), { event: SUMMARY })])

    await grant(2)
    expect(await rows('active_entitlements', 'customer')).toEqual(many(2, () => ({ customer: 'cus_1' })))
    await grant(15)
    const fifteen = await rows('active_entitlements', 'id, xmin')
    expect(fifteen).toHaveLength(15)
    await grant(15)
    expect(await rows('active_entitlements', 'id, xmin')).toEqual(fifteen)
    await grant(0)
    expect(await rows('active_entitlements')).toEqual([])
  })
})

describe('what lists hide', () => {
  test('a subscription that was canceled unannounced is canceled by a full pass', async ({ start }) => {
    const { stripe, backfill, rows } = await start(['subscriptions'])
    stripe.put(subscription('sub_1', 'active'))
    await backfill()

    stripe.patch('subscription', 'sub_1', { status: 'canceled' })
    await backfill()

    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'canceled' }])
  })

  test('archived and inline prices are mirrored, and a full pass keeps them', async ({ start }) => {
    const { stripe, backfill, verify, expectExact, rows } = await start(['prices', 'checkout_sessions'])
    stripe.put(price('price_archived', { active: false }))
    const price_data = { currency: 'usd', unit_amount: 5000, product_data: { name: 'Once only' } }
    await stripe.client.checkout.sessions.create({
      mode: 'payment',
      success_url: 'https://example.com',
      line_items: [{ price_data, quantity: 1 }],
    })

    await backfill()
    expect(await verify({ repair: true })).toMatchObject({ ok: true })

    expect(await rows('prices')).toHaveLength(2)
    await expectExact(['prices'])
  })

  test('the copy of a price in a later subscription event does not replace the price itself', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['prices', 'subscriptions'])
    stripe.put(price('a', { nickname: 'current' }), { event: 'price.created' })
    stripe.clock.advance(10)
    const items = { data: [{ id: 'si_1', price: price('a', { nickname: 'stale' }) }] }
    stripe.emit('customer.subscription.updated', { ...subscription('sub_1', 'active'), items })

    await deliverAll()

    expect(await rows('prices', 'nickname')).toEqual([{ nickname: 'current' }])
  })

  test('tiers survive an event, and a plan without any costs no read', async ({ start }) => {
    const { stripe, deliverAll, backfill, rows } = await start(['prices'])
    const tiers = [{ up_to: null, unit_amount: 100 }]
    stripe.put(price('price_tiered', { billing_scheme: 'tiered', tiers }))
    await backfill()
    stripe.clock.advance(10)
    stripe.fail('GET /v1/prices/price_tiered', 403, Infinity)

    stripe.patch('price', 'price_tiered', { nickname: 'renamed' }, { event: 'price.updated' })
    stripe.put({ id: 'plan_plain', object: 'plan', billing_scheme: 'per_unit' }, { event: 'plan.created' })
    await deliverAll()

    expect(await rows('prices', 'nickname, tiers')).toContainEqual({ nickname: 'renamed', tiers })
    expect(stripe.countRequests('GET /v1/plans/plan_plain')).toBe(0)
  })

  test('objects on a test clock are mirrored', async ({ start }) => {
    const tables = ['customers', 'subscriptions', 'invoices']
    const { stripe, backfill, rows } = await start(tables)
    const { id: test_clock } = await stripe.client.testHelpers.testClocks.create({ frozen_time: stripe.clock.now() })
    stripe.put(customer('cus_1', { test_clock }))
    for (const object of [subscription('sub_1', 'active'), invoice('in_1', 'open')]) {
      stripe.put({ ...object, customer: 'cus_1', test_clock })
    }

    await backfill()

    for (const table of tables) expect(await rows(table), table).toHaveLength(1)
  })
})

describe('paging', () => {
  const statusOf = async ({ stripe, sql }) =>
    (await sql`select status from stripe.sync_runs where account_id = ${stripe.accountId}`)[0]?.status

  test('a backfill is not complete until its last page, though every page takes a new worker', async ({ start }) => {
    const mirror = await start(['customers'])
    const { stripe, createSync, rows } = mirror
    stripe.load(many(250, (n) => customer(`cus_${n}`, { created: 1_700_000_000 })))

    // The first page is a short one.
    for (const stored of [20, 120, 220]) {
      const nextPage = stripe.holdAnswer(({ params }) => params.starting_after === `cus_${250 - stored}`)
      const sync = createSync()
      const stopped = sync.processUntilDone().catch(({ code }) => code)
      await nextPage.reached
      await sync.close()
      nextPage.release()
      expect([await stopped, (await rows('customers')).length, await statusOf(mirror)]).toEqual([
        'closed',
        stored,
        'running',
      ])
    }
    await mirror.backfill()

    expect([(await rows('customers')).length, await statusOf(mirror)]).toEqual([250, 'complete'])
  })

  test('a deleted cursor neither stops a list nor skips a page', async ({ start }) => {
    const { stripe, backfill, deliverAll, expectExact } = await start(['products'])
    stripe.load(many(250, (n) => product(`prod_${n}`, { created: 1_700_000_000 + Math.floor(n / 120) })))
    const stop = stripe.intercept(({ params }) => {
      if (!params.starting_after) return
      stripe.remove('product', params.starting_after, { event: 'product.deleted' })
      stop()
    })

    await backfill()
    await deliverAll()

    expect(stripe.countRequests(({ status }) => status === 400)).toBe(1)
    await expectExact(['products'])
  })

  test('lists that are rate limited at first fill later, and the run is not complete before', async ({
    start,
    expect,
  }) => {
    const tables = ['customers', 'products', 'prices', 'invoices']
    const mirror = await start(tables, { maxRetries: 0 })
    const { stripe, rows } = mirror
    for (const object of [customer('cus_1'), product('prod_1'), price('price_1'), invoice('in_1', 'open')])
      stripe.put(object)
    const endLimit = stripe.fail(/^GET \/v1\/(prices|invoices)$/, { status: 429, code: 'rate_limit' }, Infinity)

    const backfill = mirror.sync.processUntilDone()
    await expect.poll(async () => [...(await rows('customers')), ...(await rows('products'))]).toHaveLength(2)
    await expect.poll(() => stripe.countRequests(({ status }) => status === 429)).toBeGreaterThan(2)
    expect(await statusOf(mirror)).toBe('running')
    endLimit()
    await backfill

    await mirror.expectExact(tables)
    expect(await statusOf(mirror)).toBe('complete')
  })
})
