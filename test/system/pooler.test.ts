// A burst of deliveries, each on a connection of its own, against a project that allows 60.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises'
import postgres from 'postgres'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { VARIABLES } from '../../functions/shared/environment.ts'
import { freePort } from '../../sandbox/ports.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { startIsolate } from '../../sandbox/supabase/edge/isolate.ts'
import { startSupabase } from '../../sandbox/supabase/index.ts'
import { runCli } from '../support/cli.ts'

const DELIVERIES = 200
const ISOLATES = 50

let stripe, supabase, bouncer

beforeAll(async () => {
  ;[stripe, supabase] = await Promise.all([startStripe({ limits: false }), startSupabase({ cron: 'manual' })])
  bouncer = await startPgBouncer(supabase)
  supabase.project.pooler.port = bouncer.port
  stripe.call('POST /v1/customers', { name: 'Backfilled' })
  const env = { ...supabase.env, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  expect(await runCli(['supabase', 'install', '--objects', 'customers', '--wait'], env)).toMatchObject({ status: 0 })
  stripe.deliveries.hold()
})

afterAll(() => Promise.all([stripe.close(), bouncer.stop(), supabase.stop()]))

test('the worker backfills through PgBouncer in transaction mode', async () => {
  expect(await stored('Backfilled')).toBe(1)
  expect(Number((await bouncer.show('stats')).total_xact_count)).toBeGreaterThan(10)
})

test('through PgBouncer all succeed, and the app can connect throughout', async () => {
  const { events, post } = await prepareBurst('pooled', {})
  // Paused, it lets every client in and answers none, so all 200 are sure to be connected at once.
  await bouncer.admin.unsafe('pause')
  const answers = Promise.all(events.map(post))
  let isOver = false
  void answers.finally(() => {
    isOver = true
  })
  await expect.poll(async () => Number((await bouncer.show('pools')).cl_waiting)).toBe(DELIVERIES)
  await bouncer.admin.unsafe('resume')

  do {
    const app = postgres(supabase.databaseUrl, { max: 1 })
    const [{ connections }] =
      await app`select count(*)::int as connections from pg_stat_activity where datname = 'postgres'`
    await app.end()
    expect(connections).toBeLessThan(25)
  } while (!isOver)

  expect(new Set(await answers)).toEqual(new Set([200]))
  expect(await stored('pooled')).toBe(DELIVERIES)
})

test('on the direct URL the overflow is answered 503, and nothing is lost', async () => {
  const { events, post } = await prepareBurst('direct', { [VARIABLES.pooler]: '' })

  // The deliveries keep their connections until the first has been turned away.
  let answers
  await supabase.sql.begin(async (sql) => {
    await sql`lock table stripe.events`
    answers = events.map(post)
    await Promise.race(answers)
  })
  const statuses = await Promise.all(answers)

  expect(new Set(statuses)).toEqual(new Set([200, 503]))
  const recorded = await supabase.sql`select id from stripe.events where data #>> '{object,name}' = 'direct'`
  const accepted = events.filter((_, index) => statuses[index] === 200)
  expect(recorded.map(({ id }) => id).sort()).toEqual(accepted.map(({ id }) => id).sort())
  for (const [index, event] of events.entries()) if (statuses[index] === 503) expect(await post(event, index)).toBe(200)
  // On a busy machine some run out of time after they are recorded, and are left to the worker.
  await expect.poll(() => supabase.cron.tick().then(() => stored('direct'))).toBe(DELIVERIES)
})

async function stored(name) {
  return (await supabase.sql`select from stripe.customers where name = ${name}`).length
}

/** Starts the deployed webhook in many isolates, and makes an event for each delivery. */
async function prepareBurst(name, overrides) {
  const { edge } = supabase
  const env = { ...Object.fromEntries(edge.secrets), ...edge.platform, ...overrides, DENO_DIR: bouncer.folder }
  const isolates = []
  onTestFinished(async () => void (await Promise.all(isolates.map((isolate) => isolate.kill()))))
  while (isolates.length < ISOLATES) {
    isolates.push(startIsolate(edge.functions.get('stripe-webhook').deployment, env, edge.options, () => {}))
    await isolates.at(-1).fetch('/stripe-webhook', {})
  }

  stripe.takeEvents()
  for (let n = 0; n < DELIVERIES; n++) stripe.call('POST /v1/customers', { name })
  async function post(event, index) {
    const { payload: body, signature } = stripe.sign(event, env[VARIABLES.webhookSecrets])
    const request = { method: 'POST', body, headers: { 'stripe-signature': signature } }
    return (await isolates[index % ISOLATES].fetch('/stripe-webhook', request)).status
  }
  return { events: stripe.takeEvents(), post }
}

async function startPgBouncer({ project, postgres: server }) {
  const [folder, port] = [await mkdtemp('/tmp/stripe-mirror-pgbouncer-'), await freePort()]
  const { user } = project.pooler
  await chmod(folder, 0o755)
  await writeFile(`${folder}/users`, `"${user}" "${server.password}"\n`)
  const settings = [
    `[databases]\npostgres = host=127.0.0.1 port=${server.port}\n[pgbouncer]`,
    `listen_addr = 127.0.0.1\nlisten_port = ${port}\nlisten_backlog = 512\nunix_socket_dir =`,
    `auth_type = scram-sha-256\nauth_file = ${folder}/users\nadmin_users = ${user}`,
    'pool_mode = transaction\ndefault_pool_size = 15\nmax_client_conn = 250\n',
  ]
  await writeFile(`${folder}/pgbouncer.ini`, settings.join('\n'))
  const identity = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {}
  const child = spawn('/usr/sbin/pgbouncer', [`${folder}/pgbouncer.ini`], {
    ...identity,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  await new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error('PgBouncer did not start.')))
    child.stderr.on('data', (text) => String(text).includes('process up') && resolve())
  })

  const admin = postgres({
    host: '127.0.0.1',
    port,
    user,
    password: server.password,
    database: 'pgbouncer',
    max: 1,
    fetch_types: false,
  })
  return {
    port,
    folder,
    admin,
    show: async (what) => (await admin.unsafe(`show ${what}`)).find(({ database }) => database === 'postgres'),
    async stop() {
      await admin.end({ timeout: 0 })
      child.kill('SIGKILL')
      await once(child, 'exit')
      await rm(folder, { recursive: true })
    },
  }
}
