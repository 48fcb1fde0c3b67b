// A team that keeps the mirror in its own repository, with the real Supabase CLI as far as that goes without Docker.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { VERSION } from '../../engine/base/version.ts'
import { SCHEMA_VERSION } from '../../engine/postgres/migrations.generated.ts'
import { CLI, runCli } from '../support/cli.ts'
import { connect, createDatabase } from '../support/database.ts'
import { startProject } from '../support/project.ts'
import { supabaseCli } from '../support/supabase-cli.ts'
import { signedInClient } from '../support/supabase-js.ts'
import { PROGRAMS } from '../support/system-postgres.ts'

const [production, branch] = await Promise.all([startProject(), startProject()])
branch.supabase.project.isBranch = true

const POLICY = `
create table public.reports (id integer primary key);
alter table public.reports enable row level security;
grant select on public.reports to authenticated;
create policy "pro only" on public.reports for select using ((select public.stripe_has_access('pro')));
insert into public.reports values (1);`

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'stripe-mirror-team-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** The CLI of a later release, which has one more migration. */
function nextRelease() {
  const root = scratch()
  for (const path of ['engine', 'functions', 'installer', 'scripts', 'package.json', 'tsconfig.json']) {
    cpSync(path, join(root, path), { recursive: true })
  }
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'))
  const edit = (path, change) => writeFileSync(join(root, path), change(readFileSync(path, 'utf8')))
  const added = {
    version: SCHEMA_VERSION + 1,
    name: 'next',
    breaking: false,
    sql: 'alter table :schema._reads add next integer;',
  }
  edit('package.json', (text) => text.replace(`"version": "${VERSION}"`, '"version": "99.0.0"'))
  edit(
    'engine/postgres/migrations.generated.ts',
    (text) =>
      `${text.replace(/SCHEMA_VERSION = \d+/, `SCHEMA_VERSION = ${added.version}`)}MIGRATIONS.push(${JSON.stringify(added)})\n`,
  )
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: root })
  return join(root, 'dist/cli.js')
}

async function subscribes({ stripe, supabase }) {
  const { client, id } = await signedInClient(supabase)
  const reports = async () => (await client.from('reports').select()).data
  expect(await reports()).toEqual([])
  const customer = stripe.call('POST /v1/customers', { metadata: { supabase_user_id: id } }).id
  const plan = { currency: 'usd', unit_amount: 900, recurring: { interval: 'month' }, product_data: { name: 'Pro' } }
  const price = stripe.call('POST /v1/prices', { ...plan, lookup_key: 'pro' }).id
  stripe.call('POST /v1/subscriptions', { customer, items: [{ price }], trial_period_days: 7 })
  await expect.poll(reports).toEqual([{ id: 1 }])
  return reports
}

test('init, a policy, reset, deploy, a branch, an upgrade and uninstall', async () => {
  const app = scratch()
  const migrations = () =>
    readdirSync(join(app, 'supabase/migrations'))
      .sort()
      .map((name) => join(app, 'supabase/migrations', name))
  const supabase = (args, project = production) => supabaseCli(project.supabase, args, app)
  const database = (project) => `${project.supabase.databaseUrl}?sslmode=disable`
  const init = async (flags, program = CLI) =>
    JSON.parse((await runCli(['supabase', 'init', '--json', ...flags], {}, { cwd: app, program })).stdout)
  async function deploy(project, program = CLI) {
    await supabase(`db push --remote=${database(project)}`, project)
    await supabase(`functions deploy --use-api --remote=${project.supabase.ref}`, project)
    const { functions } = await project.inventory()
    const installed = await project.cli('supabase install --no-deploy --rate-limit 2000 --wait', {}, program)
    expect(installed, installed.stderr).toMatchObject({ status: 0 })
    expect((await project.inventory()).functions).toEqual(functions)
  }

  await supabase('init')
  await init(['--expose'])
  await supabase('config validate')
  await supabase('migration new reports')
  expect(migrations().at(-1)).toMatch(/_reports.sql$/)
  writeFileSync(migrations().at(-1), POLICY)

  const empty = await createDatabase()
  for (const file of migrations())
    execFileSync(`${PROGRAMS[15]}/psql`, [empty, '-qv', 'ON_ERROR_STOP=1', '-f', file], { stdio: 'pipe' })
  const callable = `select proname from pg_proc where pronamespace = 'stripe'::regnamespace and has_function_privilege('public', oid, 'execute')`
  expect(await connect(empty).unsafe(callable)).toEqual([])

  await supabase(`db reset --remote=${database(production)}`)
  await deploy(production)
  const reports = await subscribes(production)

  // The branch has had only the migrations, so it stands in for the shadow database that `db diff` makes in Docker.
  await supabase(`db push --remote=${database(branch)}`, branch)
  async function drift() {
    const { stdout } = await supabase(`db diff --from ${database(branch)} --to ${database(production)}`)
    // Each sandbox has a role for its pooler, named after its ref.
    return stdout.replace(/^(SET local .*|.*"postgres\.sandbox.*)$/gm, '').trim()
  }
  expect(await drift()).toBe('')
  await supabase(`functions deploy --use-api --remote=${branch.supabase.ref}`, branch)
  expect((await branch.cli('supabase status')).stdout).toContain('is only partly installed')
  await deploy(branch)
  await subscribes(branch)
  expect(await branch.cli('doctor')).toMatchObject({ status: 0 })

  // A team that still has config.toml upgrades.
  await supabase('config convert --to toml')
  const next = nextRelease()
  const before = migrations()
  const { written } = await init(['--billing'], next)
  await supabase('config validate')
  expect(migrations().slice(0, -1)).toEqual(before)
  expect(written.filter((path) => !path.startsWith('functions/'))).toEqual([
    'config.toml',
    expect.stringMatching(/^migrations/),
  ])
  expect(readFileSync(migrations().at(-1), 'utf8')).not.toContain('_tasks')
  await deploy(production, next)
  expect(await drift()).toMatch(/ADD COLUMN "?next/i)
  expect(await production.cli('doctor', {}, next)).toMatchObject({ status: 0 })
  expect(await reports()).toEqual([{ id: 1 }])

  const refused = await production.cli('supabase uninstall', {}, next)
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('policy "pro only" on public.reports') })
  expect(await production.cli('supabase uninstall --cascade', {}, next)).toMatchObject({ status: 0 })
  expect(await production.inventory()).toMatchObject({ endpoints: [], vault: [], jobs: [] })
  expect([production.supabase.edge.functions.size, production.supabase.edge.secrets.size]).toEqual([0, 0])
  expect(await reports()).toEqual([])
}, 600_000)
