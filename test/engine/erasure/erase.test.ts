import { beforeAll, expect, test } from 'vitest'
import { runMigrations } from '../../../engine/index.ts'
import { migratedDatabase, monthlyPrice, startAccount, startReceiver, subscribe } from '../../support/app.ts'
import { runCli } from '../../support/cli.ts'
import { connect, createDatabase } from '../../support/database.ts'
import { quiet } from '../../support/mirror.ts'
import { createOldSchema } from '../adopt/old-schema.ts'
import { startShop, syncFor } from '../adopt/scenario.ts'
import { tablesHolding } from './support.ts'

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

/** A customer whose email is found nowhere else in the database. */
async function start(context, config = {}) {
  const mirror = await startAccount(context, database, config)
  const { stripe, sql, deliver } = mirror
  const email = `${crypto.randomUUID()}@example.com`
  const metadata = { supabase_user_id: 'user-1', orderId: '42', contact: email, passport_id: 'X1' }
  const { id } = stripe.call('POST /v1/customers', { email, metadata })
  async function settle() {
    await deliver(stripe.takeEvents())
    stripe.clock.advance(10)
  }
  await settle()
  return { ...mirror, id, email, settle, holding: () => tablesHolding(sql, email) }
}

test('a customer who was deleted in Stripe is erased, with the card that the deletion detached', async (context) => {
  const { stripe, sync, id, email, settle, holding, rows } = await start(context)
  const card = { id: 'pm_spare', object: 'payment_method', type: 'card', billing_details: { email } }
  stripe.put({ ...card, customer: id }, { parent: id })
  await sync.syncSingleEntity(card.id)
  stripe.call(`DELETE /v1/customers/${id}`)
  stripe.put({ ...card, customer: null })
  await settle()
  await sync.syncSingleEntity(card.id)
  expect(await rows('payment_methods', 'customer')).toEqual([{ customer: null }])
  expect(await holding()).toEqual(['customers', 'events', 'payment_methods'])

  await sync.erase(id)
  stripe.clock.advance(10)
  await sync.syncSingleEntity(card.id)

  expect(await holding()).toEqual([])
  expect(await rows('customers', 'id', 'deleted', 'metadata')).toEqual([
    { id, deleted: true, metadata: { supabase_user_id: 'user-1', orderId: '42' } },
  ])
})

test('a card that is first seen as it is detached stays erased when it is read again', async (context) => {
  const { stripe, sync, id, email, deliver, holding, rows } = await start(context)
  await sync.erase(id)
  const card = stripe.put({ id: 'pm_late', object: 'payment_method', customer: null, billing_details: { email } })
  await deliver(stripe.emit('payment_method.detached', card, { previous: { customer: id } }))
  stripe.clock.advance(10)
  await sync.syncSingleEntity(card.id)

  expect(await rows('payment_methods', 'id')).toEqual([{ id: card.id }])
  expect(await holding()).toEqual([])
})

test('an email address goes from fields that are not meant for one', async (context) => {
  const { stripe, sync, id, email, holding, rows } = await start(context)
  const urls = {
    success_url: `https://example.com/?for=${encodeURIComponent(email)}`,
    cancel_url: 'https://example.com/',
  }
  stripe.put({
    id: 'cs_named',
    object: 'checkout.session',
    created: 1,
    customer: id,
    client_reference_id: email,
    ...urls,
  })
  await sync.syncCheckoutSessions()

  await sync.erase(id)

  expect(await holding()).toEqual([])
  expect(await rows('checkout_sessions', 'success_url', 'cancel_url')).toEqual([{ ...urls, success_url: null }])
})

test('a subscriber keeps their access and is billed as before', async (context) => {
  const { stripe, sync, sql, email, holding, rows, account } = await start(context)
  const { id, customer, items } = await subscribe(stripe)
  stripe.call(`POST /v1/customers/${customer}`, { email, metadata: { supabase_user_id: account } })
  stripe.renewSubscription(id)
  await sync.processUntilDone()
  const [other] = (await rows('customers', 'id')).filter((row) => row.id !== customer)
  await Promise.all([sync.erase(customer), sync.erase(other.id)])

  stripe.clock.advance(10)
  stripe.renewSubscription(id)
  await sync.catchUp()

  expect(await holding()).toEqual([])
  expect((await rows('invoices', 'amount_paid')).map((row) => Number(row.amount_paid))).toEqual([1000, 1000, 1000])
  expect(await sql`select stripe.has_access(${account}, ${items.data[0].price.product})`).toEqual([
    { has_access: true },
  ])
})

test('revenue does not move, even where it rests on the words of a line', async (context) => {
  const { stripe, sync, sql, account, rows } = await start(context)
  const { id, customer, items } = await subscribe(stripe)
  stripe.renewSubscription(id)
  const dearer = await monthlyPrice(stripe, 3000)
  stripe.call(`POST /v1/subscriptions/${id}`, { items: [{ id: items.data[0].id, price: dearer.id }] })
  stripe.call('POST /v1/invoiceitems', { customer, amount: 700, currency: 'usd', description: 'Lessons for Ada' })
  stripe.renewSubscription(id)
  await sync.processUntilDone()
  const revenue = () =>
    Promise.all(
      ['subscription_mrr', 'mrr_by_month', 'revenue_by_month'].map(
        (view) => sql`select * from stripe.${sql(view)} v where _account_id = ${account} order by v::text`,
      ),
    )
  const descriptions = async () => (await rows('invoice_line_items', 'description')).map((row) => row.description)
  const [before, described] = await Promise.all([revenue(), descriptions()])
  expect(before.map((view) => view.length)).not.toContain(0)
  expect(described).toContain('Lessons for Ada')

  await sync.erase(customer)

  expect(await revenue()).toEqual(before)
  expect(await descriptions()).toEqual([...described.filter((text) => text !== 'Lessons for Ada'), null])
})

test('what customerFor had asked for when it was killed is erased', async (context) => {
  const { sync, sql, id, email, account, holding } = await start(context)
  await sql`insert into stripe._customer_attempts (account_id, owner, params) values (${account}, 'user-1', ${sql.json({ email })})`

  await sync.erase(id)

  expect(await holding()).toEqual([])
  expect(await sync.customerFor('user-1')).toBe(id)
})

test('a schema that was taken over from another tool is erased like any other', async () => {
  const [stripe, databaseUrl] = await Promise.all([startShop(), createDatabase()])
  const sql = connect(databaseUrl)
  const [{ id, email }] = stripe.all('customer')
  await createOldSchema(sql, stripe)
  await runMigrations({ databaseUrl, adopt: true, logger: quiet })
  const sync = syncFor(stripe, databaseUrl)
  expect(await tablesHolding(sql, email)).toEqual(['customers'])

  await sync.erase(id)
  await sync.processUntilDone()

  expect(await sql`select from stripe.invoices where customer = ${id}`).not.toHaveLength(0)
  expect(await tablesHolding(sql, email)).toEqual([])
})

test('writes, requests and the errors of deliveries keep nothing, before or after', async (context) => {
  const { stripe, sync, sql, id, email, settle, holding, account } = await start(context)
  const request = (method, path, params) =>
    sql`select stripe.request(${method}, ${path}, ${sql.json(params)}, ${account})`
  const receiver = await startReceiver(context, (event, response) => {
    response.writeHead(500).end(`No user has ${event.data.object.email}`)
    return new Promise(() => {})
  })
  Object.assign(receiver, await sync.addDestination({ url: receiver.url, events: 'customer.updated' }))
  const other = stripe.call('POST /v1/customers', { email: 'other@example.com' })
  await request('POST', `/v1/customers/${id}`, { description: email })
  await request('POST', `/v1/customers/${id}`, { email: `not ${email}` })
  await request('GET', '/v1/customers', {})
  await sync.catchUp()
  await settle()
  await expect.poll(holding).toEqual(['_deliveries', '_delivery_attempts', '_request_queue', 'customers', 'events'])

  receiver.answer = () => 200
  await request('POST', `/v1/customers/${id}`, { name: email })
  expect(await sync.erase(id)).toMatchObject({ rows: { requests: 3, deliveries: 1 } })
  await sync.catchUp()
  expect(stripe.get('customer', id).name).toBe(email)
  expect(await sync.stripe.customers.update(id, { phone: email })).toMatchObject({ phone: email })
  await settle()

  await expect.poll(() => receiver.accepted.length).toBeGreaterThanOrEqual(2)
  expect(JSON.stringify(receiver.accepted)).not.toContain(email)
  expect(await holding()).toEqual([])
  expect(await tablesHolding(sql, other.email)).toContain('_request_queue')
})

test.for(['events', 'charges'])(
  'what %s refuses waits in a task without details, before or after',
  async (table, context) => {
    const { stripe, sync, sql, id, email, record, holding, account } = await start(context, {
      objects: ['customers', 'charges'],
    })
    await sql.unsafe(`
    create function public.refuse_new_${table}() returns trigger language plpgsql as $$ begin raise 'No.'; end $$;
    create trigger refuse_new before insert on stripe.${table}
    for each row when (new._account_id = '${account}') execute function public.refuse_new_${table}()`)
    async function refused(charge) {
      const created = stripe.clock.now() - 60
      const stored = stripe.put({ id: charge, object: 'charge', created, customer: id, receipt_email: email })
      if (table === 'events') await record(stripe.emit('charge.updated', stored, { previous: { description: email } }))
      else await expect(sync.syncCharges()).rejects.toThrow('No.')
      expect(
        await sql`select from stripe._tasks where args ->> 'id' = ${charge} and args ?| '{kept,event}'`,
      ).toHaveLength(1)
    }
    await refused(`ch_before_${table}`)
    expect(await holding()).toContain('_tasks')

    await sync.erase(id)
    expect(await holding()).toEqual([])
    await refused(`ch_after_${table}`)
    expect(await holding()).toEqual([])
  },
)

/** A payment with no customer, of which only the Checkout Session and the charge tell who paid. */
function payAsGuest(stripe, email) {
  const [suffix, created] = [crypto.randomUUID().slice(0, 8), stripe.clock.now() - 60]
  const payment = { created, customer: null, payment_intent: `pi_${suffix}` }
  return [
    { id: payment.payment_intent, object: 'payment_intent', created, customer: null, description: `For ${email}` },
    { id: `ch_${suffix}`, object: 'charge', ...payment, billing_details: { email } },
    { id: `cs_${suffix}`, object: 'checkout.session', ...payment, customer_details: { email } },
  ].map((object) => stripe.put(object).id)
}

test("what they paid as a guest goes with them, unless it is to be kept, and another's payment stays", async (context) => {
  const { stripe, sync, sql, id, email, holding } = await start(context)
  const [, ...found] = payAsGuest(stripe, email.toUpperCase())
  const namesake = stripe.call('POST /v1/customers', {})
  stripe.put({ id: 'ch_namesake', object: 'charge', created: 1, customer: namesake.id, receipt_email: email })
  payAsGuest(stripe, 'another.guest@example.com')
  await sync.processUntilDone()
  const { rows } = await sync.erase(id, { dryRun: true, keepGuestPayments: true })
  expect(rows).toEqual({ customers: 1, events: 1 })

  expect(await sync.erase(id)).toMatchObject({ guestPayments: found, rows: { payment_intents: 1, charges: 1 } })

  await sync.verify({ repair: true })
  expect(await tablesHolding(sql, email.toUpperCase())).toEqual([])
  expect(await holding()).toEqual(['charges'])
  expect(await tablesHolding(sql, 'another.guest@example.com')).toHaveLength(3)
  await expect(sync.erase('ch_namesake')).rejects.toThrow(`Erase its customer, ${namesake.id}`)
})

test('a guest is erased by any id of their payment', async (context) => {
  const { stripe, sync, sql } = await start(context)
  const guests = [0, 1, 2].map((index) => {
    const email = `${crypto.randomUUID()}@example.com`
    return { email, id: payAsGuest(stripe, email)[index] }
  })
  await sync.processUntilDone()
  for (const { id, email } of guests) {
    expect(await tablesHolding(sql, email)).toEqual(['charges', 'checkout_sessions', 'payment_intents'])
    await sync.erase(id)
    expect(await tablesHolding(sql, email), id).toEqual([])
  }
})

test('a write that was under way during the erasure leaves nothing behind', async (context) => {
  const { stripe, sync, sql, id, email, record, holding } = await start(context)
  const charge = { id: 'ch_racing', object: 'charge', customer: id, receipt_email: email }
  const event = stripe.emit('charge.succeeded', stripe.put(charge))
  const erased = () => sql`select from stripe._erased where id = ${id}`
  let done: Promise<unknown> | undefined
  await sql.begin(async (blocker) => {
    // The delivery has looked for erasures by the time that it waits for this row.
    await blocker`insert into stripe.events (_raw_data, _account_id, state, source)
      values (${sql.json({ id: event.id })}, ${stripe.accountId}, 'ignored', 'catch_up')`
    const recording = record(event)
    await expect
      .poll(() => sql`select from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`)
      .toHaveLength(1)
    done = Promise.all([recording, sync.erase(id)])
    await expect.poll(erased).toHaveLength(1)
  })
  await done

  expect(await sql`select from stripe.charges where id = ${charge.id}`).toHaveLength(1)
  expect(await holding()).toEqual([])
})

test("a connected account's customer is erased, and another owner's is not found", async (context) => {
  const { stripe, sync, settle, sql } = await start(context, { connect: true })
  const stranger = await start(context)
  const account = stripe.connectAccount()
  const { id, email } = stripe.call('POST /v1/customers', { email: `${account}@example.com` }, { account })
  await settle()
  expect(await tablesHolding(sql, email)).toEqual(['customers', 'events'])

  await sync.erase(id)
  expect(await tablesHolding(sql, email)).toEqual([])
  await expect(sync.erase(stranger.id)).rejects.toMatchObject({ code: 'not_found' })
})

test('a trigger that refuses the erasure leaves all as it was, and the error says what to do', async (context) => {
  const { sync, id, holding, refuseWrites } = await start(context)
  const allow = await refuseWrites('events')
  await expect(sync.erase(id)).rejects.toThrow(/Not today\.\n.*trigger or constraint of yours/)
  expect(await holding()).toEqual(['customers', 'events'])
  await allow()
  await sync.erase(id)
  expect(await holding()).toEqual([])
})

test('a mistaken call changes nothing', async (context) => {
  const { sync, id, email, holding } = await start(context)
  await expect(sync.erase(email)).rejects.toThrow("Give the customer's id")
  await expect(sync.erase('cus_unknown')).rejects.toThrow('holds nothing of cus_unknown')
  await expect(sync.erase(id, { dry_run: true })).rejects.toThrow('dry_run is not an option')
  expect(await holding()).toEqual(['customers', 'events'])
})

test('the command shows what it will touch, and erases only once that is confirmed', async (context) => {
  const { id, env, holding } = await start(context)
  const erase = (...flags) => runCli(['erase', id, ...flags], { DATABASE_URL: env.DATABASE_URL })

  const [unasked, dry] = await Promise.all([erase(), erase('--dry-run', '--yes', '--json')])
  expect(unasked).toMatchObject({ status: 1, stderr: expect.stringContaining('add --yes') })
  expect(unasked.stdout).toMatch(/from 2 rows:\n +customers +1\n +events +1\n.*Stripe's own copy is not changed/s)
  expect(JSON.parse(dry.stdout)).toMatchObject({ dryRun: true, rows: { customers: 1, events: 1 } })
  expect(await holding()).toEqual(['customers', 'events'])

  expect(await erase('--yes')).toMatchObject({ status: 0, stdout: expect.stringContaining('Removed the personal') })
  expect(await holding()).toEqual([])
})
