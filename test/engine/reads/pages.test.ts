import { expect, test } from 'vitest'
import { seedLarge } from '../../../sandbox/shop/index.ts'
import { startMirror } from '../../support/mirror.ts'

test('large pages are cleaned, completed and kept apart from one bad object', async () => {
  const { stripe, sync, sql } = await startMirror()
  seedLarge(stripe, { objects: 1000 })
  const [charges, invoices] = [stripe.all('charge'), stripe.all('invoice')]
  stripe.patch('charge', charges[10].id, { description: 'a\0b' })
  stripe.patch('charge', charges[150].id, { source: { client_secret: 'src_secret_1' } })
  stripe.patch('charge', charges[350].id, { source: { redirect: 'https://example.com/?client_secret=src_secret_2' } })
  const line = invoices[0].lines.data[0]
  stripe.patch('invoice', invoices[0].id, { lines: Array.from({ length: 15 }, (_, n) => ({ ...line, id: `il_${n}` })) })
  await sql.unsafe(`alter table stripe.charges add check (id <> '${charges[250].id}')`)

  await expect(sync.processUntilDone({ object: ['charges', 'invoices'] })).rejects.toThrow(
    /charges: .*check constraint/,
  )

  expect(await sql`select from stripe.charges`).toHaveLength(399)
  expect(await sql`select description from stripe.charges where id = ${charges[10].id}`).toEqual([
    { description: 'a\uFFFDb' },
  ])
  expect(await sql`select source from stripe.charges where id = ${charges[150].id}`).toEqual([{ source: {} }])
  expect(await sql`select id from stripe.charges where _raw_data::text like '%src_secret%'`).toEqual([])
  expect(await sql`select from stripe.invoice_line_items where invoice = ${invoices[0].id}`).toHaveLength(15)
  expect(await sql`select sum(processed)::int as sum from stripe._passes`).toEqual([{ sum: 700 }])
})

test('a large page gives up the prices that only its subscriptions hold', async () => {
  const { stripe, sync, sql } = await startMirror()
  seedLarge(stripe, { objects: 1000 })
  const [subscription] = stripe.all('subscription').slice(50)
  const [item] = subscription.items.data
  const inline = { ...item.price, id: 'price_inline', unit_amount: 123 }
  stripe.patch('subscription', subscription.id, { items: [{ ...item, price: inline }] })

  expect(await sync.processUntilDone({ object: 'subscriptions' })).toEqual({ subscriptions: { synced: 100 } })

  expect(await sql`select id, unit_amount from stripe.prices order by unit_amount`).toEqual([
    { id: 'price_inline', unit_amount: '123' },
    { id: item.price.id, unit_amount: '2800' },
  ])
  expect(await sql`select id from stripe.plans`).toEqual([{ id: item.plan.id }])
})
