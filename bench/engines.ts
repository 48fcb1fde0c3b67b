// Gives this package and its peers one shape. Each runs in its own process, against a database of its own.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { StripeSandbox } from '../sandbox/stripe/index.ts'
import { PEERS, type PeerVersion, startPeer } from '../test/support/peers.ts'

export type EngineName = 'stripe-mirror' | PeerVersion

export interface Engine {
  backfill(objects: string[]): Promise<unknown>
  serveWebhooks(): Promise<string>
  cpuMs(): Promise<number>
  peakMegabytes?(): Promise<number>
  close(): Promise<void>
}

export const WEBHOOK_SECRET = 'whsec_test_secret'

/** The requests a second that every engine which takes a limit is given. */
export const RATE = 80

/** 1.0.32 makes its tables from an OpenAPI document of Stripe's, which it would otherwise download. */
const OPENAPI_DOCUMENT =
  process.env.STRIPE_OPENAPI_SPEC ??
  fileURLToPath(new URL('../../shared/data/stripe-openapi/spec3.2020-08-27.json', import.meta.url))

export function titleOf(name: EngineName): string {
  return name === 'stripe-mirror' ? name : `${PEERS[name].name} ${name}`
}

export function whyNotRunnable(name: EngineName): string | undefined {
  if (name !== '1.0.32' || existsSync(OPENAPI_DOCUMENT)) return undefined
  return "it needs STRIPE_OPENAPI_SPEC, the path of Stripe's OpenAPI document for 2020-08-27"
}

/** Starts an engine and runs its migrations. Without `connections`, it has its default pool. */
export async function startEngine(
  name: EngineName,
  databaseUrl: string,
  stripe: StripeSandbox,
  connections?: number,
): Promise<Engine> {
  const poolConfig = { connectionString: databaseUrl, max: connections }
  if (name === 'stripe-mirror') return startOurs(poolConfig, stripe)
  const peer = await startPeer(name, { databaseUrl, stripe, config: { poolConfig }, openApiSpecPath: OPENAPI_DOCUMENT })
  await peer.migrate()
  return {
    ...peer,
    async backfill(objects) {
      // Segmented, with the 50 workers that its CLI uses.
      if (name === '1.0.32') return peer.call('fullSync', objects, true, 50, RATE, false)
      for (const object of objects) await peer.call(name === '0.48.5' ? 'syncBackfill' : 'processUntilDone', { object })
    },
  }
}

async function startOurs(poolConfig: object, stripe: StripeSandbox): Promise<Engine> {
  const config = {
    poolConfig,
    stripeSecretKey: stripe.secretKey,
    stripeApiUrl: stripe.url,
    stripeWebhookSecret: WEBHOOK_SECRET,
    maxRequestsPerSecond: RATE,
  }
  const child = fork(new URL('our-process.mjs', import.meta.url), [JSON.stringify(config)], {
    env: { PATH: process.env.PATH },
    // For profiling, as in BENCH_NODE_FLAGS=--cpu-prof.
    execArgv: process.env.BENCH_NODE_FLAGS?.split(' ') ?? [],
  })

  async function ask<T>(action: string, argument?: unknown): Promise<T> {
    child.send([action, argument])
    const [{ value, error }] = await once(child, 'message')
    if (error) throw new Error(error)
    return value
  }

  await ask('migrate')
  return {
    backfill: (objects) => ask('backfill', objects),
    serveWebhooks: () => ask('serveWebhooks'),
    cpuMs: () => ask('cpuMs'),
    peakMegabytes: () => ask('peakMegabytes'),
    async close() {
      child.disconnect()
      await once(child, 'exit')
    },
  }
}
