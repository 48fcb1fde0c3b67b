import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parse } from 'dotenv'
import { expect, onTestFinished, test } from 'vitest'
import { runCli } from '../../support/cli.ts'
import { startProject } from '../../support/project.ts'
import { signedInClient } from '../../support/supabase-js.ts'

const project = await startProject({ signing: 'HS256' })
const { stripe, supabase, sql } = project
const { edge } = supabase
await supabase.management.stop()
// A self-hosted stack's functions are given none of these.
for (const name of ['SUPABASE_JWKS', 'SUPABASE_PUBLISHABLE_KEYS', 'SUPABASE_SECRET_KEYS']) delete edge.platform[name]

/** The folder of Supabase's compose file, and the CLI run in it. */
function createStack(variables = {}, functions = ['main']) {
  const folder = mkdtempSync(join(tmpdir(), 'stripe-mirror-stack-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8')
  const slugs = () => readdirSync(join(folder, 'volumes/functions')).sort()
  const env = {
    POSTGRES_PASSWORD: supabase.postgres.password,
    POSTGRES_PORT: supabase.postgres.port,
    POOLER_TENANT_ID: supabase.ref,
    JWT_SECRET: supabase.project.jwtSecret,
    SUPABASE_PUBLIC_URL: supabase.url,
    ...variables,
  }
  writeFileSync(
    join(folder, '.env'),
    Object.entries(env)
      .map((entry) => entry.join('='))
      .join('\r\n'),
  )
  for (const slug of functions) {
    mkdirSync(join(folder, 'volumes/functions', slug), { recursive: true })
    writeFileSync(join(folder, 'volumes/functions', slug, 'index.ts'), 'Deno.serve(() => new Response())')
  }

  return {
    folder,
    read,
    slugs,
    cli: (line, variables = {}) => runCli([...line.split(' '), '--self-hosted', '.'], variables, { cwd: folder }),
    /** What Docker does when it makes the functions' container anew. */
    async recreateFunctions() {
      edge.secrets.clear()
      for (const entry of Object.entries(parse(read('.env.stripe-mirror')))) edge.secrets.set(...entry)
      for (const slug of slugs()) {
        const names = readdirSync(join(folder, 'volumes/functions', slug))
        const files = Object.fromEntries(names.map((name) => [name, read('volumes/functions', slug, name)]))
        edge.functions.set(slug, await edge.prepare(slug, { files, entrypoint: 'index.ts' }, { verifyJwt: false }))
      }
    },
  }
}

const KEY = { STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }

test('installs, syncs, sells, reports and uninstalls with no Management API', async () => {
  const { folder, cli, read, slugs, recreateFunctions } = createStack()
  writeFileSync(join(folder, '.env.stripe-mirror'), '# Ours.\nOWN=1\n')
  stripe.call('POST /v1/products', { id: 'pro', name: 'Pro' })
  const price = stripe.call('POST /v1/prices', { product: 'pro', currency: 'usd', unit_amount: 500 }).id

  const installed = await cli('supabase install --billing --rate-limit 1000', KEY)
  expect(installed).toMatchObject({ status: 0, stdout: expect.stringContaining('env_file: [.env.stripe-mirror]') })
  expect(statSync(join(folder, '.env.stripe-mirror')).mode & 0o077).toBe(0)
  expect(await cli('doctor')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/answers 404.*\n.*docker compose up/),
  })

  await recreateFunctions()
  await sql`update stripe._worker set awake_until = '-infinity'`
  await supabase.cron.tick()
  await project.backfilled()
  const { id } = stripe.call('POST /v1/customers', { name: 'Ada' })
  await stripe.deliveries.settled()
  expect(await sql`select name from stripe.customers where id = ${id}`).toEqual([{ name: 'Ada' }])

  expect(await cli('supabase expose')).toMatchObject({ status: 0 })
  const { client } = await signedInClient(supabase)
  const { data } = await client.functions.invoke('stripe-billing/checkout', { body: { price } })
  stripe.completeCheckout(data.session)
  await expect.poll(async () => (await client.rpc('stripe_has_access', { key: 'pro' })).data).toBe(true)

  const secrets = read('.env.stripe-mirror')
  expect((await cli('supabase install', KEY)).stdout.match(/up to date/g)).toHaveLength(4)
  expect(parse(read('.env.stripe-mirror'))).toEqual(parse(secrets))
  for (const line of ['status', 'supabase status']) expect(await cli(line), line).toMatchObject({ status: 0 })
  expect(await cli('doctor')).toMatchObject({ status: 0, stdout: expect.stringContaining('Found nothing wrong.') })

  const [{ token }] = await sql`select decrypted_secret as token from vault.decrypted_secrets where name ~ 'status'`
  const health = (token) =>
    fetch(project.functionUrl('stripe-setup/health'), { headers: { authorization: `Bearer ${token}` } })
  expect([(await health(token)).status, (await health(supabase.token)).status]).toEqual([200, 403])

  await sql`create view public.own as select id from stripe.customers`
  expect(await cli('supabase uninstall')).toMatchObject({ status: 1, stderr: expect.stringContaining('public.own') })
  expect(await cli('supabase uninstall --cascade')).toMatchObject({ status: 0 })
  expect([slugs(), read('.env.stripe-mirror')]).toEqual([['main'], '# Ours.\nOWN=1\n'])
  expect(await project.inventory()).toMatchObject({ endpoints: [], vault: [], jobs: [] })
  expect(await sql`select from pg_namespace where nspname = 'stripe'`).toEqual([])
})

test.for([
  ['has its own stripe-webhook', {}, ['stripe-webhook']],
  ['has no volumes/functions', {}, []],
  ['FUNCTIONS_VERIFY_JWT is true', { FUNCTIONS_VERIFY_JWT: true }],
  ['must use https', { SUPABASE_PUBLIC_URL: 'http://stack.invalid' }],
  ['Could not connect to Postgres', { POSTGRES_PASSWORD: 'wr@ng/1' }],
])('changes nothing, and says "%s"', async ([message, variables, functions]) => {
  const { folder, cli } = createStack(variables, functions)
  const everything = async () => [readdirSync(folder, { recursive: true }), await project.inventory()]
  const before = await everything()
  expect(await cli('supabase install', KEY)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
  expect(await everything()).toEqual(before)
})
