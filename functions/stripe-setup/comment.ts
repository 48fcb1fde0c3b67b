import type { Names } from '../../engine/base/names.ts'
import { VERSION } from '../../engine/base/version.ts'
import type { Database } from '../../engine/postgres/database.ts'

const STATES = ['installing', 'installed', 'error', 'uninstalled'] as const
export type State = (typeof STATES)[number]

/** The schema's comment says how far an install got. Supabase's dashboard must not take it for another tool's. */
export function commentStatement({ label }: Names, state: State): string {
  return `comment on schema :schema is '${label} v${VERSION} ${state}'`
}

export async function setState(db: Database, names: Names, state: State): Promise<void> {
  await db.query(commentStatement(names, state))
}

export function parseComment(
  comment: string | null | undefined,
): { label: string; version: string; state: State } | undefined {
  const [, label, version, word] = /^(stripe-mirror\S*) v(\S+) (\w+)$/.exec(comment ?? '') ?? []
  const state = STATES.find((each) => each === word)
  return label && version && state ? { label, version, state } : undefined
}
