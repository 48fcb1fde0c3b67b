// Reads health on behalf of the alerts, and sends the messages that this makes due.
import { describeError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { postSigned, type Recipient } from '../events/send.ts'
import { REFUSE_COPY } from '../mirror/copy.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { type Database, type Statement, within } from '../postgres/database.ts'
import { storable } from '../stripe/sanitize.ts'
import { findAlerts, withoutPath } from './alerts.ts'
import { readStatusOrFailure } from './index.ts'
import type { Queryable, Verdict } from './types.ts'

interface Message extends Recipient {
  id: string
  body: string
}

const TIMEOUT_SECONDS = 10
const POLL_MS = 1000

/** Status is too costly to read at every turn of a busy worker. An alert that waits less than a minute has it sooner. */
const IS_STALE = `
  checked_at < now() - make_interval(secs => least(after_seconds, 60)) or :schema._alerts_due(owner_id)`

/** It never rejects: whatever the caller has done, or failed at, matters more to it. */
export async function checkAlerts({ db, accountId, log }: Mirror, when: 'now' | 'if stale'): Promise<void> {
  try {
    const condition = when === 'now' ? 'true' : IS_STALE
    const alerts = await db.query(
      `select from :schema._alerts where owner_id = $1 and (${condition}) and not :schema._is_copy()`,
      [accountId],
    )
    if (alerts.length === 0) return
    // A recovery can be due as soon as the alert before it has been accepted, and health may have changed meanwhile.
    while (await sendDue(db, accountId, await readVerdict(withLockTimeout(db), accountId)));
  } catch (error) {
    log.warn({ error: describeError(error) }, 'The alerts could not be checked.')
  }
}

/** For a worker that stays up. It ends when the signal aborts. */
export async function watchAlerts(mirror: Mirror, signal: AbortSignal): Promise<void> {
  // The worker itself reports a database that is down.
  const quiet = { ...mirror, log: { ...mirror.log, warn() {} } }
  for (await sleep(POLL_MS, signal); !signal.aborted; await sleep(POLL_MS, signal)) await checkAlerts(quiet, 'if stale')
}

/** Sends the present health, marked as a test, to all alerts or to the one with this id or URL. It changes nothing. */
export async function testAlerts(
  db: Queryable,
  owner: string | undefined,
  idOrUrl?: string,
): Promise<{ id: string; error: string | null }[]> {
  await db.query(...REFUSE_COPY)
  const alerts = await findAlerts(db, owner, idOrUrl)
  return Promise.all(
    alerts.map(async (alert) => {
      const [{ body }] = (await db.query(`select :schema._alert_message($1, 'test', $2::text::jsonb)::text as body`, [
        alert.owner,
        await readVerdict(db, alert.owner),
      ])) as [{ body: string }]
      return { id: alert.id, error: await send({ ...alert, body }) }
    }),
  )
}

/** Status reads every table, and the caller's next work must not wait on one that is locked. That reads as `failing`. */
function withLockTimeout(db: Database): Queryable {
  const limits = within({ lockMs: 2000, statementMs: 10_000 })
  return {
    schema: db.schema,
    query: async <Row>(...statement: Statement) => (await db.batch<Row>([limits, statement]))[1] ?? [],
  }
}

/** As JSON. */
async function readVerdict(db: Queryable, owner: string): Promise<string> {
  const { health, problems } = await readStatusOrFailure(db, owner)
  return JSON.stringify({ health, problems } satisfies Verdict)
}

/** Answers whether any message was accepted. */
async function sendDue(db: Queryable, owner: string, verdict: string): Promise<boolean> {
  const messages = await db.query<Message>(
    `select message ->> 'id' as id, message::text as body, url, secret from :schema._check_alerts($1, $2)`,
    [owner, verdict],
  )
  const errors = await Promise.all(
    messages.map(async (message) => {
      const error = await send(message)
      await db.query('select :schema._end_alert_attempt($1, $2)', [message.id, error])
      return error
    }),
  )
  return errors.includes(null)
}

/** Answers why it failed, or null. An answer's body is left out, since many a server's error page quotes the path. */
async function send({ body, ...recipient }: Message): Promise<string | null> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000)
  try {
    const { status, error } = await postSigned(body, signal, recipient)
    return error === undefined ? null : `HTTP ${status}`
  } catch (error) {
    if (signal.aborted) return `No answer within ${TIMEOUT_SECONDS} s.`
    // Deno's errors quote the URL.
    return storable(describeError(error).replace(/https?:\/\/\S+/g, withoutPath(recipient.url)))
  }
}
