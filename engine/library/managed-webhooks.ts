import type Stripe from 'stripe'
import * as v from 'valibot'
import { MirrorError } from '../base/errors.ts'
import { ensureEndpoints, type ManagedEndpoint, managedEndpoints, storeEndpoint } from '../events/endpoints.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { endpointApi } from '../stripe/endpoint-api.ts'
import { check, checkText, flag, names, text } from './validate.ts'

/** A row of `_managed_webhooks`, with its signing secret. */
export type ManagedWebhook = ManagedEndpoint

export interface ManagedWebhookParams {
  /** Default: every type that concerns the mirrored objects. */
  enabled_events?: readonly string[]
  description?: string
  metadata?: Stripe.MetadataParam
}

export interface ManagedWebhookUpdate extends ManagedWebhookParams {
  url?: string
  disabled?: boolean
}

const PARAMS = {
  enabled_events: v.pipe(names, v.nonEmpty('must name at least one event type')),
  description: text,
  metadata: v.record(v.string(), v.pipe(v.unknown(), v.transform(String)), 'must be an object'),
}

/** Answers the endpoint for the account's own events. With `connect`, a second one is kept beside it. */
export async function ensureWebhook(
  mirror: Mirror,
  url: string,
  params: ManagedWebhookParams,
  showSecret: 'always' | 'when new',
): Promise<Stripe.WebhookEndpoint> {
  const { enabled_events: events, ...rest } = check(PARAMS, params)
  // One URL leads to one database, so an endpoint that outlived a reset of it is still known as ours.
  const installId = `library:${mirror.db.schema}`
  const [ours] = await ensureEndpoints(mirror, { url: checkUrl(url), installId, events, ...rest })
  if (!ours) throw new MirrorError('invalid_option', 'Stripe has no events for the chosen objects. Choose others.')
  const { kind, isNew, secret, ...endpoint } = ours
  return { ...endpoint, ...((isNew || showSecret === 'always') && { secret }) } as Stripe.WebhookEndpoint
}

export async function findWebhook(mirror: Mirror, by: 'id' | 'url', value: string): Promise<ManagedWebhook | null> {
  const found = (await managedEndpoints(mirror)).filter((endpoint) => endpoint[by] === value)
  return found.find(({ kind }) => kind === 'account') ?? found[0] ?? null
}

export async function updateWebhook(
  mirror: Mirror,
  id: string,
  params: ManagedWebhookUpdate,
): Promise<Stripe.WebhookEndpoint> {
  const { metadata = {}, ...fields } = check({ ...PARAMS, url: text, disabled: flag }, params)
  const stored = await findWebhook(mirror, 'id', id)
  if (!stored) throw new MirrorError('invalid_option', `${id} is not a managed webhook. See listManagedWebhooks().`)
  const query = {
    ...fields,
    ...Object.fromEntries(Object.entries(metadata).map(([key, to]) => [`metadata[${key}]`, to])),
  }
  const path = `/v1/webhook_endpoints/${stored.id}`
  const { body } = await mirror.api.send<Stripe.WebhookEndpoint>({ method: 'POST', path, query })
  await mirror.db.query('update :schema._managed_webhooks set url = $2 where id = $1', [id, body.url])
  await storeEndpoint(mirror, { ...stored, ...body, secret: stored.secret })
  return body
}

/** An endpoint that is not in our table is someone else's, and stays. */
export async function deleteWebhook(mirror: Mirror, id: string): Promise<boolean> {
  const stored = await findWebhook(mirror, 'id', id)
  if (!stored) return false
  await endpointApi(mirror.api, stored.kind).remove(id)
  await mirror.db.query('delete from :schema._managed_webhooks where id = $1', [id])
  return true
}

function checkUrl(url: unknown): string {
  const given = checkText('url', url)
  if (/^https?:\/\/[^/\s]+/.test(given)) return given
  throw new MirrorError('invalid_option', 'url must be a whole URL, such as https://example.com/stripe-webhooks.')
}
