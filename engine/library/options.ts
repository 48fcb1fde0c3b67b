import * as v from 'valibot'
import { MirrorError } from '../base/errors.ts'
import { chosenSchema } from '../base/names.ts'
import { MOST_MB } from '../mirror/disk.ts'
import type { Logger } from '../mirror/mirror.ts'
import { POOL_ENTRIES, type PoolConfig, poolConfig } from './pool.ts'
import { atLeast, callback, check, flag, names, text } from './validate.ts'

export interface StripeSyncConfig {
  /** Where Postgres is, in the form that node-postgres takes. Required, unless `databaseUrl` is given. */
  poolConfig?: PoolConfig
  /** A secret key (`sk_...`) or a restricted key (`rk_...`). */
  stripeSecretKey: string
  /** One signing secret or several. Without any, those of the managed webhooks are used. */
  stripeWebhookSecret?: string | readonly string[]
  /** Default: `https://api.stripe.com`. */
  stripeApiUrl?: string
  /** The version to read with, and to pin managed webhooks to. Default: that of the bundled SDK. */
  stripeApiVersion?: string
  /** The key's account, for a restricted key that may not read it. */
  stripeAccountId?: string
  /** One of several installs: `staging` stands for the schema `stripe_staging`. */
  name?: string
  /** Default: `stripe`. */
  schema?: string
  /** Tables, groups, `all` (the default) or `everything`. */
  objects?: string | readonly string[]
  /** Mirrors the connected accounts too. */
  connect?: boolean
  /** Fills the two Sigma tables too. */
  enableSigma?: boolean
  /** Shared by every process that works for the account. Default: half of Stripe's limit. */
  maxRequestsPerSecond?: number
  /** The most tasks at a time in a backfill, and so the most customers. Default: enough for the request rate. */
  maxConcurrentCustomers?: number
  /** Attempts after the first, within one request. A task that still fails is retried later. Default: 2. */
  maxRetries?: number
  /** The wait before the first retry. It doubles with each one. Default: 100. */
  initialRetryDelayMs?: number
  /** Default: 60,000. */
  maxRetryDelayMs?: number
  /** Up to this much is added to each wait, at random. Default: twice the wait. */
  retryJitterMs?: number
  /** How long rows stay in `events`. Default: 30. */
  eventRetentionDays?: number
  /** Backfills pause while the whole database is this large, and webhooks go on. 0 for no limit. */
  diskLimitMb?: number
  /** Fetches the customers, products and the like that synced rows refer to, if the mirror lacks them. */
  backfillRelatedEntities?: boolean
  /** Objects that are read from Stripe again after each of their events. */
  revalidateObjectsViaStripeApi?: readonly string[]
  /** Takes over the re-reads that a webhook causes, so that it can be answered at once. */
  waitUntil?: (work: Promise<unknown>) => void
  /** Called with the details first and the message second, as pino is. Default: `console`. */
  logger?: Logger
  /** Sent to Stripe with the requests of `sync.stripe`. */
  partnerId?: string
  /** Always on: a list that Stripe cut short is read to its end. */
  autoExpandLists?: boolean
  /** Another name for `schema`. */
  schemaName?: string
  /** The bookkeeping always shares the tables' schema, so this has no effect. */
  syncTablesSchemaName?: string
  /** The Sigma tables share it too, so this has no effect. */
  sigmaSchemaName?: string
  /** Each Sigma table has a page size that suits its rows, so this has no effect. */
  sigmaPageSizeOverride?: number
  /** @deprecated Use `poolConfig.connectionString`. */
  databaseUrl?: string
  /** @deprecated Use `poolConfig.max`. */
  maxPostgresConnections?: number
}

/** The options once checked, each under one name and in one form. */
export interface Options extends StripeSyncConfig {
  poolConfig: PoolConfig
  stripeWebhookSecret: string[]
  objects?: string[]
  logger: Logger
}

const logger = v.custom<Logger>(
  (value) => ['info', 'warn', 'error'].every((level) => typeof Object(value)[level] === 'function'),
  'must have the methods info, warn and error',
)

const ENTRIES = {
  poolConfig,
  stripeSecretKey: v.any(),
  stripeWebhookSecret: names,
  stripeApiUrl: v.pipe(text, v.regex(/^https?:\/\/[^/\s]/, 'must be a URL that begins with https://')),
  stripeApiVersion: v.pipe(text, v.regex(/^\d{4}-\d\d-\d\d/, 'must be a version such as 2020-08-27')),
  stripeAccountId: v.pipe(text, v.regex(/^acct_\w+$/, 'must be a Stripe account id (acct_...)')),
  name: text,
  schema: text,
  objects: v.pipe(names, v.nonEmpty('must name at least one object')),
  connect: flag,
  enableSigma: flag,
  maxRequestsPerSecond: atLeast(0.1),
  maxConcurrentCustomers: atLeast(1, 'whole'),
  maxRetries: atLeast(0, 'whole'),
  initialRetryDelayMs: atLeast(0),
  maxRetryDelayMs: atLeast(0),
  retryJitterMs: atLeast(0),
  eventRetentionDays: v.pipe(atLeast(1, 'whole'), v.maxValue(36_500, 'must be at most 36500')),
  diskLimitMb: v.pipe(atLeast(0, 'whole'), v.maxValue(MOST_MB, `must be at most ${MOST_MB}`)),
  backfillRelatedEntities: flag,
  revalidateObjectsViaStripeApi: names,
  waitUntil: callback,
  logger,
  partnerId: text,
  autoExpandLists: flag,
  schemaName: text,
  syncTablesSchemaName: text,
  sigmaSchemaName: text,
  sigmaPageSizeOverride: atLeast(1, 'whole'),
  databaseUrl: POOL_ENTRIES.connectionString,
  maxPostgresConnections: atLeast(1, 'whole'),
} satisfies Record<keyof StripeSyncConfig, v.GenericSchema>

export function checkOptions(config: StripeSyncConfig): Options {
  const given = check(ENTRIES, config, 'The configuration') as Partial<Options> & StripeSyncConfig
  const { databaseUrl, maxPostgresConnections, logger = console } = given
  if (!given.poolConfig && !databaseUrl) {
    throw new MirrorError('invalid_option', 'poolConfig is missing. Give { connectionString }, or { host, user, ... }.')
  }
  // Not an error, since programs hand over their whole configuration. But it may be a slip of the pen.
  const unknown = Object.keys(config).filter((name) => !(name in ENTRIES))
  if (unknown.length > 0) logger.warn({ options: unknown }, 'StripeSync does not know these options, and ignores them.')

  const pool = { ...config.poolConfig, ...given.poolConfig }
  return {
    ...given,
    poolConfig: {
      ...pool,
      ...(databaseUrl && { connectionString: databaseUrl }),
      max: maxPostgresConnections ?? pool.max,
    },
    stripeWebhookSecret: given.stripeWebhookSecret ?? [],
    schema: chosenSchema(given.name, given.schema ?? given.schemaName),
    logger,
  }
}
