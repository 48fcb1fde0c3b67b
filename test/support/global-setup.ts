import { execFileSync } from 'node:child_process'
import type { TestProject } from 'vitest/node'
import { openDatabase } from '../../engine/postgres/database.ts'
import { migrate } from '../../engine/postgres/migrate.ts'
import { startPostgres } from '../../sandbox/postgres.ts'
import { addSupabaseRoles } from '../../sandbox/supabase/roles.ts'

const MIGRATED = 'migrated'

declare module 'vitest' {
  interface ProvidedContext {
    superuserUrl: string
    migratedTemplate: string
  }
}

/** Builds dist/, and starts the one Postgres that all test files share. Each test takes a database of its own from it. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' })
  const server = await startPostgres({ settings: { max_connections: 300 } })
  await addSupabaseRoles(server)
  await server.execute(`create database ${MIGRATED} owner postgres`)
  const db = openDatabase({ url: server.url({ user: 'postgres', database: MIGRATED }), max: 1 })
  await migrate(db).finally(db.close)
  project.provide('superuserUrl', server.url())
  project.provide('migratedTemplate', MIGRATED)
  return server.stop
}
