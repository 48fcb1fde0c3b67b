import { expect, onTestFinished, test } from 'vitest'
import { runMigrations } from '../../../engine/index.ts'
import { runCli } from '../../support/cli.ts'
import { connect, createDatabase, superuserUrl } from '../../support/database.ts'
import { LINTS, lint } from '../../support/lints.ts'

const databaseUrl = await createDatabase()
const sql = connect(databaseUrl)
// Older projects give the API roles every right on whatever is made in `public`.
await sql`alter default privileges in schema public grant all on tables to anon, authenticated`
await runMigrations({ databaseUrl })

test('the schema trips no lint, even if it is added to the Data API', async () => {
  expect(await lint(sql, ['stripe', 'public'])).toEqual([])
})

test('every table has row level security, and the API roles may do nothing', async () => {
  const open = await sql`
    select relname from pg_class, unnest('{anon,authenticated,service_role}'::text[]) role
    where relnamespace = 'stripe'::regnamespace and relkind in ('r', 'v')
      and (relkind = 'r' and not relrowsecurity or has_table_privilege(role, oid, 'select, insert, update, delete'))
    union all
    select proname from pg_proc where pronamespace = 'stripe'::regnamespace
      and has_function_privilege('anon', oid, 'execute')`
  expect(open).toEqual([])
})

test('nor does it after `expose`', async () => {
  onTestFinished(async () => void (await runCli(['expose', '--remove'], { DATABASE_URL: databaseUrl })))
  expect(await runCli(['expose'], { DATABASE_URL: databaseUrl })).toMatchObject({ status: 0 })
  expect(await lint(sql, ['public'])).toEqual([])

  // The inner views and functions filter with their owner's rights. The advisor minds that only in a schema that the API serves.
  const inner = ['access', 'entitlements', 'prices', 'products', 'subscriptions'].map(
    (name) => `security_definer_view: stripe._exposed_${name}`,
  )
  const definers = [
    'anon_security_definer_function_executable: stripe._exposed_has_access(text)',
    ...['customers()', 'grants()', 'has_access(text)'].map(
      (name) => `authenticated_security_definer_function_executable: stripe._exposed_${name}`,
    ),
  ]
  expect((await lint(sql, ['stripe'])).sort()).toEqual([...definers, ...inner])
  expect(
    await sql`select where has_schema_privilege('anon', 'stripe', 'usage') or has_schema_privilege('authenticated', 'stripe', 'usage')`,
  ).toEqual([])
})

const admin = connect(superuserUrl(databaseUrl), { max: 1 })

test.each(Object.keys(LINTS))('%s is found where it is', async (name) => {
  const [query, offence] = LINTS[name]
  await admin.unsafe(`begin; set local search_path = public; ${offence}`)
  const found = await admin.unsafe(query, [['public']]).finally(() => admin`rollback`)
  expect(found).toHaveLength(1)
})
