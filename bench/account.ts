// The account that is measured, and the check that an engine has copied it.
import postgres from 'postgres'
import type { Postgres } from '../sandbox/postgres.ts'
import { seedLarge } from '../sandbox/shop/index.ts'
import { newId, type StripeSandbox, startStripe } from '../sandbox/stripe/index.ts'

export const OBJECTS = ['customer', 'subscription', 'invoice', 'charge']

export const LATENCY = { fixedMs: 100, perObjectMs: 8 }

/** Live mode has Stripe's limits of 100 requests a second, and 25 on one endpoint. */
export async function startAccount(objects: number): Promise<StripeSandbox> {
  const stripe = await startStripe({ livemode: true, latency: LATENCY })
  seedLarge(stripe, { objects })
  return stripe
}

/** For the default set, which has `payment_methods`. It is not known whether Stripe lists those for a whole account. */
export async function startAccountWithCards(objects: number, areListed: boolean): Promise<StripeSandbox> {
  const stripe = await startAccount(objects)
  const card = stripe.silently(() =>
    stripe.call('POST /v1/payment_methods', { type: 'card', card: { token: 'tok_visa' } }),
  )
  stripe.load(stripe.all('customer').map(({ id, created }) => ({ ...card, id: newId('pm'), customer: id, created })))
  stripe.settings.listedPaymentMethods = areListed ? 'all' : 'none'
  return stripe
}

let databases = 0

export async function createDatabase(server: Postgres): Promise<string> {
  const database = `bench_${++databases}`
  await server.execute(`create database ${database}`)
  return server.url({ database })
}

export async function query<Row>(databaseUrl: string, text: string): Promise<Row[]> {
  const sql = postgres(databaseUrl, { max: 1 })
  return (await sql.unsafe(text).finally(() => sql.end())) as unknown as Row[]
}

/**
 * Answers how many of Stripe's objects have no row, and throws if a row is wrong. Every engine has these columns.
 * A time is worth nothing without this.
 */
export async function checkRows(stripe: StripeSandbox, databaseUrl: string): Promise<number> {
  const compared = { customer: 'email', subscription: 'customer', invoice: 'number', charge: 'amount' }
  let missing = 0
  for (const [object, column] of Object.entries(compared)) {
    const rows = await query<{ id: string; value: string }>(
      databaseUrl,
      `select id, ${column}::text as value from stripe.${object}s`,
    )
    const wrong = rows.find(({ id, value }) => String(stripe.get(object, id)?.[column]) !== value)
    if (wrong) throw new Error(`The row of ${wrong.id} is not what Stripe holds.`)
    missing += stripe.count(object) - new Set(rows.map(({ id }) => id)).size
  }
  return missing
}

/** Throws unless every object has its row, and every subscription and invoice its one item or line. */
export async function checkComplete(stripe: StripeSandbox, databaseUrl: string): Promise<void> {
  const [children] = await query<{ count: string }>(
    databaseUrl,
    'select (select count(*) from stripe.subscription_items) + (select count(*) from stripe.invoice_line_items) as count',
  )
  const missingChildren = stripe.count('subscription') + stripe.count('invoice') - Number(children?.count)
  const missing = (await checkRows(stripe, databaseUrl)) + missingChildren
  if (missing !== 0) throw new Error(`${missing} rows are missing.`)
}
