import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { migratedDatabase, monthlyPrice, startAccount, subscribe } from '../../support/app.ts'

const PAGE = readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8')

/** The code blocks under a heading, in their order. */
function recipe(heading) {
  const section = PAGE.split(/^## /m).find((text) => text.startsWith(heading))
  return [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code)
}

let database
beforeAll(async () => {
  database = await migratedDatabase()
})

test('capture a manual payment', async (context) => {
  // Its call names no account, so it needs a schema that holds just one.
  const { stripe, sync, sql, rows } = await startAccount(context, await migratedDatabase())
  const [setup, findRefused] = recipe('Capture a manual payment')
  await sql.unsafe(setup)
  const payment = {
    amount: 900,
    currency: 'usd',
    payment_method: 'pm_card_visa',
    capture_method: 'manual',
    confirm: true,
  }
  const [shipped, expired] = [1, 2].map(() => stripe.call('POST /v1/payment_intents', payment).id)
  stripe.call(`POST /v1/payment_intents/${expired}/cancel`)
  await sql`insert into public.orders (payment_intent) values (${shipped}), (${expired})`

  for (let time = 0; time < 2; time++) await sql`update public.orders set shipped_at = now()`
  await sync.catchUp()

  expect(await rows('payment_intents', 'status', 'amount_received')).toEqual([
    { status: 'canceled', amount_received: '0' },
    { status: 'succeeded', amount_received: '900' },
  ])
  expect(stripe.countRequests(/capture$/)).toBe(2)
  expect(await sql.unsafe(findRefused)).toEqual([{ id: '2', error: expect.stringContaining('canceled') }])
})

test.concurrent('grant access on payment', async (context) => {
  const { expect } = context
  const { stripe, sync, sql, deliver } = await startAccount(context, database)
  const [setup, handler] = recipe('Grant access on payment')
  await sql.unsafe(setup)
  new Function('sync', 'sql', handler)(sync, sql)
  const product = stripe.call('POST /v1/products', { name: 'Course' }).id
  const price = stripe.call('POST /v1/prices', { product, currency: 'usd', unit_amount: 900 }).id
  const checkout = { mode: 'payment', line_items: [{ price, quantity: 1 }], success_url: stripe.url }
  const [card, debit] = ['ada', 'bob'].map(
    (client_reference_id) => stripe.call('POST /v1/checkout/sessions', { ...checkout, client_reference_id }).id,
  )
  async function purchasesAfter(delivered) {
    await deliver(stripe.takeEvents().filter(({ type }) => type.startsWith('checkout.')))
    await expect.poll(() => sync.listDestinations()).toMatchObject([{ delivered }])
    return sql`select user_id, product from public.purchases order by user_id`
  }

  stripe.completeCheckout(card)
  stripe.completeCheckout(debit, { payLater: true })
  expect(await purchasesAfter(2)).toEqual([{ user_id: 'ada', product }])
  stripe.settleCheckout(debit, 'succeeded')
  expect(await purchasesAfter(3)).toEqual(['ada', 'bob'].map((user_id) => ({ user_id, product })))
})

test.concurrent('change a subscription', async (context) => {
  const { expect } = context
  const { stripe, sync, sql, rows } = await startAccount(context, database)
  const changePlan = new Function('sync', 'sql', `return ${recipe('Change a subscription')[0]}`)(sync, sql)
  const { id, customer } = await subscribe(stripe)
  const { id: price } = await monthlyPrice(stripe, 3000)
  await sync.processUntilDone({ object: 'subscriptions' })

  await changePlan(customer, price)

  expect(await rows('subscription_items', 'price')).toEqual([{ price }])
  expect(stripe.get('subscription', id).items.data).toMatchObject([{ price: { id: price } }])
  await expect(changePlan('cus_none', price)).rejects.toThrow('has no subscription')
})
