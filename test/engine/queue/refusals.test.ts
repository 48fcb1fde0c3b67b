import { describe, expect, test } from 'vitest'
import { keyInPass, PRIORITY } from '../../../engine/queue/task.ts'
import { startMirror } from '../../support/mirror.ts'
import { customer, invoice, many, product, subscription } from '../../support/objects.ts'
import { createCoupon, subscribe } from '../../support/subscribers.ts'
import { hurried } from '../../support/time.ts'

/** A mirror with a database of its own, since status counts the failed events of every account. */
async function start(objects, options = {}) {
  const mirror = await startMirror({ objects, ...options })
  const { sql, sync, stripe } = mirror
  await sql.unsafe(`
    create function refuse() returns trigger language plpgsql as $$
    begin raise 'Refused' using errcode = tg_argv[0]; end $$;
    create function skip() returns trigger language plpgsql as 'begin return null; end'`)
  return {
    ...mirror,
    /** Answers a function that drops the trigger again. */
    async refuse(table, when, { on = 'insert or update', code = 'P0001', deferred = false } = {}) {
      await sql.unsafe(`
        create constraint trigger guard_${table} after ${on} on stripe.${table} ${deferred ? 'initially deferred' : ''}
        for each row when (${when}) execute function refuse('${code}')`)
      return () => sql.unsafe(`drop trigger guard_${table} on stripe.${table}`)
    },
    ids: async (table) => (await sql`select id from stripe.${sql(table)} order by id`).map(({ id }) => id),
    backfill: () => hurried(mirror, () => sync.processUntilDone()),
    catchUp: () => hurried(mirror, () => sync.catchUp()),
    async deliverAll() {
      for (const event of stripe.takeEvents()) await hurried(mirror, () => mirror.deliver(event))
    },
    problems: async () => (await sync.status()).problems.map(({ message }) => message).join('\n'),
  }
}

describe("a user's trigger that refuses", () => {
  test('the whole first page holds up no later row, and its retries cost no read', async () => {
    const { stripe, refuse, backfill, catchUp, ids, problems } = await start(['products'])
    stripe.load(many(130, (n) => product(`prod_${n}`, { created: 1_700_000_000 + n })))
    const relent = await refuse('products', 'new.created >= 1700000025')

    await expect(backfill()).rejects.toThrow('guard_products')
    expect(await ids('products')).toHaveLength(25)
    expect(await problems()).toBe(
      '105 objects could not be brought up to date: Refused (from the trigger guard_products on stripe.products)',
    )

    await relent()
    await catchUp()
    expect(await ids('products')).toHaveLength(130)
    expect(stripe.countRequests('GET /v1/products/{id}')).toBe(0)
    expect(await problems()).toBe('')
  })

  test.for([{ code: 'XX000' }, { code: '28000' }, { code: '53000' }, { deferred: true }])(
    'with %o is no outage',
    async (options) => {
      const { stripe, refuse, backfill, ids } = await start(['products', 'customers'])
      stripe.load([product('bad'), product('good')])
      await refuse('customers', 'true')
      await refuse('products', `new.id = 'bad'`, options)

      await expect(backfill()).rejects.toThrow('guard_products on stripe.products')
      expect(await ids('products')).toEqual(['good'])
    },
  )

  test.for(['backfill', 'deliverAll'])('one line lets its invoice and the other lines in, by %s', async (way) => {
    const mirror = await start(['invoices'])
    const { stripe, refuse, catchUp, ids, problems, expectExact } = mirror
    const relent = await refuse('invoice_line_items', `new.id = 'il_1'`)
    stripe.put(invoice('in_1', 'open', 3), { event: 'invoice.finalized' })

    await mirror[way]().catch(() => {})
    expect([await ids('invoices'), await ids('invoice_line_items')]).toEqual([['in_1'], ['il_0', 'il_2']])
    expect(await problems()).toContain('guard_invoice_line_items')

    await relent()
    await catchUp()
    await expectExact(['invoices'])
    expect(await problems()).not.toContain('guard')
  })

  test('a price lets in the subscription that holds a copy, and each trigger is named', async () => {
    const { stripe, refuse, deliverAll, ids, problems } = await start(['subscriptions', 'prices', 'customers'])
    await refuse('prices', 'true')
    await refuse('customers', 'true')
    stripe.put(subscription('sub_1', 'active', ['gold']), { event: 'customer.subscription.created' })
    stripe.put(customer('cus_1'), { event: 'customer.created' })

    await deliverAll()
    expect([await ids('subscriptions'), await ids('subscription_items')]).toEqual([['sub_1'], ['si_gold']])
    expect(await problems()).toMatch(/guard_customers on stripe.customers.*guard_prices on stripe.prices/)
  })

  test('to let a discount end holds up no other implied change', async () => {
    const { stripe, refuse, backfill, catchUp, ids, problems, expectExact } = await start([
      'subscriptions',
      'discounts',
      'coupons',
    ])
    const coupon = createCoupon(stripe).id
    const { id, discounts } = subscribe(stripe, { discounts: [{ coupon }] })
    await backfill()
    await catchUp()
    const relent = await refuse('discounts', 'true', { on: 'delete' })
    stripe.clock.advance(60)

    stripe.remove('discount', discounts[0])
    stripe.patch('subscription', id, { discounts: [] }, { event: 'customer.subscription.updated' })
    subscribe(stripe, { discounts: [{ coupon }] })
    await catchUp()
    await expectExact(['coupons'])
    expect(await problems()).toContain('guard_discounts')

    await relent()
    await catchUp()
    expect([(await ids('discounts')).length, await problems()]).toEqual([1, ''])
  })

  test('both a discount and the lines that name it sets off no endless reads', async () => {
    const { stripe, refuse, backfill, catchUp, ids, expectExact } = await start(['invoices', 'discounts', 'coupons'])
    subscribe(stripe, { discounts: [{ coupon: createCoupon(stripe).id }] })
    const relents = [await refuse('discounts', 'true'), await refuse('invoice_line_items', 'true')]

    await expect(backfill()).rejects.toThrow('guard_')
    expect(await ids('invoices')).toHaveLength(1)
    expect(stripe.countRequests('GET /v1/invoices/{id}')).toBeLessThan(10)

    for (const relent of relents) await relent()
    await catchUp()
    await expectExact(['invoices', 'discounts'])
  })

  test('a row leaves its pass failed while more work is queued for it', async () => {
    const { stripe, sql, refuse, backfill } = await start(['products'])
    stripe.put(product('prod_1'))
    await refuse('products', 'true')
    await expect(backfill()).rejects.toThrow('Refused')

    // What a retry leaves if its row names an object that the mirror lacks.
    const account = stripe.accountId
    const [{ pass }] = await sql`select id::int as pass from stripe._passes`
    const task = { account, kind: 'references', key: keyInPass('', pass), pass, priority: PRIORITY.afterLists }
    await sql`select stripe._enqueue(${account}, ${sql.json([task])})`

    expect(await sql`select status, error_message from stripe.sync_runs`).toEqual([
      { status: 'error', error_message: expect.stringContaining('Refused') },
    ])
  })

  test.for(['backfill', 'catchUp'])('by ending its connection holds up no other row, in %s', async (way) => {
    const mirror = await start(['products'])
    const { stripe, sql, sync, ids, problems } = mirror
    await sync.getAccountId()
    await sql.unsafe(`
      create function hang_up() returns trigger language plpgsql as 'begin perform pg_terminate_backend(pg_backend_pid()); end';
      create trigger guard after insert on stripe.products for each row when (new.id = 'prod_1') execute function hang_up()`)
    many(3, (n) => stripe.put(product(`prod_${n}`), { event: 'product.created' }))

    await mirror[way]().catch(() => {})
    expect(await ids('products')).toEqual(['prod_0', 'prod_2'])
    expect(await problems()).toContain('the trigger guard on stripe.products')
  })

  test("the account's own row lets the key be registered", async () => {
    const { stripe, refuse, backfill, catchUp, ids, problems } = await start(['products'])
    const relent = await refuse('accounts', 'true')
    stripe.put(product('prod_1'))

    await backfill()
    expect(await ids('products')).toEqual(['prod_1'])
    expect(await problems()).toContain('guard_accounts')

    await relent()
    await catchUp()
    expect(await ids('accounts')).toEqual([stripe.accountId])
  })
})

describe("a user's trigger on events", () => {
  function announce(stripe) {
    stripe.put(product('prod_1'), { event: 'product.created' })
    stripe.put(customer('cus_1'), { event: 'customer.created' })
    stripe.put(product('prod_2'), { event: 'product.created' })
  }

  test.for(['catchUp', 'deliverAll'])('that raises for one type holds up no row, by %s', async (way) => {
    const mirror = await start(['products', 'customers'])
    const { stripe, refuse, backfill, catchUp, ids, problems } = mirror
    await backfill()
    const relent = await refuse('events', `new.type = 'customer.created'`)
    announce(stripe)

    await mirror[way]()
    expect([await ids('products'), await ids('customers')]).toEqual([['prod_1', 'prod_2'], ['cus_1']])
    await catchUp()
    expect(await ids('events')).toHaveLength(2)
    expect(await problems()).toBe(
      '1 event could not be recorded: Refused (from the trigger guard_events on stripe.events)',
    )

    await relent()
    await catchUp()
    expect([(await ids('events')).length, await problems()]).toEqual([3, ''])
  })

  test('that refuses an event does not hold up what it implies', async () => {
    const { stripe, refuse, backfill, catchUp, expectExact } = await start(['discounts', 'coupons'])
    const coupon = createCoupon(stripe).id
    await backfill()
    await catchUp()
    await refuse('events', `new.type = 'customer.discount.created'`)
    stripe.clock.advance(60)

    subscribe(stripe, { discounts: [{ coupon }] })
    await catchUp()
    await expectExact(['discounts', 'coupons'])
  })

  test('that refuses the note of a failure loses no event', async () => {
    const { stripe, refuse, backfill, deliverAll, catchUp, ids, problems } = await start(['products', 'customers'])
    await backfill()
    await refuse('events', 'true', { on: 'update' })
    const relent = await refuse('customers', 'true')
    announce(stripe)
    await deliverAll()

    await relent()
    await catchUp()
    expect([await ids('customers'), await problems()]).toEqual([['cus_1'], ''])
  })

  test('that skips the row does not make an event pass for a duplicate', async () => {
    const { stripe, sql, deliverAll, ids } = await start(['products'])
    await sql`create trigger skip before insert on stripe.events for each row execute function skip()`
    announce(stripe)

    await deliverAll()
    expect(await ids('products')).toEqual(['prod_1', 'prod_2'])
  })
})
