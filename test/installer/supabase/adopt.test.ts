import { expect, test } from 'vitest'
import { ManagementApi } from '../../../functions/stripe-setup/management.ts'
import { createOldEndpoint, createOldSchema } from '../../engine/adopt/old-schema.ts'
import { expectExact } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql } = project

test('an install takes over, and retires the old job, functions and endpoint only once its own work', async () => {
  const management = new ManagementApi({ token: supabase.token, ref: supabase.ref, url: supabase.management.url })
  stripe.call('POST /v1/customers', { name: 'Synced' })
  await createOldSchema(sql, stripe)
  stripe.call('POST /v1/customers', { name: 'Missed' })
  const old = await createOldEndpoint(sql, stripe, project.functionUrl('stripe-webhook'))
  const others = await stripe.client.webhookEndpoints.create({
    url: 'http://127.0.0.1:1/another-install',
    enabled_events: ['payout.paid'],
    metadata: { managed_by: 'stripe-sync' },
  })
  for (const slug of ['stripe-setup', 'stripe-webhook', 'stripe-worker', 'sigma-data-worker', 'mine']) {
    await management.deploy(slug, 'index.ts', 'Deno.serve(() => new Response())')
  }
  await management.setSecrets({ STRIPE_SECRET_KEY: stripe.secretKey })
  const install = (options) => project.install({ objects: 'customers', ...options })

  // So far nothing shows that the functions are the old installer's rather than the user's.
  await expect(install({ adopt: true })).rejects.toThrow('has its own stripe-setup and stripe-webhook')
  await sql.unsafe(`
    create extension pg_cron with schema pg_catalog;
    select cron.schedule('stripe-sync-worker', '* * * * *', 'select 1'), vault.create_secret('x', 'stripe_sync_worker_secret');
    comment on schema stripe is 'stripe-sync v1.0.19 installed'`)
  const before = await project.inventory()
  await expect(install()).rejects.toThrow('Add --adopt')
  await expect(install({ adopt: true, stripeKey: stripe.addKey({ livemode: true }) })).rejects.toThrow(
    'holds test mode data',
  )
  await expect(install({ adopt: true, stripeKey: stripe.addAccount().secretKey })).rejects.toThrow(
    'has not been changed. The key is for',
  )
  expect(await project.inventory()).toEqual(before)

  const restore = stripe.fail('POST /v1/webhook_endpoints', { status: 400 }, Infinity)
  await expect(install({ adopt: true })).rejects.toThrow('Setting up the schema')
  expect(await project.inventory()).toMatchObject({ jobs: before.jobs, endpoints: before.endpoints })
  restore()

  const { adoption, webhookId } = await install({ adopt: true })
  expect(adoption.tables).toContain('customers')
  const after = await project.inventory()
  expect(Object.keys(after.functions).sort()).toEqual(['mine', 'stripe-setup', 'stripe-webhook', 'stripe-worker'])
  expect(after.jobs.map(({ jobname }) => jobname)).toEqual(['stripe-mirror-worker'])
  expect(after.endpoints.map(({ id }) => id)).toEqual([others.id, webhookId])
  expect(webhookId).not.toBe(old.id)
  expect(after.vault.map(({ name }) => name)).not.toContain('stripe_sync_worker_secret')
  expect(after.secrets).toHaveProperty('STRIPE_SECRET_KEY')

  await project.backfilled()
  stripe.call('POST /v1/customers', { name: 'Live' })
  await stripe.deliveries.settled()
  await expectExact(stripe, sql, 'customers')
})
