// Stripe's API for programs that hold a token of ours instead of the key.
import { describeError } from '../base/errors.ts'
import { equalInConstantTime } from '../events/signature.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { ourHeaders, paced } from './call.ts'
import { writeThrough } from './through.ts'

const PASSED_ON = ['content-type', 'idempotency-key', 'stripe-account', 'stripe-context', 'stripe-version']
const PASSED_BACK = /^(content-type|request-id|original-request|idempoten.+|retry-after|stripe-.+)$/
const MAX_BODY_BYTES = 1024 * 1024

export function createProxy(mirror: Mirror, token: string): (request: Request) => Promise<Response> {
  return async (request) => {
    const { method } = request
    const { pathname, search } = new URL(request.url)
    if (!equalInConstantTime(token, credentialIn(request))) {
      return refuse(401, "Give the proxy's token where the Stripe key would go.")
    }
    if (!pathname.startsWith('/v1/')) return refuse(404, 'Only paths that begin with /v1/ are passed to Stripe.')
    if (!['GET', 'POST', 'DELETE'].includes(method)) return refuse(405, 'The method must be GET, POST or DELETE.')
    const body = method === 'GET' ? '' : await readBody(request)
    if (body === undefined) return refuse(413, `A request may have at most ${MAX_BODY_BYTES} bytes.`)

    const headers = ourHeaders(mirror)
    for (const [name, value] of request.headers) if (PASSED_ON.includes(name)) headers.set(name, value)
    // The caller's signal is left out: a write that has left must reach the mirror even if the caller has gone.
    const call = { method, url: new URL(mirror.api.url + pathname + search), headers, body: body || undefined }
    try {
      const reply = await paced(mirror, call, (call) => writeThrough(mirror, call))
      const passed = [...reply.headers].filter(([name]) => PASSED_BACK.test(name))
      return new Response(reply.text || null, { status: reply.status, headers: passed })
    } catch (error) {
      return refuse(502, `Stripe did not answer (${describeError(error)}). Retry with the same Idempotency-Key.`)
    }
  }
}

/** As on Stripe, it is a bearer token or the user name of basic authentication. */
function credentialIn({ headers }: Request): string {
  const [scheme = '', value = ''] = headers.get('authorization')?.split(' ') ?? []
  if (scheme.toLowerCase() !== 'basic') return value
  try {
    return atob(value).replace(/:$/, '')
  } catch {
    return ''
  }
}

async function readBody({ body }: Request): Promise<string | undefined> {
  const reader = body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  for (let size = 0; size <= MAX_BODY_BYTES; ) {
    const chunk = (await reader?.read())?.value
    if (!chunk) return new Blob(chunks).text()
    chunks.push(chunk)
    size += chunk.length
  }
  return undefined
}

/** In Stripe's format, which every SDK knows how to raise. */
function refuse(status: number, message: string): Response {
  const type = status >= 500 ? 'api_error' : 'invalid_request_error'
  return Response.json({ error: { type, message: `stripe-mirror: ${message}` } }, { status })
}
