import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { typeForObject } from '../../engine/catalog/index.ts'
import { MAX_EVENT_BYTES } from '../../engine/events/parse.ts'
import { newId } from '../../sandbox/stripe/index.ts'
import { connect, createMigratedDatabase } from '../support/database.ts'
import { expectExact } from '../support/mirror.ts'
import { CLOSED_PORT } from '../support/ports.ts'
import { startProject } from '../support/project.ts'
import { sharedPath } from '../support/shared.ts'

const project = await startProject()
const { stripe, supabase, sql, deliver } = project
const { edge, management, postgres } = supabase
await project.install()
await project.backfilled()

const call = (slug, method, token?, body?) =>
  fetch(project.functionUrl(slug), { method, body, headers: token ? { authorization: `Bearer ${token}` } : {} })
const statusOf = async (...args) => (await call(...args)).status
const vaultSecret = async (name) =>
  (await sql`select decrypted_secret from vault.decrypted_secrets where name = ${name}`)[0].decrypted_secret

function eventFor(fields = {}) {
  const object = { id: newId('cus'), object: 'customer' }
  const event = { id: newId('evt'), object: 'event', type: 'customer.created', created: stripe.clock.now() }
  return { ...event, livemode: false, data: { object }, ...fields }
}
const rowsFor = ({ data }) => sql`select from stripe.customers where id = ${data.object.id}`

function setSecret(name, value) {
  const earlier = edge.secrets.get(name)
  edge.secrets.set(name, value)
  onTestFinished(() => void edge.secrets.set(name, earlier))
}

async function stopPostgres() {
  await postgres.kill()
  onTestFinished(async () => {
    await postgres.restart()
    await vi.waitFor(() => sql`select`, { timeout: 60_000 })
  })
}

describe('setup and worker', () => {
  test("refuse a missing token, a wrong one and the project's keys, and change nothing", async () => {
    const before = await project.inventory()
    const { anon, publishable, serviceRole } = supabase.project.keys
    for (const slug of ['stripe-setup', 'stripe-worker']) {
      for (const method of ['GET', 'POST', 'DELETE']) {
        expect(await statusOf(slug, method)).toBe(401)
        for (const token of ['sbp_wrong', anon, publishable, serviceRole]) {
          expect(await statusOf(slug, method, token), `${method} ${slug}`).toBe(403)
        }
      }
    }
    expect(await statusOf('stripe-setup', 'PUT', supabase.token)).toBe(405)
    expect(await project.inventory()).toEqual(before)
  })

  test('let each weaker token do its one thing only', async () => {
    const tokens = [
      await vaultSecret('stripe_mirror_status_token'),
      await vaultSecret('stripe_mirror_worker_token'),
      management.createToken({ without: ['database_write', 'edge_functions_write', 'edge_functions_secrets_write'] }),
    ]
    const statuses = (slug, method) => Promise.all(tokens.map((token) => statusOf(slug, method, token)))

    expect(await statuses('stripe-setup', 'GET')).toEqual([200, 403, 200])
    expect(await statuses('stripe-setup', 'POST')).toEqual([403, 403, 403])
    expect(await statuses('stripe-setup', 'DELETE')).toEqual([403, 403, 403])
    expect(await statuses('stripe-worker', 'POST')).toEqual([403, 200, 403])
  })

  test('setup takes an empty POST, and says what is wrong with a bad one', async () => {
    const [{ id }] = stripe.all('webhook_endpoint')
    const post = async (body) => (await call('stripe-setup', 'POST', supabase.token, body)).json()

    expect(await post()).toEqual({ success: true, message: 'Setup complete', webhookId: id })
    expect(await post('{')).toEqual({ success: false, error: 'The body is not valid JSON.' })
    expect((await post('{"conect": true}')).error).toBe('conect is not a known field.')
    expect(await statusOf('stripe-setup', 'DELETE', supabase.token, '{"keepData": "yes"}')).toBe(400)
    expect(await statusOf('stripe-setup', 'DELETE', supabase.token, '[]')).toBe(400)
    expect(await statusOf('stripe-setup', 'POST', supabase.token, '{"objects": ["nope"]}')).toBe(400)
    expect((await post('{"rateLimit": 1e999, "eventRetentionDays": 1e9}')).error).toMatch(/to 10000\..*to 36500\./)
    expect(await statusOf('stripe-setup', 'POST', supabase.token, '{"fingerprint": "stale"}')).toBe(409)
  })

  test('the schema is the one that the library makes, and no API role can use it', async () => {
    const shape = (client) => client`
      select table_name::text as name, string_agg(concat_ws(' ', column_name, data_type), ', ' order by ordinal_position)
      from information_schema.columns where table_schema = 'stripe' group by 1
      union all select proname, prosrc from pg_proc where pronamespace = 'stripe'::regnamespace order by 1, 2`
    expect(await shape(sql)).toEqual(await shape(connect(await createMigratedDatabase())))

    for (const role of ['anon', 'authenticated']) {
      const read = sql.begin((tx) =>
        tx`set local role ${tx(role)}`.then(() => tx`select from stripe._managed_webhooks`),
      )
      await expect(read).rejects.toThrow('permission denied')
    }
  })

  test("an idle job calls nothing, and prunes its own history but not another's", async () => {
    await expect.poll(() => sql`select from stripe._tasks where run_at < now() + interval '20 s'`).toEqual([])
    await sql`delete from cron.job_run_details`
    await sql`
      insert into cron.job_run_details (runid, jobid, end_time)
      select -id, id, now() - interval '2 days' from (select jobid from cron.job union select 99) jobs (id)`
    const woken = await sql`select woken_at::text from stripe._worker`
    await supabase.cron.tick()

    expect(await sql`select woken_at::text from stripe._worker`).toEqual(woken)
    expect(await sql`select jobid::int, status from cron.job_run_details order by runid`).toEqual([
      { jobid: 99, status: null },
      { jobid: 1, status: 'succeeded' },
    ])
  })

  test('a worker that is killed in the middle of a backfill is replaced by the next tick', async () => {
    stripe.silently(() => Array.from({ length: 250 }, () => stripe.call('POST /v1/coupons', { percent_off: 5 })))
    await project.install({ objects: 'customers' })
    const held = stripe.holdAnswer(({ path, params }) => path === '/v1/coupons' && 'starting_after' in params)
    await project.install({ objects: 'all' })
    await held.reached
    await edge.kill('stripe-worker')
    expect((await sql`select status from stripe.sync_runs order by started_at desc`)[0]).toEqual({ status: 'running' })

    // As if the leases had run out.
    await sql`update stripe._tasks set run_at = now() where lease is not null`
    await sql`update stripe._worker set awake_until = now()`
    await supabase.cron.tick()
    await project.backfilled()
    await expectExact(stripe, sql, 'coupons')
  })
})

describe('the webhook', () => {
  test('has stored an event by the time it answers, and takes one of an unknown type', async () => {
    const event = eventFor()
    const response = await deliver(event)
    await edge.kill('stripe-webhook')

    expect([response.status, await response.json()]).toEqual([200, { received: true }])
    expect(await rowsFor(event)).toHaveLength(1)
    expect((await deliver(eventFor({ type: 'invented.type', data: { object: {} } }))).status).toBe(200)
  })

  test('ignores an event of the other mode, by name', async () => {
    const event = eventFor({ livemode: true })
    expect((await deliver(event)).status).toBe(200)
    expect(await rowsFor(event)).toEqual([])
    await expect.poll(() => edge.logs.map(({ line }) => line)).toContain(`Ignored ${event.id}, a live mode event.`)
  })

  test('goes through the pooler, and around one that is gone', async () => {
    const { user } = supabase.project.pooler
    await sql`create table public.writers as select session_user as name limit 0`
    await sql.unsafe(`
      create function public.note() returns trigger language plpgsql
      as 'begin insert into public.writers select session_user; return new; end';
      create trigger note after insert on stripe.customers for each row execute function public.note()`)
    await deliver(eventFor())
    setSecret('STRIPE_MIRROR_POOLER', `${user}@127.0.0.1:${CLOSED_PORT}`)
    await deliver(eventFor())

    expect(await sql`select name from public.writers`).toEqual([{ name: user }, { name: 'postgres' }])
    await sql`drop function public.note cascade`
  })

  test('answers 503 while the database is read-only, full or down', async () => {
    const event = eventFor()
    await supabase.setReadOnly(true)
    expect((await deliver(event)).status).toBe(503)
    await supabase.setReadOnly(false)

    await postgres.execute('alter database postgres connection limit 0')
    expect((await deliver(event)).status).toBe(503)
    await postgres.execute('alter database postgres connection limit -1')

    await stopPostgres()
    expect((await deliver(event)).status).toBe(503)
  })

  test('refuses a bad, stale or oversized delivery with no database at all', async () => {
    await stopPostgres()
    const post = (headers, body) => fetch(project.functionUrl('stripe-webhook'), { method: 'POST', headers, body })
    const { payload, signature } = stripe.sign(eventFor(), 'whsec_other')

    expect((await post({}, payload)).status).toBe(400)
    expect((await post({ 'stripe-signature': signature }, payload)).status).toBe(400)
    expect(await (await deliver(eventFor(), stripe.clock.now() - 600)).json()).toEqual({
      error: expect.stringContaining('old'),
    })
    expect((await deliver({ not: 'an event' })).status).toBe(400)
    expect((await deliver(eventFor({ padding: 'x'.repeat(MAX_EVENT_BYTES) }))).status).toBe(413)
    expect(await statusOf('stripe-webhook', 'GET')).toBe(405)
  })

  test('carries no Stripe SDK, and stays small', () => {
    const bundle = readFileSync('dist/functions/stripe-webhook.js', 'utf8')
    expect(bundle).not.toContain('api.stripe.com')
    expect(bundle.length).toBeLessThan(200_000)
  })

  test('accepts every recorded event, and gives each object its row', async (context) => {
    const directory = sharedPath(context, 'data/webhook-events')
    // These objects are not in the sandbox's Stripe, so a re-read would remove them.
    supabase.net.state = 'stalled'
    await edge.kill('stripe-worker')
    onTestFinished(async () => {
      await sql`delete from stripe._tasks where kind not in ('catch_up', 'prune', 'upkeep')`
      await sql`update stripe._worker set awake_until = now()`
      supabase.net.state = 'working'
    })
    const files = readdirSync(directory).filter((name) => name.endsWith('.json'))
    let rows = 0

    for (const [index, name] of files.entries()) {
      // Many share an id and a second, so each is given its own.
      const recorded = JSON.parse(readFileSync(`${directory}/${name}`, 'utf8'))
      const event = { ...recorded, id: newId('evt'), created: 1_700_000_000 + 10 * index, livemode: false }
      expect((await deliver(event)).status, name).toBe(200)
      expect(await sql`select state from stripe.events where id = ${event.id}`, name).toEqual([{ state: 'applied' }])

      const { object } = event.data
      if (!object.id) continue
      const { table, deletion } = typeForObject(object.object)
      const found = await sql`select _raw_data from stripe.${sql(table)} where id = ${object.id}`
      const scalars = Object.entries(object).filter(
        ([key, value]) => typeof value !== 'object' && !key.includes('secret'),
      )
      const isGone = event.type.endsWith('.deleted') && !deletion
      expect(found, name).toMatchObject(isGone ? [] : [{ _raw_data: Object.fromEntries(scalars) }])
      rows += found.length
    }
    expect(rows).toBeGreaterThan(60)
  })
})
