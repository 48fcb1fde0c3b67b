// One install, which each test breaks and repairs again. Faults that do not hide each other are caused together.
import { afterEach, expect, test } from 'vitest'
import { sha256 } from '../../../engine/base/digest.ts'
import { SCHEMA_VERSION } from '../../../engine/postgres/migrations.generated.ts'
import { lint } from '../../support/lints.ts'
import { startProject } from '../../support/project.ts'

const { stripe, supabase, sql, functionUrl, ...project } = await startProject()
const { edge } = supabase
let stripeKey = stripe.addKey()
const install = () => project.install({ stripeKey, objects: ['customers', 'products'] })
const endpointId = () => stripe.all('webhook_endpoint')[0].id

stripe.call('POST /v1/customers', { name: 'Ada' })
await install()
await project.backfilled()
const readStatusToken = async () =>
  (await sql`select decrypted_secret from vault.decrypted_secrets where name = 'stripe_mirror_status_token'`)[0]
    .decrypted_secret
let statusToken = await readStatusToken()

const get = (path, token = statusToken) =>
  fetch(functionUrl(`stripe-setup${path}`), { headers: token ? { authorization: `Bearer ${token}` } : {} })

async function health() {
  const response = await get('/health')
  const { health, problems } = await response.json()
  return [response.status, health, ...problems.map(({ code }) => code)]
}

/** Runs the command without a Stripe key, and answers each problem's text by its code. */
async function doctor(overrides = {}) {
  const { status, stdout, stderr } = await project.cli('doctor --json', { STRIPE_API_KEY: undefined, ...overrides })
  for (const secret of [stripeKey, supabase.token, statusToken, 'whsec_']) expect(stdout + stderr).not.toContain(secret)
  const { ok, problems } = JSON.parse(stdout)
  expect(status, stderr).toBe(ok ? 0 : 1)
  return Object.fromEntries(problems.map(({ code, message, fix }) => [code, `${message} ${fix}`]))
}

async function expectWebhooksToArrive() {
  // A catch-up that is still running could fetch the event before its delivery.
  await workerRests()
  const { id } = stripe.call('POST /v1/customers', { name: 'Grace' })
  await expect
    .poll(() => sql`select source from stripe.events where object_id = ${id}`)
    .toEqual([{ source: 'webhook' }])
}

const about = (pattern) => expect.stringMatching(pattern)
const makeCatchUpDue = () => sql`update stripe._tasks set run_at = now() where kind = 'catch_up'`
const workerRests = () => expect.poll(() => sql`select from stripe._worker where awake_until > now()`).toEqual([])

afterEach(() => expect.poll(health).toEqual([200, 'healthy']))

test('a sound install has nothing wrong, and says so to the status token', async () => {
  await supabase.cron.tick()
  await workerRests()
  const [events, { count: rows }] = [await sql`select id from stripe.events`, await sql`select from stripe.customers`]
  const readOnly = supabase.management.createToken({ without: ['database_write'] })
  const [examined, asReader] = await Promise.all([
    project.cli('doctor'),
    project.cli('status', { SUPABASE_ACCESS_TOKEN: readOnly }),
  ])
  expect(examined).toMatchObject({ status: 0, stdout: about(/^(✓ .*\n){7}\nFound nothing wrong\.\n$/) })
  expect(asReader).toMatchObject({
    status: 0,
    stdout: about(new RegExp(`Healthy.*Endpoint +enabled.*Cron job +ran.*customers +${rows} `, 's')),
  })
  expect(await sql`select id from stripe.events`).toEqual(events)
  expect(await lint(sql, ['stripe', 'public'])).toEqual([])

  const report = await (await get('')).json()
  expect(report).toMatchObject({
    installation_status: 'installed',
    health: 'healthy',
    objects: expect.arrayContaining([expect.objectContaining({ table: 'customers', rows, state: 'ready' })]),
    endpoints: [{ id: endpointId(), status: 'enabled' }],
    worker: { cron: { active: true, error: null } },
    reads: { budget: 5000 },
  })
  expect(JSON.stringify(report)).not.toContain('whsec_')
  const refused = [
    get('/health', ''),
    get('/health', supabase.project.keys.anon),
    get('/health', 'wrong'),
    get('/checks'),
  ]
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([401, 403, 403, 403])
})

test('a paused project', async () => {
  supabase.project.status = 'INACTIVE'
  const found = await doctor().finally(() => Object.assign(supabase.project, { status: 'ACTIVE_HEALTHY' }))
  expect(found).toEqual({ project_paused: about(`Restore it at .*${supabase.ref}`) })
})

test('a missing and an outdated function, a deleted endpoint and a job that is off: install repairs them all', async () => {
  edge.functions.delete('stripe-worker')
  const entrypoint = `stripe-mirror-webhook.${(await sha256('older')).slice(0, 12)}.js`
  const older = { entrypoint, files: { [entrypoint]: 'Deno.serve(() => new Response())' } }
  edge.functions.set('stripe-webhook', await edge.prepare('stripe-webhook', older, { verifyJwt: false }))
  await stripe.client.webhookEndpoints.del(endpointId())
  await sql`select cron.alter_job(jobid, active => false) from cron.job`

  expect(await doctor()).toEqual({
    function_missing: about(/stripe-worker is not deployed.*install/),
    function_outdated: about(/stripe-webhook runs other code.*install/),
    endpoint_missing: about(/deleted in Stripe.*up to 15 min late.*install/),
    cron_not_firing: about(/switched off.*install/),
  })
  expect(await health()).toEqual([503, 'failing', 'cron_not_firing'])
  await install()
  expect(await doctor()).toEqual({})
  await expectWebhooksToArrive()
})

test('a disabled endpoint, a missing permission, a silent pg_cron and a failing pg_net', async () => {
  await stripe.client.webhookEndpoints.update(endpointId(), { disabled: true })
  stripe.setPermissions(stripeKey, { deny: ['product'] })
  await supabase.cron.tick()
  await sql`update cron.job_run_details set start_time = start_time - interval '1 h'`
  supabase.net.state = 'failing'

  expect(await doctor()).toEqual({
    endpoint_disabled: about(/disabled in Stripe.*install/),
    permission_missing: about(/may not read products.*rak_product_read/),
    cron_not_firing: about(/pg_cron is not running it. Last run: 60 min ago/),
    pg_net_failing: about(/Couldn't connect to server/),
  })
  await makeCatchUpDue()
  expect(await health()).toEqual([503, 'failing', 'cron_not_firing', 'pg_net_failing'])

  supabase.net.state = 'stalled'
  for (let wakes = 0; wakes < 3; wakes++) {
    await sql`update stripe._worker set awake_until = '-infinity'`
    await supabase.cron.tick()
  }
  expect((await (await get('/health')).json()).problems).toMatchObject([{ fix: about('worker_restart') }])

  supabase.net.state = 'working'
  stripe.setPermissions(stripeKey, {})
  await install()
  await expectWebhooksToArrive()
})

test('a function with the wrong signing secret, and the wrong token for the worker', async () => {
  edge.secrets.set('STRIPE_MIRROR_WEBHOOK_SECRETS', 'whsec_somebody_changed_it')
  await sql`select vault.update_secret(id, 'changed') from vault.secrets where name = 'stripe_mirror_worker_token'`
  expect(await doctor()).toEqual({
    signing_secret_wrong: about(/does not hold the endpoint's signing secret.*install/),
    function_failing: about(/worker function answered 403.*install/),
  })
  // The same install replaces a status token that has been deleted.
  await sql`delete from vault.secrets where name = 'stripe_mirror_status_token'`
  await install()
  await expect.poll(async () => (await get('/health')).status).toBe(403)
  statusToken = await readStatusToken()
  await expectWebhooksToArrive()
})

test('a signing secret that was rolled in Stripe', async () => {
  stripe.rollSecret(endpointId())
  stripe.clock.advance(5)
  stripe.call('POST /v1/customers', { name: 'Never delivered' })
  stripe.clock.advance(60)
  expect(await doctor()).toEqual({ signing_secret_wrong: about(/rolled in Stripe.*Delete the endpoint.*install/) })
  await stripe.client.webhookEndpoints.del(endpointId())
  await install()
  await expectWebhooksToArrive()
})

test('a revoked key, which install replaces without losing anything', async () => {
  const state = async () => ({
    customers: await sql`select id, _updated_at from stripe.customers where name = 'Ada'`,
    passes: await sql`select id, closed_at from stripe._passes order by id`,
    endpoint: endpointId(),
  })
  await workerRests()
  const before = await state()
  stripe.revokeKey(stripeKey)
  stripe.deliveries.hold()
  stripe.call('POST /v1/customers', { name: 'While revoked' })
  await makeCatchUpDue()
  expect(await doctor()).toEqual({ key_revoked: about(/revoked.*install/) })
  await expect.poll(health).toEqual([503, 'failing', 'key_revoked'])

  await workerRests()
  stripeKey = stripe.addKey()
  await install()
  await expect.poll(health).toEqual([200, 'healthy'])
  expect(await state()).toEqual(before)
  await expect.poll(() => sql`select from stripe.customers where name = 'While revoked'`).toHaveLength(1)
  stripe.deliveries.release()
})

test('a read-only disk', async () => {
  await supabase.setReadOnly(true)
  const [found, monitored] = await Promise.all([doctor(), health()]).finally(() => supabase.setReadOnly(false))
  expect(found).toEqual({ database_read_only: about(/disk is full/) })
  expect(monitored).toEqual([503, 'failing', 'database_read_only'])
})

test('a schema that is newer than the code', async () => {
  await sql`insert into stripe._schema_versions values (${SCHEMA_VERSION + 1}, 'future', false)`
  expect(await health()).toEqual([200, 'healthy', 'schema_too_new'])
  await sql`update stripe._schema_versions set breaking = true where name = 'future'`
  expect(await doctor()).toEqual({ schema_too_new: about(/cannot work with. Upgrade/) })
  expect(await health()).toEqual([503, 'failing', 'schema_too_new'])
  await sql`delete from stripe._schema_versions where name = 'future'`
})
