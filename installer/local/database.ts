// Finds the database of the Supabase that `supabase start` runs on this machine.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse } from 'smol-toml'
import * as v from 'valibot'
import { describeError, MirrorError } from '../../engine/base/errors.ts'
import { isLoopback } from '../../engine/base/loopback.ts'
import type { Context } from '../cli/command.ts'
import { databaseUrl, optional, type Setting } from '../cli/settings.ts'
import { withTlsSettings } from '../cli/tls.ts'

const DEFAULT_PORT = 54_322

export const localDatabaseUrl: Setting<string | undefined> = optional({
  ...databaseUrl,
  description:
    "Postgres connection string (default: DATABASE_URL if it is on this machine, or else the local Supabase's)",
  variables: undefined,
})

export interface LocalConfig {
  /** The `supabase` folder. */
  folder: string
  db: { port?: unknown; seed?: { sql_paths?: unknown } }
}

/** As the Supabase CLI does, it looks in the current directory and then in those above. */
export function readLocalConfig(directory: string = process.cwd()): LocalConfig | undefined {
  const folder = join(directory, 'supabase')
  const file = join(folder, 'config.toml')
  if (!existsSync(file)) return dirname(directory) === directory ? undefined : readLocalConfig(dirname(directory))
  try {
    return { folder, db: Object(parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')).db) }
  } catch (error) {
    // The rest of the message quotes the file, which can hold secrets.
    const [reason] = describeError(error).split('\n')
    throw new Error(`${file} cannot be read: ${reason}. Correct it, or give --database-url.`)
  }
}

/** An app's `.env` often names its hosted database, which test data must not reach by accident. */
export function findLocalDatabase(env: Context['env']): string {
  const inherited = v.safeParse(databaseUrl.schema, env.DATABASE_URL)
  if (inherited.success && URL.canParse(inherited.output) && isLoopback(new URL(inherited.output).hostname)) {
    return withTlsSettings(inherited.output, env)
  }
  return `postgresql://postgres:postgres@127.0.0.1:${localPort(env)}/postgres`
}

function localPort(env: Context['env']): number {
  const written = String(env.SUPABASE_DB_PORT || (readLocalConfig()?.db.port ?? DEFAULT_PORT))
  const port = written.replace(/^env\((\w+)\)$/, (_, name) => env[name] ?? written)
  if (/^\d{1,5}$/.test(port)) return Number(port)
  throw new Error(`The local Supabase's database port is "${port}", which is no port. Give --database-url.`)
}

export function withLocalAdvice(error: unknown): never {
  if (!(error instanceof MirrorError && error.code === 'database_unreachable')) throw error
  throw new Error(`${error.message} \`supabase start\` starts the local one.`, { cause: error })
}
