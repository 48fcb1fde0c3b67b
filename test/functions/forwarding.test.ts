import { expect, test } from 'vitest'
import { startReceiver } from '../support/app.ts'
import { runCli } from '../support/cli.ts'
import { startProject } from '../support/project.ts'

const { stripe, supabase, sql, install, backfilled, deliver } = await startProject()
await install({ objects: ['customers'] })
await backfilled()

test('the installed functions forward through an outage and a killed worker, and send SQL requests', async (context) => {
  const behind = []
  const receiver = await startReceiver(context, () => 503)
  const args = ['forward', 'add', receiver.url, '--events', 'customer.*,product.created', '--json']
  Object.assign(receiver, JSON.parse((await runCli(args, { DATABASE_URL: supabase.env.DATABASE_URL })).stdout))
  await expect.poll(() => stripe.all('webhook_endpoint')[0].enabled_events).toContain('product.created')

  stripe.deliveries.hold()
  stripe.clock.at(stripe.clock.now(), () => {
    const { id } = stripe.call('POST /v1/customers', { name: '1' })
    for (const name of ['2', '3', '4']) stripe.call(`POST /v1/customers/${id}`, { name })
  })
  for (const { send } of stripe.deliveries.take().reverse()) await send()
  stripe.deliveries.release()
  await expect.poll(() => receiver.attempts.length).toBeGreaterThanOrEqual(4)

  const hanging = new Promise((resolve) => {
    receiver.answer = () => new Promise(() => resolve(undefined))
  })
  await hanging
  await supabase.edge.kill('stripe-worker')
  receiver.answer = async ({ type, data }) => {
    const [row] = await sql`select name from stripe.customers where id = ${data.object.id}`
    if (type.startsWith('customer.') && !(row?.name >= data.object.name)) behind.push(data.object.name)
    return 200
  }
  // As if the fifteen seconds of its leases had passed.
  await sql`update stripe._tasks set run_at = now() where kind = 'deliver'`
  await sql`update stripe._deliveries set run_at = now()`
  await sql`update stripe._worker set awake_until = now()`
  await supabase.cron.tick()
  await expect
    .poll(() => [...new Set(receiver.accepted.map(({ data }) => data.object.name))].sort())
    .toEqual(['1', '2', '3', '4'])
  expect(behind).toEqual([])

  await sql`select stripe.request('POST', '/v1/products', '{"name": "From SQL"}')`
  await expect.poll(() => receiver.accepted.at(-1)).toMatchObject({ type: 'product.created' })
  await expect.poll(() => sql`select state from stripe.requests`).toEqual([{ state: 'succeeded' }])
})

test("a handler's event does not wake the installed worker", async () => {
  await expect
    .poll(() => sql`select from stripe._worker where awake_until < now() and not stripe._tick()`)
    .toHaveLength(1)
  const [{ woken_at }] = await sql`select woken_at from stripe._worker`
  await sql`insert into stripe._destinations (id, owner_id, handler, events, timeout_seconds)
            values ('dest_handler', ${stripe.accountId}, 'mine', '{invoice.upcoming}', 60)`
  await deliver(stripe.emit('invoice.upcoming', { object: 'invoice' }))
  await supabase.cron.tick()
  expect(await sql`select lease from stripe._tasks where kind = 'handler:mine'`).toEqual([{ lease: null }])
  expect(await sql`select woken_at from stripe._worker`).toEqual([{ woken_at }])
})
