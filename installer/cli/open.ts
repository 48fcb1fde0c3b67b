// How a command gets from its settings to a database or a mirror, and lets go of it again.

import { openMirror } from '../../engine/library/open.ts'
import { checkOptions, type StripeSyncConfig } from '../../engine/library/options.ts'
import { openSession, type Session } from '../../engine/library/session.ts'
import type { Logger, Mirror, Settings } from '../../engine/mirror/mirror.ts'
import { explainConnection } from '../../engine/postgres/connection.ts'
import { type Database, type DatabaseOptions, NO_TIME_LIMIT, openDatabase } from '../../engine/postgres/database.ts'
import { type Migration, migrate } from '../../engine/postgres/migrate.ts'
import { INTERRUPTED } from './command.ts'
import { log } from './errors.ts'
import * as setting from './settings.ts'

export { log }

/** Spread into the settings of a command that calls `withDatabase`. */
export const databaseSettings = { databaseUrl: setting.databaseUrl, schema: setting.schema }

/** Spread into the settings of a command that calls `withMirror`. */
export const mirrorSettings = {
  ...databaseSettings,
  stripeKey: setting.stripeKey,
  stripeApiUrl: setting.stripeApiUrl,
  stripeApiVersion: setting.stripeApiVersion,
  stripeAccountId: setting.stripeAccountId,
  rateLimit: setting.rateLimit,
}

/** Spread into the settings of a command that calls `withSession`. */
export const syncSettings = {
  ...mirrorSettings,
  objects: setting.objects,
  diskLimitMb: setting.diskLimitMb,
  connect: setting.remembered('--connect', 'Mirror connected accounts too'),
  sigma: {
    ...setting.remembered('--sigma', 'Fill the Sigma tables'),
    variables: ['ENABLE_SIGMA'],
    schema: setting.onOrOff(undefined),
  },
}

export async function withDatabase<T>(
  { databaseUrl, schema }: setting.Values<typeof databaseSettings>,
  action: (db: Database) => Promise<T>,
  driver?: DatabaseOptions['driver'],
): Promise<T> {
  const db = openDatabase({ url: databaseUrl, schema, log, driver })
  return action(db)
    .catch(explainConnection)
    .finally(() => db.close())
}

export function migrateDatabase(values: setting.Values<typeof databaseSettings>): Promise<Migration[]> {
  return withDatabase(values, migrate, NO_TIME_LIMIT)
}

/**
 * The signal aborts on Ctrl-C or SIGTERM, and the action must then end. A second Ctrl-C ends the process at once.
 * `changes` are made to the settings that are kept with the account.
 */
export function withMirror<T>(
  values: setting.Values<typeof mirrorSettings>,
  action: (mirror: Mirror, signal: AbortSignal) => Promise<T>,
  changes: Partial<Settings> = {},
  logger: Logger = log,
): Promise<T> {
  const { stripeKey, stripeApiUrl, stripeApiVersion, stripeAccountId, rateLimit } = values
  return withDatabase(values, async (db) => {
    const settings = { rateLimit, ...changes }
    const mirror = await openMirror({
      db,
      stripeKey,
      stripeApiUrl,
      stripeApiVersion,
      stripeAccountId,
      settings,
      log: logger,
    })
    return untilStopped((signal) => action(mirror, signal))
  })
}

/** Like `withMirror`, for a command that uses the library's own parts. It always migrates. */
export async function withSession<T>(
  values: setting.Values<typeof syncSettings>,
  config: Partial<StripeSyncConfig>,
  action: (mirror: Mirror, signal: AbortSignal, session: Session) => Promise<T>,
): Promise<T> {
  const { databaseUrl, schema, stripeApiUrl, stripeApiVersion, stripeAccountId, objects, connect } = values
  const named = { databaseUrl, schema, stripeApiUrl, stripeApiVersion, stripeAccountId, objects, connect }
  const renamed = {
    stripeSecretKey: values.stripeKey,
    maxRequestsPerSecond: values.rateLimit,
    enableSigma: values.sigma,
    diskLimitMb: values.diskLimitMb,
  }
  const session = openSession(checkOptions({ ...named, ...renamed, logger: log, ...config }))
  try {
    await migrateDatabase(values)
    return await session.call((mirror) => untilStopped((signal) => action(mirror, signal, session)))
  } finally {
    await session.close()
  }
}

/** Gives an action the chance to end in good order on Ctrl-C or SIGTERM. */
export async function untilStopped<T>(action: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stop = new AbortController()
  let stoppedAt = 0
  const onSignal = (): void => {
    // npm and tsx pass on a Ctrl-C that the terminal has already sent to us.
    if (stop.signal.aborted && performance.now() - stoppedAt > 500) process.exit(INTERRUPTED)
    stoppedAt ||= performance.now()
    stop.abort()
  }
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal)
  try {
    return await action(stop.signal)
  } finally {
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal)
  }
}
