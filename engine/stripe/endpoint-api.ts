// Snapshot events go to v1 webhook endpoints and thin events to v2 event destinations. This gives both one shape.
import type { StripeList, StripeObject } from '../catalog/types.ts'
import type { StripeApi } from './api.ts'
import { isMissing } from './errors.ts'
import { idIn } from './sanitize.ts'

export type EndpointKind = 'account' | 'connect' | 'thin'

export interface Endpoint {
  id: string
  object: string
  url: string
  enabled_events: string[]
  status: string
  api_version?: string | null
  /** Only a thin destination has it. */
  events_from?: string[] | null
  created: number
  description?: string | null
  livemode?: boolean
  metadata?: Record<string, string>
}

interface NewEndpoint {
  url: string
  installId: string
  events: string[]
  connect: boolean
  description?: string
  metadata?: Record<string, string>
}

export interface EndpointApi {
  list(): Promise<Endpoint[]>
  retrieve(id: string): Promise<Endpoint>
  create(endpoint: NewEndpoint): Promise<Endpoint & { secret: string }>
  /** Sets the event types, and enables it. */
  update(endpoint: Endpoint, events: string[]): Promise<Endpoint>
  remove(id: string): Promise<void>
}

const MANAGED_BY = 'stripe-mirror'
const DESCRIPTION = 'Keeps a copy of this account in Postgres (stripe-mirror)'

export function isOurs({ metadata }: Endpoint, installId: string, kind?: EndpointKind): boolean {
  return metadata?.managed_by === MANAGED_BY && metadata.install === installId && (!kind || metadata.kind === kind)
}

export function endpointApi(api: StripeApi, kind: EndpointKind): EndpointApi {
  const base = kind === 'thin' ? '/v2/core/event_destinations' : '/v1/webhook_endpoints'
  const tagged = ({ metadata, installId }: NewEndpoint): Record<string, string> => ({
    ...metadata,
    managed_by: MANAGED_BY,
    install: installId,
    kind,
  })
  const remove = async (id: string): Promise<void> => {
    await api.send({ method: 'DELETE', path: `${base}/${id}` }).catch((error) => {
      if (!isMissing(error)) throw error
    })
  }
  return { remove, ...(kind === 'thin' ? destinations(api, base, tagged) : webhookEndpoints(api, base, tagged, kind)) }
}

type Tagger = (endpoint: NewEndpoint) => Record<string, string>

function webhookEndpoints(
  api: StripeApi,
  base: string,
  tagged: Tagger,
  kind: EndpointKind,
): Omit<EndpointApi, 'remove'> {
  return {
    // An account can have far fewer than a page of them.
    list: async () => (await api.send<{ data: Endpoint[] }>({ path: base, query: { limit: 100 } })).body.data,
    retrieve: async (id) => (await api.send<Endpoint>({ path: `${base}/${id}` })).body,
    async create(wanted) {
      const metadata = Object.entries(tagged(wanted)).map(([name, value]) => [`metadata[${name}]`, value])
      const query = {
        url: wanted.url,
        enabled_events: wanted.events,
        api_version: api.version,
        connect: kind === 'connect' || undefined,
        description: wanted.description ?? DESCRIPTION,
        ...Object.fromEntries(metadata),
      }
      return (await api.send<Endpoint & { secret: string }>({ method: 'POST', path: base, query })).body
    },
    async update({ id }, events) {
      const query = { enabled_events: events, disabled: false }
      return (await api.send<Endpoint>({ method: 'POST', path: `${base}/${id}`, query })).body
    },
  }
}

function destinations(api: StripeApi, base: string, tagged: Tagger): Omit<EndpointApi, 'remove'> {
  const include = ['webhook_endpoint.url']
  const post = async (path: string, json: object): Promise<StripeObject> =>
    (await api.send({ method: 'POST', path, json, withSecrets: true })).body
  const toEndpoint = ({ webhook_endpoint, created, ...rest }: StripeObject): Endpoint & { secret: string } => {
    const { url, signing_secret: secret } = (webhook_endpoint ?? {}) as Record<string, string>
    const endpoint = {
      ...rest,
      url,
      created: Math.floor(Date.parse(String(created)) / 1000),
      ...(secret && { secret }),
    }
    return endpoint as Endpoint & { secret: string }
  }
  return {
    async list() {
      const { body } = await api.send<StripeList>({ path: base, query: { limit: 100, include } })
      return body.data
        .filter((destination) => idIn(destination) && destination.event_payload === 'thin')
        .map(toEndpoint)
    },
    retrieve: async (id) => toEndpoint((await api.send({ path: `${base}/${id}`, query: { include } })).body),
    async create(wanted) {
      const destination = await post(base, {
        name: MANAGED_BY,
        description: wanted.description ?? DESCRIPTION,
        type: 'webhook_endpoint',
        event_payload: 'thin',
        events_from: wanted.connect ? ['@self', '@accounts'] : ['@self'],
        enabled_events: wanted.events,
        metadata: tagged(wanted),
        webhook_endpoint: { url: wanted.url },
        include: [...include, 'webhook_endpoint.signing_secret'],
      })
      return toEndpoint(destination)
    },
    async update({ id, status }, events) {
      if (status !== 'enabled') await post(`${base}/${id}/enable`, {})
      return toEndpoint(await post(`${base}/${id}`, { enabled_events: events, include }))
    },
  }
}
