// The task that reads one object.
import { DAY } from '../base/time.ts'
import { announcesDeletion, hasEvents } from '../catalog/event-types.ts'
import { typeOf } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import { asIfAnnounced, withImplied } from '../mirror/implied.ts'
import { type Identifier, keyOf, type Observation, type Write } from '../mirror/observation.ts'
import { toWrites } from '../mirror/references.ts'
import { keyInPass, type NewTask, type Outcome, PRIORITY, type Run, type Task, type TaskKind } from '../queue/task.ts'
import { isRejected, isUnaskable, isWithheld, unavailability } from '../stripe/errors.ts'
import { embeddedSpan, type Span } from '../stripe/span.ts'
import { retrieve } from './retrieve.ts'
import { unknown } from './stale.ts'

export interface ReadArgs extends Identifier {
  table: string
  /** Set where this read is how a pass lists the object. */
  listing?: { optional?: boolean }
  /** What Stripe showed of the object, which could not be written then. */
  kept?: Observation
  /** The object may be made up, so a 404 is no deletion. */
  ifKnown?: boolean
  /**
   * Set where no news of the object itself calls for the read. Another's change `implied` one here, or its `deletion`
   * did; or a row has `named` the object; or it is the `holder` of a discount, and is read with every expansion.
   */
  cause?: Cause
}

export type Cause = 'implied' | 'deletion' | 'named' | 'holder'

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

/** A cause that changes what the read does keeps it apart from a plain re-read of the same object. */
export function readFor(cause: Cause, ...[type, account, identifier, pass]: Parameters<typeof readTask>): NewTask {
  const task = readTask(type, account, identifier, pass)
  return { ...task, key: cause === 'implied' ? task.key : `${task.key} ${cause}`, args: { ...task.args, cause } }
}

/** A trigger may refuse every row of a pass, so those are tried again as they were seen, which costs no read. */
export function retryRefused(task: Task, type: ObjectType, observation: Observation): NewTask {
  const { kept, cause, table } = task.args as Partial<ReadArgs>
  const retry = type.retrieve && !task.pass_id && !kept ? readTask : keptTask
  const next = retry(type, task.account_id, observation, task.pass_id)
  // A holder stays with its own task. Any other would ask for its discounts, and so for this read, again at once.
  return cause === 'holder' && table === type.table ? { ...next, key: task.key } : next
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

  async run(run) {
    const { table, listing, kept, cause } = run.task.args
    const type = typeOf(table)
    if (kept) return { writes: toWrites(type, run.task.account_id, [kept]) }
    if (cause === 'named' && (await isKnown(run))) return {}
    try {
      return await readObject(run, type)
    } catch (error) {
      if (type.platform && isWithheld(error)) return {}
      // Only a made-up event names an object that Stripe cannot even look for. What is read for another object's sake
      // can wait for a full pass, whatever Stripe has against it.
      const isFutile = cause ? isRejected(error) : !run.task.pass_id && isUnaskable(error)
      if (isFutile && run.task.attempts >= 3) return {}
      const unavailable = (listing || cause) && unavailability(error)
      if (!unavailable) throw error
      return listing && !listing.optional ? { unavailable } : {}
    }
  },
}

/** Many pages name the same object, and a later one may have asked for it while it was being read. */
async function isKnown({ mirror, task }: Run<ReadArgs>): Promise<boolean> {
  const { table, id } = task.args
  return (await unknown(mirror.db, task.account_id, [{ action: 'find', table, value: id }])).length === 0
}

async function readObject(run: Run<ReadArgs>, type: ObjectType): Promise<Outcome> {
  const { args, account_id: account, pass_id } = run.task
  const { id, parent, listing, cause, ifKnown } = args
  const observation = await retrieve(run, type, { id, parent: parent ?? undefined }, account, cause === 'holder')

  if (observation?.deleted) {
    // Stripe answers for a deleted object that keeps its row with a stub, and with a 404 for one that it never had.
    const needsStub = ifKnown || (cause === 'implied' && type.deletion === 'flag')
    if ((needsStub && !observation.data) || !(await isGone(run, type))) return {}
    // That Stripe does not know an id is worth remembering, but must give way to any news of the object.
    if (cause === 'named') Object.assign(observation, embeddedSpan(observation as Span))
  }
  const found = toWrites(type, account, [observation])
  const writes = pass_id ? found : found.map((write) => withAllImplied(write, cause))
  return {
    writes: cause === 'holder' ? writes.map(withoutHolders) : writes,
    processed: listing && !observation?.deleted ? 1 : 0,
  }
}

/** A read with one of these causes looks for a creation or deletion of which no event has told. */
function withAllImplied(write: Write, cause?: Cause): Write {
  if (cause === 'holder' && !write.type.retrieve) return asIfAnnounced(write, 'created')
  return withImplied(cause === 'deletion' && !write.embedded ? asIfAnnounced(write, 'deleted') : write)
}

/** Whether to believe Stripe that it has no such object. If an event has just shown it, that may have been a sample. */
async function isGone({ mirror, task }: Run<ReadArgs>, type: ObjectType): Promise<boolean> {
  const { id, cause } = task.args
  if (cause === 'holder') return false
  if (cause === 'named' || cause === 'deletion' || task.pass_id || !hasEvents(type)) return true
  if (!canVanish(type)) {
    // Stripe may be behind.
    if (task.attempts < 3 && !cause) throw new Error(`Stripe does not know the ${type.object} ${id}.`)
    return false
  }
  if (!type.expand) return true
  // A read that was only for the fields that come on request leaves the deletion to its event.
  const onlyLacksFields = await mirror.db.query(
    'select from :schema._records where (account_id, object, key) = ($1, $2, $3) and partial and not doubt',
    [task.account_id, type.table, id],
  )
  return onlyLacksFields.length === 0
}

/** What this read could not show, another of the same holder would not. */
function withoutHolders(write: Write): Write {
  if (!write.notes) return write
  const { followUps, archived } = write.notes
  const asked = followUps
    .filter(({ action }) => action === 'complete')
    .map(({ table, value: id, holder }) => ({ table, id, created: 0, rank: 0, source: holder?.table }))
  const left = followUps.filter(({ action }) => action !== 'complete').map((one) => ({ ...one, holder: undefined }))
  return { ...write, notes: { followUps: left, archived: [...archived, ...asked] } }
}

/** An object that is worked out from another goes when that one does, with no event of its own. */
function canVanish(type: ObjectType): boolean {
  return announcesDeletion(type) || type.fromAnswer !== undefined
}
