import { randomBytes } from 'node:crypto'
import { Hono } from 'hono'
import type { Postgres } from '../../postgres.ts'
import type { EdgeRuntime } from '../edge/runtime.ts'
import { type LoopbackServer, serveOnLoopback } from '../http.ts'
import type { Project } from '../project.ts'
import { type Api, PERMISSIONS, type Permission, refuse } from './access.ts'
import { databaseRoutes } from './database.ts'
import { functionRoutes } from './functions.ts'
import { branchRoutes, settingsRoutes } from './settings.ts'

export interface Exchange {
  method: string
  /** What follows `/v1/projects/{ref}`, with the query string. */
  path: string
  /** The JSON that was sent. For a deploy, its metadata and the names of its files. */
  body: unknown
  status: number
  answer: unknown
}

export interface Management extends LoopbackServer {
  /** The latest requests with their answers, oldest first. */
  readonly exchanges: Exchange[]
  /** Requests allowed to one endpoint in a window. The hosted API allows 120 in 60 s. */
  rateLimit: { requests: number; seconds: number }
  /** Stands between client and API, to fail, delay or watch a request. `proceed` has the API handle it. */
  intercept: ((request: Request, proceed: () => Promise<Response>) => Response | Promise<Response>) | undefined
  /** A new access token, with every permission but those named. */
  createToken(options?: { without?: readonly Permission[] }): string
}

export async function startManagement(project: Project, server: Postgres, edge: EdgeRuntime): Promise<Management> {
  const tokens = new Map<string, Permission[]>()
  const windows = new Map<string, { start: number; used: number }>()
  const base = `/v1/projects/${project.ref}`

  const app = new Hono<Api>()
  app.use(async (c, next) => {
    const token = c.req.header('authorization')?.replace(/^Bearer /, '')
    c.set('permissions', tokens.get(token ?? '') ?? refuse(401, 'Unauthorized'))

    const { requests, seconds } = management.rateLimit
    const endpoint = `${c.req.method} ${c.req.path}`
    const now = Date.now() / 1000
    const current = windows.get(endpoint)
    const window = current && now < current.start + seconds ? current : { start: now, used: 0 }
    windows.set(endpoint, window)
    c.header('x-ratelimit-limit', String(requests))
    c.header('x-ratelimit-remaining', String(Math.max(0, requests - ++window.used)))
    c.header('x-ratelimit-reset', String(Math.ceil(window.start + seconds - now)))
    if (window.used <= requests) return next()
    return c.json({ message: 'ThrottlerException: Too Many Requests' }, 429, { 'retry-after': String(seconds) })
  })
  app.route(base, settingsRoutes(project))
  app.route('/v1/branches', branchRoutes(project))
  app.route(base, functionRoutes(edge))
  app.route(base, databaseRoutes(project, server))
  app.notFound((c) =>
    /^\/v1\/projects\/[a-z]{20}/.test(c.req.path) && !c.req.path.startsWith(base)
      ? c.json({ message: 'Your account does not have the necessary privileges to access this endpoint' }, 403)
      : c.json({ message: `Cannot ${c.req.method} ${c.req.path}` }, 404),
  )

  async function handle(request: Request): Promise<Response> {
    const { pathname, search } = new URL(request.url)
    const bytes = request.body && (await request.arrayBuffer())
    const copy = (): Request =>
      new Request(request.url, { method: request.method, headers: request.headers, body: bytes })
    const proceed = async (): Promise<Response> => app.fetch(copy())
    const response = await (management.intercept?.(copy(), proceed) ?? proceed())
    const exchange = {
      method: request.method,
      path: pathname.replace(base, '') + search,
      body: await readBody(copy()).catch(() => undefined),
      status: response.status,
      answer: await readBody(response.clone()).catch(() => undefined),
    }
    if (management.exchanges.push(exchange) > 1000) management.exchanges.shift()
    return response
  }

  const management: Management = {
    ...(await serveOnLoopback(handle)),
    exchanges: [],
    rateLimit: { requests: 120, seconds: 60 },
    intercept: undefined,
    createToken({ without = [] } = {}) {
      const token = `sbp_${randomBytes(20).toString('hex')}`
      const permissions = PERMISSIONS.filter((permission) => !without.includes(permission))
      tokens.set(token, permissions)
      return token
    },
  }
  return management
}

async function readBody(message: Request | Response): Promise<unknown> {
  if (!message.headers.get('content-type')?.startsWith('multipart/')) return message.json()
  const form = await message.formData()
  const file = form.getAll('file').map((part) => (typeof part === 'string' ? part : part.name))
  return { metadata: JSON.parse(String(form.get('metadata'))), file }
}
