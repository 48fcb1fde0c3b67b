import { Hono, type MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'
import type postgres from 'postgres'
import { authRoutes } from './auth/api.ts'
import type { Users } from './auth/users.ts'
import { dataRoutes } from './data/api.ts'
import { callFunction } from './edge/gateway.ts'
import type { EdgeRuntime } from './edge/runtime.ts'
import { isRunning, type Project } from './project.ts'

/** What answers at the project's own URL. The gateway does CORS for Auth and the Data API, and none for functions. */
export function projectRoutes(project: Project, edge: EdgeRuntime, users: Users, authenticator: postgres.Sql): Hono {
  const needsKey: MiddlewareHandler = async (c, next) => {
    const key = c.req.header('apikey') ?? c.req.query('apikey')
    if (c.req.path.startsWith('/auth/v1/.well-known/') || Object.values(project.keys).includes(key ?? '')) return next()
    return c.json({ message: key ? 'Invalid API key' : 'No API key found in request' }, 401)
  }

  return new Hono()
    .use(async (_, next) => {
      if (isRunning(project)) return next()
      return new Response('Project paused. Please unpause it before proceeding.', { status: 540 })
    })
    .use('/auth/v1/*', cors(), needsKey)
    .use('/rest/v1/*', cors({ exposeHeaders: ['content-range'] }), needsKey)
    .route('/auth/v1', authRoutes(users, project.tokens))
    .route('/rest/v1', dataRoutes(project, authenticator))
    .all('*', (c) => callFunction(project, edge, c.req.raw))
}
