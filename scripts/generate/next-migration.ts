// Generated SQL goes at the end of the newest migration, and is written afresh until that migration is released.
import { readdirSync, readFileSync } from 'node:fs'

export const PARTS = { tables: '8_tables.generated.sql', definitions: '9_definitions.generated.sql' }

/** The folder that takes generated SQL: the newest migration if it is an unreleased folder, or else a new one. */
export function nextMigration(): string {
  const released: Record<string, string> = JSON.parse(readFileSync('sql/released.json', 'utf8'))
  const newest = readdirSync('sql')
    .filter((entry) => /^\d+_/.test(entry))
    .sort()
    .at(-1) as string
  if (!(newest in released) && !newest.endsWith('.sql')) return `sql/${newest}`
  return `sql/${String(Number.parseInt(newest, 10) + 1).padStart(4, '0')}_definitions`
}
