// Creates, updates or deletes many objects of one type.

import { describeError, MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { CATALOG, selectObjects } from '../catalog/index.ts'
import type { StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { fillPath } from '../stripe/api.ts'
import { idIn, isRecord } from '../stripe/sanitize.ts'
import { type Call, mayChange, paced, type Refusal, refusalIn, toCall } from './call.ts'
import { withoutQuery } from './paths.ts'
import { writeThrough } from './through.ts'

export interface Mutation {
  /** A table's name or Stripe's, such as `customers` or `customer`. */
  object: string
  kind: 'create' | 'update' | 'delete'
  /** Stripe's parameters for each. To update or delete, a record also has the `id`. */
  records: readonly object[]
  /** A connected account to act as. */
  account?: string
  /** Makes it safe to repeat the whole call, with the same records in the same order, for 24 hours. */
  idempotencyKey?: string
}

export type MutationResult = { ok: true; id: string; object: StripeObject } | { ok: false; id?: string; error: Refusal }

interface Place {
  /** The path of one object, with `{id}` and perhaps `{parent}`. */
  path: string
  /** The field of a record that names its parent. */
  parent?: string
}

const AT_ONCE = 8
const ATTEMPTS = 5

/** Answers a result for each record, in their order. It rejects only if the mutation as a whole makes no sense. */
export async function mutate(mirror: Mirror, mutation: Mutation, signal?: AbortSignal): Promise<MutationResult[]> {
  const { kind, records, account, idempotencyKey = crypto.randomUUID() } = mutation
  if (!['create', 'update', 'delete'].includes(kind)) throw invalid('kind must be "create", "update" or "delete".')
  if (!Array.isArray(records)) throw invalid('records must be an array.')
  const place = placeOf(mutation.object)
  const results: MutationResult[] = []

  async function writeOne(index: number): Promise<MutationResult> {
    const id = idIn(records[index])
    try {
      const request = { ...requestFor(kind, place, records[index]), account }
      return await send(
        mirror,
        { ...toCall(mirror, { ...request, idempotencyKey: `${idempotencyKey}/${index}` }), signal },
        id,
      )
    } catch (error) {
      return { ok: false, id, error: { message: describeError(error) } }
    }
  }

  // The records of one object are written in their order, and those of different objects side by side.
  const byObject = new Map<string | number, number[]>()
  for (const [index, record] of records.entries()) {
    const key = idIn(record) ?? index
    byObject.set(key, [...(byObject.get(key) ?? []), index])
  }
  const queue = byObject.values()
  const lanes = Array.from({ length: AT_ONCE }, async () => {
    for (const indexes of queue) for (const index of indexes) results[index] = await writeOne(index)
  })
  await Promise.all(lanes)
  return results
}

async function send(mirror: Mirror, call: Call, id: string | undefined): Promise<MutationResult> {
  for (let attempt = 1; ; attempt++) {
    if (call.signal?.aborted) throw new MirrorError('closed', 'The client was closed before Stripe had answered.')
    const reply = await paced(mirror, call, (call) => writeThrough(mirror, call)).catch((error) => {
      if (attempt === ATTEMPTS) throw error
    })
    if (reply?.status === 200) {
      const object = JSON.parse(reply.text)
      return { ok: true, id: object.id, object }
    }
    if (reply && (attempt === ATTEMPTS || !mayChange(reply))) return { ok: false, id, error: refusalIn(reply) }
    await sleep(100 * 2 ** attempt * (0.5 + Math.random()), call.signal ?? undefined)
  }
}

function requestFor(
  kind: Mutation['kind'],
  place: Place,
  record: unknown,
): { method: string; path: string; params: object } {
  if (!isRecord(record)) throw invalid('A record must be an object.')
  const params = { ...record }
  const take = (field: string): string => {
    const value = params[field]
    // A URL would take a name made of dots for a step up the path.
    if (typeof value !== 'string' || /^\.*$/.test(value)) throw invalid(`To ${kind} it, the record needs "${field}".`)
    delete params[field]
    return value
  }
  const parent = place.parent && take(place.parent)
  const path =
    kind === 'create'
      ? fillPath(place.path.replace(/\/\{id\}$/, ''), { parent })
      : fillPath(place.path, { parent, id: take('id') })
  return { method: kind === 'delete' ? 'DELETE' : 'POST', path, params }
}

/** Unlike in `selectObjects`, the name of a child or a group must never stand for something else. */
function placeOf(name: string): Place {
  const isNamed = ({ table, object }: { table: string; object: string }): boolean =>
    [table, table.replace(/s$/, ''), object].includes(name)
  const type = CATALOG.find(isNamed)
  if (type?.retrieve?.endsWith('/{id}')) {
    return { path: type.retrieve, parent: type.retrieve.includes('{parent}') ? type.parent : undefined }
  }
  const base = withoutQuery(CATALOG.flatMap(({ children = [] }) => children).find(isNamed)?.path ?? '')
  if (base && !base.includes('{')) return { path: `${base}/{id}` }
  selectObjects(name)
  throw invalid(`"${name}" is not one type of object that has its own path in Stripe's API. Use sync.stripe for it.`)
}

function invalid(message: string): MirrorError {
  return new MirrorError('invalid_option', message)
}
