import { expect, onTestFinished, test } from 'vitest'
import { connect, createMigratedDatabase } from '../../support/database.ts'
import { joinMirror } from '../../support/mirror.ts'

const databaseUrl = await createMigratedDatabase()
const sql = connect(databaseUrl)
const start = (sigma, config = {}) =>
  joinMirror(
    { databaseUrl, sql, onTestFinished },
    { stripe: { sigma }, objects: 'customers', enableSigma: true, ...config },
  )

const RATES = Array.from({ length: 700 }, (_, index) => ({
  date: new Date(Date.UTC(2025, 0, 1 + Math.floor(index / 3))).toISOString().slice(0, 10),
  currency: ['eur', 'gbp', 'usd'][index % 3],
}))

function rates(query) {
  const [, date = '', currency = '~'] = /"date" > date '(.*?)'(?:.*"sell_currency" > '(.*?)')?/.exec(query) ?? []
  const rows = RATES.filter((row) => row.date > date || (row.date === date && row.currency > currency))
  const lines = rows
    .slice(0, /limit (\d+)/.exec(query)[1])
    .map((row) => `${row.date},${row.currency},"{""jpy"": 1.5,\n""chf"": 2}"`)
  return ['\uFEFFdate,sell_currency,buy_currency_exchange_rates', ...lines, ''].join('\r\n')
}

const CHANGES = `event_timestamp,event_type,subscription_item_id,mrr_change,quantity_change,customer_id
2025-03-01 10:00:00.250,ACTIVE_START,si_1,-1200,,cus_1
2025-03-01T12:00:00+01:00,ACTIVE_END,si_1,lots,2,"a\0b"
2025-03-02 00:00:00,ACTIVE_END,,1,1,cus_2
`

test('both tables fill, and a backfill that was stopped goes on after its last page', async () => {
  const queries = []
  const { stripe, sync, createSync } = await start((query) => {
    if (!query.includes('exchange_rates')) return CHANGES
    if (queries.push(query) === 2) sync.close()
    return rates(query)
  })
  await expect(sync.processUntilDone()).rejects.toMatchObject({ code: 'closed' })

  const again = createSync()
  expect(await again.processUntilDone()).toMatchObject({
    exchangeRatesFromUsd: { synced: 700 },
    subscriptionItemChangeEventsV2Beta: { synced: 2 },
  })
  expect(queries).toHaveLength(2)
  const ours = sql`_account_id = ${stripe.accountId}`
  expect(
    await sql`select count(*)::int, min(buy_currency_exchange_rates) from stripe.exchange_rates_from_usd where ${ours}`,
  ).toEqual([{ count: 700, min: '{"jpy": 1.5,\n"chf": 2}' }])
  expect(
    await sql`select event_timestamp as at, mrr_change::int as mrr, quantity_change::int as quantity, customer_id
              from stripe.subscription_item_change_events_v2_beta where ${ours} order by 1`,
  ).toEqual([
    { at: new Date('2025-03-01T10:00:00.250Z'), mrr: -1200, quantity: null, customer_id: 'cus_1' },
    { at: new Date('2025-03-01T11:00:00Z'), mrr: null, quantity: 2, customer_id: 'a\uFFFDb' },
  ])

  // A later pass reads only the last week again, and writes nothing that is unchanged.
  const versions = () => sql`select xmin::text from stripe.exchange_rates_from_usd order by date, sell_currency`
  const before = await versions()
  expect(await again.processUntilDone({ object: 'exchange_rates_from_usd' })).toEqual({
    exchangeRatesFromUsd: { synced: 19 },
  })
  expect(await versions()).toEqual(before)
})

test('an account without Sigma is marked unavailable, and nothing is asked unless it is enabled', async () => {
  const { stripe, sync, createSync } = await start(undefined, { enableSigma: undefined })
  expect(await sync.processUntilDone()).toEqual({ customers: { synced: 0 } })
  expect(stripe.countRequests('POST /v1/sigma/query_runs')).toBe(0)

  expect(await createSync({ enableSigma: true }).processUntilDone()).toMatchObject({
    customers: { synced: 0 },
    exchangeRatesFromUsd: { synced: 0, unavailable: expect.stringContaining('not set up to use Sigma') },
  })
})

test('a query that keeps failing ends the call with its reason', async () => {
  const { stripe, sync } = await start(() => {
    throw new Error('Query exceeded its memory')
  })
  await expect(sync.processUntilDone({ object: 'exchange_rates_from_usd' })).rejects.toMatchObject({
    code: 'sync_incomplete',
    message: expect.stringContaining('Query exceeded its memory'),
  })
  expect(stripe.countRequests('POST /v1/sigma/query_runs')).toBe(3)
})

test("a row that the user's trigger refuses holds up no other, and follows once it is let in", async () => {
  const { stripe, sync } = await start(rates)
  await sql.unsafe(`
    create function refuse() returns trigger language plpgsql as $$ begin raise 'Refused'; end $$;
    create trigger guard before insert on stripe.exchange_rates_from_usd for each row
    when (new.date = '2025-01-02' and new._account_id = '${stripe.accountId}') execute function refuse()`)
  const stored = () => sql`select from stripe.exchange_rates_from_usd where _account_id = ${stripe.accountId}`

  await sync.processUntilDone({ object: 'exchange_rates_from_usd' })
  await sync.catchUp()
  expect(await stored()).toHaveLength(697)
  expect(JSON.stringify((await sync.status()).problems)).toContain('trigger guard on stripe.exchange_rates_from_usd')

  await sql`drop function refuse cascade`
  await sync.catchUp()
  expect(await stored()).toHaveLength(700)
})
