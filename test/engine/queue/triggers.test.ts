import { beforeAll, describe, expect } from 'vitest'
import { seedShop } from '../../../sandbox/shop/index.ts'
import { shared, test } from '../../support/fixture.ts'
import { customer, invoice, many, product } from '../../support/objects.ts'

// The user's trigger, on every table of objects. It logs each write, and raises for the ids in `refused`.
beforeAll(() =>
  shared.sql.unsafe(`
    create table firings (number serial, account text, write text);
    create table refused (account text, id text);
    create function watch() returns trigger language plpgsql as $$
    declare written record := coalesce(new, old);
    begin
      if exists (select from refused where (account, id) = (written._account_id, written.id)) then
        raise 'No room for %', written.id;
      end if;
      insert into firings (account, write) values (written._account_id, lower(tg_op) || ' ' || written.id);
      return null;
    end $$;
    do $$ declare name text; begin
      for name in select table_name from information_schema.columns
        where table_schema = 'stripe' and column_name = '_raw_data' and table_name not in ('events', 'accounts')
          and table_name in (select tablename from pg_tables)
      loop
        execute format('create trigger watch after insert or update or delete on stripe.%I for each row execute function watch()', name);
      end loop;
    end $$`),
)

/** The writes since it was last called. */
async function takeFirings({ stripe, sql }) {
  const taken = await sql`delete from firings where account = ${stripe.accountId} returning number, write`
  return taken.sort((a, b) => a.number - b.number).map(({ write }) => write)
}

async function refuse({ stripe, sql }, id) {
  await sql`insert into refused values (${stripe.accountId}, ${id})`
  return () => sql`delete from refused where account = ${stripe.accountId}`
}

describe("a user's trigger", () => {
  test('fires once for each real change, however many events and reads show it', async ({ start }) => {
    const mirror = await start(['invoices'])
    const { stripe, deliverAll, catchUp, backfill } = mirror
    const withStatus = (status) => ({ ...invoice('in_1', status, 11), hosted_invoice_url: 'https://invoice.example/1' })
    stripe.put(withStatus('open'), { event: 'invoice.finalized' })
    await deliverAll()
    expect((await takeFirings(mirror)).sort()).toEqual([...many(11, (n) => `insert il_${n}`), 'insert in_1'].sort())

    for (const event of ['invoice.updated', 'invoice.paid', 'invoice.payment_succeeded']) {
      stripe.put(withStatus('paid'), { event })
    }
    const events = stripe.takeEvents()
    await deliverAll([...events, ...events])
    await catchUp()
    await backfill()

    expect(await takeFirings(mirror)).toEqual(['update in_1'])
  })

  test('does not fire during a full pass over an unchanged account', async ({ start }) => {
    const mirror = await start(['all'])
    seedShop(mirror.stripe, { customers: 10 })
    await mirror.backfill()
    expect((await takeFirings(mirror)).length).toBeGreaterThan(50)
    mirror.stripe.clock.advance(10)

    expect(await mirror.verify({ repair: true })).toMatchObject({ ok: true })

    expect(await takeFirings(mirror)).toEqual([])
  })
})

describe('one object that cannot be written', () => {
  test('keeps its event, with the error, holds up no other, and is applied later', async ({ start }) => {
    const mirror = await start(['products'])
    const { stripe, deliverAll, catchUp, rows } = mirror
    const relent = await refuse(mirror, 'prod_bad')
    for (const id of ['prod_bad', 'prod_good']) stripe.put(product(id), { event: 'product.created' })
    const badEvent = async () =>
      (await rows('events', 'object_id, state, attempts, last_error')).find(({ object_id }) => object_id === 'prod_bad')

    await deliverAll()
    const failed = await badEvent()
    expect(failed).toMatchObject({
      state: 'failed',
      last_error: 'No room for prod_bad (from the trigger watch on stripe.products)',
    })
    expect(failed.attempts).toBeGreaterThan(1)
    expect(await rows('products')).toEqual([{ id: 'prod_good' }])

    await relent()
    await catchUp()
    expect(await badEvent()).toMatchObject({ state: 'applied', last_error: null })
    expect(await rows('products')).toHaveLength(2)
  })

  test.for([
    ['products', product],
    // Stripe lists these, but cannot retrieve one.
    ['setup_attempts', (id) => ({ id, object: 'setup_attempt', setup_intent: 'seti_1' })],
  ])('holds up neither its page nor the rest of %s', async ([table, make], { start }) => {
    const mirror = await start([table])
    const { stripe, sql, backfill, catchUp, rows } = mirror
    const status = async () =>
      (await sql`select status from stripe.sync_runs where account_id = ${stripe.accountId}`)[0]
    stripe.put({ id: 'seti_1', object: 'setup_intent' })
    stripe.load(many(110, (n) => make(`id_${n}`)))
    const relent = await refuse(mirror, 'id_100')

    await expect(backfill()).rejects.toThrow('No room for id_100')
    expect([(await rows(table)).length, await status()]).toEqual([109, { status: 'error' }])

    await relent()
    await catchUp()
    expect([(await rows(table)).length, await status()]).toEqual([110, { status: 'complete' }])
  })

  test("is answered while the user's own transaction holds its row, and applied afterwards", async ({ start }) => {
    const mirror = await start(['customers'])
    const { stripe, sql, createSync, deliver, deliverAll, catchUp, rows } = mirror
    stripe.put(customer('cus_1', { name: 'old' }), { event: 'customer.created' })
    await deliverAll()
    stripe.clock.advance(10)
    stripe.put(customer('cus_1', { name: 'new' }), { event: 'customer.updated' })

    await sql.begin(async (holding) => {
      await holding`select from stripe.customers where _account_id = ${stripe.accountId} for update`
      await deliver(stripe.takeEvents()[0], createSync({ waitUntil() {} }))
      expect(await rows('events', 'state')).toContainEqual({ state: 'failed' })
    })
    await catchUp()

    expect(await rows('customers', 'name')).toEqual([{ name: 'new' }])
  })
})
