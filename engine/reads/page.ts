// Postgres must parse a page anyway. Where its objects are stored just as they came, nobody else needs to.
import { referencesOf } from '../catalog/paths.ts'
import type { ObjectType } from '../catalog/types.ts'
import { shapeOf } from '../mirror/apply.ts'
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
  /** Expansions that earlier answers showed the need for. */
  further?: string[]
  /** Those of the task's expected ids that no page has held yet. */
  expected?: string[]
}

interface StoredPage {
  outcome: Outcome<Cursor>
}

/** Below this size, parsing costs too little to risk a second round trip for. */
const WORTHWHILE_BYTES = 32_000

function isStoredAsIs(type: ObjectType): boolean {
  const { parent, idFrom, expand, secret, platform, children = [] } = type
  return !(parent || idFrom || expand || secret || platform || referencesOf(type).length > 0 || children.length > 0)
}

/**
 * Commits a page without decoding it.
 * Answers nothing, and has done nothing, if the page needs cleaning or holds an object that cannot be written.
 */
export async function storeUnparsed(
  { mirror, task, tally }: Run,
  type: ObjectType,
  page: Uint8Array,
  span: Span,
  cursor: Cursor,
): Promise<Outcome<Cursor> | undefined> {
  if (page.length < WORTHWHILE_BYTES || !isStoredAsIs(type)) return undefined
  const reading = { shape: shapeOf(type), span, created: type.createdField ?? 'created', embedded: [], cursor, tally }
  try {
    const [, rows] = await mirror.db.bulk<{ stored: StoredPage | null }>([
      within({ lockMs: 3000, statementMs: 30_000 }),
      ['select :schema._apply_page($1, $2, $3, $4) as stored', [task.id, task.lease, reading, page]],
    ])
    return rows?.[0]?.stored?.outcome
  } catch (error) {
    if (isRefusal(error)) return undefined
    throw error
  }
}
