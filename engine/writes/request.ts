// Sends a call that was queued in SQL, with the same idempotency key on every attempt.
import type { StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import type { Outcome, TaskKind } from '../queue/task.ts'
import { storable } from '../stripe/sanitize.ts'
import { type Call, exchange, mayChange, objectIn, paced, type Reply, refusalIn, toCall } from './call.ts'
import { rootOf } from './paths.ts'
import { writeThrough } from './through.ts'

interface Request {
  id: number
  account_id: string
  method: string
  path: string
  params: object
  idempotency_key: string
  attempts: number
  is_expired: boolean
}

interface Ending {
  status?: number
  response?: StripeObject
  error?: string
}

const EXPIRED =
  'It had no final answer 23 hours after it was first sent. Stripe may forget its idempotency key after 24, so it ' +
  'was not sent again. See in Stripe whether it took effect.'

// A range, so that the index serves it: '0' is the character after '/'.
const PENDING_FOR_OBJECT = `from :schema._request_queue
  where account_id = $1 and state = 'pending' and (path = $2 or path > $2 || '/' and path < $2 || '0')`

export const request: TaskKind = {
  async run({ mirror, task, signal }) {
    const [queued] = await mirror.db.query<Request>(
      `select *, first_sent_at < now() - interval '23 hours' as is_expired
       from :schema._request_queue where id = $1 and state = 'pending'`,
      [task.key],
    )
    if (!queued) return {}
    const { id, method, path, params, account_id: account, idempotency_key: idempotencyKey } = queued
    if (queued.is_expired) return end(mirror, queued, { error: EXPIRED })
    // Two changes to one object go in the order in which they were asked for. The earlier one wakes this as it ends.
    const root = rootOf(path)
    const earlier =
      root && (await mirror.db.query(`select ${PENDING_FOR_OBJECT} and id < $3 limit 1`, [account, root, id]))
    if (earlier?.length) return { repeatIn: 60 }

    await mirror.db.query(
      `update :schema._request_queue set attempts = attempts + 1, first_sent_at = coalesce(first_sent_at, now()) where id = $1`,
      [id],
    )
    const call = { ...toCall(mirror, { method, path, params, account, idempotencyKey }), signal }
    const send = method === 'DELETE' && queued.attempts > 0 ? deleteUnlessGone : exchange
    const reply = await paced(mirror, call, (call) => writeThrough(mirror, call, send))
    const response = objectIn(reply)
    if (reply.status === 200 && response) return end(mirror, queued, { status: 200, response })
    const { message } = refusalIn(reply)
    if (reply.status === 200 || mayChange(reply)) throw new Error(`${reply.status} ${message}`)
    return end(mirror, queued, { status: reply.status, response, error: message })
  },

  onFailure: (retry, task, message) => ({
    ...retry,
    statements: [['update :schema._request_queue set error = $2 where id = $1', [task.key, message]]],
  }),
}

/** Stripe ignores the idempotency key of a DELETE, and would refuse one that has already taken effect. */
async function deleteUnlessGone(call: Call): Promise<Reply> {
  const reply = await exchange({ ...call, method: 'GET', url: new URL(call.url.pathname, call.url) })
  const found = objectIn(reply)
  if (found?.deleted || found?.status === 'canceled' || mayChange(reply)) return reply
  if (refusalIn(reply).code === 'resource_missing') return { ...reply, status: 200, text: '{"deleted": true}' }
  return exchange(call)
}

function end({ accountId }: Mirror, queued: Request, { status, response, error }: Ending): Outcome {
  const { secret: _secret, ...kept } = response ?? {}
  const statements: Statement[] = [
    [
      `update :schema._request_queue set state = $2, status = $3, response = $4, error = $5, ended_at = now() where id = $1`,
      [queued.id, error ? 'failed' : 'succeeded', status, response && kept, error && storable(error)],
    ],
  ]
  const root = rootOf(queued.path)
  if (root) {
    statements.push([
      `select :schema._run_now($3, 'request', min(id)::text) ${PENDING_FOR_OBJECT} having count(*) > 0`,
      [queued.account_id, root, accountId],
    ])
  }
  return { statements }
}
