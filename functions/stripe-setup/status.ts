import { VERSION } from '../../engine/base/version.ts'
import type { Database } from '../../engine/postgres/database.ts'
import { type ObjectProgress, readProgress } from '../../engine/reads/progress.ts'
import { examineStripe } from '../../engine/status/examine.ts'
import { readFacts } from '../../engine/status/facts.ts'
import { type Problem, readStatusOrFailure, type Verdict } from '../../engine/status/index.ts'
import { createApi } from '../../engine/stripe/api.ts'
import { type Environment, stripeAccess, withDatabase } from '../shared/environment.ts'
import { parseComment } from './comment.ts'

export interface SyncRun {
  account_id: string
  status: string
  started_at: Date | string
  closed_at: Date | string | null
  total_processed: number
  error_message: string | null
}

export interface Status {
  package_version: string
  installation_status: 'not_installed' | 'installing' | 'installed' | 'error'
  /** The newest row of `sync_runs` for each account. */
  sync_status: SyncRun[]
  progress: ObjectProgress[]
}

export function readReport(env: Environment): Promise<Status & Verdict> {
  return withDatabase(env, 1, async (db) => ({ ...(await readInstallation(db)), ...(await readStatusOrFailure(db)) }))
}

/** Asks Stripe with the stored key, and tells of the functions' own connection, whose warnings few would find in a log. */
export async function readChecks(env: Environment): Promise<{ problems: Problem[] }> {
  const { stripeKey: key, stripeApiUrl: url } = stripeAccess(env)
  const api = createApi({ key, url })
  const weaknesses: Problem[] = []
  const warn = (_: object, warning: string): void => {
    const fix =
      'The functions take their sslmode from SUPABASE_DB_URL. They need a certificate from a CA that they trust.'
    weaknesses.push({
      code: 'connection_unprotected',
      severity: 'notice',
      message: warning.replace(/\. Set sslmode.*/, '.'),
      fix,
    })
  }
  const problems = await withDatabase(env, 1, async (db) => examineStripe(db, api, await readFacts(db)), { warn })
  return { problems: [...problems, ...weaknesses] }
}

async function readInstallation(db: Database): Promise<Status> {
  const [schema] = await db.query<{ comment: string | null }>(
    `select obj_description(to_regnamespace(':schema'), 'pg_namespace') as comment`,
  )
  const { state = 'uninstalled' } = parseComment(schema?.comment) ?? {}
  // An install that failed may have done so before it made the views.
  const [views] = await db.query<{ exist: boolean }>(`select to_regclass(':schema._pass_states') is not null as exist`)
  const isReadable = state !== 'uninstalled' && views?.exist
  // The migrations of `supabase init` leave the comment of a whole install, but only setup registers the worker.
  const isOnlyMigrated =
    isReadable && state === 'installed' && (await db.query('select from :schema._worker')).length === 0
  return {
    package_version: VERSION,
    installation_status: state === 'uninstalled' || isOnlyMigrated ? 'not_installed' : state,
    sync_status: isReadable
      ? await db.query('select distinct on (account_id) * from :schema.sync_runs order by account_id, started_at desc')
      : [],
    progress: isReadable ? await readProgress(db) : [],
  }
}
