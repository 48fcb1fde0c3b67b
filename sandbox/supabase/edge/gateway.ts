import { setTimeout as sleep } from 'node:timers/promises'
import { bearerToken } from '../auth/tokens.ts'
import type { Project } from '../project.ts'
import type { Ending } from './isolate.ts'
import type { EdgeRuntime } from './runtime.ts'

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']
const HOP_HEADERS = ['host', 'connection', 'keep-alive', 'expect', 'transfer-encoding', 'content-length', 'upgrade']
const JWT_REFUSALS = {
  malformed: 'UNAUTHORIZED_INVALID_JWT_FORMAT',
  secret: 'UNAUTHORIZED_LEGACY_JWT',
  expired: 'UNAUTHORIZED_LEGACY_JWT',
  key: 'UNAUTHORIZED_ASYMMETRIC_JWT',
  algorithm: 'UNAUTHORIZED_UNSUPPORTED_TOKEN_ALGORITHM',
}

/** Answers a request for a function, under `/functions/v1/`. */
export async function callFunction(project: Project, edge: EdgeRuntime, request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url)
  const [, path, slug = ''] = /^\/functions\/v1(\/([^/]+).*)$/.exec(pathname) ?? []
  const body = request.body && (await request.arrayBuffer())
  const deployed = edge.functions.get(slug)
  if (!deployed) return platformError(404, 'NOT_FOUND', 'Requested function was not found')
  if (!METHODS.includes(request.method)) return new Response(null, { status: 405 })
  if (request.method !== 'OPTIONS') {
    const refusal = deployed.verifyJwt && refuseJwt(project, request.headers)
    if (refusal) return refusal
    edge.invocations[slug] = (edge.invocations[slug] ?? 0) + 1
  }

  const headers = new Headers(request.headers)
  for (const name of HOP_HEADERS) headers.delete(name)
  headers.set('accept-encoding', 'identity')
  const isolate = edge.isolateFor(deployed)
  const answer = isolate.fetch(`${path}${search}`, { method: request.method, headers, body, redirect: 'manual' })
  if (edge.options.isolates === 'fresh') isolate.retire()
  try {
    return rewrite(request, await answer)
  } catch {
    return failure(await Promise.race([isolate.ended, sleep(1000, undefined, { ref: false })]))
  }
}

/** The check is no access control: the project's public keys pass it. */
function refuseJwt({ keys, tokens }: Project, headers: Headers): Response | undefined {
  const token = bearerToken(headers)
  if ([token, headers.get('apikey')].some((key) => key === keys.publishable || key === keys.secret)) return undefined
  if (!token) return platformError(401, 'UNAUTHORIZED_NO_AUTH_HEADER', 'Missing authorization header')
  const verdict = tokens.verify(token)
  return 'refused' in verdict ? platformError(401, JWT_REFUSALS[verdict.refused], 'Invalid JWT') : undefined
}

function rewrite(request: Request, response: Response): Response {
  for (const name of HOP_HEADERS) response.headers.delete(name)
  response.headers.set('x-sb-edge-region', 'us-east-1')
  if (request.method === 'GET' && response.headers.get('content-type')?.startsWith('text/html')) {
    response.headers.set('content-type', 'text/plain')
    response.headers.set('content-security-policy', "default-src 'none'; sandbox")
  }
  return response
}

function failure(ending: Ending | undefined): Response {
  if (ending === 'boot error') return platformError(503, 'BOOT_ERROR', 'Function failed to start (please check logs)')
  if (ending === 'wall clock') return platformError(504, 'IDLE_TIMEOUT', 'Request idle timeout limit reached')
  if (ending === 'cpu') return platformError(546, 'WORKER_RESOURCE_LIMIT', 'Function ran out of compute resources')
  return platformError(500, 'WORKER_ERROR', 'Function exited due to an error (please check logs)')
}

function platformError(status: number, code: string, message: string): Response {
  return Response.json({ code, message }, { status, headers: { 'sb-error-code': code } })
}
