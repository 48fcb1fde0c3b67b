import { expect, onTestFinished, test } from 'vitest'
import { runMigrations } from '../../engine/index.ts'
import { seedShop } from '../../sandbox/shop/index.ts'
import { connect } from '../support/database.ts'
import { joinMirror, quiet } from '../support/mirror.ts'
import { PROGRAMS, startSystemPostgres } from '../support/system-postgres.ts'

async function startPublisher(version) {
  const server = await startSystemPostgres(version, '-c wal_level=logical')
  onTestFinished(() => server.stop())
  const databaseUrl = server.url('admin')
  await runMigrations({ databaseUrl, logger: quiet })
  return { server, ...(await joinMirror({ databaseUrl, sql: connect(databaseUrl), onTestFinished })) }
}

async function changeProducts({ stripe, sync }) {
  for (const id of ['prod_kept', 'prod_gone']) await sync.stripe.products.create({ id, name: 'Tea' })
  stripe.call('POST /v1/products/prod_kept', { name: 'Mate' })
  stripe.call('DELETE /v1/products/prod_gone')
  await sync.verify({ object: 'products', repair: true })
}

test.for([15, 18])('a subscriber on Postgres %i follows every column of every table', async (version, { skip }) => {
  skip(!PROGRAMS[version], 'needs POSTGRES_18, a conda environment with Postgres 18')
  const mirror = await startPublisher(version)
  const { server, stripe, sync, sql, databaseUrl } = mirror
  const tables = await sql`
    select c.relname as name, string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' order by attnum) as columns,
      (select pg_get_constraintdef(oid) from pg_constraint where conrelid = c.oid and contype = 'p') as key
    from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped
    where relnamespace = 'stripe'::regnamespace and relkind = 'r' and relname !~ '^_' group by c.oid`

  // The subscriber has plain tables, and so only what is sent to it.
  await sql`create database replica`
  const replica = connect(server.url('admin', 'replica'))
  await replica.unsafe(
    `create schema stripe; ${tables.map(({ name, columns, key }) => `create table stripe.${name} (${columns}, ${key});`).join('')}`,
  )
  await sql.unsafe(`create publication mirror for table ${tables.map(({ name }) => `stripe.${name}`)}`)
  // Our own tables must go on working when all are published.
  await sql`create publication everything for all tables`
  await sql`select pg_create_logical_replication_slot('mirror', 'pgoutput')`
  await replica.unsafe(
    `create subscription mirror connection '${databaseUrl}' publication mirror with (create_slot = false, copy_data = false)`,
  )

  seedShop(stripe, { customers: 5 })
  await sync.processUntilDone()
  await changeProducts(mirror)
  await mirror.deliver(stripe.takeEvents().at(-1))

  const contents = (client) =>
    client.unsafe(
      `${tables.map(({ name }) => `select '${name}' as name, t::text as row from stripe.${name} t`).join(' union all ')} order by 1, 2`,
    )
  const published = [...(await contents(sql))]
  expect(new Set(published.map(({ name }) => name)).size).toBeGreaterThan(10)
  await expect.poll(async () => [...(await contents(replica))]).toEqual(published)
  expect(await replica`select id, name from stripe.products where id in ('prod_kept', 'prod_gone')`).toEqual([
    { id: 'prod_kept', name: 'Mate' },
  ])
})

test('wal2json, which Realtime reads, shows every column and the key', async () => {
  const mirror = await startPublisher(15)
  const sql = connect(mirror.databaseUrl, { max: 1, idle_timeout: 0 })
  // Newer builds run only the plugins that they are told of.
  await sql`select set_config(name, 'wal2json', false) from pg_settings where name = 'output_plugin_libraries'`
  await sql`select pg_create_logical_replication_slot('realtime', 'wal2json')`
  await changeProducts(mirror)

  const rows = await sql`
    select data::jsonb from pg_logical_slot_get_changes(
      'realtime', null, null, 'format-version', '2', 'add-tables', 'stripe.products', 'include-transaction', 'false')`
  const fields = (columns) => columns && Object.fromEntries(columns.map(({ name, value }) => [name, value]))
  const changes = rows.map(({ data }) => ({
    action: data.action,
    row: fields(data.columns),
    key: fields(data.identity),
  }))
  const { columns } = await sql`select * from stripe.products`

  expect(changes.map(({ action, row, key }) => [action, row?.id, row?.name, key?.id])).toEqual([
    ['I', 'prod_kept', 'Tea', undefined],
    ['I', 'prod_gone', 'Tea', undefined],
    ['U', 'prod_kept', 'Mate', 'prod_kept'],
    ['D', undefined, undefined, 'prod_gone'],
  ])
  for (const { row } of changes.slice(0, 3)) expect(Object.keys(row)).toEqual(columns.map(({ name }) => name))
})
