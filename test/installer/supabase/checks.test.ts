import { afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { serveOnLoopback } from '../../../sandbox/supabase/http.ts'
import { runCli } from '../../support/cli.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql, cli } = project
const { edge, management } = supabase

afterEach(() => {
  management.intercept = undefined
})

/** Answers the error of an install that must fail before it has changed anything. */
async function refusal(options = {}) {
  const before = await project.inventory()
  const error = await project.install({ objects: 'customers', ...options }).catch((error) => error)
  expect(error).toBeInstanceOf(Error)
  expect(await project.inventory()).toEqual(before)
  return error.message
}

describe('before it changes anything, install', () => {
  test('lists all that is missing or wrong in its options', async () => {
    const flags = '--stripe-key pk_test_abcdef --worker-interval 90 --package-version 9.9.9'
    const { status, stderr } = await runCli(`supabase install ${flags}`.split(' '), {})

    expect(status).toBe(1)
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^--stripe-key is a publishable key/),
      expect.stringMatching(/^--worker-interval must be 1 to 59 seconds, or whole minutes/),
      expect.stringMatching(/^--package-version is not \d/),
      expect.stringMatching(/^Missing --token \(or SUPABASE_ACCESS_TOKEN\)/),
      expect.stringMatching(/^Missing --project/),
    ])
    expect(await refusal({ supabaseProjectRef: 'nope', workerIntervalSeconds: 0 })).toMatch(
      /^supabaseProjectRef must .*\nworkerIntervalSeconds must /,
    )
    expect(await refusal({ objects: 'custmers' })).toContain('There is no object or group "custmers"')
    expect(await refusal({ storefront: true })).toContain('The storefront needs products and prices')
  })

  test('refuses a wrong token, a wrong project and a token that cannot write', async () => {
    expect(await refusal({ supabaseAccessToken: 'sbp_unknown' })).toContain('does not accept the access token')
    expect(await refusal({ supabaseProjectRef: 'a'.repeat(20) })).toContain('cannot see a project')
    const supabaseAccessToken = management.createToken({ without: ['database_write', 'edge_functions_secrets_write'] })
    expect(await refusal({ supabaseAccessToken })).toContain(
      '  - Database: read-write\n  - Edge Function Secrets: read-write\n',
    )
  })

  test('refuses a paused project and a full disk', async () => {
    supabase.project.status = 'INACTIVE'
    expect(await refusal()).toMatch(/^Checking the project failed\. The project is paused\./)
    supabase.project.status = 'ACTIVE_HEALTHY'

    await supabase.setReadOnly(true)
    onTestFinished(() => supabase.setReadOnly(false))
    expect(await refusal()).toContain('The database is read-only')
  })

  test('names every permission that a restricted key lacks, at once', async () => {
    const stripeKey = stripe.addKey({ deny: ['webhook_endpoint', 'event', 'charge', 'coupon'] })
    const message = await refusal({ stripeKey, objects: ['customers', 'charges', 'coupons'] })

    for (const name of ['webhook_endpoint_write', 'event_read', 'charge_read', 'coupon_read']) {
      expect(message).toContain(`rak_${name}`)
    }
    expect(await refusal({ stripeKey: 'sk_test_revoked' })).toContain('Stripe does not accept this key')
  })

  test('refuses an account that has no room for an endpoint', async () => {
    const { secretKey, client } = stripe.addAccount()
    for (let count = 0; count < 16; count++) {
      await client.webhookEndpoints.create({ url: `${stripe.url}/${count}`, enabled_events: ['payout.paid'] })
    }
    expect(await refusal({ stripeKey: secretKey })).toMatch(/one more webhook endpoint.*maximum of 16.*Remove/)
  })

  test('counts the endpoints for Connect and thin events, and leaves none behind', async () => {
    const { secretKey, client } = stripe.addAccount()
    for (let count = 0; count < 14; count++) {
      await client.webhookEndpoints.create({ url: `${stripe.url}/${count}`, enabled_events: ['payout.paid'] })
    }
    const options = { stripeKey: secretKey, objects: 'all', connect: true, thinEvents: true }

    expect(await refusal(options)).toContain('needs room for one more webhook endpoint')
    expect((await client.webhookEndpoints.list({ limit: 100 })).data).toHaveLength(14)
  })

  test('waits out the rate limit, and says so', async () => {
    const warnings = []
    management.intercept = (_, proceed) =>
      warnings.length > 0 ? proceed() : new Response('<html>', { status: 429, headers: { 'retry-after': '0.1' } })
    const reporter = { begin() {}, end() {}, warn: (message) => warnings.push(message) }

    expect(await refusal({ reporter, stripeKey: 'sk_test_revoked' })).toMatch(/^Checking the Stripe key failed/)
    expect(warnings).toEqual([expect.stringContaining('rate limit')])
  })
})

describe("in a project with its own function, secret, schema, job and another tool's endpoint", () => {
  let theirs

  test('every clash is explained', async () => {
    await edge.deploy('stripe-webhook', `Deno.serve(() => new Response('theirs'))`)
    edge.secrets.set('STRIPE_SECRET_KEY', 'theirs')
    await sql.unsafe(`
      create schema stripe; create table stripe.customers as select 'theirs' as id;
      create extension pg_cron; select cron.schedule('stripe-mirror-worker', '5 seconds', 'select 1')`)
    await stripe.client.webhookEndpoints.create({
      url: project.functionUrl('stripe-webhook'),
      enabled_events: ['payout.paid'],
      metadata: { managed_by: 'stripe-mirror', install: 'another' },
    })

    expect((await refusal()).split('\n')).toEqual([
      expect.stringMatching(/The schema "stripe" holds objects that stripe-mirror did not make.*--schema/),
      expect.stringMatching(/has its own stripe-webhook.*--function-prefix/),
      expect.stringMatching(/its own cron job named stripe-mirror-worker/),
    ])
    await sql`select cron.unschedule('stripe-mirror-worker'), cron.schedule('theirs', '5 seconds', 'select 1')`
    theirs = await project.inventory()
    await project.uninstall({ cascade: true })
    expect(await project.inventory()).toEqual(theirs)
  })

  test('a SUPABASE_URL of another project is sent nothing', async () => {
    let requests = 0
    const other = await serveOnLoopback(() => new Response(String(++requests)))
    onTestFinished(other.stop)
    const { status, stderr } = await cli('supabase install --function-prefix pay --schema mirror --objects customers', {
      SUPABASE_URL: other.url,
    })

    expect([status, requests]).toEqual([1, 0])
    expect(stderr).toContain("not this project's URL")
  })

  test('install goes beside them, warns of what the key cannot read, and syncs the rest', async () => {
    stripe.call('POST /v1/customers', { name: 'Ours' })
    const STRIPE_API_KEY = stripe.addKey({ deny: ['account', 'charge', 'coupon'] })
    const flags = '--function-prefix pay --schema mirror --objects customers,charges,coupons --wait'
    const { status, stdout } = await cli(`supabase install ${flags}`, { STRIPE_API_KEY })

    expect(status).toBe(0)
    expect(stdout).toMatch(/- coupons: .*rak_coupon_read.*\n {2}- charges: .*rak_charge_read.*\n✓ Setting the function/)
    expect(stdout).toContain('charges: 0, unavailable: The key needs the permission rak_charge_read')
    expect(await sql`select name from mirror.customers`).toEqual([{ name: 'Ours' }])
    expect(await sql`select status from mirror.sync_runs`).toEqual([{ status: 'error' }])
  })

  test("another schema, prefix, mode or account is refused, and so is a newer version's schema", async () => {
    expect(await refusal({ schema: 'second' })).toContain('schema is "mirror"')
    expect(await refusal({ functionPrefix: 'second' })).toContain('function prefix is "pay"')
    expect(await refusal({ stripeKey: stripe.addKey({ livemode: true }) })).toContain('This is a live mode key')
    expect(await refusal({ stripeKey: stripe.addAccount().secretKey })).toContain('mirrors another account')
    await sql`insert into mirror._schema_versions values (9999, 'later', true)`
    expect(await refusal()).toContain('Upgrade stripe-mirror')
  })

  test('uninstall leaves them as they were', async () => {
    await project.uninstall()
    expect(await project.inventory()).toEqual(theirs)
    expect(await sql`select id from stripe.customers`).toEqual([{ id: 'theirs' }])
  })
})
