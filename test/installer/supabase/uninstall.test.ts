import { describe, expect, onTestFinished, test } from 'vitest'
import { expectExact } from '../../support/mirror.ts'
import { startProject } from '../../support/project.ts'

const project = await startProject()
const { stripe, supabase, sql, cli } = project
const empty = await project.inventory()

const install = (options = {}) => project.install({ objects: 'customers', ...options })

stripe.call('POST /v1/customers', { name: 'First' })

/** An install that the user has built on. It goes when the test ends. */
async function installAndBuild() {
  onTestFinished(async () => {
    await project.uninstall({ cascade: true })
    await sql`drop table if exists public.notes`
  })
  await install()
  await project.backfilled()
  expect(await cli('expose')).toMatchObject({ status: 0 })
  await sql.unsafe(`
      create view public.names as select name from stripe.customers;
      create view public.on_exposed as select id from public.stripe_products;
      create table public.notes (customer text, account text, copy stripe.coupons,
        constraint owner foreign key (customer, account) references stripe.customers);
      create policy paying on public.notes using (exists (select from stripe.subscriptions));
      create table stripe.mine ();
      create index on stripe.customers (lower(name))`)
}

describe('uninstall', () => {
  test("refuses to take the user's own objects, and names each", async () => {
    await installAndBuild()
    const before = await project.inventory()
    const { status, stderr } = await cli('supabase uninstall')

    expect(status).toBe(1)
    expect(stderr.match(/(?<= {2}- ).*/g)).toEqual([
      'policy paying on public.notes',
      'table column public.notes.copy',
      'table constraint owner on public.notes',
      'table stripe.mine',
      'view public.names',
      'view public.on_exposed',
    ])
    expect(await project.inventory()).toEqual(before)
  })

  test('with --keep-data removes all but the schema, which a new install takes up where it stopped', async () => {
    await installAndBuild()
    expect((await cli('supabase uninstall --keep-data')).stdout).toContain('The schema "stripe" is kept')
    expect({ ...(await project.inventory()), schemas: [] }).toEqual({ ...empty, schemas: [] })
    expect(await sql`select name from public.names`).toEqual([{ name: 'First' }])

    stripe.call('POST /v1/customers', { name: 'Meanwhile' })
    await install()
    await expect.poll(() => sql`select from public.names`).toHaveLength(2)
    await expectExact(stripe, sql, 'customers')
  })

  test('changes nothing while Stripe is down, and can be finished after it was cut short', async () => {
    await installAndBuild()
    const before = await project.inventory()
    const recover = stripe.fail(/webhook_endpoints/, { status: 500, headers: { 'stripe-should-retry': 'false' } }, 9)
    await expect(project.uninstall({ cascade: true })).rejects.toThrow('GET /v1/webhook_endpoints: 500')
    expect(await project.inventory()).toEqual(before)
    recover()

    supabase.management.intercept = (request, proceed) =>
      request.url.endsWith('/stripe-setup') ? Response.json({ message: 'No' }, { status: 400 }) : proceed()
    await expect(project.uninstall({ cascade: true })).rejects.toThrow('answered 400')
    supabase.management.intercept = undefined
    await project.uninstall()

    expect(await sql`select from public.notes`).toEqual([])
    await sql`drop table public.notes`
    expect(await project.inventory()).toEqual(empty)
  })

  test('removes the endpoint after the functions were deleted and the database was reset', async () => {
    await install()
    await project.backfilled()
    supabase.edge.functions.clear()
    await supabase.edge.kill()
    await sql.unsafe('drop schema stripe cascade; drop extension pg_cron, pg_net')

    expect(await project.uninstall()).toMatchObject({ wasInstalled: true, endpointsRemoved: true })
    expect(await project.inventory()).toEqual(empty)
  })

  test('goes through with a revoked key, says what is left, and removes that when given a key', async () => {
    const stripeKey = stripe.addKey()
    await install({ stripeKey })
    stripe.revokeKey(stripeKey)
    const { status, stdout } = await cli('supabase uninstall', { STRIPE_API_KEY: undefined })

    expect([status, stripe.count('webhook_endpoint')]).toEqual([0, 1])
    expect(stdout).toContain('Run this again with --stripe-key')
    await project.uninstall({ stripeKey: stripe.secretKey })
    expect(await project.inventory()).toEqual(empty)
  })
})
