// From the last release to this code, with the user's own objects in place and events arriving all the while.
import { execFileSync } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { runMigrations } from '../../engine/index.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { migrate } from '../../engine/postgres/migrate.ts'
import { seedShop } from '../../sandbox/shop/index.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { connect, createDatabase } from '../support/database.ts'
import { expectExact, quiet, WEBHOOK_SECRET } from '../support/mirror.ts'
import { startProject } from '../support/project.ts'
import { releasedPackage } from '../support/released.ts'
import { PROGRAMS, startSystemPostgres } from '../support/system-postgres.ts'

const project = await startProject()

const USERS_OWN = `
create view public.members as
  select s.id, s.status, c.email from stripe.subscriptions s join stripe.customers c on c.id = s.customer;
create policy own on stripe.customers for select using (email = current_setting('app.email', true));
create table public.names (id text, name text);
create function public.note_name() returns trigger language plpgsql
  as $$ begin insert into public.names values (new.id, new.name); return null; end $$;
create trigger note_name after update of name on stripe.products for each row execute function public.note_name();
create table public.reviews (product text, account text, foreign key (product, account) references stripe.products (id, _account_id));
insert into public.reviews select id, _account_id from stripe.products;`

/** Every public table's file, and its values in the columns that it has at this moment. Answers a way to read them again. */
async function valuesReader(sql) {
  const tables = await sql`
    select table_name as name, string_agg(quote_ident(column_name), ', ' order by ordinal_position) as columns
    from information_schema.columns where table_schema = 'stripe' group by 1 having bool_or(column_name = '_raw_data')`
  // The product that the test renames, and its events, are checked apart.
  const selects = tables.map(
    ({ name, columns }) => `
      select '${name}' as name, pg_relation_filenode('stripe.${name}') as file,
        array(select row(${columns})::text from stripe.${name} where _raw_data::text !~ 'prod_renamed' order by 1) as rows`,
  )
  return async (client = sql) => [...(await client.unsafe(`${selects.join(' union all ')} order by 1`))]
}

async function expectUsersOwnWorks(sql, names) {
  expect(await sql`select name from public.names`.values()).toEqual(names.map((name) => [name]))
  expect(await sql`select from public.members`).toHaveLength((await sql`select from stripe.subscriptions`).length)
  expect(await sql`select from pg_policies where policyname = 'own'`).toHaveLength(1)
  await expect(sql`delete from stripe.products`).rejects.toMatchObject({ code: '23503' })
}

async function fillWithRelease(context, databaseUrl) {
  const { library } = await releasedPackage(context)
  const stripe = await startStripe({ limits: false })
  onTestFinished(() => stripe.close())
  seedShop(stripe, { customers: 10 })
  stripe.call('POST /v1/products', { id: 'prod_renamed', name: 'Tea' })
  await library.runMigrations({ databaseUrl, logger: quiet })
  const released = new library.StripeSync({
    databaseUrl,
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    stripeWebhookSecret: WEBHOOK_SECRET,
    maxRequestsPerSecond: 2000,
    logger: quiet,
  })
  onTestFinished(() => released.close())
  await released.processUntilDone()
  return { stripe, released }
}

test('a database upgrades with every value equal, though killed at every step, while the release takes events', async (context) => {
  const databaseUrl = await createDatabase()
  const { stripe, released } = await fillWithRelease(context, databaseUrl)
  const sql = connect(databaseUrl)
  await sql.unsafe(USERS_OWN)
  const values = await valuesReader(sql)
  const before = await values()

  const names = []
  async function rename() {
    names.push(`Name ${names.length}`)
    stripe.clock.advance(10)
    stripe.call('POST /v1/products/prod_renamed', { name: names.at(-1) })
    const { payload, signature } = stripe.sign(
      stripe.takeEvents().at(-1),
      WEBHOOK_SECRET,
      Math.floor(Date.now() / 1000),
    )
    await released.processWebhook(payload, signature)
    expect(await sql`select name from stripe.products where id = 'prod_renamed'`).toEqual([{ name: names.at(-1) }])
  }

  // Each transaction first loses its connection just before it would commit. Now and then the whole upgrade ends there.
  const db = openDatabase({ url: databaseUrl, max: 1 })
  onTestFinished(() => db.close())
  const killedAt = new Set()
  const dying = {
    ...db,
    async script(text) {
      if (killedAt.has(text)) return db.script(text)
      killedAt.add(text)
      const killing = db.script(`${text}\nselect pg_terminate_backend(pg_backend_pid());`)
      await Promise.all([
        expect(killing).rejects.toMatchObject({ code: expect.stringMatching(/57P01|CONNECTION/) }),
        rename(),
      ])
      if (killedAt.size % 25 === 3) throw new Error('Killed.')
      await db.script(text)
    },
  }
  await expect.poll(() => migrate(dying).catch((error) => error.message), { timeout: 200_000 }).toBeInstanceOf(Array)

  expect(killedAt.size).toBeGreaterThan(126)
  expect(await values()).toEqual(before)
  await rename()
  await expectUsersOwnWorks(sql, names)
  expect(await sql`select from stripe.events where state <> 'applied'`).toEqual([])
  // The release can still do all its own work.
  expect(await released.verify()).toMatchObject({ ok: true })
}, 240_000)

test('an install upgrades while deliveries arrive, also after the installer was killed in the middle', async (context) => {
  const { cli: releasedCli } = await releasedPackage(context)
  const { stripe, supabase, sql, cli } = project
  stripe.silently(() => {
    seedShop(stripe, { customers: 5 })
    stripe.call('POST /v1/products', { id: 'prod_renamed', name: 'Tea' })
  })
  const objects = 'products,customers,subscriptions,invoices,charges'
  const install = `supabase install --objects ${objects} --rate-limit 2000`
  expect(await cli(install, {}, releasedCli)).toMatchObject({ status: 0 })
  await project.backfilled()
  await sql.unsafe(USERS_OWN)
  const values = await valuesReader(sql)
  const before = await values()

  const names = []
  let isUpgraded = false
  const renaming = (async () => {
    while (!isUpgraded) {
      names.push(`Name ${names.length}`)
      stripe.call('POST /v1/products/prod_renamed', { name: names.at(-1) })
      await stripe.deliveries.settled()
    }
  })()
  const first = cli(install)
  await expect
    .poll(() => sql`select from pg_trigger where tgname = '~fill_columns' limit 1`, { interval: 5 })
    .toHaveLength(1)
  first.child.kill('SIGKILL')
  await supabase.edge.kill('stripe-setup')
  await first
  const second = await cli(install)
  isUpgraded = true
  await renaming
  expect(second).toMatchObject({ status: 0 })

  const ticked = () => supabase.cron.tick().then(() => expectExact(stripe, sql, objects.split(',')))
  await expect.poll(() => ticked().then(() => true)).toBe(true)
  // The upgrade may go on to fetch what the release left out, but it has lost and rewritten nothing.
  const after = await values()
  expect(after.map(({ file }) => file)).toEqual(before.map(({ file }) => file))
  for (const table of ['products', 'customers', 'charges']) {
    expect(after.find(({ name }) => name === table)).toEqual(before.find(({ name }) => name === table))
  }
  expect(await sql`select from stripe.events where object_id = 'prod_renamed' and source = 'webhook'`).toHaveLength(
    names.length,
  )
  expect(await sql`select from public.names where name = ${names.at(-1)}`).not.toEqual([])
  await sql`delete from public.names`
  await expectUsersOwnWorks(sql, [])
}, 240_000)

test("the release's dumps load: a whole one before the upgrade, and one of its rows after it", async (context) => {
  const server = await startSystemPostgres(15)
  onTestFinished(() => server.stop())
  await fillWithRelease(context, server.url('admin'))
  const sql = connect(server.url('admin'))
  const values = await valuesReader(sql)
  const rowsIn = async (client) => (await values(client)).map(({ name, rows }) => [name, rows])

  function load(database, ...options) {
    const input = execFileSync(`${PROGRAMS[15]}/pg_dump`, [server.url('admin'), ...options], { maxBuffer: 2 ** 28 })
    execFileSync(`${PROGRAMS[15]}/psql`, [server.url('admin', database), '-v', 'ON_ERROR_STOP=1'], { input })
  }
  const upgrade = (database) => runMigrations({ databaseUrl: server.url('admin', database), logger: quiet })
  for (const database of ['whole', 'rows']) await sql`create database ${sql(database)}`
  load('whole')
  await upgrade('whole')
  await upgrade('rows')
  load('rows', '--data-only', '--exclude-table=stripe._schema_versions')

  for (const database of ['whole', 'rows']) {
    expect(await rowsIn(connect(server.url('admin', database))), database).toEqual(await rowsIn(sql))
  }
})
