import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import Stripe from 'stripe'
import { receive } from '../../engine/events/receive.ts'
import { StripeSync } from '../../engine/index.ts'
import { openDatabase } from '../../engine/postgres/database.ts'
import { startStripe } from '../../sandbox/stripe/index.ts'
import { runCli } from './cli.ts'
import { connect, createMigratedDatabase } from './database.ts'
import { WEBHOOK_SECRET } from './mirror.ts'

const LIBRARY = new URL('../../dist/index.js', import.meta.url)
const CARD = 'pm_card_visa'

export async function subscribe({ client }, amounts = [1000]) {
  const customer = await client.customers.create({
    payment_method: CARD,
    invoice_settings: { default_payment_method: CARD },
  })
  const prices = await Promise.all(amounts.map((amount) => monthlyPrice({ client }, amount)))
  return client.subscriptions.create({ customer: customer.id, items: prices.map(({ id }) => ({ price: id })) })
}

export async function monthlyPrice({ client }, unit_amount) {
  const product = await client.products.create({ name: `Plan ${unit_amount}` })
  return client.prices.create({ product: product.id, currency: 'usd', unit_amount, recurring: { interval: 'month' } })
}

/** The most of these times, in milliseconds, that fall within one second. */
export function busiestSecond(times) {
  return Math.max(...times.map((start) => times.filter((at) => at >= start && at < start + 1000).length))
}

/**
 * A webhook handler as a user would have written it for Stripe. `answer` gets each verified event and the raw
 * response, and gives a status. Set `secret` once it is known.
 */
export async function startReceiver({ onTestFinished }, answer = (_event, _response) => 200) {
  const receiver = { url: '', secret: '', answer, attempts: [], accepted: [] }
  const server = createServer(async (request, response) => {
    const at = performance.now()
    const signature = request.headers['stripe-signature']
    try {
      const event = Stripe.webhooks.constructEvent(await text(request), signature, receiver.secret)
      receiver.attempts.push({ event, at, signature })
      const status = await receiver.answer(event, response)
      if (status === 200) receiver.accepted.push(event)
      response.writeHead(status).end(status === 200 ? '' : 'not now')
    } catch (error) {
      response.writeHead(400).end(error.message)
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  receiver.url = `http://127.0.0.1:${server.address().port}/stripe`
  return receiver
}

export async function migratedDatabase() {
  const databaseUrl = await createMigratedDatabase()
  return { databaseUrl, sql: connect(databaseUrl, { max: 6 }) }
}

/** A Stripe account of its own in a database that tests share, so that they can wait side by side. */
export async function startAccount({ onTestFinished }, { databaseUrl, sql }, config = {}) {
  const stripe = await startStripe({ limits: false })
  const account = stripe.accountId
  const clients = []
  const processes = []
  onTestFinished(async () => {
    await Promise.all([...processes.map((child) => child.kill()), ...clients.map((sync) => sync.close())])
    await stripe.close()
  })
  const options = {
    poolConfig: { connectionString: databaseUrl, max: 2 },
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    stripeWebhookSecret: WEBHOOK_SECRET,
    maxRequestsPerSecond: 2000,
    ...config,
  }
  const env = { DATABASE_URL: databaseUrl, STRIPE_API_KEY: stripe.secretKey, STRIPE_API_URL: stripe.url }

  function createSync(overrides = {}) {
    clients.push(new StripeSync({ ...options, logger: { info() {}, warn() {}, error() {} }, ...overrides }))
    return clients.at(-1)
  }

  function killable(child) {
    const exited = once(child, 'exit')
    processes.push({ child, kill: () => Promise.all([exited, child.kill('SIGKILL')]) })
    return processes.at(-1)
  }

  const sync = createSync()
  await sync.getAccountId()
  return {
    stripe,
    sync,
    sql,
    account,
    env,
    createSync,
    /** Hands events to `processWebhook`, one after another. */
    async deliver(events, to = sync) {
      for (const event of [events].flat()) {
        const { payload, signature } = stripe.sign(event, WEBHOOK_SECRET)
        await to.processWebhook(payload, signature)
      }
    },
    /** Records an event as the webhook function does, running no task afterwards. */
    async record(event) {
      const db = openDatabase({ url: databaseUrl, max: 1 })
      await receive(db, structuredClone(event), { owner: account }).finally(() => db.close())
    },
    rows: (table, ...columns) =>
      sql`select ${sql(columns)} from stripe.${sql(table)} where _account_id = ${account} order by ${sql(columns)}`,
    /** Spares a test the wait for a lease to expire or a delay to pass. */
    skipWait: (...kinds) =>
      sql`update stripe._tasks set run_at = now() where owner_id = ${account} and kind = any(${kinds})`,
    /** A command that keeps running, and can be killed. */
    spawnCli: (args, variables = {}) => killable(runCli(args, { ...env, ...variables }).child),
    /** A program that has a `sync` from the built package, and can be killed. */
    spawnProgram(code) {
      const start = `import { StripeSync } from '${LIBRARY}'; const sync = new StripeSync(${JSON.stringify(options)});`
      return killable(spawn(process.execPath, ['--input-type=module', '-e', start + code], { stdio: 'inherit' }))
    },
    /** Makes every write of this account's rows in a table fail, until the answer is called. */
    async refuseWrites(table) {
      const name = `refuse_${account.toLowerCase()}`
      await sql.unsafe(`
        create function public.${name}() returns trigger language plpgsql as $$ begin raise 'Not today.'; end $$;
        create trigger ${name} before insert or update on stripe.${table}
        for each row when (new._account_id = '${account}') execute function public.${name}()`)
      return () =>
        sql.unsafe(
          `create or replace function public.${name}() returns trigger language plpgsql as 'begin return new; end'`,
        )
    },
  }
}
