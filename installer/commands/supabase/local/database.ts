// Finds the database of the Supabase that `supabase start` runs on this machine.
import * as v from 'valibot'
import { MirrorError } from '../../../../engine/base/errors.ts'
import { isLoopback } from '../../../../engine/base/loopback.ts'
import type { Context } from '../../../cli/command.ts'
import { databaseUrl, optional, type Setting } from '../../../cli/settings.ts'
import { withTlsSettings } from '../../../cli/tls.ts'
import { readConfig } from '../../../supabase/repository/config.ts'
import { findFolder } from '../../../supabase/repository/folder.ts'

const DEFAULT_PORT = 54_322

export const localDatabaseUrl: Setting<string | undefined> = optional({
  ...databaseUrl,
  description:
    "Postgres connection string (default: DATABASE_URL if it is on this machine, or else the local Supabase's)",
  variables: undefined,
})

/** The app's `supabase` folder, if there is one here or above. */
export function localFolder(): string | undefined {
  try {
    return findFolder(undefined)
  } catch {
    return undefined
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
  const folder = localFolder()
  const written = String(env.SUPABASE_DB_PORT || (folder && readConfig(folder).db?.port) || DEFAULT_PORT)
  const port = written.replace(/^env\((\w+)\)$/, (_, name) => env[name] ?? written)
  if (/^\d{1,5}$/.test(port)) return Number(port)
  throw new Error(`The local Supabase's database port is "${port}", which is no port. Give --database-url.`)
}

export function withLocalAdvice(error: unknown): never {
  if (!(error instanceof MirrorError && error.code === 'database_unreachable')) throw error
  throw new Error(`${error.message} \`supabase start\` starts the local one.`, { cause: error })
}
