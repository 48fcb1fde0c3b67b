import { VERSION } from '../../engine/base/version.ts'
import type { Database } from '../../engine/postgres/database.ts'

const STATES = ['installing', 'installed', 'error', 'uninstalled'] as const
export type State = (typeof STATES)[number]

/** The schema's comment says how far an install got. Supabase's dashboard must not take it for another tool's. */
export function commentStatement(state: State): string {
  return `comment on schema :schema is 'stripe-mirror v${VERSION} ${state}'`
}

export async function setState(db: Database, state: State): Promise<void> {
  await db.query(commentStatement(state))
}

export function parseComment(comment: string | null | undefined): { version: string; state: State } | undefined {
  const [, version, word] = /^stripe-mirror v(\S+) (\w+)$/.exec(comment ?? '') ?? []
  const state = STATES.find((each) => each === word)
  return version && state ? { version, state } : undefined
}
