// Runs one task and commits what came of it.

import { describeError } from '../base/errors.ts'
import { HOUR } from '../base/time.ts'
import { stopAccount } from '../mirror/accounts.ts'
import { apply, applyStatements } from '../mirror/apply.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { isRefusal, type Statement, sqlState, within } from '../postgres/database.ts'
import { isDisconnected, StripeApiError } from '../stripe/errors.ts'
import { storable } from '../stripe/sanitize.ts'
import type { NewTask, Outcome, Retry, Send, Tally, Task, TaskKind } from './task.ts'

const LEASE_LOST = 'SM002'

/** Never rejects. If not even the failure can be recorded, the lease expires and another worker takes the task. */
export async function runTask(mirror: Mirror, kind: TaskKind, task: Task, signal: AbortSignal): Promise<void> {
  const tally: Tally = { reads: 0 }
  const account = task.account_id === mirror.accountId ? undefined : task.account_id
  const send: Send = async <Body>(request: Parameters<Send>[0]) => {
    if ((request.method ?? 'GET') === 'GET') tally.reads++
    const answer = await mirror.api.send<Body>({ account, signal, ...request })
    tally.answeredBy ??= answer.span.latest
    return answer
  }

  try {
    const outcome = await kind.run({ mirror, task, signal, send, tally })
    if (outcome.isCommitted) return
    await commit(mirror, task, { ...outcome, ...tally }).catch(async (error) => {
      if (!isRefusal(error) || !outcome.writes?.length || !kind.onRefusal) throw error
      const retries = await applyOneByOne(mirror, kind, task, outcome, error)
      await commit(mirror, task, { ...outcome, ...tally, writes: [], tasks: [...(outcome.tasks ?? []), ...retries] })
    })
  } catch (error) {
    if (sqlState(error) === LEASE_LOST) return
    const statements = signal.aborted
      ? [release(task)]
      : account && isDisconnected(error)
        ? stopAccount(mirror.accountId, account)
        : failure(mirror, kind, task, error)
    await mirror.db.batch(statements).catch(() => {})
  }
}

async function commit(mirror: Mirror, task: Task, { writes = [], statements = [], ...rest }: Outcome): Promise<void> {
  const isBulk = task.pass_id !== null && writes.some(({ embedded }) => !embedded)
  await (isBulk ? mirror.db.bulk : mirror.db.batch)([
    within({ lockMs: 3000, statementMs: 30_000 }),
    ...statements,
    ...applyStatements(mirror, task.account_id, writes, task.pass_id),
    ['select :schema._finish($1, $2, $3)', [task.id, task.lease, rest]],
  ])
}

/** Keeps one object that cannot be written, say for a user's trigger, from blocking its page. It gets its own task. */
async function applyOneByOne(
  mirror: Mirror,
  kind: TaskKind,
  task: Task,
  { writes = [] }: Outcome,
  cause: unknown,
): Promise<NewTask[]> {
  const retries: NewTask[] = []
  let applied = 0
  for (const write of writes) {
    for (const observation of write.observations) {
      try {
        await apply(mirror, task.account_id, [{ ...write, observations: [observation] }], task.pass_id)
        applied++
      } catch (error) {
        const retry = kind.onRefusal?.(task, write.type, observation)
        if (!isRefusal(error) || !retry || retry.key === task.key) throw error
        retries.push(retry)
        // The fault is then the table's, and a task for each of its rows would only flood the queue.
        if (applied === 0 && retries.length >= 20) throw cause
      }
    }
  }
  return retries
}

function release({ id, lease }: Task): Statement {
  return [
    'update :schema._tasks set lease = null, run_at = now(), attempts = attempts - 1 where id = $1 and lease = $2',
    [id, lease],
  ]
}

function failure(mirror: Mirror, kind: TaskKind, task: Task, error: unknown): Statement[] {
  const message = storable(describeError(error)).slice(0, 1000)
  const longest = kind.longestDelay ?? HOUR
  const usual: Retry = { delay: Math.min(longest, 0.25 * 2 ** task.attempts), giveUp: task.attempts >= patience(error) }
  const { delay, giveUp, statements = [] } = kind.onFailure?.(usual, task, message) ?? usual
  if (giveUp)
    mirror.log.error({ kind: task.kind, key: task.key, attempts: task.attempts, error: message }, 'A task failed.')
  return [...statements, ['select :schema._fail($1, $2, $3, $4, $5)', [task.id, task.lease, message, delay, giveUp]]]
}

/** How many attempts are worth waiting for. */
function patience(error: unknown): number {
  if (!(error instanceof StripeApiError)) return isRefusal(error) && sqlState(error) !== '55P03' ? 2 : 5
  if (error.status === 429) return 8
  return error.status === 401 || error.status === 403 ? 1 : error.status >= 400 && error.status < 500 ? 3 : 5
}
