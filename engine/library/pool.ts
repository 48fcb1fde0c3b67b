// Turns node-postgres's `PoolConfig`, which people already have, into our connection pool.
import * as v from 'valibot'
import { MirrorError } from '../base/errors.ts'
import type { Tls } from '../postgres/connection.ts'
import { NO_TIME_LIMIT, openDatabase, type Pool } from '../postgres/database.ts'
import type { Warner } from '../postgres/tls.ts'
import { atLeast, callback, optionsOf, text } from './validate.ts'

/** Other fields of node-postgres's `PoolConfig` are accepted and have no effect. */
export interface PoolConfig {
  /** It wins over `host`, `port`, `user`, `password` and `database`. */
  connectionString?: string
  host?: string
  port?: number
  user?: string
  password?: string | (() => string | Promise<string>)
  database?: string
  /** `true`, or options for `tls.connect` such as `{ ca }`. It cannot weaken the connection string's `sslmode`. */
  ssl?: Tls
  /** The most connections to hold. Default: 4. */
  max?: number
  /** Default: 10,000. */
  connectionTimeoutMillis?: number
  /** Default: 20,000. */
  idleTimeoutMillis?: number | null
  /** Default: `stripe-mirror`. */
  application_name?: string
  /** Always on. */
  keepAlive?: boolean
}

export const POOL_ENTRIES = {
  connectionString: v.pipe(text, v.regex(/^postgres(ql)?:\/\//, 'must begin with postgresql://')),
  host: text,
  port: v.pipe(v.unknown(), v.transform(Number), atLeast(1, 'whole')),
  user: text,
  password: v.union([v.string(), callback], 'must be a string or a function'),
  database: text,
  ssl: v.custom<Tls>((value) => ['boolean', 'object'].includes(typeof value), 'must be true, false or TLS options'),
  max: atLeast(1, 'whole'),
  connectionTimeoutMillis: atLeast(0),
  idleTimeoutMillis: atLeast(0),
  application_name: text,
}

export const poolConfig = optionsOf(POOL_ENTRIES)

export function openPool(
  config: PoolConfig,
  schema: string | undefined,
  { patient = false, log }: { patient?: boolean; log?: Warner } = {},
): Pool {
  const { connectionString: url, host, port, user, password, database, ssl, max, application_name } = config
  // An unset variable would otherwise mean whichever Postgres runs on this machine.
  if ('connectionString' in config && !url && !host) {
    throw new MirrorError('invalid_option', 'poolConfig.connectionString is empty. Is its environment variable set?')
  }
  const driver = {
    ...(!url && { host, port, user, password, database }),
    ...(config.connectionTimeoutMillis && { connect_timeout: config.connectionTimeoutMillis / 1000 }),
    ...(config.idleTimeoutMillis && { idle_timeout: config.idleTimeoutMillis / 1000 }),
    ...(patient && NO_TIME_LIMIT),
    ...(application_name && { connection: { application_name } }),
  }
  return openDatabase({ url, ssl, schema, max: max ?? undefined, log, driver })
}
