// What a terminal is told when something goes wrong: the cause and the fix, and under --verbose all that is known.
import { describeError, MirrorError, redact } from '../../engine/base/errors.ts'
import type { Logger } from '../../engine/mirror/mirror.ts'
import { sqlState } from '../../engine/postgres/database.ts'
import { printable } from './terminal.ts'

export const VERBOSE = ['--verbose', 'Add the technical details to errors and warnings'] as const

const REPEAT_AFTER_MS = 60_000

/** By the code that Postgres or its driver gives. Their own words name our private tables, or a socket call. */
const DATABASE_FAULTS: [RegExp, string][] = [
  [/^42501$/, "Postgres does not let this role do that. Connect as the owner of the mirror's schema."],
  [/^25006$/, 'The database is read-only. Connect to the primary, and check that its disk is not full.'],
  [/^53100$/, "The database's disk is full. Enlarge it or free some space, and run this again."],
  [/^53300$/, 'Postgres has no connection to spare. Try again later, or connect through a pooler.'],
  [/^(55P03|57014)$/, 'Postgres took too long. Look for an open transaction that holds a lock, and run this again.'],
  [
    /^(57P0[123]|08...|CONNECTION_(CLOSED|ENDED|DESTROYED))$/,
    'The connection to Postgres was lost. Check that the server is running, and run this again.',
  ],
  [/^(42P01|42703|42883)$/, "The mirror's schema is not as this version expects. Run `stripe-mirror migrate`."],
]

function isVerbose(): boolean {
  return process.argv.includes(VERBOSE[0])
}

/** For the error that ends a command. */
export function explainError(error: unknown): string {
  const known = !(error instanceof MirrorError) && DATABASE_FAULTS.find(([code]) => code.test(sqlState(error)))
  return known ? known[1] : describeError(error)
}

export function printError(error: unknown): void {
  const lines = [explainError(error)]
  for (let cause = error; isVerbose() && cause instanceof Error; cause = cause.cause) {
    lines.push(redact([cause.stack, sqlState(cause), (cause as { where?: string }).where].filter(Boolean).join('\n')))
  }
  console.error(lines.join('\n').split('\n').map(printable).join('\n'))
}

/** Writes to standard error, which leaves standard output to the command's result. */
export const log: Logger = { info: printLog, warn: printLog, error: printLog }

/** For a command that waits for its work, and reports at its end what has failed. */
export const logWhileWaiting: Logger = {
  ...log,
  error: (details, message) => isVerbose() && printLog(details, message),
}

const printedAt = new Map<string, number>()

function printLog(details: { error?: unknown }, message: string): void {
  if (isVerbose()) {
    const facts = Object.entries(details).map(([name, value]) => `${name}: ${printable(describeError(value))}`)
    console.error(facts.length > 0 ? `${message} (${facts.join(', ')})` : message)
    return
  }
  if (details.error === undefined) {
    console.error(message)
    return
  }
  // One outage fails every task that is under way, and needs saying only once.
  for (const [line, at] of printedAt) if (performance.now() - at > REPEAT_AFTER_MS) printedAt.delete(line)
  const line = `${message} ${printable(describeError(details.error))}`
  if (printedAt.has(line)) return
  printedAt.set(line, performance.now())
  console.error(line)
}
