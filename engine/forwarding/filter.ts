import { describeError, MirrorError } from '../base/errors.ts'
import { type Database, isRefusal } from '../postgres/database.ts'

const LONGEST = 4096
const SYNTAX = 'Begin paths with $, compare with ==, join with && or ||, and put text in double quotes.'
const STRING_LITERAL = /"(?:\\.|[^"\\])*"/g

/** A filter that could never hold would otherwise drop every event in silence. */
export async function checkFilter(db: Database, filter: string): Promise<string> {
  if (typeof filter !== 'string' || filter.trim() === '' || filter.length > LONGEST) {
    throw invalid(`must be a text of 1 to ${LONGEST} characters.`)
  }
  const path = await parse(db, filter, (error) => `is not valid jsonpath: ${describeError(error)}. ${SYNTAX}`)
  // Postgres prints a variable as $"name".
  const bare = path.replace(STRING_LITERAL, '""')
  if (bare.includes('$""')) throw invalid('cannot use variables. Write their values into it.')
  if (!bare.includes('$')) throw invalid('does not look at the event, which is $.')
  // The grammar allows `is unknown` only after a predicate.
  const asPredicate = `(${path.replace(/^strict /, '')}) is unknown`
  await parse(db, asPredicate, () => 'selects values, but must be true or false. Compare them, or wrap it in exists().')
  return filter.trim()
}

/** Answers the path as Postgres prints it. */
async function parse(db: Database, path: string, problem: (error: unknown) => string): Promise<string> {
  try {
    const [row] = await db.query<{ path: string }>('select $1::text::jsonpath::text as path', [path])
    return row?.path ?? ''
  } catch (error) {
    throw isRefusal(error) ? invalid(problem(error)) : error
  }
}

function invalid(problem: string): MirrorError {
  return new MirrorError('invalid_option', `The filter ${problem} An example: '$.data.object.amount > 1000'`)
}
