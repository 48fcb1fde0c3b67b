// Runs one task and commits what came of it.
import { describeError } from '../base/errors.ts'
import { HOUR } from '../base/time.ts'
import { stopAccount } from '../mirror/accounts.ts'
import { applyStatements } from '../mirror/apply.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { salvage } from '../mirror/salvage.ts'
import { isRefusal, type Statement, sqlState, within } from '../postgres/database.ts'
import { describeRefusal, isTimeout } from '../postgres/refusals.ts'
import { isDisconnected, StripeApiError, unavailability } from '../stripe/errors.ts'
import { storable } from '../stripe/sanitize.ts'
import { isUrgent } from './leases.ts'
import type { NewTask, Outcome, Retry, Run, Send, Tally, Task, TaskKind } from './task.ts'

const LEASE_LOST = 'SM002'

/** A run that is stopped after so long might never fit into a worker function, so it counts as a failure. */
const OVERLONG_MS = 45_000

/** Never rejects. If not even the failure can be recorded, the lease expires and another worker takes the task. */
export async function runTask(
  mirror: Mirror,
  kind: TaskKind,
  task: Task,
  { signal, isSerial }: Pick<Run, 'signal' | 'isSerial'>,
): Promise<void> {
  const startedAt = performance.now()
  const tally: Tally = { reads: 0 }
  const account = task.account_id === mirror.accountId ? undefined : task.account_id
  const send: Send = async <Body>(request: Parameters<Send>[0]) => {
    if ((request.method ?? 'GET') === 'GET') tally.reads++
    const answer = await mirror.api.send<Body>({ account, signal, bulk: !isUrgent(task), ...request })
    tally.answeredBy ??= answer.span.latest
    return answer
  }

  let writer: Promise<() => void> | undefined
  const reserveWriter = (): Promise<unknown> => (writer ??= mirror.db.bulk.acquire())

  async function giveBack(error: unknown): Promise<unknown> {
    if (account && isDisconnected(error)) return mirror.db.batch(stopAccount(mirror.accountId, account))
    if (!signal.aborted) return fail(mirror, kind, task, error)
    if (performance.now() - startedAt < OVERLONG_MS) return mirror.db.query(...release(task))
    return fail(mirror, kind, task, new Error('It did not end before its worker had to stop.'))
  }

  try {
    const outcome = await kind.run({ mirror, task, signal, send, reserveWriter, isSerial })
    if (outcome.isCommitted) return
    if (task.pass_id !== null && outcome.writes?.some(({ embedded }) => !embedded)) await reserveWriter()
    await commit(mirror, task, { ...outcome, ...tally }).catch(async (error) => {
      if (!isRefusal(error) || !outcome.writes?.length) throw error
      const retries = await writeTheRest(mirror, kind, task, outcome)
      await commit(mirror, task, { ...outcome, ...tally, writes: [], tasks: [...(outcome.tasks ?? []), ...retries] })
    })
  } catch (error) {
    if (sqlState(error) !== LEASE_LOST) await giveBack(error).catch(() => {})
  } finally {
    await writer?.then((giveUp) => giveUp())
  }
}

async function commit(mirror: Mirror, task: Task, { writes = [], statements = [], ...rest }: Outcome): Promise<void> {
  await mirror.db.batch([
    within({ lockMs: 3000, statementMs: 30_000 }),
    ...statements,
    ...applyStatements(mirror, task.account_id, writes, task.pass_id),
    ['select :schema._finish($1, $2, $3)', [task.id, task.lease, rest]],
  ])
}

/** Keeps the objects that Postgres refuses from holding up the others. Each gets a task, unless this is that task. */
async function writeTheRest(mirror: Mirror, kind: TaskKind, task: Task, { writes = [] }: Outcome): Promise<NewTask[]> {
  const retries: NewTask[] = []
  for (const { type, item, error } of await salvage(mirror, task.account_id, writes, task.pass_id)) {
    const retry = kind.onRefusal?.(task, type, item)
    if (!retry || retry.key === task.key) throw Object.assign(error as Error, { writtenTable: type.table })
    retries.push(retry)
  }
  return retries
}

function release({ id, lease }: Task): Statement {
  return [
    'update :schema._tasks set lease = null, run_at = now(), attempts = attempts - 1 where id = $1 and lease = $2',
    [id, lease],
  ]
}

async function fail(mirror: Mirror, kind: TaskKind, task: Task, error: unknown): Promise<void> {
  const message = storable(await describeFailure(mirror, error)).slice(0, 1000)
  const usual: Retry = {
    delay: Math.min(kind.longestDelay ?? HOUR, 0.25 * 2 ** task.attempts),
    giveUp: task.attempts >= patience(error),
  }
  const { delay, giveUp, statements = [] } = kind.onFailure?.(usual, task, message) ?? usual
  if (giveUp) {
    const details = { kind: task.kind, key: task.key, attempts: task.attempts, error: message }
    mirror.log.error(details, 'Some work has failed, and is kept for later.')
  }
  const recorded: Statement = [
    'select :schema._fail($1, $2, $3, $4, $5)',
    [task.id, task.lease, message, delay, giveUp],
  ]
  await mirror.db.batch([...statements, recorded]).catch((refusal) => {
    // The trigger that failed the task may refuse the note of that, too.
    if (statements.length > 0 && isRefusal(refusal)) return mirror.db.query(...recorded)
  })
}

async function describeFailure({ db }: Mirror, error: unknown): Promise<string> {
  if (isRefusal(error)) return describeRefusal(db, error, (error as { writtenTable?: string }).writtenTable)
  const unavailable = unavailability(error)
  return unavailable?.denied ? unavailable.reason : describeError(error)
}

/** How many attempts are worth waiting for. */
function patience(error: unknown): number {
  // A refused write has already been tried a second time, on its own.
  if (isRefusal(error) && !isTimeout(error)) return 'writtenTable' in (error as Error) ? 1 : 2
  if (!(error instanceof StripeApiError)) return 5
  if (error.status === 429) return 8
  return error.status === 401 || error.status === 403 ? 1 : error.status >= 400 && error.status < 500 ? 3 : 5
}
