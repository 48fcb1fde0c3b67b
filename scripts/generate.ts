// Writes all that follows from the catalog, the Stripe SDK and sql/. Run it after changing any of them.
// `--migrations` only compiles sql/, which is quick. `--check` writes nothing, and fails if a file is out of date.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Pool } from '../engine/postgres/database.ts'
import type { Migration } from '../engine/postgres/migrate.ts'
import { changedSince, readDefinitions } from './generate/definitions.ts'
import { migrationsModule, readMigrations } from './generate/migrations.ts'
import { generatedParts } from './generate/next-migration.ts'
import { personalObjects } from './generate/personal.ts'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

/** An empty text stands for no file. */
function write(path: string, text: string): void {
  if ((existsSync(path) ? readFileSync(path, 'utf8') : '') === text) return
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run npm run generate.`)
    process.exitCode = 1
    return
  }
  mkdirSync(dirname(path), { recursive: true })
  if (text) writeFileSync(path, text)
  else rmSync(path)
  console.log(`Wrote ${path}`)
}

const parts = generatedParts()
const textOf = (migrations: Migration[]): string => migrations.map(({ sql }) => sql).join('\n')
const handWrittenOrReleased = (): Migration[] => readMigrations('sql', Object.values(parts))

function writeSql(path: string, source: string, statements: string[]): void {
  const notice = `-- Written by \`npm run generate\` from ${source}.`
  write(path, statements.length > 0 ? `${[notice, ...statements.map((sql) => sql.trim())].join('\n\n')}\n` : '')
}

function compileMigrations(): void {
  const changed = changedSince(textOf(handWrittenOrReleased()), readDefinitions())
  const texts = (early: boolean): string[] => changed.filter(({ isEarly }) => isEarly === early).map(({ sql }) => sql)
  writeSql(parts.early, 'sql/definitions', texts(true))
  writeSql(parts.late, 'sql/definitions', texts(false))
  write('engine/postgres/migrations.generated.ts', migrationsModule(readMigrations()))
}

write('sql/definitions/erasure/_personal_objects.sql', personalObjects())
compileMigrations()

if (!process.argv.includes('--migrations')) {
  const { readSdk } = await import('./generate/sdk.ts')
  const { planTables } = await import('./generate/tables.ts')
  const { additions, readMigrated } = await import('./generate/table-sql.ts')
  const { eventsModule, referencePage, rowsModule } = await import('./generate/modules.ts')
  const { rowFunctions } = await import('./generate/row-functions.ts')
  const { dumpSchema } = await import('./generate/dump.ts')
  const { openDatabase } = await import('../engine/postgres/database.ts')
  const { migrate } = await import('../engine/postgres/migrate.ts')
  const { startPostgres } = await import('../sandbox/postgres.ts')

  const sdk = readSdk()
  const tables = planTables(sdk)
  write('engine/catalog/events.generated.ts', eventsModule(sdk))
  write('engine/catalog/rows.generated.ts', rowsModule(tables))
  write('docs/table-reference.md', referencePage(tables, sdk))
  for (const [name, sql] of Object.entries(rowFunctions(tables)))
    write(`sql/definitions/rows/${name}.generated.sql`, sql)

  const server = await startPostgres()
  const [before, after] = ['before', 'stripe'].map((schema) => openDatabase({ url: server.url(), schema })) as [
    Pool,
    Pool,
  ]
  try {
    const earlier = handWrittenOrReleased()
    await migrate(before, earlier)
    const statements = additions(tables, await readMigrated(before, textOf(earlier)))
    writeSql(parts.tables, "the catalog and the Stripe SDK's types", statements)
    compileMigrations()
    await migrate(after, readMigrations())
    write('sql/schema.generated.sql', await dumpSchema(after))
  } finally {
    await Promise.all([before.close(), after.close()])
    await server.stop()
  }
}
