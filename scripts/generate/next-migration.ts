// Generated SQL goes into the newest migration, and is written afresh until that migration is released.
import { readdirSync, readFileSync } from 'node:fs'

/** The folder that takes generated SQL: the newest migration if it is an unreleased folder, or else a new one. */
function nextMigration(): string {
  const released: Record<string, string> = JSON.parse(readFileSync('sql/released.json', 'utf8'))
  const newest = readdirSync('sql')
    .filter((entry) => /^\d+_/.test(entry))
    .sort()
    .at(-1) as string
  if (!(newest in released) && !newest.endsWith('.sql')) return `sql/${newest}`
  return `sql/${String(Number.parseInt(newest, 10) + 1).padStart(4, '0')}_definitions`
}

/**
 * First the functions that change tables or must be ready for the change, then the tables, then all other functions
 * and views. A hand-written file numbered between the last two shares the last transaction.
 */
export function generatedParts(): { early: string; tables: string; late: string } {
  const folder = nextMigration()
  return {
    early: `${folder}/1_column_definitions.generated.sql`,
    tables: `${folder}/2_tables.generated.sql`,
    late: `${folder}/9_definitions.generated.sql`,
  }
}
