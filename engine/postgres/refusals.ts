// When Postgres refuses a write for its content, as a user's trigger or constraint makes it do.
import { describeError } from '../base/errors.ts'
import { type Database, isRefusal, sqlState } from './database.ts'

export interface Refused<T> {
  item: T
  error: unknown
}

const TIMED_OUT = ['55P03', '57014']
const MOST_WAITS = 12

/** Whether the statement gave up waiting, usually for a lock that the user's own transaction holds. */
export function isTimeout(error: unknown): boolean {
  return TIMED_OUT.includes(sqlState(error))
}

/** Writes all the items that Postgres will take, halving each group that it refuses. Answers the rest. */
export async function writeAround<T>(items: T[], write: (some: T[]) => Promise<unknown>): Promise<Refused<T>[]> {
  let waits = 0
  async function attempt(some: T[]): Promise<Refused<T>[]> {
    try {
      await write(some)
      waits = 0
      return []
    } catch (error) {
      // So many waits in a row mean that the whole table is locked, and that passes.
      if (!isRefusal(error) || (isTimeout(error) && ++waits >= MOST_WAITS)) throw error
      if (some.length === 1) return [{ item: some[0] as T, error }]
      const half = Math.ceil(some.length / 2)
      return [...(await attempt(some.slice(0, half))), ...(await attempt(some.slice(half)))]
    }
  }
  return items.length > 0 ? attempt(items) : []
}

/** An error's message, with the name of the user's trigger if one raised it. `table` is the one that was written. */
export async function describeRefusal(db: Database, error: unknown, table?: string): Promise<string> {
  const message = describeError(error)
  const context = (error as { where?: string } | undefined)?.where
  if (!context || !isRefusal(error)) return message
  const [row] = await db
    .query<{ message: string }>('select :schema._name_trigger($1, $2, $3) as message', [message, context, table])
    .catch(() => [])
  return row?.message ?? message
}
