import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect } from 'vitest'
import { typeForObject } from '../../../engine/catalog/index.ts'
import { API_VERSION } from '../../../sandbox/stripe/index.ts'
import { test } from '../../support/fixture.ts'
import { invoice, price, subscription } from '../../support/objects.ts'
import { sharedPath } from '../../support/shared.ts'

describe('values', () => {
  test('large quantities and amounts are stored exactly', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['subscriptions', 'invoices'])
    const items = [{ id: 'si_1', quantity: 13_580_246_790 }]
    stripe.put({ ...subscription('sub_1', 'active'), items }, { event: 'customer.subscription.created' })
    stripe.put({ ...invoice('in_1', 'open'), currency: 'idr', total: 98_765_432_100 }, { event: 'invoice.finalized' })

    await deliverAll()

    expect(await rows('subscription_items', 'quantity::text')).toEqual([{ quantity: '13580246790' }])
    expect(await rows('invoices', 'total::text')).toEqual([{ total: '98765432100' }])
  })

  test.for(['webhook', 'backfill'])('by %s, decimals are stored exactly', async (source, { start }) => {
    const { stripe, deliverAll, backfill, rows } = await start(['prices', 'coupons'])
    const decimal = '999999999998.999999999999'
    stripe.put(price('price_1', { unit_amount_decimal: decimal }), { event: 'price.created' })
    for (const percent_off of [12.5, 50]) {
      stripe.put({ id: `off_${percent_off}`, object: 'coupon', percent_off }, { event: 'coupon.created' })
    }

    await (source === 'webhook' ? deliverAll() : backfill())

    expect(await rows('prices', 'unit_amount_decimal::text as decimal')).toEqual([{ decimal }])
    expect(await rows('coupons', 'percent_off::text as off')).toEqual([{ off: '12.5' }, { off: '50' }])
  })

  test('any status is stored, even one that Stripe has yet to invent', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['subscriptions'])
    for (const status of ['hibernating', 'paused']) {
      stripe.put(subscription(`sub_${status}`, status), { event: 'customer.subscription.updated' })
    }

    await deliverAll()

    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'hibernating' }, { status: 'paused' }])
  })
})

describe('odd events', () => {
  const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels))

  test('one past a limit is refused by name, and one at the limit is kept', async ({ start }) => {
    const { deliver, rows } = await start(['customers'])
    const event = { id: 'evt_1', type: 'teleporter.warmed_up', note: `\\"${'['.repeat(99)}` }

    for (const [fields, reason] of [
      [{ id: 'e'.repeat(256) }, '`id` must be text of at most 255'],
      [{ account: 'a'.repeat(256) }, '`account` must be text'],
      [{ account: 7 }, '`account` must be text'],
      [{ data: nested(64) }, 'at most 64 levels'],
      [{ data: '€'.repeat(700_000) }, 'at most 2097152 bytes'],
    ]) {
      await expect(deliver({ ...event, ...fields })).rejects.toThrow(reason)
    }
    await deliver({ ...event, account: null, data: nested(63) })

    expect(await rows('events')).toEqual([{ id: 'evt_1' }])
  })

  test('a thin event with objects in place of text is kept', async ({ start }) => {
    const { deliver, rows } = await start(['customers'])
    const related_object = { id: 'tp_1', type: { toString: 1 }, url: { toString: 1 } }

    await deliver({ id: 'evt_1', object: 'v2.core.event', type: 'v1.teleporter.warmed_up', related_object })

    expect(await rows('events', 'state')).toEqual([{ state: 'ignored' }])
  })
})

describe('API versions', () => {
  test('fields that Stripe moved are read from either place', async ({ start }) => {
    const { stripe, deliverAll, backfill, rows } = await start(['subscriptions', 'invoices'])
    const current_period_end = 1_800_000_000
    stripe.put({ ...subscription('sub_1', 'active'), items: [{ id: 'si_1', current_period_end }] })
    stripe.put({ ...invoice('in_1', 'open'), parent: { subscription_details: { subscription: 'sub_1' } } })
    async function expectBoth() {
      expect(await rows('subscriptions', 'current_period_end::int')).toEqual([{ current_period_end }])
      expect(await rows('invoices', 'subscription')).toEqual([{ subscription: 'sub_1' }])
    }
    await backfill()
    await expectBoth()

    stripe.clock.advance(10)
    const items = { data: [{ id: 'si_1' }] }
    stripe.emit('customer.subscription.updated', { ...subscription('sub_1', 'past_due'), items, current_period_end })
    stripe.emit('invoice.updated', { ...invoice('in_1', 'open'), lines: { data: [] }, subscription: 'sub_1' })
    await deliverAll(stripe.takeEvents().map((event) => ({ ...event, api_version: '2024-04-10' })))

    expect(await rows('subscriptions', 'status')).toEqual([{ status: 'past_due' }])
    await expectBoth()
  })

  test("a missed event in the account's older version is re-read in ours", async ({ start }) => {
    const { stripe, catchUp, expectExact } = await start(['subscriptions'], { stripe: { apiVersion: '2024-04-10' } })
    await catchUp()
    const items = [{ id: 'si_1', current_period_end: 1_800_000_000 }]
    stripe.put({ ...subscription('sub_1', 'active'), items }, { event: 'customer.subscription.created' })

    await catchUp()

    expect(stripe.requests.find(({ path }) => path.endsWith('sub_1')).headers['stripe-version']).toBe(API_VERSION)
    await expectExact(['subscriptions'])
  })
})

describe('event types', () => {
  test('an upcoming invoice is accepted and is not stored', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['invoices'])
    for (const id of [undefined, 'upcoming_in_1']) stripe.emit('invoice.upcoming', invoice(id, 'draft'))

    await deliverAll()

    expect(await rows('invoices')).toEqual([])
    expect(await rows('events', 'state')).toEqual([{ state: 'ignored' }, { state: 'ignored' }])
  })

  test('an event is stored if its object has a table, and otherwise counted as ignored', async ({ start }) => {
    const { stripe, deliverAll, rows } = await start(['customers'])
    stripe.emit('invoice_payment.paid', { id: 'inpay_1', object: 'invoice_payment' })
    stripe.emit('person.updated', { id: 'person_1', object: 'person', account: stripe.accountId })
    stripe.emit('teleporter.warmed_up', { id: 'tp_1', object: 'teleporter' })

    await deliverAll()

    expect([await rows('invoice_payments'), await rows('persons')]).toEqual([[{ id: 'inpay_1' }], [{ id: 'person_1' }]])
    const ignored = (await rows('events', 'type, state')).filter(({ state }) => state !== 'applied')
    expect(ignored).toEqual([{ type: 'teleporter.warmed_up', state: 'ignored' }])
  })

  test("each of another project's sample events is accepted, and gives the right row", async ({ start, skip }) => {
    const folder = sharedPath({ skip }, 'data/webhook-events')
    const files = readdirSync(folder).filter((name) => name.endsWith('.json'))
    const { stripe, createSync, deliver, rows } = await start(['everything'])
    // The samples exist in no Stripe, so each row must come from its event alone.
    const sync = createSync({ waitUntil() {} })
    stripe.fail(({ path }) => path !== '/v1/account', 403, Infinity)
    expect(files.length).toBeGreaterThan(60)

    for (const file of files) {
      // Many samples share an event id, an object and a second. One is from live mode.
      stripe.clock.advance(10)
      const sample = JSON.parse(readFileSync(join(folder, file), 'utf8'))
      const event = { ...sample, id: `evt_${file}`, created: stripe.clock.now(), livemode: false }
      await deliver(event, sync)

      expect(await rows('events', 'id, state'), file).toContainEqual({ id: event.id, state: 'applied' })
      const { client_secret, ...object } = event.data.object
      const { table, children = [], deletion } = typeForObject(object.object)
      const id = object.id ?? object.customer
      const stored = (await rows(table, 'id, _raw_data')).find((row) => row.id === id)?._raw_data
      if (event.type.endsWith('.deleted') && !deletion) {
        expect(stored, file).toBeUndefined()
        continue
      }

      for (const { table, field, parent, onRequest } of children) {
        const own = (await rows(table, 'id, _raw_data as child')).filter(
          ({ child }) => child[parent] === id && !child.deleted,
        )
        expect(
          own.map(({ id }) => id),
          file,
        ).toEqual((object[field]?.data ?? []).map(({ id }) => id).sort())
        if (onRequest) delete object[field]
      }
      // A null in a field that needs expanding says nothing.
      if (object.tiers === null) delete object.tiers
      if (event.type === 'customer.deleted') expect(stored, file).toMatchObject({ ...object, deleted: true })
      else expect(stored, file).toEqual({ id, ...object })
    }
  })
})
