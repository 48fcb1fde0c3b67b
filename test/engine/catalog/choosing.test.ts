import { describe, expect, test } from 'vitest'
import { CATALOG, selectObjects } from '../../../engine/catalog/index.ts'
import { wantedEvents } from '../../../engine/events/endpoints.ts'
import { sharedDatabase } from '../../support/catalog.ts'

const start = sharedDatabase()
const tables = (names) => selectObjects(names).map(({ table }) => table)
const endpoints = (stripe) => [...new Set(stripe.requests.map(({ endpoint }) => endpoint))].sort()

describe('names', () => {
  test('`all` is the four default groups, and `everything` is the whole catalog', () => {
    expect(tables('all')).toEqual(tables(['payments', 'billing', 'checkout', 'catalog']))
    expect(selectObjects('everything')).toEqual(CATALOG)
  })

  test.each([
    ['customers', ['customers']],
    [' Payment-Intent ', ['payment_intents']],
    ['checkout.session', ['checkout_sessions']],
    ['subscription_items', ['subscriptions']],
    ['radar', ['radar_value_lists', 'radar_value_list_items']],
    ['customer_with_entitlements', ['customers', 'active_entitlement_summaries']],
  ])('%j chooses %j', (name, expected) => {
    expect(tables(name)).toEqual(expected)
  })

  test("every table can be chosen by its own name, without another table's reads", () => {
    for (const { table } of CATALOG) expect(tables(table)).toEqual([table])
  })

  test('an unknown name is refused, with the likely one', () => {
    expect(() => selectObjects('custommers')).toThrow(/no object or group "custommers". Did you mean customers/)
    expect(() => selectObjects('constructor')).toThrow(/no object or group/)
  })
})

describe.concurrent('the choice', () => {
  test('limits what is read, subscribed to and caught up on', async () => {
    const { stripe, sync, open, column } = await start({ objects: ['products', 'payouts'] })
    await sync.processUntilDone()
    stripe.call('POST /v1/products', { id: 'wanted', name: 'Wanted' })
    stripe.call('POST /v1/customers')
    await sync.catchUp()

    expect(endpoints(stripe)).toEqual(['GET /v1/account', 'GET /v1/events', 'GET /v1/payouts', 'GET /v1/products'])
    expect([await column('products'), await column('customers')]).toEqual([['wanted'], []])
    const events = await wantedEvents(await open(), 'account')
    expect(new Set(events.map((type) => type.split('.')[0]))).toEqual(new Set(['payout', 'product']))
  })

  test('when changed has any worker backfill the additions, and only those', async () => {
    const { stripe, sync, createSync, column } = await start({ objects: 'products' })
    stripe.put({ id: 'txr_1', object: 'tax_rate', display_name: 'VAT' })
    await sync.processUntilDone()

    await createSync({ objects: ['products', 'tax_rates'] }).catchUp()

    expect(await column('tax_rates', 'display_name')).toEqual(['VAT'])
    expect(stripe.countRequests('GET /v1/products')).toBe(1)
  })

  test('of an object that was dropped for a while brings what happened meanwhile', async () => {
    const { stripe, sync, createSync, column } = await start({ objects: ['products', 'tax_rates'] })
    await sync.processUntilDone()
    const narrow = createSync({ objects: 'tax_rates' })
    stripe.call('POST /v1/products', { id: 'meanwhile', name: 'Meanwhile' })
    await narrow.catchUp()
    expect(await column('products')).toEqual([])

    await createSync().catchUp()

    expect(await column('products')).toEqual(['meanwhile'])
  })

  test('when changed starts no backfill in a mirror that has never had one', async () => {
    const { stripe, sync, createSync } = await start({ objects: 'products' })
    await sync.catchUp()

    await createSync({ objects: ['products', 'customers'] }).catchUp()

    expect(endpoints(stripe)).toEqual(['GET /v1/account', 'GET /v1/events'])
  })
})

describe.concurrent('lists under a parent', () => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))

  test('in the default set, only payment methods cost a request for each parent', async () => {
    const { stripe, sync, column } = await start()
    for (const index of many(5, Number)) {
      stripe.call('POST /v1/customers', { tax_id_data: [{ type: 'eu_vat', value: `DE12345678${index}` }] })
      stripe.put({ id: `in_${index}`, object: 'invoice', lines: [{ id: 'il_1' }] })
      stripe.put({ id: `cs_${index}`, object: 'checkout.session', line_items: [{ id: 'li_1' }] })
      stripe.put({ id: `sub_${index}`, object: 'subscription', items: [{ id: `si_${index}` }] })
    }

    await sync.processUntilDone()

    for (const table of ['tax_ids', 'invoice_line_items', 'checkout_session_line_items', 'subscription_items']) {
      expect(await column(table), table).toHaveLength(5)
    }
    const perParent = endpoints(stripe).filter((endpoint) => /\{id\}\/|_items$|active_entitlements/.test(endpoint))
    expect(perParent).toEqual(['GET /v1/customers/{id}/payment_methods'])
  })

  test('an embedded list is fetched only for the parent whose list was cut', async () => {
    const { stripe, sync, column } = await start({ objects: 'radar_value_list_items' })
    for (const [id, size] of [
      ['rsl_short', 10],
      ['rsl_long', 11],
    ]) {
      stripe.put({ id, object: 'radar.value_list', list_items: many(size, (index) => ({ id: `${id}_${index}` })) })
    }

    await sync.processUntilDone()

    expect(await column('radar_value_list_items')).toHaveLength(21)
    expect(stripe.requests.flatMap(({ params }) => params.value_list ?? [])).toEqual(['rsl_long'])
  })

  test('entitlements are asked for only once the account has a feature', async () => {
    const { stripe, sync } = await start({ objects: 'entitlements' })
    many(3, () => stripe.call('POST /v1/customers'))
    await sync.processUntilDone()
    expect(endpoints(stripe)).toEqual(['GET /v1/account', 'GET /v1/entitlements/features'])

    for (const name of ['a', 'b']) stripe.call('POST /v1/entitlements/features', { name, lookup_key: name })
    await sync.processUntilDone()

    expect(stripe.countRequests('GET /v1/entitlements/active_entitlements')).toBe(3)
  })
})
