// Reads go through here and not through the SDK, which rewrites decimals and would hide the answer's timing.

import { describeError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import { VERSION } from '../base/version.ts'
import { API_VERSION } from '../catalog/events.generated.ts'
import type { StripeObject } from '../catalog/types.ts'
import { NO_ANSWER, StripeApiError } from './errors.ts'
import { isRecord, parseClean } from './sanitize.ts'
import { answerSpan, type Span } from './span.ts'
import { type Exchange, type Reply, type Sending, transport } from './transport.ts'

export type Query = Record<string, string | number | boolean | readonly string[] | undefined>

export interface ApiRequest {
  method?: 'GET' | 'POST' | 'DELETE'
  /** It may have a query of its own. */
  path: string
  /** Sent in the body of a POST. */
  query?: Query
  /** The body of a v2 request. */
  json?: object
  /** A connected account to act as. */
  account?: string
  idempotencyKey?: string
  /** Leaves secrets in the answer, for a caller that will not mirror it. */
  withSecrets?: boolean
  /** Answers the body as bytes. `parse` finishes the job. */
  unparsed?: boolean
  /** It is one of a pass's many, and gives way to other requests. */
  bulk?: boolean
  signal?: AbortSignal
}

export interface Answer<Body = StripeObject> {
  body: Body
  span: Span
  headers: Reply['headers']
}

/** Keeps requests within a rate. `endpoint` names a group of paths that share one of Stripe's limits. */
export interface Pacer {
  wait(endpoint: string, signal?: AbortSignal, bulk?: boolean): Promise<void>
  /** Called on a 429. Without an endpoint, the whole account is over its limit. */
  slowDown(endpoint: string | undefined): Promise<void>
}

/** The wait between attempts. It doubles each time, and up to `jitterMs` is added at random. */
export interface Backoff {
  firstMs?: number
  mostMs?: number
  jitterMs?: number
}

export interface ApiOptions {
  key: string
  url?: string
  version?: string
  pacer?: Pacer
  /** Attempts after the first, within one request. Tasks are retried beyond these. */
  retries?: number
  backoff?: Backoff
}

export interface StripeApi {
  key: string
  url: string
  version: string
  pacer: Pacer | undefined
  /** What has been received so far. */
  usage: { requests: number; bytes: number; parsedBytes: number }
  send<Body = StripeObject>(request: ApiRequest): Promise<Answer<Body>>
  /** Answers nothing for a body that is not a JSON object. */
  parse(bytes: Uint8Array, withSecrets?: boolean): StripeObject | undefined
}

const TIMEOUT_MS = 25_000

export function createApi(options: ApiOptions): StripeApi {
  const { key, version = API_VERSION, pacer, retries = 2 } = options
  const url = (options.url ?? 'https://api.stripe.com').replace(/\/+$/, '')
  const usage = { requests: 0, bytes: 0, parsedBytes: 0 }
  const headers = {
    authorization: `Bearer ${key}`,
    'stripe-version': version,
    'user-agent': `stripe-mirror/${VERSION}`,
  }

  async function send<Body>(request: ApiRequest): Promise<Answer<Body>> {
    const [path, init] = encode(request, headers)
    const name = `${init.method} ${path.split('?')[0]}`
    const endpoint = endpointOf(name)
    for (let attempt = 0; ; attempt++) {
      await pacer?.wait(endpoint, request.signal, request.bulk)
      request.signal?.throwIfAborted()
      const sentAt = performance.now()
      const reply = await exchange(url + path, init, request.signal)
      const span = answerSpan(reply.headers.get('date'), performance.now() - sentAt)
      usage.requests++
      usage.bytes += reply.bytes.length

      if (reply.status === 200 && request.unparsed) return { body: reply.bytes as Body, span, headers: reply.headers }
      const body = parse(reply.bytes, request.withSecrets)
      if (reply.status === 200 && body) return { body: body as Body, span, headers: reply.headers }

      await heedLimit(pacer, endpoint, reply, body)
      // Three such waits would outlast a worker function, and the page would be asked for again without end.
      const isSlowPage = request.unparsed && reply.failure?.includes(NO_ANSWER)
      if (attempt >= retries || isSlowPage || !isWorthRetrying(reply)) throw refusal(url, name, reply, body, span)
      await sleep(delayAfter(attempt, options.backoff), request.signal)
    }
  }

  function parse(bytes: Uint8Array, withSecrets = false): StripeObject | undefined {
    usage.parsedBytes += bytes.length
    try {
      const value: unknown = (withSecrets ? JSON.parse : parseClean)(new TextDecoder().decode(bytes))
      return isRecord(value) ? value : undefined
    } catch {
      return undefined
    }
  }

  return { key, url, version, pacer, usage, send, parse }
}

/** Fills `{id}` and `{parent}`. */
export function fillPath(template: string, values: { id?: string; parent?: string }): string {
  return template.replace(/\{(id|parent)\}/g, (_, name: 'id' | 'parent') => encodeURIComponent(values[name] ?? ''))
}

/** Groups `GET /v1/customers/cus_1` with its like. It may join endpoints that Stripe counts apart, which is safe. */
export function endpointOf(request: string): string {
  const segments = request.split('/')
  return `${segments.slice(0, 3).join('/')} ${segments.length}`
}

/** Slows every process down if the answer is a limiter's. A 429 for a locked object is not. */
export async function heedLimit(
  pacer: Pacer | undefined,
  endpoint: string,
  { status, headers }: Pick<Reply, 'status' | 'headers'>,
  body: StripeObject | undefined,
): Promise<void> {
  const reason = headers.get('stripe-rate-limited-reason')
  const code = isRecord(body?.error) ? body.error.code : undefined
  if (!reason && code !== 'rate_limit' && (status !== 429 || code === 'lock_timeout')) return
  await pacer?.slowDown(!reason || reason.startsWith('global') ? undefined : endpoint)
}

/** With status 0, no answer came. */
type Attempt = Reply & { failure?: string }

function encode(request: ApiRequest, common: Record<string, string>): [path: string, init: Sending] {
  const { method = 'GET', query = {}, json, account } = request
  const [path = '', given] = request.path.split('?')
  const params = new URLSearchParams(given)
  for (const [name, value] of Object.entries(query)) {
    if (typeof value === 'object') for (const [index, item] of value.entries()) params.set(`${name}[${index}]`, item)
    else if (value !== undefined) params.set(name, String(value))
  }
  const headers = { ...common, ...(account && { 'stripe-account': account }) }
  if (method !== 'POST') return [params.size > 0 ? `${path}?${params}` : path, { method, headers }]
  const posting = {
    ...headers,
    'content-type': json ? 'application/json' : 'application/x-www-form-urlencoded',
    'idempotency-key': request.idempotencyKey ?? crypto.randomUUID(),
  }
  return [path, { method, headers: posting, body: json ? JSON.stringify(json) : String(params) }]
}

async function exchange(url: string, init: Sending, signal: AbortSignal | undefined): Promise<Attempt> {
  let sent: Exchange | undefined
  let cancelled: Error | undefined
  const cancel = (): void => {
    cancelled = new Error(`${NO_ANSWER} ${TIMEOUT_MS / 1000} s`)
    sent?.cancel(cancelled)
  }
  const timer = setTimeout(cancel, TIMEOUT_MS)
  signal?.addEventListener('abort', cancel)
  try {
    sent = transport(url, init)
    return await sent.reply
  } catch (error) {
    signal?.throwIfAborted()
    return {
      status: 0,
      headers: { get: () => null },
      bytes: new Uint8Array(),
      failure: describeError(cancelled ?? error),
    }
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', cancel)
  }
}

function delayAfter(attempt: number, { firstMs = 100, mostMs = 60_000, jitterMs }: Backoff = {}): number {
  const delay = firstMs * 2 ** attempt
  return Math.min(mostMs, delay + Math.random() * (jitterMs ?? 2 * delay))
}

function isWorthRetrying({ status, headers }: Reply): boolean {
  const advice = headers.get('stripe-should-retry')
  return advice ? advice === 'true' : [0, 200, 409, 429].includes(status) || status >= 500
}

function refusal(
  url: string,
  name: string,
  reply: Attempt,
  body: StripeObject | undefined,
  span: Span,
): StripeApiError {
  const { message, code, param } = (isRecord(body?.error) ? body.error : {}) as Record<string, string | undefined>
  const status = code === 'rate_limit' ? 429 : reply.status
  if (message) return new StripeApiError(name, { status, message, stripeCode: code, param, span })
  const found = reply.failure ? `cannot be reached at ${url} (${reply.failure})` : `is not what answered at ${url}`
  const advice = `Stripe ${found}: check the network, any proxy, and --stripe-api-url if you set it.`
  return new StripeApiError(name, { status, message: advice, stripeCode: code, param, span })
}
