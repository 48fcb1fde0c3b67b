import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { startMirror } from '../support/mirror.ts'

test('a delivery is one round trip to the database', async () => {
  const { stripe, sql, databaseUrl, createSync, deliver } = await startMirror()
  const proxy = await countRoundTrips(databaseUrl)
  const sync = createSync({ poolConfig: { connectionString: proxy.url, max: 1 } })
  for (const name of ['opens the connection', 'is counted']) await stripe.client.customers.create({ name })
  const [first, second] = stripe.takeEvents()
  await deliver(first, sync)

  proxy.roundTrips = 0
  await deliver(second, sync)

  expect(proxy.roundTrips).toBe(1)
  expect(await sql`select from stripe.customers join stripe.events on object_id = customers.id`).toHaveLength(2)
})

/** A round trip begins whenever the client speaks after the server has. */
async function countRoundTrips(databaseUrl) {
  const target = new URL(databaseUrl)
  const proxy = { url: '', roundTrips: 0 }
  const server = createServer((client) => {
    const upstream = connect(Number(target.port), target.hostname)
    let speaker = upstream
    client.on('data', () => {
      if (speaker === upstream) proxy.roundTrips++
      speaker = client
    })
    upstream.on('data', () => {
      speaker = upstream
    })
    for (const socket of [client, upstream]) socket.on('error', () => {})
    client.pipe(upstream).pipe(client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  proxy.url = Object.assign(new URL(databaseUrl), { port: server.address().port }).href
  return proxy
}
