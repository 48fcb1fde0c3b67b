// Runs a destination's own SQL on an event, just before each attempt to deliver it.
import { describeError } from '../base/errors.ts'
import { type Database, type Statement, sqlState, within } from '../postgres/database.ts'

export interface Preparation {
  /** The destination's filter, unless that was applied when the event was recorded. */
  slow_filter: string | null
  transform: string | null
}

export type Prepared = { body: string } | { isFilteredOut: true } | { error: string; isTimeout?: boolean }

/** It holds a connection for as long as it runs, so it gets less time than a receiver does. */
const LIMIT_SECONDS = 2
const QUERY_CANCELED = '57014'

/** Never rejects. */
export async function prepare(db: Database, steps: Preparation, event: string, signal: AbortSignal): Promise<Prepared> {
  let running = 'The filter'
  try {
    if (steps.slow_filter) {
      const passes = await answerOf(
        db,
        ['select :schema._passes_filter($1, $2) as answer', [steps.slow_filter, event]],
        signal,
      )
      if (!passes) return { isFilteredOut: true }
    }
    if (!steps.transform) return { body: event }
    running = `The transformation ${steps.transform}`
    const body = await answerOf<string>(
      db,
      ['select :schema._transform($1, $2) as answer', [steps.transform, event]],
      signal,
    )
    return body ? { body } : { error: `${running} returned null. To leave events out, use a filter.` }
  } catch (error) {
    return sqlState(error) === QUERY_CANCELED
      ? { error: `${running} did not end within ${LIMIT_SECONDS} s.`, isTimeout: true }
      : { error: `${running} failed: ${describeError(error)}` }
  }
}

/** The transaction is read-only, since a delivery can be attempted any number of times. */
async function answerOf<Answer>(db: Database, query: Statement, signal: AbortSignal): Promise<Answer | undefined> {
  signal.throwIfAborted()
  const [, , rows] = await db.batch<{ answer: Answer }>([
    within({ lockMs: 0, statementMs: LIMIT_SECONDS * 1000 }),
    [`select set_config('transaction_read_only', 'on', true)`],
    query,
  ])
  signal.throwIfAborted()
  return rows?.[0]?.answer
}
