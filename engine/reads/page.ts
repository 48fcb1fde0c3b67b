// Postgres must parse a page anyway. Where its objects are stored just as they came, nobody else needs to.
import type { ObjectType } from '../catalog/types.ts'
import { shapeOf } from '../mirror/apply.ts'
import { copyWrite, inLockOrder } from '../mirror/observation.ts'
import { isRefusal, within } from '../postgres/database.ts'
import type { Outcome, Run } from '../queue/task.ts'
import type { Span } from '../stripe/span.ts'
import type { Range } from './slices.ts'

/** How far a list has been read. */
export interface Cursor {
  after?: string
  /** The creation times of the last page's first and last objects. */
  newest?: number | null
  oldest?: number | null
  /** What was left of the range before that page. Unlike `after`, these serve when that object has been deleted. */
  range?: Range
  remaining?: number
  /** A full page took Stripe too long, as it can with expansions. */
  short?: boolean
}

interface StoredPage {
  /** For each path that was asked for, the distinct objects found there. */
  copies: unknown[][]
  outcome: Outcome<Cursor>
}

/** Below this size, parsing costs too little to risk a second round trip for. */
const WORTHWHILE_BYTES = 32_000

function isStoredAsIs(type: ObjectType): boolean {
  const { parent, idFrom, expand, secret, platform, children = [] } = type
  return !(parent || idFrom || expand || secret || platform || children.some((child) => child.onRequest))
}

/**
 * Commits a page without decoding it. Where its objects hold copies of others, the cursor is left to be committed with
 * those. Answers nothing, and has done nothing, if the page needs cleaning or holds an object that cannot be written.
 */
export async function storeUnparsed(
  { mirror, task, tally }: Run,
  type: ObjectType,
  page: Uint8Array,
  span: Span,
  cursor: Cursor,
): Promise<Outcome<Cursor> | undefined> {
  if (page.length < WORTHWHILE_BYTES || !isStoredAsIs(type)) return undefined
  const embedded = (type.children ?? []).flatMap((child) =>
    Object.entries(child.embeds ?? {}).map(([field, table]) => ({ table, path: `$[*].${child.field}.data.${field}` })),
  )
  const reading = { shape: shapeOf(type), span, created: type.createdField ?? 'created', embedded, cursor, tally }
  try {
    const [, rows] = await mirror.db.bulk<{ stored: StoredPage | null }>([
      within({ lockMs: 3000, statementMs: 30_000 }),
      ['select :schema._apply_page($1, $2, $3, $4) as stored', [task.id, task.lease, reading, page]],
    ])
    const stored = rows?.[0]?.stored
    if (!stored) return undefined
    const writes = embedded.map(({ table }, index) =>
      copyWrite(table, task.account_id, [{ copies: stored.copies[index] ?? [], span }]),
    )
    return { ...stored.outcome, writes: inLockOrder(writes) }
  } catch (error) {
    if (isRefusal(error)) return undefined
    throw error
  }
}
