import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { runMigrations, StripeSync } from '../../../engine/index.ts'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { migrate } from '../../../engine/postgres/migrate.ts'
import { MIGRATIONS, SCHEMA_VERSION } from '../../../engine/postgres/migrations.generated.ts'
import { expectExact } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'

const { stripe, supabase, sql, install, backfilled, deliver } = await startProject()
const { databaseUrl } = supabase
const customers = stripe.silently(() =>
  Array.from({ length: 250 }, (_, n) => stripe.call('POST /v1/customers', { name: `Customer ${n}` })),
)
await install({ objects: ['customers'] })

function upgrade(...more) {
  const db = openDatabase({ url: databaseUrl, max: 1 })
  return migrate(db, [...MIGRATIONS, ...more]).finally(() => db.close())
}

// It rewrites a table, and keeps it locked for as long as the test holds it up.
const next = {
  version: SCHEMA_VERSION + 1,
  name: 'next',
  breaking: false,
  sql: `
    alter table :schema.customers add loud_name text generated always as (upper(_raw_data ->> 'name')) stored;
    set local lock_timeout = 0;
    select pg_advisory_xact_lock(1);
    alter table :schema.events add note text;
    select pg_sleep(0.5);`,
}

test('a filled install takes one more migration while deliveries arrive, and loses nothing', async () => {
  await backfilled()
  const holder = await sql.reserve()
  await holder`select pg_advisory_lock(1)`
  let upgraded = false
  const upgrading = upgrade(next).finally(() => {
    upgraded = true
  })
  for (let n = 0; !upgraded; n++, await sleep(150)) {
    const { id } = customers[n]
    if (n % 3 === 0) stripe.call('POST /v1/customers', { name: `New ${n}` })
    else if (n % 3 === 1) stripe.call(`POST /v1/customers/${id}`, { name: `Renamed ${n}` })
    else stripe.call(`DELETE /v1/customers/${id}`)
    // The migration may go on once a delivery has run into its lock.
    await holder`select pg_advisory_unlock_all() from stripe.events where state = 'failed' limit 1`
  }
  holder.release()
  expect(await upgrading).toEqual([next])
  await stripe.deliveries.settled()

  await expect
    .poll(() =>
      supabase.cron
        .tick()
        .then(() => expectExact(stripe, sql, ['customers']))
        .then(() => true),
    )
    .toBe(true)
  const sent = stripe.takeEvents().map(({ id }) => id)
  const events = () => sql`select id, state, source from stripe.events order by id collate "C"`
  await expect.poll(events).toEqual(sent.toSorted().map((id) => ({ id, state: 'applied', source: 'webhook' })))
  expect(await sql`select from stripe.customers where loud_name is distinct from upper(name)`).toEqual([])
})

test('older code refuses a schema that it cannot work with, and changes nothing', async () => {
  const sync = new StripeSync({
    poolConfig: { connectionString: databaseUrl },
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
  })
  onTestFinished(() => sync.close())
  await backfilled()
  const harmless = { ...next, sql: 'select;' }
  onTestFinished(async () => void (await sql`delete from stripe._schema_versions where version > ${SCHEMA_VERSION}`))
  await upgrade(harmless)
  await runMigrations({ databaseUrl })
  await upgrade(harmless, { version: SCHEMA_VERSION + 2, name: 'after_next', breaking: true, sql: 'select;' })

  const id = 'cus_too_late'
  const data = { object: { id, object: 'customer' } }
  const event = { id: 'evt_too_late', type: 'customer.created', created: stripe.clock.now(), data }
  // Not a 2xx, so Stripe will send it again, to newer code.
  expect((await deliver(event)).status).toBe(503)
  for (const call of [() => runMigrations({ databaseUrl }), () => sync.processEvent(event), () => sync.catchUp()]) {
    await expect(call()).rejects.toMatchObject({ code: 'schema_too_new' })
  }
  await expect(install()).rejects.toThrow(/newer than version .* Upgrade/)
  expect(
    await sql`select from stripe.customers where id = ${id} union all select from stripe.events where object_id = ${id}`,
  ).toEqual([])
})
