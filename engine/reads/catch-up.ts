// Reads `/v1/events` and applies whatever never arrived.

import { DAY } from '../base/time.ts'
import type { StripeList } from '../catalog/types.ts'
import type { StripeEvent } from '../events/parse.ts'
import { receive } from '../events/receive.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import { type Outcome, PRIORITY, type Run, type Send, type TaskKind } from '../queue/task.ts'
import { isLostCursor, unavailability } from '../stripe/errors.ts'
import { idIn } from '../stripe/sanitize.ts'
import { EVENT_LISTING_LAG } from '../stripe/span.ts'
import { visits } from './connect.ts'
import { followUpTasks } from './follow-up.ts'
import { rewindFuture } from './future.ts'
import { startPasses } from './passes.ts'

interface Cursor {
  since: number
  /** Stripe's clock when this window was first asked for. */
  until: number
  after?: string
  missed: number
}

/** Stripe keeps events for 30 days. */
const LONGEST_GAP = 29 * DAY

export interface EventPage {
  /** Stripe's clock when the page was asked for, in seconds. */
  askedAt: number
  /** Set if there are older events in the window. */
  after?: string
  /** How many of them were new, and changed something. */
  missed: number
}

/** Reads one page of events, newest first, and applies those that the mirror does not have. */
export async function readEvents(
  mirror: Mirror,
  send: Send,
  account: string,
  { since, after }: { since: number; after?: string },
): Promise<EventPage> {
  const query = { limit: 100, 'created[gte]': since, starting_after: after }
  const { body, span } = await send<StripeList>({ path: '/v1/events', query })
  const events = body.data.filter((event): event is StripeEvent => !!idIn(event) && typeof event.type === 'string')
  const known = await mirror.db.query<{ id: string }>(
    `select id from :schema.events where id = any($1) and _account_id = $2
     union all select key from :schema._tasks where (owner_id, account_id, kind) = ($3, $2, 'record_event') and key = any($1)`,
    [events.map(({ id }) => id), account, mirror.accountId],
  )
  const arrival = { owner: mirror.accountId, account, polledWith: mirror.api.version, clock: span.clock }
  let missed = 0
  for (const event of events.toReversed()) {
    if (known.some(({ id }) => id === event.id)) continue
    const { state } = await receive(mirror.db, event, arrival)
    if (state === 'applied' || state === 'failed') missed++
  }
  return { askedAt: Math.floor(span.earliest / 1000), after: body.has_more ? events.at(-1)?.id : undefined, missed }
}

export const catchUp: TaskKind<unknown, Cursor> = {
  async run(run) {
    const { mirror, task, send } = run
    // Each window reaches back into the last.
    const since = task.cursor?.since ?? (await caughtUpTo(mirror, task.account_id)) - EVENT_LISTING_LAG
    try {
      const page = await readEvents(mirror, send, task.account_id, { since, after: task.cursor?.after })
      const until = task.cursor?.until ?? page.askedAt
      const cursor = { since, until, after: page.after, missed: (task.cursor?.missed ?? 0) + page.missed }
      return page.after ? { cursor } : await closeWindow(run, cursor, page.askedAt)
    } catch (error) {
      if (isLostCursor(error) && task.cursor?.after) return { cursor: { ...task.cursor, after: undefined } }
      // An emulator may have no events. A key that may not read them is a failure, and must show.
      if (unavailability(error)?.denied === false) return { repeatIn: DAY }
      throw error
    }
  },
}

async function caughtUpTo({ db, accountId }: Mirror, account: string): Promise<number> {
  const [row] = await db.query<{ caught_up_to: number }>(
    'select caught_up_to from :schema._account_states where owner_id = $1 and id = $2',
    [accountId, account],
  )
  return row?.caught_up_to ?? EVENT_LISTING_LAG
}

async function closeWindow(
  { mirror, task }: Run,
  { since, until, missed }: Cursor,
  clock: number,
): Promise<Outcome<Cursor>> {
  const { accountId, settings } = mirror
  const account = task.account_id
  const statements: Statement[] = [
    ...(await rewindFuture(mirror, account, clock)),
    [
      'update :schema._account_states set caught_up_to = greatest(caught_up_to, $3), checked_at = now() where owner_id = $1 and id = $2',
      [accountId, account, until],
    ],
  ]
  if (until - since > LONGEST_GAP) {
    // A pass that was open before the gap has listed its first pages too early to be of use.
    const options = { triggeredBy: 'gap', join: false, paced: task.paced }
    statements.push(startPasses(mirror, account, mirroredTypes(mirror), options))
  }
  if (account !== accountId) return { statements }

  // The visits use a little over half of the connected accounts' reads, and leave the rest for their passes.
  const most = Math.max(1, Math.floor((0.6 * settings.connectReadBudget * settings.catchUpSeconds) / (30 * DAY)))
  const tasks = await visits(mirror, most, true)
  tasks.push(...(await followUpTasks(mirror)))
  // Missed events suggest that Stripe has disabled our endpoint.
  if (missed > 0) tasks.push({ account, kind: 'endpoints', key: '', priority: PRIORITY.catchUp })
  return { statements, tasks, repeatIn: settings.catchUpSeconds }
}
