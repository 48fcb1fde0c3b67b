// What the methods of one `StripeSync` share: its pool, its mirror, and the calls that `close` must wait for.
import { rethrowWithName } from '../base/names.ts'
import { selectObjects } from '../catalog/index.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { explainConnection } from '../postgres/connection.ts'
import type { Pool } from '../postgres/database.ts'
import { checkKey } from '../stripe/key.ts'
import { type Background, type Call, createBackground } from './background.ts'
import { openMirror } from './open.ts'
import type { Options } from './options.ts'
import { openPool } from './pool.ts'

export interface Session {
  options: Options
  db: Pool
  background: Background
  call: Call
  /** Runs work that follows a write: through the `waitUntil` option if there is one, and otherwise now. */
  afterwards(work: (mirror: Mirror, signal: AbortSignal) => Promise<void>): Promise<void>
  /** Makes the next call open the mirror anew. */
  forget(): void
  close(): Promise<void>
}

/** Checks what it can at once, and connects on first use. */
export function openSession(options: Options): Session {
  checkKey(options.stripeSecretKey)
  selectObjects([...(options.objects ?? []), ...(options.revalidateObjectsViaStripeApi ?? [])])
  const db = openPool(options.poolConfig, options.schema, { log: options.logger })
  const calls = new Map<Promise<unknown>, AbortController>()
  const background = createBackground(call, options)
  let mirror: Promise<Mirror> | undefined
  let closing: Promise<void> | undefined

  function forget(): void {
    mirror = undefined
  }

  function call<T>(action: (mirror: Mirror, signal: AbortSignal) => Promise<T>): Promise<T> {
    const stop = new AbortController()
    if (closing) stop.abort()
    mirror ??= mirrorFor(db, options).catch((error) => {
      forget()
      throw error
    })
    const running = mirror
      .then((opened) => background.register(opened).then(() => action(opened, stop.signal)))
      .catch(explainConnection)
      .catch((error) => rethrowWithName(error, options.name))
      .finally(() => calls.delete(running))
    calls.set(running, stop)
    return running
  }

  async function close(): Promise<void> {
    background.stop()
    for (const stop of calls.values()) stop.abort()
    await Promise.allSettled(calls.keys())
    await db.close()
  }

  return {
    options,
    db,
    background,
    call,
    forget,
    async afterwards(work) {
      if (options.waitUntil) options.waitUntil(call(work))
      else await call(work)
    },
    close: () => (closing ??= close()),
  }
}

function mirrorFor(db: Pool, options: Options): Promise<Mirror> {
  const { objects, connect, maxRequestsPerSecond: rateLimit, eventRetentionDays, diskLimitMb } = options
  return openMirror({
    db,
    stripeKey: options.stripeSecretKey,
    stripeApiUrl: options.stripeApiUrl,
    stripeApiVersion: options.stripeApiVersion,
    stripeAccountId: options.stripeAccountId,
    retries: options.maxRetries,
    backoff: { firstMs: options.initialRetryDelayMs, mostMs: options.maxRetryDelayMs, jitterMs: options.retryJitterMs },
    concurrency: options.maxConcurrentCustomers,
    log: options.logger,
    settings: { objects, connect, rateLimit, eventRetentionDays, diskLimitMb, sigma: options.enableSigma },
  })
}
