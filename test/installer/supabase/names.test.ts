import { expect, onTestFinished, test } from 'vitest'
import { runMigrations, StripeSync } from '../../../engine/index.ts'
import { connect, createDatabase } from '../../support/database.ts'
import { quiet } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql, cli } = project
const empty = await project.inventory()

// One account in both modes, as a team has it.
const liveKey = stripe.addKey({ livemode: true })
const clients = { stripe: stripe.clientFor(liveKey), stripe_staging: stripe.clientFor(stripe.secretKey) }
const customersOf = async (schema) => (await sql`select id from ${sql(schema)}.customers`).map(({ id }) => id).sort()

test('a live and a test install take events at once, and removing either leaves the other well', async () => {
  await project.install({ stripeKey: liveKey, objects: 'customers' })
  expect(await cli('expose')).toMatchObject({ status: 0 })
  const live = await project.inventory()
  const installed = await cli('supabase install --name staging --objects customers')
  expect(installed).toMatchObject({ status: 0, stderr: '' })
  expect(installed.stdout).toContain('`stripe-mirror supabase status --name staging`')
  expect((await cli('expose --name staging')).stdout).toContain('public.stripe_staging_products')

  const both = await project.inventory()
  expect(both).toMatchObject({ functions: live.functions, secrets: live.secrets })
  expect(Object.keys(both.functions).filter((slug) => !(slug in live.functions))).toEqual([
    'stripe-staging-setup',
    'stripe-staging-webhook',
    'stripe-staging-worker',
  ])
  expect(both.secrets).toMatchObject({
    STRIPE_MIRROR_STRIPE_KEY: liveKey,
    STRIPE_STAGING_MIRROR_STRIPE_KEY: stripe.secretKey,
  })
  expect(both.jobs.map(({ jobname }) => jobname)).toEqual(['stripe-mirror-worker', 'stripe-mirror-staging-worker'])
  expect(both.vault).toHaveLength(4)

  await Promise.all(
    Object.entries(clients).map(async ([schema, client]) => {
      const earlier = (await client.customers.list()).data
      const made = await Promise.all(Array.from({ length: 10 }, () => client.customers.create({ name: schema })))
      await expect.poll(() => customersOf(schema)).toEqual([...earlier, ...made].map(({ id }) => id).sort())
      await expect.poll(() => sql`select from ${sql(schema)}.events where source = 'webhook'`).toHaveLength(10)
    }),
  )

  // The other install's views begin with this one's schema, and must not be taken for its own.
  await sql`create view public.on_staging as select id from public.stripe_staging_products`
  await project.uninstall()
  await sql`drop view public.on_staging`
  expect((await clients.stripe.webhookEndpoints.list()).data).toEqual([])
  const well = await cli('doctor', { STRIPE_MIRROR_NAME: 'staging' })
  expect(well, well.stdout).toMatchObject({ status: 0, stdout: expect.stringContaining('Found nothing wrong.') })
  // With its own schema gone, the install without a name must not settle on the one that is left.
  expect(await project.uninstall()).toMatchObject({ wasInstalled: false })
  await expect(project.install({ schema: 'stripe_staging' })).rejects.toThrow('belongs to another install')

  await project.install({ stripeKey: liveKey, objects: 'customers' })
  const { functions } = await project.inventory()
  await project.uninstall({ name: 'staging' })
  expect(await cli('doctor')).toMatchObject({ status: 0, stdout: expect.stringContaining('Found nothing wrong.') })
  expect(functions).toMatchObject((await project.inventory()).functions)
  await project.uninstall()
  expect(await project.inventory()).toEqual(empty)
}, 180_000)

test('a test purchase grants nothing through the live install, and each shop sells its own', async () => {
  const objects = 'customers,subscriptions,products,prices'
  await project.install({ stripeKey: liveKey, objects })
  await project.install({ name: 'staging', objects, storefront: true })
  onTestFinished(async () => {
    await project.uninstall({ name: 'staging' })
    await project.uninstall()
  })
  const customer = stripe.call('POST /v1/customers', { metadata: { supabase_user_id: 'ada' } }).id
  const plan = { currency: 'usd', unit_amount: 900, recurring: { interval: 'month' }, product_data: { name: 'Pro' } }
  const price = stripe.call('POST /v1/prices', { ...plan, lookup_key: 'pro' }).id
  stripe.call('POST /v1/subscriptions', { customer, items: [{ price }], trial_period_days: 7 })
  await stripe.deliveries.settled()

  // Not even if the event reaches the live function with that function's own signature.
  const [event] = stripe.all('event').filter(({ type }) => type === 'customer.subscription.created')
  expect((await project.deliver(event)).status).toBe(200)
  await expect
    .poll(() => sql`select stripe.has_access('ada', 'pro') as live, stripe_staging.has_access('ada', 'pro') as test`)
    .toEqual([{ live: false, test: true }])
  expect(await sql`select from stripe.subscriptions`).toEqual([])
  expect(await (await fetch(`${project.functionUrl('stripe-staging-storefront')}/api/products`)).text()).toContain(
    price,
  )
}, 180_000)

test.each([
  ['status --name Staging', '--name must be at most 20 lowercase letters'],
  ['migrate --name mirror-2', 'not hold the word "mirror"'],
  ['migrate --name staging --schema stripe', 'stands for the schema "stripe_staging", not "stripe"'],
  ['supabase install --name staging --function-prefix stripe', 'Leave out --function-prefix'],
  ['supabase install --name staging --adopt', 'Leave out --name'],
])('%s is refused', async (command, message) => {
  expect(await cli(command)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
  expect(supabase.edge.functions.size).toBe(0)
})

test.each(['doctor', 'status', 'revenue', 'events list'])('%s advises commands for the same name', async (command) => {
  const { stdout, stderr } = await cli(`${command} --name absent`)
  expect(stdout + stderr).toMatch(/`stripe-mirror\s+supabase\s+install\s+--name\s+absent`/)
})

test('the library takes the name', async () => {
  const databaseUrl = await createDatabase()
  const { secretKey, client } = stripe.addAccount()
  const { id } = await client.customers.create({ name: 'Ada' })
  const sync = new StripeSync({
    databaseUrl,
    name: 'eu_test',
    stripeSecretKey: secretKey,
    stripeApiUrl: stripe.url,
    logger: quiet,
  })
  onTestFinished(() => sync.close())
  await expect(sync.syncSingleEntity(id)).rejects.toThrow('`stripe-mirror migrate --name eu_test`')
  await runMigrations({ databaseUrl, name: 'eu-test' })
  await sync.syncSingleEntity(id)
  expect(
    await connect(databaseUrl)`select id, to_regnamespace('stripe') as unnamed from stripe_eu_test.customers`,
  ).toEqual([{ id, unnamed: null }])
})
