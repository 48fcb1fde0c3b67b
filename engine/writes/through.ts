// The one way by which a write reaches Stripe and then the mirror, whoever asked for it.

import { describeError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { applyStatements } from '../mirror/apply.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Write } from '../mirror/observation.ts'
import { type Statement, within } from '../postgres/database.ts'
import { enqueue } from '../queue/task.ts'
import { readTask } from '../reads/read.ts'
import { observeAnswer } from './answer.ts'
import { type Call, exchange, pathOf, type Reply } from './call.ts'
import { isPreview } from './paths.ts'
import { reconcileTask } from './reconcile.ts'

export interface Written extends Reply {
  /** Tasks are due that will make sure of what was written. */
  hasLeftTasks?: boolean
}

/** How long a database that does not answer may keep a call from leaving. */
const PATIENCE_MS = 2000

/** Answers what Stripe did, once the mirror shows it. A fault of the database is never the caller's. */
export async function writeThrough(mirror: Mirror, call: Call, send = exchange): Promise<Written> {
  const { db, accountId: owner } = mirror
  const account = mirroredAccount(mirror, call)
  if (!account || call.method === 'GET' || isPreview(pathOf(call))) return send(call)

  const reconciling = reconcileTask(account, pathOf(call))
  if (reconciling) await atMost(PATIENCE_MS, db.query(...enqueue(owner, [reconciling])))
  const known: Statement[] = !reconciling
    ? []
    : [
        [
          `delete from :schema._tasks where (owner_id, account_id, kind, key) = ($1, $2, 'reconcile', $3)`,
          [owner, account, reconciling.key],
        ],
      ]

  const reply = await send(call)
  if (reply.status >= 500) return reply
  let writes: Write[] = []
  try {
    if (reply.status === 200) writes = await observeAnswer(mirror, account, call, reply)
    if (writes.length + known.length === 0) return reply
    const limits = within({ lockMs: 1000, statementMs: 10_000 })
    const results = await db.batch<{ queued?: string[] }>([
      limits,
      ...applyStatements(mirror, account, writes),
      ...known,
    ])
    if (!results.some(([row]) => row?.queued?.length)) return reply
  } catch (error) {
    const details = { request: `${call.method} ${pathOf(call)}`, error: describeError(error) }
    mirror.log.warn(details, 'Stripe has answered a write, and the mirror will show it later.')
    const reads = writes
      .filter(({ type, embedded }) => type.retrieve && !embedded)
      .flatMap(({ type, observations }) => observations.map((one) => readTask(type, account, one)))
    if (reads.length > 0) await atMost(PATIENCE_MS, db.batch([enqueue(owner, reads), ...known]))
  }
  await atMost(PATIENCE_MS, db.query('select :schema._wake_quietly()'))
  return { ...reply, hasLeftTasks: true }
}

/** Nothing for a call that is made with another key, or for a connected account when those are not mirrored. */
function mirroredAccount({ api, accountId, settings }: Mirror, { headers }: Call): string | undefined {
  const account = headers.get('stripe-account') ?? headers.get('stripe-context')?.split('/').at(-1) ?? accountId
  const isOurs = headers.get('authorization') === `Bearer ${api.key}`
  return isOurs && (account === accountId || settings.connect) ? account : undefined
}

/** Waits no longer than that, and ignores a failure. */
async function atMost(ms: number, work: Promise<unknown>): Promise<void> {
  const done = new AbortController()
  work.catch(() => {}).finally(() => done.abort())
  await sleep(ms, done.signal)
}
