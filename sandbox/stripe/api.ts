import { isDeepStrictEqual } from 'node:util'
import type { Account } from './account.ts'
import { ApiError, invalid } from './errors.ts'
import { parseExpansion } from './expansion.ts'
import type { ApiRequest } from './faults.ts'
import { checkPermission, type Key } from './keys.ts'
import { RateLimiter } from './limits.ts'
import { DAY, type Fields, newId, nulls, type StripeObject } from './objects.ts'
import { render } from './render.ts'
import { findRoute } from './resources/index.ts'
import { checkParams, type Match } from './route.ts'
import { REFERENCES } from './surface/traits.ts'
import { fromVersion, inVersion, isApiVersion } from './versions.ts'
import type { World } from './world.ts'

export interface Answer {
  status: number
  headers: Record<string, string>
  body: string
  /** How many objects it lists, for latency. */
  objects?: number
}

export function errorAnswer(error: unknown): Answer {
  const refusal = error instanceof ApiError ? error : new ApiError(500, `The sandbox failed: ${error}`)
  return { status: refusal.status, headers: refusal.headers, body: JSON.stringify(refusal.body) }
}

export function bearer(request: ApiRequest): string | undefined {
  const [scheme, credentials = ''] = request.headers.authorization?.split(' ') ?? []
  if (scheme === 'Basic') return Buffer.from(credentials, 'base64').toString().split(':')[0]
  return scheme === 'Bearer' ? credentials : undefined
}

export function needRoute(method: string, path: string): Match {
  const match = findRoute(method, path)
  if (!match) throw new ApiError(404, `Unrecognized request URL (${method}: ${path}).`)
  return match
}

/** Validates a call, carries it out and renders its result. */
export function perform(account: Account, { route, ids }: Match, params: Fields, key?: Key): Fields | string {
  checkParams(route, params)
  const expand = parseExpansion(route.type, params.expand, route.isList ?? false)
  for (const field of expand.keys()) {
    const type = REFERENCES.get(route.type)?.get(field)
    if (key && type && type !== '*' && type !== 'discount') checkPermission(key, 'read', type)
  }
  const [id = '', childId = ''] = ids
  const holder = (objectId = ''): Account => (objectId.startsWith('upcoming_in_') ? account.previews : account)
  const result = route.handle({ account: holder(id), params, id, childId })
  if (typeof result === 'string') return result
  const present = (object: StripeObject): StripeObject => render(holder(object.id), object, { expand })
  return route.isList ? { ...result, data: result.data.map(present) } : present(result as StripeObject)
}

function checkAvailable({ world, livemode }: Account, { method, path }: ApiRequest): void {
  const product = path.split('/')[2] ?? ''
  if (product === 'test_helpers' && livemode) throw invalid('This endpoint is only available in testmode.')
  const noSigma = path.startsWith('/v1/sigma/query_runs') && !world.settings.sigma
  if (!noSigma && !world.settings.switchedOff.includes(product)) return
  if (product === 'treasury') {
    throw invalid(`Unrecognized request URL (${method}: ${path}). Hint: Have you onboarded to Treasury?`)
  }
  if (product === 'forwarding') {
    throw invalid(
      `Your account is not authorized to send Forwarding requests in ${livemode ? 'livemode' : 'testmode'}.`,
    )
  }
  const name = product.charAt(0).toUpperCase() + product.slice(1)
  throw invalid(`Your account is not set up to use ${name}. Please visit the Dashboard to get started.`)
}

function noAccess(account: string | undefined): ApiError {
  return new ApiError(
    403,
    `The provided key does not have access to account '${account}' (or that account does not exist). Application access may have been revoked.`,
    { code: 'account_invalid' },
  )
}

/** The API behind the HTTP server: keys, limits, idempotency, then the route. */
export class Api {
  readonly #world: World
  readonly #limiter = new RateLimiter()
  readonly #replays = new Map<string, { request: Fields; answer: Answer; expiresAt: number }>()

  constructor(world: World) {
    this.#world = world
  }

  answer(request: ApiRequest): Answer {
    try {
      const key = this.#world.keys.need(bearer(request))
      const account = this.#actingAccount(key, request)
      if (!key.backstage) this.#limiter.admit(account, request.endpoint)
      checkAvailable(account, request)
      const match = needRoute(request.method, request.path)
      checkPermission(key, request.method === 'GET' ? 'read' : 'write', match.route.type, match.route.parentType)
      return this.#once(account, request, () => this.#carryOut(account, match, request, key))
    } catch (error) {
      return errorAnswer(error)
    }
  }

  #actingAccount({ account }: Key, { headers, path }: ApiRequest): Account {
    const id = headers['stripe-account'] ?? headers['stripe-context']
    const acting = !id || id === account.id ? account : this.#world.connectedAccount(account, id)
    if (!acting) throw noAccess(id)
    const named = /^\/v1\/accounts\/([^/]+)/.exec(path)?.[1]
    if (named && named !== acting.id && !acting.find('account', named)) throw noAccess(named)
    return acting
  }

  #carryOut(account: Account, match: Match, { headers, params }: ApiRequest, key: Key): Answer {
    const version = headers['stripe-version'] ?? this.#world.settings.apiVersion
    if (!isApiVersion(version)) throw invalid(`Invalid Stripe API version: ${version}`)
    const id = newId('req', 14)
    this.#world.request = { id, idempotency_key: headers['idempotency-key'] ?? null }
    try {
      const result = perform(account, match, fromVersion(params, version), key)
      if (typeof result === 'string') return { status: 200, headers: { 'content-type': 'text/csv' }, body: result }
      const body = JSON.stringify(inVersion(result, version))
      const objects = match.route.isList ? result.data.length : 1
      return { status: 200, headers: { 'request-id': id, 'stripe-version': version }, body, objects }
    } catch (error) {
      // A declined payment is an outcome, to be replayed. A request that fails validation never began.
      if (error instanceof ApiError && error.status === 402) return errorAnswer(error)
      throw error
    } finally {
      this.#world.request = nulls('id idempotency_key')
    }
  }

  #once(account: Account, { method, path, params, headers }: ApiRequest, carryOut: () => Answer): Answer {
    const key = headers['idempotency-key']
    if (!key || method !== 'POST') return carryOut()
    if (key.length > 255) throw invalid('An idempotency key can have at most 255 characters.')
    const name = `${account.id}/${account.livemode}/${key}`
    const request = { path, params }
    const earlier = this.#replays.get(name)
    if (!earlier || earlier.expiresAt <= account.now()) {
      const answer = carryOut()
      this.#replays.set(name, { request, answer, expiresAt: account.now() + DAY })
      return answer
    }
    if (!isDeepStrictEqual(earlier.request, request)) {
      const message = `Keys for idempotent requests can only be used with the same parameters they were first used with. Try using a key other than '${key}'.`
      throw new ApiError(400, message, { type: 'idempotency_error' })
    }
    return { ...earlier.answer, headers: { ...earlier.answer.headers, 'idempotent-replayed': 'true' } }
  }
}
