import { adviseWithName, type Names, namesFor } from '../../engine/base/names.ts'
import { joinUrl, splitUrl } from '../../engine/postgres/connection.ts'
import { type Database, openDatabase } from '../../engine/postgres/database.ts'
import type { Warner } from '../../engine/postgres/tls.ts'

/** A function's variables: the platform's, and the project's secrets. */
export type Environment = Record<string, string | undefined>

export const SECRET_PREFIX = 'STRIPE_MIRROR_'

/** Our function secrets. Those of a named install are stored under its own prefix, and read under these names. */
export const VARIABLES = {
  stripeKey: 'STRIPE_MIRROR_STRIPE_KEY',
  stripeApiUrl: 'STRIPE_MIRROR_STRIPE_API_URL',
  accountId: 'STRIPE_MIRROR_ACCOUNT_ID',
  managementUrl: 'STRIPE_MIRROR_MANAGEMENT_URL',
  projectRef: 'STRIPE_MIRROR_PROJECT_REF',
  selfHosted: 'STRIPE_MIRROR_SELF_HOSTED',
  schema: 'STRIPE_MIRROR_SCHEMA',
  // Setup writes the rest.
  webhookSecrets: 'STRIPE_MIRROR_WEBHOOK_SECRETS',
  pooler: 'STRIPE_MIRROR_POOLER',
  workerTokenDigest: 'STRIPE_MIRROR_WORKER_TOKEN_SHA256',
  statusTokenDigest: 'STRIPE_MIRROR_STATUS_TOKEN_SHA256',
} as const

/** Secrets are the whole project's, so a function is told which install it belongs to by a line before its code. */
export function withInstallName(source: string, { name }: Names): string {
  return name ? `globalThis.stripeMirrorName = ${JSON.stringify(name)};\n${source}` : source
}

export function installNames(): Names {
  return namesFor((globalThis as { stripeMirrorName?: string }).stripeMirrorName)
}

/** What a function's `index.ts` hands to its app. */
export function ownEnvironment(all: Environment): Environment {
  const names = installNames()
  return { [VARIABLES.schema]: names.schema, ...Object.fromEntries(seenBy(names, Object.entries(all))) }
}

/** The project's secrets as one install sees them: its own under the names above, and never the unnamed install's. */
export function seenBy<T>({ secretPrefix }: Names, secrets: [string, T][]): [string, T][] {
  return secrets.flatMap(([name, value]): [string, T][] => {
    if (name.startsWith(secretPrefix)) return [[SECRET_PREFIX + name.slice(secretPrefix.length), value]]
    return name.startsWith(SECRET_PREFIX) ? [] : [[name, value]]
  })
}

export function storedName({ secretPrefix }: Names, name: string): string {
  return name.replace(SECRET_PREFIX, secretPrefix)
}

export function required(env: Environment, name: string): string {
  const value = env[name]?.trim()
  if (value) return value
  const names = installNames()
  const advice = adviseWithName('Run `stripe-mirror supabase install`.', names.name)
  throw new Error(`The function secret ${storedName(names, name)} is not set. ${advice}`)
}

/** The key and its account, under the names that `openMirror` takes. */
export function stripeAccess(env: Environment): { stripeKey: string; stripeApiUrl?: string; stripeAccountId?: string } {
  return {
    stripeKey: required(env, VARIABLES.stripeKey),
    stripeApiUrl: env[VARIABLES.stripeApiUrl],
    stripeAccountId: env[VARIABLES.accountId],
  }
}

/** The project's database, through the pooler if it has one. */
function projectDatabase(env: Environment, max: number, log?: Warner): Database {
  const direct = preferringTls(required(env, 'SUPABASE_DB_URL'))
  const pooler = env[VARIABLES.pooler]
  const urls = pooler ? { url: throughPooler(direct, pooler), fallbackUrl: direct } : { url: direct }
  return openDatabase({ ...urls, schema: env[VARIABLES.schema], max, log })
}

/** An isolate seldom serves a second request, so its connections are let go as soon as `work` has ended. */
export async function withDatabase<T>(
  env: Environment,
  max: number,
  work: (db: Database) => Promise<T>,
  log?: Warner,
): Promise<T> {
  const db = projectDatabase(env, max, log)
  try {
    return await work(db)
  } finally {
    await db.close()
  }
}

/** The way to the database leads over the internet, and a project may refuse plain text. */
function preferringTls(url: string): string {
  const [base, params] = splitUrl(url)
  if (!params.has('sslmode')) params.set('sslmode', 'prefer')
  return joinUrl(base, params)
}

/** We store only the pooler's `user@host:port`, so a new database password reaches us with the platform's URL. */
function throughPooler(direct: string, pooler: string): string {
  const { username, hostname, port } = new URL(`postgresql://${pooler}`)
  return Object.assign(new URL(direct), { username, hostname, port }).href
}
