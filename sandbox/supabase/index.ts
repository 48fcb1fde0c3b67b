import postgres from 'postgres'
import type { Postgres, PostgresOptions } from '../postgres.ts'
import type { Algorithm } from './auth/tokens.ts'
import { createUsers, type Users } from './auth/users.ts'
import { type Cron, startCron } from './cron.ts'
import { type EdgeOptions, type EdgeRuntime, startEdgeRuntime } from './edge/runtime.ts'
import { projectRoutes } from './gateway.ts'
import { serveOnLoopback } from './http.ts'
import { type Management, startManagement } from './management/api.ts'
import { type Net, startNet } from './net.ts'
import { type Project, startProject } from './project.ts'

export interface SupabaseOptions extends EdgeOptions {
  /** Postgres settings. `max_connections` is 60, as on the smallest hosted projects. */
  settings?: PostgresOptions['settings']
  /** With `manual`, cron jobs run only on `cron.tick()`. */
  cron?: 'automatic' | 'manual'
  /** How users' tokens are signed. The default is `ES256`, as on new projects, and `HS256` is the legacy secret. */
  signing?: Algorithm
}

/** One Supabase project on loopback, with nothing installed. */
export interface Supabase {
  ref: string
  /** An access token with every permission. `management.createToken` makes weaker ones. */
  token: string
  /** The project's own URL. It serves `/functions/v1/<slug>`, `/auth/v1` and `/rest/v1`. */
  url: string
  /** The direct connection, as `postgres`. */
  databaseUrl: string
  /** The variables that point the CLI at this project. */
  env: Record<`SUPABASE_${'ACCESS_TOKEN' | 'PROJECT_REF' | 'MANAGEMENT_URL' | 'URL'}` | 'DATABASE_URL', string>
  /** A client connected as `postgres`, closed by `stop`. */
  sql: postgres.Sql
  /** Status (set `INACTIVE` to pause), API keys, and the settings of the pooler and the Data API. */
  project: Project
  /** The Management API: its URL, tokens, rate limit and traffic. */
  management: Management
  /** Deployed functions, their secrets, logs and isolates. */
  edge: EdgeRuntime
  /** Users and their tokens, without going through `/auth/v1`. */
  auth: Users
  /** Signs users' tokens with a new key, or with the legacy secret. Earlier tokens stay valid. */
  rotateSigningKey(algorithm: Algorithm): void
  /** The server itself, to kill, restart, or use as superuser. */
  postgres: Postgres
  cron: Cron
  net: Net
  /** Makes new sessions read-only, as a full disk does. */
  setReadOnly(enabled: boolean): Promise<void>
  stop(): Promise<void>
}

export async function startSupabase(options: SupabaseOptions = {}): Promise<Supabase> {
  const { settings, cron: cronMode = 'automatic', signing = 'ES256', ...edgeOptions } = options
  const [project, server] = await startProject(settings)
  const databaseUrl = server.url({ user: 'postgres' })
  const sql = postgres(databaseUrl, { max: 2, idle_timeout: 5, backoff: 0.1, onnotice: () => {} })
  const admin = postgres(server.url(), { max: 1, backoff: 0.1, prepare: false, onnotice: () => {} })
  const authenticator = postgres(server.url({ user: 'authenticator' }), { max: 4, idle_timeout: 5, onnotice: () => {} })

  const edge = await startEdgeRuntime(edgeOptions)
  const gateway = await serveOnLoopback((request): Response | Promise<Response> => routes.fetch(request))
  const auth = createUsers(admin, project.tokens, `${gateway.url}/auth/v1`)
  const routes = projectRoutes(project, edge, auth, authenticator)
  Object.assign(edge.platform, {
    SUPABASE_URL: gateway.url,
    SUPABASE_DB_URL: databaseUrl,
    SUPABASE_ANON_KEY: project.keys.anon,
    SUPABASE_SERVICE_ROLE_KEY: project.keys.serviceRole,
    SUPABASE_PUBLISHABLE_KEYS: JSON.stringify({ default: project.keys.publishable }),
    SUPABASE_SECRET_KEYS: JSON.stringify({ default: project.keys.secret }),
  })

  function rotateSigningKey(algorithm: Algorithm): void {
    project.tokens.rotate(algorithm)
    edge.platform.SUPABASE_JWKS = JSON.stringify(project.tokens.jwks())
  }
  rotateSigningKey(signing)

  const management = await startManagement(project, server, edge)
  const token = management.createToken()
  const cron = startCron(project, server, admin, cronMode === 'automatic')
  const net = startNet(admin)

  return {
    ref: project.ref,
    token,
    url: gateway.url,
    databaseUrl,
    env: {
      SUPABASE_ACCESS_TOKEN: token,
      SUPABASE_PROJECT_REF: project.ref,
      SUPABASE_MANAGEMENT_URL: management.url,
      SUPABASE_URL: gateway.url,
      DATABASE_URL: databaseUrl,
    },
    sql,
    project,
    management,
    edge,
    auth,
    rotateSigningKey,
    postgres: server,
    cron,
    net,
    setReadOnly: (enabled) => server.execute(`alter database postgres set default_transaction_read_only = ${enabled}`),
    async stop() {
      await Promise.all([management.stop(), gateway.stop(), edge.stop()])
      const clients = [sql, admin, authenticator]
      await Promise.all([
        cron.stop(),
        net.stop(),
        ...clients.map((client) => client.end({ timeout: 0 })),
        server.stop(),
      ])
    },
  }
}
