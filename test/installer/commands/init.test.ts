import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse as parseJsonc } from 'jsonc-parser'
import { parse as parseToml } from 'smol-toml'
import { expect } from 'vitest'
import { openDatabase } from '../../../engine/postgres/database.ts'
import { migrationScript } from '../../../engine/postgres/migrate.ts'
import { MIGRATIONS } from '../../../engine/postgres/migrations.generated.ts'
import { nextVersion, versionBetween } from '../../../installer/commands/supabase/init/version.ts'
import { dumpSchema } from '../../../scripts/generate/dump.ts'
import { runCli } from '../../support/cli.ts'
import { test } from '../../support/commands.ts'
import { connect, createDatabase, createMigratedDatabase } from '../../support/database.ts'

const TOML = '# Ours.\nproject_id = "app" # short\n\n[functions.hello]\nverify_jwt = true\n'
const CONFIG = 'supabase/config.toml'

const init = (cwd, flags = '') => runCli(`supabase init ${flags}`.trim().split(' '), {}, { cwd })
const read = (root, path) => readFileSync(join(root, path), 'utf8')
const migrationsOf = (root) => readdirSync(join(root, 'supabase/migrations')).sort()

function contents(root) {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(root, path)).isFile(),
  )
  return Object.fromEntries(paths.map((path) => [path, [statSync(join(root, path)).mtimeMs, read(root, path).length]]))
}

async function apply(root, url) {
  const sql = connect(url)
  for (const name of migrationsOf(root)) await sql.unsafe(read(root, `supabase/migrations/${name}`))
  return sql
}

async function schemaOf(url) {
  const db = openDatabase({ url })
  const open = `select proname, proacl::text from pg_proc where pronamespace = 'stripe'::regnamespace order by 1, 2`
  return Promise.all([dumpSchema(db), db.query(open)]).finally(db.close)
}

test('writes migrations that give the schema of an install on any Postgres, and a second run changes nothing', async ({
  folder,
}) => {
  const root = folder({
    [CONFIG]: TOML,
    'supabase/migrations/20200101000000_app.sql': 'create table app ();',
    'src/a.ts': '',
  })
  expect(await init(join(root, 'src'))).toMatchObject({ status: 0, stderr: '' })
  const url = await createDatabase({ plain: true })
  await apply(root, url)
  expect(await schemaOf(url)).toEqual(await schemaOf(await createMigratedDatabase()))

  const before = contents(root)
  expect(JSON.parse((await init(root, '--json')).stdout)).toMatchObject({ schema: 'stripe', written: [] })
  expect(contents(root)).toEqual(before)
})

test('adds only what the migrations lack, and remembers each install and its options', async ({ folder }) => {
  const printed = migrationScript('billing', MIGRATIONS.slice(0, 3))
  const root = folder({ [CONFIG]: TOML, 'supabase/migrations/20200101000000_printed.sql': printed })
  await init(root, '--schema billing --function-prefix pay --storefront')
  expect(read(root, `supabase/migrations/${migrationsOf(root)[1]}`)).not.toContain('create table "billing"._tasks')
  await init(root, '--expose')
  await init(root, '--name staging --expose')
  expect((await init(root)).stdout).toContain('Nothing was changed')

  expect(migrationsOf(root)).toHaveLength(4)
  expect(Object.keys(parseToml(read(root, CONFIG)).functions).join(' ')).toBe(
    'hello pay-setup pay-webhook pay-worker pay-storefront stripe-staging-setup stripe-staging-webhook stripe-staging-worker',
  )
  const sql = await apply(root, await createDatabase())
  expect(await sql`select billing_has_access('pro') as live, stripe_staging_has_access('pro') as test`).toEqual([
    { live: false, test: false },
  ])
})

test('goes before the first migration that uses the mirror, and so does a later --expose', async ({ folder }) => {
  const root = folder({
    [CONFIG]: TOML,
    'supabase/migrations/20200101000000_app.sql': `-- See stripe.customers.\ncreate table app (url text default 'stripe.com');`,
    'supabase/migrations/20200102000000_view.sql': 'CREATE VIEW buyers AS SELECT id FROM "stripe"."customers";',
    'supabase/migrations/20200103000000_policy.sql': `create policy pro on app using (stripe_has_access('pro'));`,
  })
  const { stdout } = await init(root)
  expect(stdout).toMatch(/_view.sql uses the mirror.*--include-all.*\n.*_policy.sql calls stripe_has_access.*--expose/)
  await init(root, '--expose')
  expect(
    migrationsOf(root)
      .join(' ')
      .replace(/\d+_|\.sql/g, ''),
  ).toBe('app stripe_mirror view stripe_mirror policy')
  await apply(root, await createDatabase())
  expect(JSON.parse((await init(root, '--json')).stdout)).toMatchObject({ written: [], warnings: [] })
})

test('says so if no number is free before a migration that uses the mirror', async ({ folder }) => {
  const root = folder({
    'supabase/migrations/0001_app.sql': '',
    'supabase/migrations/0002_grant.sql': 'grant usage on schema stripe to anon;',
  })
  expect((await init(root)).stdout).toContain('0002_grant.sql uses the mirror, but no number is free')
})

test("the migration leaves another's schema alone", async ({ folder }) => {
  const root = folder({
    [CONFIG]: TOML,
    'supabase/migrations/0001_own.sql': 'create schema stripe; create table stripe.own ();',
  })
  await init(root)
  expect(migrationsOf(root)).toEqual(['0001_own.sql', '0002_stripe_mirror.sql'])
  await expect(apply(root, await createDatabase())).rejects.toThrow('holds objects that stripe-mirror did not make')
})

test.for([
  ['as it is', TOML],
  ['with Windows line endings and a byte order mark', `\ufeff${TOML.replaceAll('\n', '\r\n')}`],
  ['without a last line break', TOML.trimEnd()],
  ['with our entry in a comment', `${TOML}# [functions.stripe-setup]\n`],
])('keeps config.toml %s', async ([, text], { folder }) => {
  const root = folder({ [CONFIG]: text })
  await init(root)
  const after = read(root, CONFIG)
  expect(after.startsWith(text)).toBe(true)
  expect(new Set(after.match(/\r?\n/g)).size).toBe(1)
  const { entrypoint, verify_jwt } = parseToml(after.replace('\ufeff', '')).functions['stripe-setup']
  expect([verify_jwt, existsSync(join(root, 'supabase', entrypoint))]).toEqual([false, true])
})

test('keeps config.jsonc, which the Supabase CLI reads in place of config.toml', async ({ folder }) => {
  const text =
    '{\n  // Ours.\n  "project_id": "app", /* short */\n  "api": {\n    "port": 1,\n    // "max_rows": 5,\n  }\n}\n'
  const root = folder({ 'supabase/config.jsonc': text, [CONFIG]: TOML })
  await init(root)
  const after = read(root, 'supabase/config.jsonc')
  expect(after.startsWith(text.slice(0, -3))).toBe(true)
  expect(parseJsonc(after).functions['stripe-worker']).toMatchObject({ verify_jwt: false })
  expect(read(root, CONFIG)).toBe(TOML)
})

test.for([
  [{ 'app.txt': '' }, 'There is no supabase/ folder'],
  [{ [CONFIG]: TOML, 'supabase/functions/stripe-webhook/index.ts': '' }, 'has its own stripe-webhook'],
  [{ [CONFIG]: `${TOML}[functions."stripe-worker"]\n` }, 'has its own entry for stripe-worker'],
  [
    { [CONFIG]: 'password = "hunter2"\n[api\n' },
    /^supabase\/config.toml cannot be read: .* in line 2. Nothing was changed.\n$/,
  ],
  [{ [CONFIG]: 'functions = { hello = {} }\n' }, 'cannot take more functions'],
  [{ [CONFIG]: Buffer.from('# Café\n', 'latin1') }, 'is not UTF-8'],
  [{ 'supabase/migrations/1_dump.sql': 'CREATE TABLE IF NOT EXISTS "stripe"."_schema_versions" ();' }, 'holds a dump'],
  [
    { 'supabase/migrations/1_new.sql': migrationScript('stripe', [{ ...MIGRATIONS[0], version: 999 }]) },
    'A newer stripe-mirror',
  ],
])('writes nothing where it would do harm: $1', async ([files, message], { folder }) => {
  const root = folder(files)
  const before = contents(root)
  const { status, stderr } = await init(root)
  expect(stderr).toMatch(message)
  expect([status, contents(root)]).toEqual([1, before])
})

test('a checkout with Windows line endings is up to date', async ({ folder }) => {
  const root = folder({ [CONFIG]: TOML })
  await init(root, '--expose')
  for (const path of Object.keys(contents(root)))
    writeFileSync(join(root, path), read(root, path).replaceAll('\n', '\r\n'))
  expect((await init(root)).stdout).toContain('Nothing was changed')
})

test.for([
  [[], '20260301115959', 0],
  [['20250101000000'], '20260301115959', 0],
  [['20260301120000'], '20260301120001', 2000],
  [['20991231235959'], '21000101000000', 0],
  [['20250101'], '20260301115959', 0],
  [['0009', '0001'], '0010', 0],
])('the migration after %j is %s', ([versions, version, waitMs]) => {
  expect(nextVersion(versions, new Date('2026-03-01T12:00:00Z'))).toEqual({ version, waitMs })
})

test.for([
  [undefined, '20260301000000', '20260228235958'],
  ['20251231235959', '20260301000000', '20260101000000'],
  ['20260301000000', '20260301000001', undefined],
  ['20260228', '20260301000000', '20260229'],
  [undefined, '0001', '0000'],
  [undefined, '0000', undefined],
  ['0010', '0020', '0011'],
])('between %s and %s comes %s', ([previous, next, version]) => {
  expect(versionBetween(previous, next)).toBe(version)
})
