// Fills one Sigma table, a query at a time. A page's rows and the cursor commit together.

import { HOUR } from '../../base/time.ts'
import { typeOf } from '../../catalog/index.ts'
import type { SigmaQuery } from '../../catalog/types.ts'
import type { Mirror } from '../../mirror/mirror.ts'
import { type Statement, within } from '../../postgres/database.ts'
import { writeAround } from '../../postgres/refusals.ts'
import { type Outcome, PRIORITY, type Run, type TaskKind } from '../../queue/task.ts'
import { unavailability } from '../../stripe/errors.ts'
import { type Key, keyOf, pageQuery } from './keys.ts'
import { downloadRows, pollQuery, type Row, startQuery } from './query.ts'

interface Cursor {
  /** The last row stored. */
  after?: Key
  /** The query that is under way, and how often it has been found running. */
  run?: string
  looks?: number
  /** The queries for this page that came to nothing. Starting one is a step that succeeds, so `attempts` cannot tell. */
  failures?: number
}

interface Args {
  table: string
  /** Rows that Postgres refused. The task is then only for them. */
  kept?: KeyedRow[]
}

type KeyedRow = { data: Row; key?: Key }
type SigmaRun = Run<Args, Cursor>

/** Sigma's data arrives late and may be restated, so a later pass reads this much of it again. */
const OVERLAP = '7 days'
/** About a quarter of an hour. */
const MOST_LOOKS = 120
const MOST_FAILURES = 3
const LIMITS = within({ lockMs: 3000, statementMs: 30_000 })

export const sigma: TaskKind<Args, Cursor> = {
  run(run) {
    const query = typeOf(run.task.args.table).sigma as SigmaQuery
    if (run.task.args.kept) return storeKept(run, query)
    const id = run.task.cursor?.run
    return id ? collect(run, query, id) : start(run, query)
  },

  // A query that has failed or expired stays so, and the next attempt must start another.
  onFailure(retry, { id, lease, cursor }) {
    if (!cursor?.run) return retry
    const failures = (cursor.failures ?? 0) + 1
    const giveUp = failures >= MOST_FAILURES
    const forget = 'update :schema._tasks set cursor = $3 where id = $1 and lease = $2'
    return {
      giveUp,
      delay: giveUp ? 6 * HOUR : retry.delay,
      statements: [[forget, [id, lease, { after: cursor.after, failures }]]],
    }
  },
}

async function start({ mirror, task, send }: SigmaRun, query: SigmaQuery): Promise<Outcome<Cursor>> {
  const { table } = task.args
  const after = task.cursor?.after ?? (await resumeFrom(mirror, table, query))
  try {
    return { cursor: { ...task.cursor, after, run: await startQuery(send, pageQuery(table, query, after)) } }
  } catch (error) {
    const unavailable = unavailability(error)
    if (!unavailable) throw error
    return { unavailable }
  }
}

async function collect(
  { mirror, task, send, signal }: SigmaRun,
  query: SigmaQuery,
  id: string,
): Promise<Outcome<Cursor>> {
  const { table } = task.args
  const { after, looks = 0 } = task.cursor ?? {}
  const run = await pollQuery(send, id, looks, signal)
  if (run.status === 'running' && looks < MOST_LOOKS) return { cursor: { ...task.cursor, looks: looks + 1 } }
  if (run.status !== 'succeeded') {
    throw new Error(`The Sigma query did not succeed: ${run.error?.message ?? `its status is ${run.status}`}`)
  }

  const answered = await downloadRows(mirror.api, run, signal)
  const rows = answered.map((data) => ({ data, key: keyOf(data, query) })).filter(({ key }) => key)
  const unkeyed = answered.length - rows.length
  if (unkeyed > 0 && rows.length === 0)
    throw new Error('None of the rows that Sigma answered has a key that can be read.')
  if (unkeyed > 0) mirror.log.warn({ table, rows: unkeyed }, 'Sigma rows without a key were left out.')

  const refused = await writeAround(rows, (some) => mirror.db.batch([LIMITS, store(mirror, table, query, some)]))
  const args: Args = { table, kept: refused.map(({ item }) => item) }
  const retry = { account: task.account_id, kind: 'sigma', key: `${table} ${id}`, args, priority: PRIORITY.list }
  const stored = { tasks: refused.length > 0 ? [retry] : [], processed: rows.length }
  if (answered.length < query.rowsAtOnce) return stored
  const last = rows.at(-1)?.key
  if (String(last) === String(after)) throw new Error('Sigma answered the same rows twice.')
  return { ...stored, cursor: { after: last } }
}

async function storeKept({ mirror, task }: SigmaRun, query: SigmaQuery): Promise<Outcome<Cursor>> {
  const { table, kept = [] } = task.args
  // A row that has been written since is the newer one.
  const [refused] = await writeAround(kept, (some) =>
    mirror.db.batch([LIMITS, store(mirror, table, query, some, task.id)]),
  )
  if (refused) throw refused.error
  return {}
}

/** Only a pass that reached the end vouches for the rows before it. Those that another tool left may have gaps. */
async function resumeFrom({ db, accountId }: Mirror, table: string, { time }: SigmaQuery): Promise<Key | undefined> {
  const [row] = await db.query<{ since: Date | null }>(
    `select max("${time.column}")::timestamptz - interval '${OVERLAP}' as since from :schema."${table}"
     where _account_id = $1 and exists (
       select from :schema._passes
       where (owner_id, account_id, object) = ($1, $1, $2) and closed_at is not null and unavailable is null
     )`,
    [accountId, table],
  )
  return row?.since ? [row.since.toISOString()] : undefined
}

function store({ accountId }: Mirror, table: string, query: SigmaQuery, rows: KeyedRow[], keptBy?: number): Statement {
  const columns = [query.time.column, ...query.key].map((column) => `"${column}"`).join(', ')
  const time = `(key ->> 0)::${query.time.type === 'date' ? 'date' : 'timestamptz'}`
  const values = [time, ...query.key.map((_, index) => `key ->> ${index + 1}`)].join(', ')
  return [
    `insert into :schema."${table}" as t (_account_id, _raw_data, ${columns})
     select distinct on (${values}) $1, data, ${values} from jsonb_to_recordset($2) given (data jsonb, key jsonb)
     order by ${values}, data
     on conflict (_account_id, ${columns}) do update
     set _raw_data = excluded._raw_data, _last_synced_at = now(), _updated_at = now()
     where t._raw_data <> excluded._raw_data
       and t._last_synced_at < coalesce((select created_at from :schema._tasks where id = $3), 'infinity')`,
    [accountId, JSON.stringify(rows), keptBy],
  ]
}
