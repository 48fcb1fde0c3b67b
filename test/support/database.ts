import { randomUUID } from 'node:crypto'
import postgres from 'postgres'
import { afterAll, inject } from 'vitest'

const created: string[] = []
const clients: postgres.Sql[] = []

afterAll(async () => {
  await Promise.all(clients.splice(0).map((sql) => sql.end({ timeout: 0 })))
  for (const name of created.splice(0)) await asSuperuser((sql) => sql`drop database ${sql(name)} with (force)`)
})

/**
 * The URL of a fresh database, dropped when the test file ends. It belongs to `postgres`, which as on Supabase is not
 * a superuser. It has Supabase's `auth` and `extensions` schemas unless it is `plain`.
 */
export function createDatabase({ plain = false } = {}): Promise<string> {
  return cloneDatabase(plain ? 'template0' : 'template1')
}

/** As `createDatabase`, with the schema `stripe` already migrated. */
export function createMigratedDatabase(): Promise<string> {
  return cloneDatabase(inject('migratedTemplate'))
}

/** A client that is closed when the test file ends. */
export function connect(url: string, options: postgres.Options<Record<string, never>> = {}): postgres.Sql {
  const sql = postgres(url, { max: 4, idle_timeout: 2, onnotice: () => {}, ...options })
  clients.push(sql)
  return sql
}

/** The same database, as the superuser. */
export function superuserUrl(databaseUrl: string): string {
  return new URL(new URL(databaseUrl).pathname, inject('superuserUrl')).href
}

export async function cloneDatabase(template: string): Promise<string> {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await asSuperuser((sql) => sql`create database ${sql(name)} template ${sql(template)} owner postgres`)
  created.push(name)
  return ownerUrl(name)
}

function ownerUrl(database: string): string {
  const url = new URL(`/${database}`, inject('superuserUrl'))
  url.username = 'postgres'
  return url.href
}

async function asSuperuser(work: (sql: postgres.Sql) => Promise<unknown>): Promise<void> {
  const sql = postgres(inject('superuserUrl'), { max: 1, onnotice: () => {} })
  await work(sql).finally(() => sql.end())
}
