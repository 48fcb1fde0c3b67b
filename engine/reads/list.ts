// Reads one page of one list. Its cursor commits with its rows, and with the tasks that follow from it.
import { typeOf } from '../catalog/index.ts'
import type { List, ObjectType, Route, StripeObject } from '../catalog/types.ts'
import { withImplied } from '../mirror/implied.ts'
import { listIn, observe } from '../mirror/observation.ts'
import { toWrites } from '../mirror/references.ts'
import { keyInPass, type NewTask, type Outcome, PRIORITY, type Run, type TaskKind } from '../queue/task.ts'
import { fillPath } from '../stripe/api.ts'
import { isLostCursor, isMissing, isRejected, isTooSlow, isWithheld, unavailability } from '../stripe/errors.ts'
import { idIn, isRecord } from '../stripe/sanitize.ts'
import type { Span } from '../stripe/span.ts'
import { expansions, furtherExpansions, sendExpanded } from './expand.ts'
import { readFor, readTask, retryRefused } from './read.ts'
import { PAGE, type Range, SHORT_PAGE, type Slice, slice } from './slices.ts'

/** What is left of a route. The task reads the first of `lists`. */
export interface ListArgs extends Route {
  table: string
  /** The object, found by the list before, that this list is under. */
  parent?: string
  /** Applies to the objects that are mirrored, not to those on the way to them. */
  range?: Range
  /** Objects that are listed because that costs less than reading each. Any that the list lacks is then read. */
  expected?: string[]
}

/** How far a list has been read. Unlike `after`, the range still serves when that object has been deleted. */
interface Cursor extends Partial<Slice> {
  after?: string
  /** A full page took Stripe too long, as it can with expansions. */
  short?: boolean
  /** Expansions that earlier answers showed the need for. */
  further?: string[]
  /** Those of the task's expected ids that no page has held yet. */
  expected?: string[]
}

type ListRun = Run<ListArgs, Cursor>
type Place = Pick<NewTask, 'account' | 'pass' | 'paced'>

/** With fewer slices than this under way, a list cannot use all that Stripe allows one endpoint. */
const ENOUGH_SLICES = 12

/** The task that carries on along a route: the next list, or when none is left, the read that the route ends in. */
export function routeTask(args: ListArgs, place: Place): NewTask {
  const [list] = args.lists
  if (!list) {
    const task = readTask(typeOf(args.table), place.account, { id: args.parent ?? place.account }, place.pass)
    return {
      ...task,
      ...place,
      priority: PRIORITY.passRead,
      args: { ...task.args, listing: { optional: args.optional } },
    }
  }
  const paths = args.lists.map(({ path }) => path)
  const key = JSON.stringify([args.table, ...paths, args.parent, args.range?.gte, args.range?.lte])
  // Tasks under a parent go first, so that the queue never holds many more than a page of them.
  const priority = (args.fallback ? PRIORITY.fallback : PRIORITY.list) - (args.parent ? 5 - paths.length : 0)
  return { ...place, kind: 'list', key: keyInPass(key, place.pass), args, priority }
}

export const list: TaskKind<ListArgs, Cursor> = {
  onRefusal: retryRefused,

  async run(run) {
    const { args, cursor, pass_id } = run.task
    try {
      return await readPage(run)
    } catch (error) {
      if (isLostCursor(error) && cursor?.after) return { cursor: { ...cursor, after: undefined } }
      if (args.parent && (isMissing(error) || (typeOf(args.table).platform && isWithheld(error)))) return {}
      // Not every account has these lists, and Stripe has many ways to say so.
      if (args.optional && !args.parent && !cursor?.after && isRejected(error)) return {}
      if (isTooSlow(error) && !cursor?.short) return { cursor: { ...cursor, short: true } }
      const unavailable = unavailability(error)
      if (!unavailable) throw error
      return args.optional || !pass_id ? {} : { unavailable }
    }
  },
}

async function readPage(run: ListRun): Promise<Outcome<Cursor>> {
  const { args, cursor } = run.task
  const type = typeOf(args.table)
  const [current, next] = args.lists as [List, List?]
  const isLast = !next && !args.byOwner
  const expand = isLast
    ? [...expansions(run.mirror, type), ...(cursor?.further ?? [])]
    : next?.embedded?.onRequest
      ? [next.embedded.field]
      : []

  const range = current.dated ? (cursor?.range ?? args.range) : undefined
  const maySlice = Boolean(current.dated && run.task.pass_id && !run.task.paced)
  const isSample = maySlice && !run.isSerial && (cursor?.sample ?? !cursor?.range)
  const limit = current.unpaged ? undefined : current.gate ? 1 : cursor?.short || isSample ? SHORT_PAGE : PAGE
  const request = {
    unparsed: true,
    path: fillPath(current.path, { id: args.parent }),
    query: {
      limit,
      starting_after: cursor?.after,
      'created[gte]': range?.gte,
      'created[lte]': range?.lte,
    },
  }
  const { body, span, refused } = await sendExpanded<Uint8Array>(
    run,
    type,
    request,
    expand.map((path) => `data.${path}`),
  )
  // Parsed, a page takes several times the memory, so it waits for Postgres as bytes.
  if (run.task.pass_id) await run.reserveWriter()
  const page = run.mirror.api.parse(body)
  if (!Array.isArray(page?.data)) throw new Error(`Stripe's answer for ${type.table} is not a list.`)
  const objects = page.data.filter(isRecord)
  const further = isLast ? furtherExpansions(type, objects, expand) : []
  if (further.length > 0) return { cursor: { ...cursor, further: [...(cursor?.further ?? []), ...further] } }

  // Children that Stripe would not embed are fetched from their own lists.
  const expanded = !type.children?.some(({ field }) => refused.includes(`data.${field}`))
  const found = isLast
    ? store(run, type, [{ parent: args.parent, objects }], span, expanded)
    : descend(run, type, objects, span)
  const expected = (cursor?.expected ?? args.expected)?.filter((id) => !objects.some((object) => object.id === id))
  const after = idIn(objects.at(-1))
  if (page.has_more !== true || current.gate || !after) {
    const unlisted = expected?.map((id) => readFor('implied', type, run.task.account_id, { id }))
    return unlisted ? { ...found, tasks: unlisted } : found
  }
  if (after === cursor?.after) throw new Error(`${current.path} answered the same page twice.`)

  const times = objects.map((object) => createdAt(type, object))
  const [own, ...others] = current.dated ? await slicesLeft(run, range ?? {}, times, maySlice) : []
  return {
    ...found,
    cursor: { ...own, after, short: cursor?.short, further: cursor?.further, expected },
    tasks: [...(found.tasks ?? []), ...others.map((other) => sliceTask(run, other))],
  }
}

function store(
  { task }: ListRun,
  type: ObjectType,
  groups: { parent?: string; objects: StripeObject[] }[],
  span: Span,
  expanded = true,
): Outcome<Cursor> {
  const { gte = -Infinity, lte = Infinity } = task.args.range ?? {}
  const account = task.account_id
  const observations = groups.flatMap(({ parent, objects }) =>
    objects
      .filter((object) => !(createdAt(type, object) < gte || createdAt(type, object) > lte))
      .map((object) => observe(type, object, { span, account, parent, expanded })),
  )
  const writes = toWrites(type, account, observations)
  return { writes: task.args.expected ? writes.map(withImplied) : writes, processed: observations.length }
}

/** Follows the route under each object of the page, unless the object already holds all of the next list. */
function descend(run: ListRun, type: ObjectType, objects: StripeObject[], span: Span): Outcome<Cursor> {
  const lists = run.task.args.lists.slice(1)
  const field = lists[0]?.embedded?.field
  const complete: { parent: string; objects: StripeObject[] }[] = []
  const tasks: NewTask[] = []
  for (const object of objects) {
    const parent = idIn(object)
    if (!parent) continue
    const embedded = field ? listIn(object, field) : undefined
    if (embedded && !embedded.has_more) complete.push({ parent, objects: embedded.data.filter(isRecord) })
    else tasks.push(routeTask({ ...run.task.args, lists, parent }, placeOf(run)))
  }
  return { ...store(run, type, complete, span), tasks }
}

/** What is left of the range after a page. The first slice is the task's own. */
async function slicesLeft(
  { mirror, task }: ListRun,
  range: Range,
  times: number[],
  maySlice: boolean,
): Promise<Slice[]> {
  // A list that did not keep to its range, or has no order, cannot be trusted to be cut.
  const isInOrder = times.every(
    (time, index) => time <= (times[index - 1] ?? range.lte ?? Infinity) && time >= (range.gte ?? 0),
  )
  if (!isInOrder) return [{ range }]
  if (!maySlice) return slice(range, times)

  const [row] = await mirror.db.query<{ slices: number }>(
    `select count(*) as slices from :schema._tasks where pass_id = $1 and kind = 'list'`,
    [task.pass_id],
  )
  return slice(range, times, ENOUGH_SLICES - (row?.slices ?? 0))
}

function sliceTask(run: ListRun, { range, remaining, sample = false }: Slice): NewTask {
  return { ...routeTask({ ...run.task.args, range }, placeOf(run)), cursor: { remaining, sample } }
}

function createdAt(type: ObjectType, object: StripeObject): number {
  const created = object[type.createdField ?? 'created']
  return Number.isInteger(created) ? (created as number) : NaN
}

function placeOf({ task }: ListRun): Place {
  return { account: task.account_id, pass: task.pass_id, paced: task.paced }
}
