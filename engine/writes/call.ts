// A call that is made on the user's behalf. Unlike a read of our own, its answer is kept as it came, refusal or not.

import { VERSION } from '../base/version.ts'
import type { StripeObject } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { endpointOf, heedLimit } from '../stripe/api.ts'
import { isRecord, parseClean } from '../stripe/sanitize.ts'
import { answerSpan, type Span } from '../stripe/span.ts'

export interface Call {
  method: string
  url: URL
  headers: Headers
  body?: RequestInit['body']
  signal?: AbortSignal | null
}

export interface Reply {
  status: number
  headers: Headers
  text: string
  span: Span
}

export interface CallOptions {
  method: string
  path: string
  params?: object
  /** The account to act as. */
  account?: string
  idempotencyKey: string
}

/** As long as Stripe's own SDK waits. */
const TIMEOUT_MS = 80_000

export function ourHeaders({ api }: Mirror): Headers {
  return new Headers({
    authorization: `Bearer ${api.key}`,
    'stripe-version': api.version,
    'user-agent': `stripe-mirror/${VERSION}`,
  })
}

export function toCall(mirror: Mirror, { method, path, params = {}, account, idempotencyKey }: CallOptions): Call {
  const url = new URL(mirror.api.url + path)
  const headers = ourHeaders(mirror)
  if (account && account !== mirror.accountId) headers.set('stripe-account', account)
  if (method !== 'GET') headers.set('idempotency-key', idempotencyKey)
  const form = String(new URLSearchParams(formFields(params)))
  if (method !== 'POST') {
    url.search = form
    return { method, url, headers }
  }
  const isV2 = path.startsWith('/v2/')
  headers.set('content-type', isV2 ? 'application/json' : 'application/x-www-form-urlencoded')
  return { method, url, headers, body: isV2 ? JSON.stringify(params) : form }
}

/** Stripe's notation, `items[0][price]`. An empty value unsets a field. */
function formFields(value: unknown, name = ''): [string, string][] {
  if (value === undefined) return []
  if (value === null || (Array.isArray(value) && value.length === 0)) return [[name, '']]
  if (value instanceof Date) return [[name, String(Math.floor(value.getTime() / 1000))]]
  if (typeof value !== 'object' || !isPlain(value)) return [[name, String(value)]]
  return Object.entries(value).flatMap(([key, field]) => formFields(field, name ? `${name}[${key}]` : key))
}

/** Anything else, such as the SDK's `Decimal`, is sent as its text. */
function isPlain(value: object): boolean {
  return Array.isArray(value) || value.toString === Object.prototype.toString || typeof value.toString !== 'function'
}

/** Rejects if no whole answer comes, and then nobody knows whether the call took effect. */
export async function exchange({ url, method, headers, body, signal }: Call): Promise<Reply> {
  const limit = new AbortController()
  const abort = (): void => limit.abort(signal?.reason ?? new Error(`No answer within ${TIMEOUT_MS / 1000} s`))
  const timer = setTimeout(abort, TIMEOUT_MS)
  signal?.addEventListener('abort', abort)
  try {
    signal?.throwIfAborted()
    const sentAt = performance.now()
    const response = await fetch(url, { method, headers, body, redirect: 'manual', signal: limit.signal })
    const text = await response.text()
    const span = answerSpan(response.headers.get('date'), performance.now() - sentAt)
    return { status: response.status, headers: response.headers, text, span }
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** Sends within the account's shared budget. That is kept in Postgres, whose outage must not stop a payment. */
export async function paced({ api }: Mirror, call: Call, send: (call: Call) => Promise<Reply>): Promise<Reply> {
  const endpoint = endpointOf(`${call.method} ${pathOf(call)}`)
  await api.pacer?.wait(endpoint, call.signal ?? undefined).catch(() => {})
  const reply = await send(call)
  api.usage.requests += 2
  api.usage.bytes += reply.text.length
  if (reply.status !== 200) await heedLimit(api.pacer, endpoint, reply, objectIn(reply)).catch(() => {})
  return reply
}

/** Without any prefix that the API's address has. */
export function pathOf({ url }: Call): string {
  return url.pathname.replace(/^.*?(?=\/v[12]\/)/, '')
}

/** The answer as it may be stored, or nothing if it is not Stripe's. */
export function objectIn({ text }: Reply): StripeObject | undefined {
  try {
    const value = parseClean(text)
    return isRecord(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** Whether the same call, with the same idempotency key, could get another answer. */
export function mayChange({ status, headers }: Reply): boolean {
  const advice = headers.get('stripe-should-retry')
  if (advice) return advice === 'true'
  return !headers.has('idempotent-replayed') && (status === 409 || status === 429 || status >= 500)
}

export interface Refusal {
  message: string
  /** Absent if Stripe gave no answer. */
  status?: number
  type?: string
  code?: string
  param?: string
}

export function refusalIn(reply: Reply): Refusal {
  const { error } = objectIn(reply) ?? {}
  return { message: `The answer was HTTP ${reply.status}.`, ...(isRecord(error) && error), status: reply.status }
}
