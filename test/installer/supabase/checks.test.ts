import { afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { runCli } from '../../support/cli.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, refusal } = project
const { management } = supabase

afterEach(() => {
  management.intercept = undefined
})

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
