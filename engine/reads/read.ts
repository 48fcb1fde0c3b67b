// Retrieves one object with all its children.
import { DAY } from '../base/time.ts'
import { announcesDeletion, hasEvents } from '../catalog/event-types.ts'
import { typeOf } from '../catalog/index.ts'
import type { ObjectType, StripeList } from '../catalog/types.ts'
import {
  type Identifier,
  keyOf,
  listIn,
  type Observation,
  observe,
  observeDeletion,
  toWrites,
} from '../mirror/observation.ts'
import { keyInPass, type NewTask, PRIORITY, type Send, type Task, type TaskKind } from '../queue/task.ts'
import { fillPath } from '../stripe/api.ts'
import { isMissing, isUnaskable, isWithheld, unavailability } from '../stripe/errors.ts'
import { idIn } from '../stripe/sanitize.ts'
import { joinSpans, type Span } from '../stripe/span.ts'

export interface ReadArgs extends Identifier {
  table: string
  /** Set where this read is how a pass lists the object. */
  listing?: { optional?: boolean }
  /** What Stripe showed of the object, which could not be written then. */
  kept?: Observation
  /** The object may be made up, so a 404 is no deletion. */
  ifKnown?: boolean
}

export function readTask(type: ObjectType, account: string, { id, parent }: Identifier, pass?: number | null): NewTask {
  return {
    account,
    kind: 'read',
    key: keyInPass(`${type.table}/${keyOf(type, { id, parent })}`, pass),
    args: { table: type.table, id, parent },
    priority: pass ? PRIORITY.passRead : PRIORITY.live,
    pass,
  }
}

/** A trigger may refuse every row of a pass, so those are tried again as they were seen, which costs no read. */
export function retryRefused(task: Task, type: ObjectType, observation: Observation): NewTask {
  return (type.retrieve && !task.pass_id && !(task.args as ReadArgs).kept ? readTask : keptTask)(
    type,
    task.account_id,
    observation,
    task.pass_id,
  )
}

/** Writes what has been seen of an object, and asks Stripe nothing. */
export function keptTask(type: ObjectType, account: string, kept: Observation, pass?: number | null): NewTask {
  const task = readTask(type, account, kept, pass)
  return { ...task, key: `${task.key} kept`, args: { ...task.args, kept } }
}

export const read: TaskKind<ReadArgs> = {
  // There can be a re-read for every row, so they slow down further than the few tasks that all else waits for.
  longestDelay: DAY,
  onRefusal: retryRefused,

  async run({ mirror, task, send }) {
    const { table, id, parent, listing, kept, ifKnown } = task.args
    const type = typeOf(table)
    const account = task.account_id
    if (kept) return { writes: toWrites(type, account, [kept]) }
    try {
      const observation = await retrieve(send, type, { id, parent: parent ?? undefined }, account, mirror.livemode)
      if (ifKnown && observation?.deleted && !observation.data) return {}
      if (observation?.deleted && !task.pass_id && hasEvents(type) && !canVanish(type)) {
        // An event has just shown an object that Stripe never deletes. Stripe may be behind, or the event a sample.
        if (task.attempts < 3) throw new Error(`Stripe does not know the ${type.object} ${id}.`)
        return {}
      }
      return { writes: toWrites(type, account, [observation]), processed: listing && !observation?.deleted ? 1 : 0 }
    } catch (error) {
      if (type.platform && isWithheld(error)) return {}
      // Only a made-up event names an object that Stripe cannot even look for.
      if (!task.pass_id && isUnaskable(error) && task.attempts >= 3) return {}
      const unavailable = listing && unavailability(error)
      if (!unavailable) throw error
      return listing.optional ? {} : { unavailable }
    }
  },
}

/** An object that is worked out from another goes when that one does, with no event of its own. */
function canVanish(type: ObjectType): boolean {
  return announcesDeletion(type) || type.fromAnswer !== undefined
}

/** What must be expanded for an answer to be complete. */
export function expansions(type: ObjectType): string[] {
  const children = (type.children ?? []).filter(({ onRequest }) => onRequest).map(({ field }) => field)
  return type.fromAnswer ? [] : [...Object.keys(type.expand ?? {}), ...children]
}

export async function retrieve(
  send: Send,
  type: ObjectType,
  identifier: Identifier,
  account: string,
  livemode: boolean,
): Promise<Observation | undefined> {
  const path = fillPath(type.retrieve ?? '', identifier)
  const answer = await send({ method: type.retrieveBy, path, query: { expand: expansions(type) } }).catch((error) => {
    if (isMissing(error) && error.span) return { body: undefined, span: error.span as Span }
    throw error
  })
  if (!answer.body || answer.body.deleted === true) return observeDeletion(type, identifier, answer.span, answer.body)

  const object = type.fromAnswer?.(answer.body, { id: identifier.id, livemode }) ?? answer.body
  const lists: Record<string, StripeList> = {}
  let { span } = answer
  for (const child of type.children ?? []) {
    if (!listIn(object, child.field)?.has_more) continue
    const whole = await readWholeList(send, fillPath(child.path, identifier))
    lists[child.field] = whole.list
    // A change during the fetch now overlaps this span, and so makes the row ambiguous instead of being overwritten.
    span = joinSpans(span, whole.span)
  }
  return observe(type, object, { span, account, parent: identifier.parent, expanded: true, lists })
}

async function readWholeList(send: Send, path: string): Promise<{ list: StripeList; span: Span }> {
  const data: StripeList['data'] = []
  while (true) {
    const { body, span } = await send<StripeList>({ path, query: { limit: 100, starting_after: idIn(data.at(-1)) } })
    data.push(...body.data)
    if (!body.has_more || body.data.length === 0) return { list: { data, has_more: false }, span }
  }
}
