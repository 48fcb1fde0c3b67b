// What erasure adds to a webhook, and how long one erasure takes.
import { parseEvent, type StripeEvent } from '../engine/events/parse.ts'
import { receive } from '../engine/events/receive.ts'
import { erase } from '../engine/library/erase.ts'
import { openMirror } from '../engine/library/open.ts'
import { openDatabase, type Pool } from '../engine/postgres/database.ts'
import { migrate } from '../engine/postgres/migrate.ts'
import { startPostgres } from '../sandbox/postgres.ts'
import { startStripe } from '../sandbox/stripe/index.ts'

const WEBHOOKS = 1000
const RETAINED_EVENTS = 50_000

// The baseline is a schema whose write path does not look for erasures at all.
const WITHOUT_ERASURE = `do $$ declare name text; begin
  foreach name in array '{_observe,_receive}'::text[] loop
    execute regexp_replace(pg_get_functiondef((':schema.' || name)::regproc), 'if exists [^;]*[.]_erased [^;]*; end if;', '');
  end loop;
end $$`

const [server, stripe] = await Promise.all([startPostgres(), startStripe({ limits: false })])
const databases = ['baseline', 'none', 'some'].map((schema) => openDatabase({ url: server.url(), schema, max: 1 }))
const [baseline, , some] = databases as [Pool, Pool, Pool]
const owner = stripe.accountId

async function timed(action: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now()
  await action()
  return performance.now() - startedAt
}

function newCharge(): StripeEvent {
  const customer = stripe.call('POST /v1/customers', { email: 'ada@example.com' }).id
  const payment = { customer, amount: 1000, currency: 'usd', payment_method: 'pm_card_visa', confirm: true }
  stripe.call('POST /v1/payment_intents', payment)
  return parseEvent(JSON.stringify(stripe.takeEvents().find(({ type }) => type === 'charge.succeeded')))
}

const customerOf = (event: StripeEvent): string => (event.data as { object: { customer: string } }).object.customer

try {
  for (const db of databases) {
    await migrate(db)
    await openMirror({ db, stripeKey: stripe.secretKey, stripeApiUrl: stripe.url })
  }
  await baseline.script(WITHOUT_ERASURE)
  const [first, second] = [newCharge(), newCharge()]
  for (const event of [first, second]) await receive(some, event, { owner })
  await erase(some, customerOf(first))

  const times = databases.map((): number[] => [])
  for (let count = 0; count < WEBHOOKS; count++) {
    const event = newCharge()
    for (const turn of databases.keys()) {
      const index = (turn + count) % databases.length
      times[index]?.push(await timed(() => receive(databases[index] as Pool, event, { owner })))
    }
  }
  const [base = 0, ...others] = times.map((each) => each.sort((a, b) => a - b)[WEBHOOKS / 2] as number)
  const [none, elsewhere] = others.map((median) => (median / base).toFixed(2))
  console.log(`A charge's webhook, against a write path without erasure (median ${base.toFixed(2)} ms):`)
  console.log(`  ${none} times as long with nobody erased, ${elsewhere} with another customer erased`)

  await some.query(
    `insert into :schema.events (_raw_data, _account_id, state, source)
     select _raw_data || jsonb_build_object('id', id || copy), _account_id, state, source
     from :schema.events, generate_series(1, $1::integer) copy where id <> all($2)`,
    [RETAINED_EVENTS / WEBHOOKS - 1, [first.id, second.id]],
  )
  const seconds = (await timed(() => erase(some, customerOf(second)))) / 1000
  console.log(`Erasing a customer among ${RETAINED_EVENTS.toLocaleString('en')} events: ${seconds.toFixed(1)} s`)
} finally {
  await Promise.all([stripe.close(), ...databases.map((db) => db.close())])
  await server.stop()
}
