import type { Account } from '../account.ts'
import { invalid, missingParam } from '../errors.ts'
import { DESTINATION } from '../events.ts'
import { type Fields, newId, newSecret, type StripeObject, withParams } from '../objects.ts'
import { type Call, type Route, route } from '../route.ts'
import { SNAPSHOT_EVENTS, THIN_EVENTS } from '../surface/event-types.ts'
import { isApiVersion } from '../versions.ts'

const ENDPOINT = 'webhook_endpoint'
const DESTINATIONS = '/v2/core/event_destinations'
const MAX_VERSIONS = 3

function checkRoom(account: Account, version: string | undefined): void {
  const existing = account.all(`${ENDPOINT}|${DESTINATION}`)
  const { endpointLimit } = account.world.settings
  if (existing.length >= endpointLimit) {
    throw invalid(
      `You have reached the maximum of ${endpointLimit} ${account.livemode ? '' : 'test '}webhook endpoints.`,
    )
  }
  if (!version) return
  if (!isApiVersion(version)) throw invalid(`Invalid Stripe API version: ${version}`, 'api_version')
  const versions = new Set([
    version,
    ...existing.flatMap((other) => other.api_version ?? other.snapshot_api_version ?? []),
  ])
  versions.delete(account.world.settings.apiVersion)
  if (versions.size > MAX_VERSIONS) {
    throw invalid(`Endpoints can use at most ${MAX_VERSIONS} API versions besides the default.`, 'api_version')
  }
}

function checkEvents(types: unknown, payload: string): void {
  if (types === undefined) return
  if (!Array.isArray(types) || types.length === 0) throw invalid('Invalid array', 'enabled_events')
  const isKnown = (type: string): boolean =>
    payload === 'thin' ? THIN_EVENTS.has(type) : type === '*' || SNAPSHOT_EVENTS.has(type)
  const index = types.findIndex((type) => !isKnown(type))
  if (index < 0) return
  const param = `enabled_events[${index}]`
  throw invalid(`Invalid ${param}: ${types[index]} is not a ${payload} event type.`, param)
}

function checkUrl(url: string | undefined): void {
  if (url === undefined || (URL.canParse(url) && /^https?:/.test(url))) return
  throw invalid('Invalid URL: it must begin with http:// or https://.', 'url', 'url_invalid')
}

function createEndpoint({ account, params }: Call): Fields {
  checkUrl(params.url)
  checkEvents(params.enabled_events, 'snapshot')
  checkRoom(account, params.api_version)
  const blank = {
    id: newId('we'),
    object: ENDPOINT,
    api_version: null,
    application: params.connect ? 'ca_sandbox' : null,
    created: account.now(),
    description: null,
    enabled_events: [],
    livemode: account.livemode,
    metadata: {},
    status: 'enabled',
    url: '',
  }
  const secret = newSecret('whsec')
  account.world.notes.set(blank.id, { secret, connect: params.connect })
  return { ...account.create(withParams(blank, params)), secret }
}

function updateEndpoint({ account, id, params }: Call): Fields {
  const endpoint = account.need(ENDPOINT, id)
  checkUrl(params.url)
  checkEvents(params.enabled_events, 'snapshot')
  const status = params.disabled === undefined ? endpoint.status : params.disabled ? 'disabled' : 'enabled'
  return account.store(withParams(endpoint, { ...params, status }))
}

/** A destination shows its URL only on request, and its secret only on request at creation. */
function shown({ account, params }: Call, destination: StripeObject, isNew = false): Fields {
  const { url, secret } = account.world.notes.get(destination.id) ?? {}
  const includes = (field: string): boolean => [params.include].flat().includes(`webhook_endpoint.${field}`)
  return {
    ...destination,
    webhook_endpoint: {
      url: includes('url') ? url : null,
      signing_secret: isNew && includes('signing_secret') ? secret : null,
    },
  }
}

function createDestination(call: Call): Fields {
  const { account, params } = call
  const url = params.webhook_endpoint?.url
  if (!url) throw missingParam('webhook_endpoint.url')
  if (!['thin', 'snapshot'].includes(params.event_payload)) throw invalid('Invalid event_payload', 'event_payload')
  if (params.events_from?.some((source: string) => source !== '@self' && source !== '@accounts')) {
    throw invalid('Invalid events_from: must be @self or @accounts.', 'events_from')
  }
  checkUrl(url)
  checkEvents(params.enabled_events, params.event_payload)
  checkRoom(account, params.snapshot_api_version)
  const now = new Date(account.now() * 1000).toISOString()
  const blank = {
    id: newId(account.livemode ? 'ed' : 'ed_test', 40),
    object: DESTINATION,
    created: now,
    description: '',
    enabled_events: [],
    event_payload: '',
    events_from: ['@self'],
    livemode: account.livemode,
    metadata: {},
    name: '',
    snapshot_api_version: null,
    status: 'enabled',
    status_details: null,
    type: 'webhook_endpoint',
    updated: now,
  }
  account.world.notes.set(blank.id, { secret: newSecret('whsec'), url })
  return shown(call, account.create(withParams(blank, params)), true)
}

function updateDestination(call: Call, changes: Fields): Fields {
  const { account, id } = call
  const destination = account.need(DESTINATION, id)
  const url = changes.webhook_endpoint?.url
  checkUrl(url)
  checkEvents(changes.enabled_events, destination.event_payload)
  if (url) account.world.notes.set(id, { ...account.world.notes.get(id), url })
  const updated = new Date(account.now() * 1000).toISOString()
  return shown(call, account.store(withParams(destination, { ...changes, updated })))
}

function listDestinations(call: Call): Fields {
  const { limit = 20, page = 0, include } = call.params
  const all = call.account.all(DESTINATION).reverse()
  const end = Number(page) + limit
  const includes = [include ?? []].flat().map((field, index) => `&include[${index}]=${field}`)
  return {
    data: all.slice(Number(page), end).map((destination) => shown(call, destination)),
    next_page_url: end < all.length ? `${DESTINATIONS}?limit=${limit}&page=${end}${includes.join('')}` : null,
    previous_page_url: null,
  }
}

export const endpointRoutes: Route[] = [
  route(
    'POST /v1/webhook_endpoints',
    ENDPOINT,
    'url! enabled_events! api_version connect description metadata',
    createEndpoint,
  ),
  route(
    'POST /v1/webhook_endpoints/{id}',
    ENDPOINT,
    'url enabled_events description disabled metadata',
    updateEndpoint,
  ),
  route('DELETE /v1/webhook_endpoints/{id}', ENDPOINT, '', ({ account, id }) =>
    account.remove(account.need(ENDPOINT, id)),
  ),

  route(
    `POST ${DESTINATIONS}`,
    DESTINATION,
    'name! type! event_payload! enabled_events! description events_from include metadata snapshot_api_version webhook_endpoint',
    createDestination,
  ),
  route(`GET ${DESTINATIONS}`, DESTINATION, 'include limit page', listDestinations),
  route(`GET ${DESTINATIONS}/{id}`, DESTINATION, 'include', (call) =>
    shown(call, call.account.need(DESTINATION, call.id)),
  ),
  route(
    `POST ${DESTINATIONS}/{id}`,
    DESTINATION,
    'name description enabled_events include metadata webhook_endpoint',
    (call) => updateDestination(call, call.params),
  ),
  route(`POST ${DESTINATIONS}/{id}/enable`, DESTINATION, '', (call) => updateDestination(call, { status: 'enabled' })),
  route(`POST ${DESTINATIONS}/{id}/disable`, DESTINATION, '', (call) =>
    updateDestination(call, { status: 'disabled' }),
  ),
  route(`DELETE ${DESTINATIONS}/{id}`, DESTINATION, '', ({ account, id }) =>
    account.remove(account.need(DESTINATION, id)),
  ),
  route('GET /v2/core/events/{id}', 'event', '', ({ account, id }) => account.need('v2.core.event', id)),
]
