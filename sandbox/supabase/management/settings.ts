import { Hono } from 'hono'
import * as v from 'valibot'
import type { Project } from '../project.ts'
import { type Api, jsonBody, needs, refuse } from './access.ts'

const CREATED = '2026-01-01T00:00:00Z'
const LEGACY_KEY_ID = '00000000-0000-4000-8000-000000000001'

const PostgrestChange = v.partial(
  v.object({ db_schema: v.string(), max_rows: v.number(), db_extra_search_path: v.string(), db_pool: v.number() }),
)

/** The routes for the project itself, its API keys and its Data API. */
export function settingsRoutes(project: Project): Hono<Api> {
  const app = new Hono<Api>()

  app.get('/', (_, next) => (project.isBranch ? refuse(404, 'Project not found') : next()))
  app.get('/', needs('project_admin_read'), (c) =>
    c.json({
      id: project.ref,
      ref: project.ref,
      organization_id: 'sandbox',
      organization_slug: 'sandbox',
      name: 'Sandbox',
      region: 'us-east-1',
      created_at: CREATED,
      status: project.status,
      database: { host: '127.0.0.1', version: '17', postgres_engine: '17', release_channel: 'ga' },
    }),
  )

  app.get('/api-keys', needs('api_gateway_keys_read'), (c) => {
    const { anon, serviceRole, publishable, secret } = project.keys
    const shown = c.req.query('reveal') === 'true' ? secret : secret.slice(0, 15).padEnd(secret.length, '·')
    return c.json([
      { id: 'anon', name: 'anon', type: 'legacy', api_key: anon },
      { id: 'service_role', name: 'service_role', type: 'legacy', api_key: serviceRole },
      { id: 'publishable', name: 'default', type: 'publishable', api_key: publishable },
      { id: 'secret', name: 'default', type: 'secret', api_key: shown },
    ])
  })

  app.get('/config/auth', needs('auth_config_read'), (c) =>
    c.json({ site_url: project.siteUrl ?? 'http://localhost:3000' }),
  )

  app.get('/config/auth/signing-keys/legacy', needs('auth_signing_keys_read'), (c) => {
    const dates = { created_at: CREATED, updated_at: CREATED }
    return c.json({
      id: LEGACY_KEY_ID,
      algorithm: 'HS256',
      status: project.tokens.legacyStatus(),
      public_jwk: null,
      ...dates,
    })
  })

  app.get('/postgrest', needs('data_api_config_read'), (c) =>
    c.json({ ...project.postgrest, jwt_secret: project.jwtSecret }),
  )

  app.patch('/postgrest', needs('data_api_config_write'), async (c) =>
    c.json(Object.assign(project.postgrest, await jsonBody(c, PostgrestChange))),
  )

  return app
}

export function branchRoutes(project: Project): Hono<Api> {
  return new Hono<Api>().get(`/${project.ref}`, needs('branching_development_read'), (c) => {
    if (!project.isBranch) refuse(404, 'Branch not found')
    const postgres = { postgres_version: '17', postgres_engine: '17', release_channel: 'ga' }
    return c.json({ ref: project.ref, status: project.status, db_host: '127.0.0.1', db_port: 5432, ...postgres })
  })
}
