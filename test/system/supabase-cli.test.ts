import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { expectExact } from '../support/mirror.ts'
import { startProject } from '../support/project.ts'

const TOOL = resolve('.cache/supabase-cli')
const BINARY = join(TOOL, 'node_modules/.bin/supabase')

const run = promisify(execFile)
const project = await startProject()
const { stripe, supabase, sql } = project

beforeAll(async () => {
  if (existsSync(BINARY)) return
  mkdirSync(TOOL, { recursive: true })
  await run('npm', ['install', '--prefix', TOOL, '--no-audit', '--no-fund', 'supabase@3.5.0'])
})

/** The official CLI, with a home of its own and a profile that knows only the sandbox. */
function supabaseCli(args: string) {
  const home = mkdtempSync(join(tmpdir(), 'stripe-mirror-supabase-cli-'))
  onTestFinished(() => rmSync(home, { recursive: true }))
  const { url } = supabase.management
  const profile = join(home, 'profile.yaml')
  writeFileSync(profile, `name: sandbox\napi_url: ${url}\ndashboard_url: ${url}\nproject_host: localhost\n`)
  const offline = ['DO_NOT_TRACK', 'SUPABASE_TELEMETRY_DISABLED', 'SUPABASE_NO_UPDATE_NOTIFIER', 'SUPABASE_NO_KEYRING']
  const env = {
    ...Object.fromEntries(offline.map((name) => [name, '1'])),
    PATH: process.env.PATH,
    HOME: home,
    SUPABASE_ACCESS_TOKEN: supabase.token,
  }
  return run(BINARY, [...args.split(' '), '--yes', `--remote=${supabase.ref}`, '--profile', profile], { env })
}

test('the Supabase CLI deploys the functions from source, and they sync once set-up is finished', async () => {
  const empty = await project.inventory()
  stripe.call('POST /v1/customers', { name: 'By backfill' })
  await supabaseCli('functions deploy --use-api')
  const { functions } = await project.inventory()
  expect(Object.keys(functions).sort()).toEqual(['stripe-setup', 'stripe-webhook', 'stripe-worker'])

  const finished = await project.cli('supabase install --no-deploy --objects customers --wait')
  expect(finished, JSON.stringify(supabase.edge.logs)).toMatchObject({ status: 0, stderr: '' })
  stripe.call('POST /v1/customers', { name: 'By webhook' })
  await stripe.deliveries.settled()
  await expectExact(stripe, sql, 'customers')
  expect((await project.inventory()).functions).toEqual(functions)

  await project.uninstall()
  expect(await project.inventory()).toEqual(empty)
})
