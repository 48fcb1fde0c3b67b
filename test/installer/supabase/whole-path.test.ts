import { readFileSync } from 'node:fs'
import { Ajv } from 'ajv'
import addFormats from 'ajv-formats'
import { describe, expect, test } from 'vitest'
import { serveStorefront } from '../../../installer/commands/storefront.ts'
import { seedShop } from '../../../sandbox/shop/index.ts'
import { expectExact } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'
import { sharedPath } from '../../support/shared.ts'

const project = await startProject({ cron: 'automatic', isolates: 'fresh' })
const { stripe, supabase, sql } = project
const empty = await project.inventory()

const printed: string[] = []
const secrets = new Set([supabase.token, stripe.secretKey, supabase.postgres.password])

async function cli(args, overrides?) {
  const outcome = await project.cli(args, overrides)
  printed.push(outcome.stdout, outcome.stderr)
  return outcome
}

/** The error names the step, and status shows the state that it leaves. */
async function failAtAStep() {
  const message = `Refused ${stripe.secretKey} of ${supabase.token} at ${supabase.databaseUrl}`
  stripe.fail('POST /v1/webhook_endpoints', { status: 400, message })
  seedShop(stripe, { customers: 80 })
  const { status, stderr } = await cli('supabase install --rate-limit 2000')

  expect(status).toBe(1)
  expect(stderr).toMatch(/^Setting up the schema, the Stripe endpoint and the cron job failed\. .*400 Refused/)
  expect(JSON.parse((await cli('supabase status --json')).stdout)).toMatchObject({ installation_status: 'error' })
}

async function install() {
  // Setup's own wake-up call is lost, so it is the job that starts the worker.
  supabase.net.state = 'failing'
  const installing = cli('supabase install --worker-interval 1 --wait')
  await expect.poll(() => sql`select from net._http_response`).toHaveLength(1)
  supabase.net.state = 'working'
  await sql`update stripe._worker set awake_until = now()`
  const { status, stdout, stderr } = await installing

  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toContain('  customers: 80, done\n')
  await expectExact(stripe, sql, 'catalog customers subscriptions invoices charges payment_intents'.split(' '))
  await expectExact(stripe, sql, 'payment_methods refunds checkout_sessions balance_transactions'.split(' '))
  const [{ total_processed }] = await sql`select total_processed::int from stripe.sync_runs`
  expect(total_processed).toBeGreaterThan(1000)
  expect(await sql`select distinct status from cron.job_run_details`).toEqual([{ status: 'succeeded' }])
  expect(supabase.edge.endings.filter(({ ending }) => ending !== 'finished')).toEqual([])

  for (const { decrypted_secret } of await sql`select * from vault.decrypted_secrets`) secrets.add(decrypted_secret)
  for (const { id } of stripe.all('webhook_endpoint')) secrets.add(stripe.endpointSecret(id))
}

async function changeAProduct() {
  const [product] = stripe.all('product')
  await stripe.client.products.update(product.id, { name: 'Moonrise Blend' })
  await stripe.deliveries.settled()
  const shop = await serveStorefront({
    databaseUrl: supabase.databaseUrl,
    stripeKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
  })
  const page = await fetch(shop.url, { headers: { connection: 'close' } }).then((response) => response.text())
  await shop.close()

  expect(stripe.deliveries.attempts.map(({ status }) => status)).toEqual([200])
  expect(page).toContain('Moonrise Blend')
}

async function askStatus() {
  const [json, text] = await Promise.all([cli('supabase status --json'), cli('supabase status')])

  expect(JSON.parse(json.stdout)).toMatchObject({
    package_version: JSON.parse(readFileSync('package.json', 'utf8')).version,
    installation_status: 'installed',
    sync_status: [{ account_id: stripe.accountId, status: 'complete', error_count: 0 }],
  })
  expect(text.stdout).toMatch(/customers +80 /)
}

async function uninstall() {
  printed.push(JSON.stringify(await sql`select * from cron.job full join cron.job_run_details using (jobid)`))
  printed.push(JSON.stringify([await sql`select * from net._http_response`, stripe.all('webhook_endpoint')]))
  const { status, stderr } = await cli('supabase uninstall')

  expect([status, stderr]).toEqual([0, ''])
  // A run of the job that was under way is recorded after the job has gone.
  expect({ ...(await project.inventory()), jobRuns: 0 }).toEqual(empty)
}

let walked: Promise<void> | undefined

/** It is walked once, by whichever test asks first. */
function wholePath() {
  walked ??= failAtAStep().then(install).then(changeAProduct).then(askStatus).then(uninstall)
  return walked
}

describe('the built CLI, from an empty project to an empty project', { timeout: 300_000 }, () => {
  test('installs after a failure, backfills by cron, takes a webhook, tells its status, and leaves nothing', wholePath)

  test('no key, token or signing secret was in any output, log, error, job or URL', async () => {
    await wholePath()
    const { edge, postgres, management } = supabase
    const queries = management.exchanges.filter(({ path }) => path.startsWith('/database'))
    const all = JSON.stringify([
      printed,
      edge.logs,
      postgres.logs,
      queries,
      management.exchanges.map(({ path }) => path),
    ])

    expect(secrets.size).toBe(6)
    expect(all).toContain('Refused sk_test_***')
    expect([...secrets].filter((secret) => all.includes(secret))).toEqual([])
  })

  test("every request and answer fits the Management API's OpenAPI document", async (context) => {
    const document = JSON.parse(
      readFileSync(sharedPath(context, 'data/supabase-management-api/api_v1_openapi.json'), 'utf8'),
    )
    await wholePath()
    const ajv = addFormats(new Ajv({ strict: false, logger: false }))
    const validators = new Map()
    function expectValid(content, value, label) {
      const schema = Object.values(content ?? {})[0]?.schema
      if (!schema) return
      if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components: document.components }))
      const validate = validators.get(schema)
      expect(validate(value) || validate.errors, label).toBe(true)
    }

    const seen = new Set()
    for (const { method, path, body, status, answer } of supabase.management.exchanges) {
      const { pathname, searchParams } = new URL(`/v1/projects/ref${path}`, supabase.url)
      const template = pathname.replace('ref', '{ref}').replace(/functions\/(?!deploy).+/, 'functions/{function_slug}')
      const label = `${method} ${template}`
      const operation = document.paths[template]?.[method.toLowerCase()]
      expect(operation, label).toBeDefined()
      expect(operation.parameters.map(({ name }) => name)).toEqual(expect.arrayContaining([...searchParams.keys()]))
      expectValid(operation.requestBody?.content, body, `request of ${label}`)
      // The document leaves out the 400 and 404 answers.
      if (status < 400) expect(operation.responses, label).toHaveProperty(String(status))
      expectValid(operation.responses[status]?.content, answer, `answer to ${label}`)
      seen.add(label)
    }
    expect(seen.size).toBeGreaterThanOrEqual(9)
  })
})
