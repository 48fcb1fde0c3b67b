import { beforeAll, expect } from 'vitest'
import { shared, test } from '../../support/fixture.ts'

// The tables whose read and update are spelled out in SQL, each with statements of its own to get wrong.
const TYPES = [
  { table: 'charges', object: 'charge', event: 'charge.updated' },
  { table: 'customers', object: 'customer', event: 'customer.updated' },
  { table: 'invoices', object: 'invoice', event: 'invoice.updated' },
  { table: 'payment_intents', object: 'payment_intent', event: 'payment_intent.processing' },
  { table: 'subscriptions', object: 'subscription', event: 'customer.subscription.updated' },
]

// The user's own columns, named like the variables in those statements.
beforeAll(async () => {
  for (const table of [...TYPES.map((type) => type.table), 'invoice_line_items', 'subscription_items']) {
    for (const column of ['account', 'c', 'sole']) {
      await shared.sql.unsafe(`alter table stripe.${table} add if not exists ${column} text`)
    }
  }
})

test.for(TYPES)('an event updates one row of $table, in one account', async ({ table, object, event }, { start }) => {
  const [ours, theirs] = [await start([table]), await start([table])]
  const put = ({ stripe }, id, description) => stripe.put({ id, object, description }, { event })
  for (const mirror of [ours, theirs]) {
    put(mirror, 'changed', 'before')
    put(mirror, 'untouched', 'before')
    await mirror.deliverAll()
  }
  ours.stripe.clock.advance(10)

  put(ours, 'changed', 'after')
  await ours.deliverAll()

  const descriptions = async ({ rows }) => (await rows(table, 'description')).map((row) => row.description)
  expect(await descriptions(ours)).toEqual(['after', 'before'])
  expect(await descriptions(theirs)).toEqual(['before', 'before'])
})
