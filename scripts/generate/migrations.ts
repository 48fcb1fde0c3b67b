import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Migration } from '../../engine/postgres/migrate.ts'

const FOLDER = fileURLToPath(new URL('../../sql', import.meta.url))

/**
 * A migration is a numbered file, or a numbered folder whose files are joined in the order of their names.
 * One whose first line is `-- breaking` locks out every version of the code that does not know it.
 * `without` names files to leave out.
 */
export function readMigrations(folder = FOLDER, without: string[] = []): Migration[] {
  const migrations: Migration[] = []
  for (const entry of readdirSync(folder).sort()) {
    const [, number, name] = /^(\d+)_(\w+)(?:(?:\.generated)?\.sql)?$/.exec(entry) ?? []
    if (!name) continue
    const version = Number(number)
    if (migrations.some((other) => other.version === version)) {
      throw new Error(`Two migrations have the number ${version}. Give ${entry} the next free one.`)
    }
    const sql = readSql(join(folder, entry), without)
    migrations.push({ version, name, breaking: sql.startsWith('-- breaking'), sql })
  }
  return migrations
}

function readSql(path: string, without: string[]): string {
  if (path.endsWith('.sql')) return readFileSync(path, 'utf8')
  const files = readdirSync(path).filter((file) => file.endsWith('.sql') && !without.includes(join(path, file)))
  return files
    .sort()
    .map((file) => readSql(join(path, file), without))
    .join('\n')
}

/** A function's bundle has no file system, so the migrations travel as a module. */
export function migrationsModule(migrations: Migration[]): string {
  return `// Written from sql/ by \`npm run generate\`. Do not edit.

export const SCHEMA_VERSION = ${migrations.at(-1)?.version}

export const MIGRATIONS = [
${migrations.map((migration) => `  ${JSON.stringify(migration)},\n`).join('')}]
`
}
