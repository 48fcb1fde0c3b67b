// A project with its own function, secret, schema and job, and another tool's endpoint.
import { expect, onTestFinished, test } from 'vitest'
import { serveOnLoopback } from '../../../sandbox/supabase/http.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql, cli, refusal } = project
const { edge } = supabase

await edge.deploy('stripe-webhook', `Deno.serve(() => new Response('theirs'))`)
edge.secrets.set('STRIPE_SECRET_KEY', 'theirs')
await sql.unsafe(`
      create schema stripe; create table stripe.customers as select 'theirs' as id;
      create extension pg_cron; select cron.schedule('theirs', '5 seconds', 'select 1')`)
await stripe.client.webhookEndpoints.create({
  url: project.functionUrl('stripe-webhook'),
  enabled_events: ['payout.paid'],
  metadata: { managed_by: 'stripe-mirror', install: 'another' },
})

const theirs = await project.inventory()

test('every clash is explained', async () => {
  await sql`select cron.schedule('stripe-mirror-worker', '5 seconds', 'select 1')`
  expect((await refusal()).split('\n')).toEqual([
    expect.stringMatching(/The schema "stripe" holds objects that stripe-mirror did not make.*--schema/),
    expect.stringMatching(/has its own stripe-webhook.*--function-prefix/),
    expect.stringMatching(/its own cron job named stripe-mirror-worker/),
  ])
  await sql`select cron.unschedule('stripe-mirror-worker')`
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

test('install goes beside them, warns of what the key cannot read, and leaves them as they were when it is removed', async () => {
  stripe.call('POST /v1/customers', { name: 'Ours' })
  const STRIPE_API_KEY = stripe.addKey({ deny: ['account', 'charge', 'coupon'] })
  const flags = '--function-prefix pay --schema mirror --objects customers,charges,coupons --wait'
  const { status, stdout } = await cli(`supabase install ${flags}`, { STRIPE_API_KEY })

  expect(status).toBe(0)
  expect(stdout).toMatch(/- coupons: .*rak_coupon_read.*\n {2}- charges: .*rak_charge_read.*\n✓ Setting the function/)
  expect(stdout).toContain('charges: 0, unavailable: The key needs the permission rak_charge_read')
  expect(await sql`select name from mirror.customers`).toEqual([{ name: 'Ours' }])
  expect(await sql`select status from mirror.sync_runs`).toEqual([{ status: 'error' }])

  // Another schema, prefix, mode or account is refused, and so is a newer version's schema.
  expect(await refusal({ schema: 'second' })).toContain('schema is "mirror"')
  expect(await refusal({ functionPrefix: 'second' })).toContain('function prefix is "pay"')
  expect(await refusal({ stripeKey: stripe.addKey({ livemode: true }) })).toContain('This is a live mode key')
  expect(await refusal({ stripeKey: stripe.addAccount().secretKey })).toContain('mirrors another account')
  await sql`insert into mirror._schema_versions values (9999, 'later', true)`
  expect(await refusal()).toContain('Upgrade stripe-mirror')

  await project.uninstall()
  expect(await project.inventory()).toEqual(theirs)
  expect(await sql`select id from stripe.customers`).toEqual([{ id: 'theirs' }])
})
