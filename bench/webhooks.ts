import { Agent, request } from 'node:http'
import type { Postgres } from '../sandbox/postgres.ts'
import type { SignedEvent, StripeSandbox } from '../sandbox/stripe/index.ts'
import { createDatabase, query } from './account.ts'
import { type Engine, type EngineName, startEngine, WEBHOOK_SECRET } from './engines.ts'
import { EVENT_TYPES, startMixedAccount, updateEvent } from './event-mix.ts'

interface Receiver {
  name: EngineName
  engine: Engine
  databaseUrl: string
  url: string
  agent: Agent
  seconds: number
}

const AT_ONCE = 10

/** Every engine gets as many connections. It is the peers' default. */
const POOL = 10

const TIMED_ROUNDS = [2, 3, 4]

/** The engines take turns of so many deliveries, so that a slow spell of the machine falls on all alike. */
const TURN = 250

/** Deliveries a second over HTTP, for changes to objects that an earlier, untimed round of events has stored. */
export async function measureWebhooks(names: EngineName[], server: Postgres): Promise<Map<EngineName, number>> {
  const stripe = await startMixedAccount()
  const receivers: Receiver[] = []
  try {
    for (const name of names) {
      const databaseUrl = await createDatabase(server)
      const engine = await startEngine(name, databaseUrl, stripe, POOL)
      const agent = new Agent({ keepAlive: true })
      receivers.push({ name, databaseUrl, engine, agent, url: await engine.serveWebhooks(), seconds: 0 })
    }
    await deliverInTurns(receivers, round(stripe, 1))
    for (const receiver of receivers) receiver.seconds = 0

    let delivered = 0
    for (const number of TIMED_ROUNDS) {
      const events = round(stripe, number)
      await deliverInTurns(receivers, events)
      for (const receiver of receivers) await checkApplied(receiver, number, events.length)
      delivered += events.length
    }
    return new Map(receivers.map(({ name, seconds }) => [name, delivered / seconds]))
  } finally {
    await Promise.all(receivers.map(({ engine }) => engine.close()))
    await stripe.close()
  }
}

async function checkApplied({ name, databaseUrl }: Receiver, round: number, expected: number): Promise<void> {
  const counts = Object.keys(EVENT_TYPES).map(
    (type) => `(select count(*) from stripe.${type}s where metadata ->> 'round' = '${round}')`,
  )
  const [stored] = await query<{ count: string }>(databaseUrl, `select ${counts.join(' + ')} as count`)
  if (Number(stored?.count) !== expected) throw new Error(`${name} applied ${stored?.count} of ${expected} events.`)
}

/** The types take turns, so that every stretch of deliveries has all ten. */
function round(stripe: StripeSandbox, number: number): SignedEvent[] {
  return Object.keys(EVENT_TYPES)
    .flatMap((type) => stripe.all(type).map((object, index) => ({ object, index })))
    .sort((a, b) => a.index - b.index)
    .map(({ object }) => stripe.sign(updateEvent(stripe, object, number), WEBHOOK_SECRET))
}

async function deliverInTurns(receivers: Receiver[], events: SignedEvent[]): Promise<void> {
  for (let from = 0; from < events.length; from += TURN) {
    for (const receiver of receivers) {
      const start = performance.now()
      await deliver(receiver, events.slice(from, from + TURN))
      receiver.seconds += (performance.now() - start) / 1000
    }
  }
}

async function deliver({ url, agent }: Receiver, events: SignedEvent[]): Promise<void> {
  const post = ({ payload, signature }: SignedEvent): Promise<void> =>
    new Promise((resolve, reject) => {
      request(url, { method: 'POST', agent, headers: { 'stripe-signature': signature } }, (response) => {
        if (response.statusCode === 200) response.resume().on('end', resolve)
        else response.on('data', (body) => reject(new Error(`A delivery was refused: ${body}`)))
      })
        .on('error', reject)
        .end(payload)
    })
  const queue = events.values()
  await Promise.all(
    Array.from({ length: AT_ONCE }, async () => {
      for (const event of queue) await post(event)
    }),
  )
}
