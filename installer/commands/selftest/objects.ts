// The objects that a self-test makes in Stripe. Each carries a mark, by which it is found and deleted again.
import { newId } from '../../../engine/base/digest.ts'
import { MINUTE } from '../../../engine/base/time.ts'
import type { StripeObject } from '../../../engine/catalog/types.ts'
import type { Answer, Query, StripeApi } from '../../../engine/stripe/api.ts'
import { isMissing, isRejected } from '../../../engine/stripe/errors.ts'

export const MARK = 'stripe_mirror_selftest'
export const NAME = 'stripe-mirror selftest'

/** In the order in which they can be deleted. Each is also the name of its table. */
const KINDS = ['invoices', 'plans', 'coupons', 'products', 'customers'] as const
/** A marked object that is older than this was left by a run that was killed. */
const ABANDONED_SECONDS = 10 * MINUTE

export type Kind = (typeof KINDS)[number]

export type Made = StripeObject & { id: string; created: number; metadata?: Record<string, string> }

export interface TestObjects {
  create(kind: Kind, params?: Query): Promise<Answer<Made>>
  update(kind: Kind, id: string, params: Query): Promise<Answer<Made>>
  remove(kind: Kind, id: string): Promise<void>
  list(kind: string, query?: Query): Promise<Made[]>
  /** Answers how many objects could not be deleted. */
  cleanUp(): Promise<number>
}

/** The signal stops everything but the cleaning up. */
export function testObjects(api: StripeApi, signal: AbortSignal): TestObjects {
  const run = newId('run', 8)
  const existing = new Map<string, Kind>()
  let stripeNow = 0

  async function post(path: string, query: Query): Promise<Answer<Made>> {
    // A request that has left is waited for, so that what it made is known.
    signal.throwIfAborted()
    const answer = await api.send<Made>({ method: 'POST', path, query })
    stripeNow = answer.span.clock / 1000
    return answer
  }

  async function remove(kind: Kind, id: string): Promise<void> {
    await api.send({ method: 'DELETE', path: `/v1/${kind}/${encodeURIComponent(id)}` }).catch((error) => {
      if (!isMissing(error)) throw error
    })
    existing.delete(id)
  }

  async function list(kind: string, query: Query = {}): Promise<Made[]> {
    return (await api.send<{ data: Made[] }>({ path: `/v1/${kind}`, query: { limit: 100, ...query } })).body.data
  }

  /** Also finds an object whose answer was lost. */
  async function findMarked(kind: Kind): Promise<void> {
    const listed = await list(kind).catch((error): Made[] => {
      if (isRejected(error)) return []
      throw error
    })
    for (const { id, metadata, created } of listed) {
      const mark = metadata?.[MARK]
      if (mark === run || (mark && created < stripeNow - ABANDONED_SECONDS)) existing.set(id, kind)
    }
  }

  return {
    async create(kind, params) {
      const answer = await post(`/v1/${kind}`, { ...params, [`metadata[${MARK}]`]: run })
      existing.set(answer.body.id, kind)
      return answer
    },
    update: (kind, id, params) => post(`/v1/${kind}/${encodeURIComponent(id)}`, params),
    remove,
    list,
    async cleanUp() {
      // Whatever fails here shows in the count.
      for (const kind of KINDS) {
        await findMarked(kind).catch(() => {})
        for (const [id] of [...existing].filter(([, its]) => its === kind)) await remove(kind, id).catch(() => {})
      }
      return existing.size
    },
  }
}
