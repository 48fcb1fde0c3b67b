import { expect, onTestFinished, test } from 'vitest'
import { startReceiver } from '../../support/app.ts'
import { runCli } from '../../support/cli.ts'
import { cloneDatabase, connect } from '../../support/database.ts'
import { startMirror } from '../../support/mirror.ts'

/** A mirror with a write and an event that wait to be sent, and a copy of its database made at that moment. */
async function copyOfBusyMirror() {
  const { stripe, sync, sql, databaseUrl, createSync } = await startMirror({ objects: 'customers' })
  const receiver = await startReceiver({ onTestFinished })
  const { id, secret } = await sync.addDestination({ url: receiver.url, events: ['customer.*'] })
  receiver.secret = secret
  await sync.findOrCreateManagedWebhook('https://app.example.com/stripe')
  await sql`insert into stripe.events (_account_id, _raw_data, state, source) values (${stripe.accountId}, '{"id": "evt_1"}', 'applied', 'webhook')`
  await sql`insert into stripe._deliveries (event_id, account_id, destination_id) values ('evt_1', ${stripe.accountId}, ${id})`
  await sql`select stripe.request('POST', '/v1/customers', '{"name": "Once"}')`
  await Promise.all([sync.close(), sql.end()])

  const copyUrl = await cloneDatabase(new URL(databaseUrl).pathname.slice(1))
  const env = { STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }
  const cli = (line, url = copyUrl) => runCli(line.split(' '), { ...env, DATABASE_URL: url })
  const copy = createSync({ poolConfig: { connectionString: copyUrl } })
  return { stripe, receiver, databaseUrl, cli, copy, sql: connect(copyUrl) }
}

test('a copy calls nobody and says why, and once claimed sends nothing of its original', async () => {
  const { stripe, receiver, databaseUrl, cli, copy, sql } = await copyOfBusyMirror()
  const before = stripe.countRequests()
  await expect(copy.catchUp()).rejects.toMatchObject({ code: 'database_is_copy' })
  await expect(sql`select stripe._claim(${stripe.accountId}, '{request}', 1, 999)`).rejects.toThrow('is a copy')
  // `verify` asks Stripe whose a new key is before it opens the mirror.
  const verify = `verify --stripe-key ${stripe.addKey({})}`
  for (const command of ['worker', 'status', 'doctor', 'selftest', verify]) {
    const { status, stdout, stderr } = await cli(command)
    expect([status, stdout + stderr], command).toEqual([1, expect.stringMatching(/is a copy.*stripe-mirror\s+claim/s)])
  }
  expect(stripe.countRequests()).toBe(before)

  expect((await cli('claim', databaseUrl)).stdout).toContain('is not a copy')
  expect(JSON.parse((await cli('claim --json')).stdout)).toEqual({
    claimed: true,
    requests: 1,
    deliveries: 1,
    receivers: 1,
  })
  stripe.call('POST /v1/customers', { name: 'After' })
  await copy.syncBackfill()
  await copy.catchUp()
  expect(await sql`select name from stripe.customers`).toEqual([{ name: 'After' }])
  expect(await sql`select state from stripe.requests`).toEqual([{ state: 'failed' }])
  expect([await copy.listDestinations(), await copy.listManagedWebhooks(), receiver.attempts]).toEqual([[], [], []])
  expect(stripe.all('webhook_endpoint')).toHaveLength(1)
})

test('a database that has moved keeps its destinations and its endpoint', async () => {
  const { cli, copy } = await copyOfBusyMirror()
  expect(JSON.parse((await cli('claim --moved --json')).stdout)).toMatchObject({ requests: 1, receivers: 0 })
  expect(await copy.listDestinations()).toHaveLength(1)
  expect(await copy.listManagedWebhooks()).toHaveLength(1)
})

test("a database that has moved lets go of its original's Edge Functions", async () => {
  const { stripe, cli, sql } = await copyOfBusyMirror()
  await sql`insert into stripe._worker (owner_id, url, secret_name, kinds) values (${stripe.accountId}, '', '', '{}')`
  expect((await cli('claim --moved')).stdout).toContain('`stripe-mirror supabase install`')
  expect(await sql`select from stripe._worker union all select from stripe._managed_webhooks`).toEqual([])
  expect(await sql`select from stripe._destinations`).toHaveLength(1)
})

test('another cluster makes a copy, unless its major version differs as after pg_upgrade', async () => {
  const { sync, sql } = await startMirror()
  await sync.catchUp()
  const isCopy = async () => (await sql`select stripe._is_copy() as is`)[0].is
  await sql`update stripe._origin set cluster_id = cluster_id + 1`
  expect(await isCopy()).toBe(true)
  await sql`update stripe._origin set major_version = major_version - 1`
  expect(await isCopy()).toBe(false)
})
