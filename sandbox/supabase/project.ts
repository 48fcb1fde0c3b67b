import { randomBytes } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { type Postgres, type PostgresOptions, startPostgres } from '../postgres.ts'
import { createTokens, signWithSecret, type Tokens } from './auth/tokens.ts'
import { addSupabaseRoles } from './roles.ts'

/** What the Management API knows of the project. Tests change these fields to change its answers. */
export interface Project {
  readonly ref: string
  /** Anything but `ACTIVE_HEALTHY` stops cron and the functions. A paused project is `INACTIVE`. */
  status: string
  /** A preview branch has every route of a project but the project's own, and is described under `/v1/branches`. */
  isBranch?: boolean
  /** Where the transaction pooler listens, if there is one. */
  pooler: { host: string; port: number; user: string } | undefined
  postgrest: { db_schema: string; max_rows: number; db_extra_search_path: string; db_pool: number | null }
  /** Auth's Site URL, if it has been changed from a new project's. */
  siteUrl?: string
  readonly keys: { anon: string; serviceRole: string; publishable: string; secret: string }
  readonly jwtSecret: string
  readonly tokens: Tokens
}

export async function startProject(settings: PostgresOptions['settings']): Promise<[Project, Postgres]> {
  const ref = `sandbox${String.fromCharCode(...randomBytes(13).map((byte) => 97 + (byte % 26)))}`
  const server = await startPostgres({
    settings: { max_connections: 60, ...settings },
    extensions: fileURLToPath(new URL('extensions', import.meta.url)),
  })
  await addSupabaseRoles(server)

  // Nothing pools here. The pooler's user name is a second way in to `postgres`, which shows who took that way.
  const pooler = { host: '127.0.0.1', port: server.port, user: `postgres.${ref}` }
  await server.execute(`
    create extension pgcrypto with schema extensions;
    create extension supabase_vault;
    create role "${pooler.user}" login password '${server.password}' in role postgres;
    alter role "${pooler.user}" set role postgres;
    alter role supabase_admin set default_transaction_read_only = off`)

  const jwtSecret = randomBytes(32).toString('hex')
  const keys = {
    anon: signWithSecret({ iss: 'supabase', ref, role: 'anon' }, jwtSecret),
    serviceRole: signWithSecret({ iss: 'supabase', ref, role: 'service_role' }, jwtSecret),
    publishable: `sb_publishable_${randomBytes(16).toString('hex')}`,
    secret: `sb_secret_${randomBytes(16).toString('hex')}`,
  }
  const postgrest = {
    db_schema: 'public,graphql_public',
    max_rows: 1000,
    db_extra_search_path: 'public, extensions',
    db_pool: null,
  }
  return [
    { ref, status: 'ACTIVE_HEALTHY', pooler, postgrest, keys, jwtSecret, tokens: createTokens(jwtSecret) },
    server,
  ]
}

export function isRunning(project: Project): boolean {
  return project.status === 'ACTIVE_HEALTHY'
}
