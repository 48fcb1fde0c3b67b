import { describeError } from '../../engine/base/errors.ts'

/** Where an install or uninstall tells what it is doing. */
export interface Reporter {
  begin(step: string): void
  end(step: string, outcome: { failed: boolean; detail?: string }): void
  warn(message: string): void
}

export const silent: Reporter = { begin() {}, end() {}, warn() {} }

class StepError extends Error {
  readonly step: string

  constructor(step: string, cause: unknown) {
    // The cause is left out: it may hold the request that failed, token and all.
    super(`${step} failed. ${describeError(cause)}`)
    this.step = step
  }
}

/** Runs one named part of a command. A failure carries the name. */
export async function step<T>(
  reporter: Reporter,
  name: string,
  work: () => Promise<T>,
  detail?: (result: T) => string | undefined,
): Promise<T> {
  reporter.begin(name)
  try {
    const result = await work()
    reporter.end(name, { failed: false, detail: detail?.(result) })
    return result
  } catch (error) {
    reporter.end(name, { failed: true })
    throw new StepError(name, error)
  }
}

/** A list, to follow a colon. */
export function bullets(items: string[]): string {
  return items.map((item) => `\n  - ${item}`).join('')
}
