import type { Problem } from '../../../engine/status/types.ts'

export interface Check {
  name: string
  problems: Problem[]
  /** Why it could not be made. */
  skipped?: string
}
