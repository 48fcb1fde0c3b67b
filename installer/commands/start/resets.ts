// `supabase db reset` replaces the database under a running process, which then has to begin again.
import { describeError, MirrorError } from '../../../engine/base/errors.ts'
import { sleep } from '../../../engine/base/time.ts'
import { type Database, sqlState } from '../../../engine/postgres/database.ts'
import { untilStopped, withDatabase } from '../../cli/open.ts'
import type { StartValues } from './settings.ts'

const CHECK_MS = 1000

/** Changes with each table that is made, and is null while a migration holds its locks. */
const CATALOG_STATE = `
select case when not exists (
  select from pg_locks
  where mode = 'AccessExclusiveLock' and database = (select oid from pg_database where datname = current_database())
) then (select max(oid) from pg_class) end as state`

/** Rejects once the schema is another than it was, however briefly it was away. */
export async function watchSchema(db: Database, signal: AbortSignal): Promise<void> {
  const createdAt = async (): Promise<string | undefined> =>
    (await db.query<{ at: string }>('select min(applied_at)::text as at from :schema._schema_versions'))[0]?.at
  const first = await createdAt()
  while (!signal.aborted) {
    await sleep(CHECK_MS, signal)
    // The worker reports a database that is down, and one that has lost the schema.
    if ((await createdAt().catch(() => first)) !== first) throw new MirrorError('not_migrated', 'The schema is new.')
  }
}

/** Runs `mirror` again whenever the database was reset under it. An error before its first `onStarted` is final. */
export async function acrossResets(
  values: StartValues,
  stream: NodeJS.WriteStream,
  mirror: (onStarted: () => void) => Promise<void>,
): Promise<void> {
  let hasStarted = false
  for (;;) {
    try {
      return await mirror(() => {
        hasStarted = true
      })
    } catch (error) {
      if (!hasStarted || !isOfDatabase(error)) throw error
      const reason = sqlState(error) === 'not_migrated' ? 'The database was reset.' : describeError(error)
      stream.write(`\n${reason} The mirror starts again once the database is ready.\n`)
      if (!(await untilStopped((signal) => withDatabase(values, (db) => untilSettled(db, signal))))) return
    }
  }
}

/** A reset can also cut into the next start, which then fails with whatever Postgres or the socket says. */
function isOfDatabase(error: unknown): boolean {
  if (error instanceof MirrorError) return error.code === 'not_migrated' || error.code === 'database_unreachable'
  return sqlState(error) !== ''
}

/** Lets the app's own migrations go first. Answers false if it was stopped. */
async function untilSettled(db: Database, signal: AbortSignal): Promise<boolean> {
  const readings: unknown[] = []
  while (!signal.aborted) {
    const [row] = await db.query(CATALOG_STATE).catch(() => [])
    readings.push(row?.state)
    if (row?.state && readings.slice(-3).filter((state) => state === row.state).length === 3) return true
    await sleep(CHECK_MS, signal)
  }
  return false
}
