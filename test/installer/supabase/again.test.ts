import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { expectExact } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql, cli } = project
const { edge, management } = supabase

const createCustomer = (name) => stripe.call('POST /v1/customers', { name })
const endpoint = () => stripe.all('webhook_endpoint')[0]

async function expectWebhookWorks() {
  const { id } = createCustomer('By webhook')
  await stripe.deliveries.settled()
  expect(await sql`select name from stripe.customers where id = ${id}`).toEqual([{ name: 'By webhook' }])
  expect(stripe.count('webhook_endpoint')).toBe(1)
}

/** Kills the installer and the setup function when `moment` calls back. */
async function killInstall(moment, args = 'supabase install --objects customers', program?) {
  const run = cli(args, {}, program)
  const killed = moment(async () => {
    run.child.kill('SIGKILL')
    await edge.kill('stripe-setup')
  })
  const { status, stderr } = await run
  management.intercept = undefined
  expect([status, stderr]).toEqual([null, ''])
  await killed
}

/** The moment after a request has taken effect, before its answer. */
function upon(pattern) {
  return (kill) => {
    management.intercept = async (request, proceed) => {
      const matches = pattern.test(`${request.method} ${request.url} ${await request.text()}`)
      const response = await proceed()
      if (matches) await kill()
      return response
    }
  }
}

async function whileMigrating(kill) {
  await expect.poll(() => sql`select from stripe._schema_versions limit 1`, { interval: 10 }).toHaveLength(1)
  await kill()
}

async function beforeSigningSecretArrives(kill) {
  const held = stripe.holdAnswer('POST /v1/webhook_endpoints')
  await held.reached
  await kill()
  held.release()
  // As if the dead function's lock had run out.
  await sql`update stripe._account_states set endpoints_locked_until = now()`
}

/** A copy of the built package, as its next version would be: other bundles, and one more migration. */
function nextVersion() {
  mkdirSync('.cache', { recursive: true })
  const root = resolve(mkdtempSync('.cache/next-version-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  cpSync('dist', `${root}/dist`, { recursive: true })
  const migration = '{version:9999,name:"next",breaking:!1,sql:"alter table :schema.customers add next text;"}'
  for (const role of ['setup', 'webhook', 'worker']) {
    const path = `${root}/dist/functions/stripe-${role}.js`
    writeFileSync(path, `${readFileSync(path, 'utf8').replace('{version:1,name:', `${migration},$&`)}// next`)
  }
  return `${root}/dist/cli.js`
}

createCustomer('Before')

test('a first install completes, though it was killed at each of its steps', { timeout: 300_000 }, async () => {
  await project.uninstall({ cascade: true })
  // Each attempt starts from what the one before it left.
  for (const moment of [
    upon(/^POST \S+secrets/),
    ...['setup', 'webhook', 'worker'].map((role) => upon(new RegExp(`slug=stripe-${role}`))),
    whileMigrating,
    beforeSigningSecretArrives,
    upon(/^POST \S+secrets .*WEBHOOK_SECRETS/),
  ]) {
    await killInstall(moment)
  }

  await project.install({ objects: 'customers' })
  await project.backfilled()
  await expectWebhookWorks()
  await expectExact(stripe, sql, 'customers')
  expect([...edge.functions.values()].map(({ version }) => version)).toEqual([1, 1, 1])
})

describe('install, run again,', () => {
  beforeEach(async () => {
    await project.install({ objects: 'customers' })
    await expect.poll(() => sql`select from stripe._passes where closed_at is null`).toEqual([])
  })

  test('changes nothing', async () => {
    const rows = () => sql`
      select xmin::text from stripe.customers union all select xmin::text from stripe._passes`
    const before = [await project.inventory(), await rows(), await sql`select settings from stripe._account_states`]
    management.exchanges.length = 0
    stripe.requests.length = 0

    expect((await cli('supabase install')).stdout).toContain('Deploying stripe-worker: up to date')
    expect([await project.inventory(), await rows(), await sql`select settings from stripe._account_states`]).toEqual(
      before,
    )
    expect(management.exchanges.filter(({ method, path }) => method === 'POST' && path !== '/database/query')).toEqual(
      [],
    )
    expect(stripe.countRequests(/^(POST|DELETE)/)).toBe(0)
  })

  test('backfills and subscribes to an added object, and one that returns to the set', async () => {
    const { id } = stripe.call('POST /v1/products', { name: 'First' })
    await project.install({ objects: ['customers', 'products'] })
    await expect.poll(() => sql`select name from stripe.products`).toEqual([{ name: 'First' }])
    expect(endpoint().enabled_events).toContain('product.updated')

    await project.install({ objects: 'customers' })
    expect(endpoint().enabled_events).not.toContain('product.updated')
    stripe.call(`POST /v1/products/${id}`, { name: 'Second' })
    await project.install({ objects: ['customers', 'products'] })
    await expect.poll(() => sql`select name from stripe.products`).toEqual([{ name: 'Second' }])
  })

  test('keeps a switch until it is turned off', async () => {
    await cli('supabase install --connect --thin-events --draft-invoices --objects invoices,invoice_items,customers')
    await project.install({ workerIntervalSeconds: 120 })
    const { endpoints, secrets } = await project.inventory()
    expect(endpoints.map(({ metadata }) => metadata.kind).sort()).toEqual(['account', 'connect', 'thin'])
    expect(secrets.STRIPE_MIRROR_WEBHOOK_SECRETS.split(',')).toHaveLength(3)
    expect(endpoint().enabled_events).toContain('invoice.created')

    await cli('supabase install --no-connect --no-thin-events --no-draft-invoices')
    expect(await project.inventory()).toMatchObject({ endpoints: [{}], jobs: [{ schedule: '*/2 * * * *' }] })
    expect(endpoint().enabled_events).not.toContain('invoice.created')
  })

  test('upgrades, though killed on the way, and keeps rows, views and grants', async () => {
    await project.backfilled()
    await sql`create view public.names as select name from stripe.customers`
    await sql`grant select on stripe.customers to service_role`
    const passes = await sql`select id from stripe._passes order by id`
    const next = nextVersion()

    await killInstall(upon(/slug=stripe-webhook/), 'supabase install', next)
    await expectWebhookWorks()
    const upgrade = cli('supabase install', {}, next)
    for (let count = 0; upgrade.child.exitCode === null; count++) {
      createCustomer(`During ${count}`)
      await stripe.deliveries.settled()
      await new Promise((resolve) => setTimeout(resolve, 100))
    }

    expect(await upgrade).toMatchObject({ status: 0, stderr: '' })
    await expectExact(stripe, sql, 'customers')
    expect(await sql`select next from stripe.customers`).toHaveLength(stripe.count('customer'))
    expect(await sql`select from public.names`).toHaveLength(stripe.count('customer'))
    expect(await sql`select where has_table_privilege('service_role', 'stripe.customers', 'select')`).toHaveLength(1)
    expect(await sql`select id from stripe._passes order by id`).toEqual(passes)
    await sql`drop view public.names`
  })

  test('rotates the key, and the worker goes on with the new one', async () => {
    const { id } = endpoint()
    const [oldKey, stripeKey] = [stripe.addKey(), stripe.addKey({ deny: ['account'] })]
    await project.install({ stripeKey: oldKey })
    stripe.revokeKey(oldKey)
    stripe.call('POST /v1/coupons', { id: 'late', percent_off: 5 })
    await project.install({ stripeKey, objects: ['customers', 'coupons'] })

    await expect.poll(() => sql`select id from stripe.coupons`).toEqual([{ id: 'late' }])
    expect(endpoint().id).toBe(id)
    await expectExact(stripe, sql, 'customers')
  })

  test('repairs a deleted function, endpoint and token, and a job that was switched off', async () => {
    await project.install({ workerIntervalSeconds: 120 })
    edge.functions.delete('stripe-webhook')
    edge.functions.get('stripe-worker').verifyJwt = true
    await stripe.client.webhookEndpoints.del(endpoint().id)
    await sql`delete from vault.secrets`
    await sql`select cron.alter_job(jobid, active => false) from cron.job`
    stripe.put({ id: 'txr_vat', object: 'tax_rate', created: stripe.clock.now(), active: true })
    await project.install({ objects: ['customers', 'tax_rates'] })

    await expectWebhookWorks()
    await expect.poll(() => sql`select from stripe.tax_rates`).toHaveLength(1)
    expect(await sql`select active, schedule from cron.job`).toEqual([{ active: true, schedule: '*/2 * * * *' }])
  })

  test('starts over after a database reset, with one endpoint', async () => {
    await edge.kill()
    await sql.unsafe('drop schema stripe cascade; drop extension pg_cron, pg_net; delete from vault.secrets')
    await project.install({ objects: 'customers' })

    await project.backfilled()
    await expectWebhookWorks()
    await expectExact(stripe, sql, 'customers')
  })
})
