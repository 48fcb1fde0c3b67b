// The webhook endpoints that we manage. One that does not carry our tag and install id is never touched.

import { sleep } from '../base/time.ts'
import { ACCESS_EVENTS, snapshotEventsFor, thinEventsFor } from '../catalog/event-types.ts'
import type { StripeObject } from '../catalog/types.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import type { TaskKind } from '../queue/task.ts'
import type { StripeApi } from '../stripe/api.ts'
import { type Endpoint, type EndpointKind, endpointApi, isOurs } from '../stripe/endpoint-api.ts'
import { explainNoRoom } from '../stripe/endpoint-room.ts'
import { isMissing, isRejected, unavailability } from '../stripe/errors.ts'
import { withAskedEvents } from './patterns.ts'

export interface ManagedEndpoint extends Endpoint {
  kind: EndpointKind
  secret: string
}

export interface EndpointOptions {
  url: string
  /** Tells this install's endpoints from those of another on the same Stripe account. */
  installId: string
  /** Replaces the event types that follow from the settings. */
  events?: string[]
  description?: string
  metadata?: Record<string, string>
}

/** The event types that an endpoint needs under the mirror's settings. None means that it is not needed. */
export async function wantedEvents(mirror: Mirror, kind: EndpointKind): Promise<string[]> {
  const { connect, draftInvoices, thinEvents } = mirror.settings
  const types = mirroredTypes(mirror)
  if (kind === 'thin') return thinEvents ? thinEventsFor(types) : []
  // Unanswered, as on a paused project, `invoice.created` holds up the merchant's billing for three days.
  const events = snapshotEventsFor(types).filter((type) => draftInvoices || type !== 'invoice.created')
  if (kind === 'account') return withAskedEvents(mirror, events)
  return connect ? withAskedEvents(mirror, [...events, ...ACCESS_EVENTS].sort()) : []
}

/**
 * Creates, repairs or removes endpoints until they match the settings. Callers may race, and may have been killed at any
 * point before. Answers each endpoint, and whether this call created it.
 */
export function ensureEndpoints(
  mirror: Mirror,
  options: EndpointOptions,
): Promise<(ManagedEndpoint & { isNew: boolean })[]> {
  return exclusively(mirror, async () => {
    const stored = (await managedEndpoints(mirror)).filter(({ url }) => url === options.url)
    const result = []
    try {
      for (const kind of ['account', 'connect', 'thin'] as const) {
        const wanted = await wantedEvents(mirror, kind)
        const events = kind === 'account' && options.events ? await withAskedEvents(mirror, options.events) : wanted
        const endpoint = await ensureEndpoint(
          mirror,
          kind,
          events,
          options,
          stored.find((row) => row.kind === kind),
        )
        if (endpoint) result.push(endpoint)
      }
    } catch (error) {
      // Stripe will not have them all, so those that this call has added must not stay and take up room.
      const added = isRejected(error) ? result.filter(({ kind }) => !stored.some((row) => row.kind === kind)) : []
      for (const { id, kind } of added) {
        await endpointApi(mirror.api, kind).remove(id)
        await mirror.db.query('delete from :schema._managed_webhooks where id = $1', [id])
      }
      throw explainNoRoom(error)
    }
    return result
  })
}

async function ensureEndpoint(
  mirror: Mirror,
  kind: EndpointKind,
  events: string[],
  options: EndpointOptions,
  stored: ManagedEndpoint | undefined,
): Promise<(ManagedEndpoint & { isNew: boolean }) | undefined> {
  if (events.length === 0 && !stored) return undefined
  const calls = endpointApi(mirror.api, kind)
  const ours = (await calls.list()).filter(
    (endpoint) =>
      endpoint.id === stored?.id || (isOurs(endpoint, options.installId, kind) && endpoint.url === options.url),
  )
  // Stripe shows a secret only once, and cannot change a version, so an endpoint that lacks either must be replaced.
  // Nor can it change whose events a thin destination gets.
  const usable = ours.find(
    ({ id, api_version, events_from, metadata }) =>
      id === stored?.id &&
      // One that came with an adopted schema follows the account's version, and the tool that made it may delete it.
      metadata?.managed_by !== 'stripe-sync' &&
      (api_version ?? mirror.api.version) === mirror.api.version &&
      (!events_from || events_from.some((from) => /accounts$/.test(from)) === mirror.settings.connect),
  )

  let current: (ManagedEndpoint & { isNew: boolean }) | undefined
  if (events.length > 0 && usable && stored) {
    const isRight = usable.status === 'enabled' && usable.enabled_events.toSorted().join() === events.toSorted().join()
    current = { ...(isRight ? usable : await calls.update(usable, events)), kind, secret: stored.secret, isNew: false }
  } else if (events.length > 0) {
    current = { ...(await calls.create({ ...options, events, connect: mirror.settings.connect })), kind, isNew: true }
  }

  if (current) await storeEndpoint(mirror, { ...current, url: options.url })
  for (const { id } of ours) if (id !== current?.id) await calls.remove(id)
  if (!current) await mirror.db.query('delete from :schema._managed_webhooks where id = $1', [stored?.id])
  return current
}

export function managedEndpoints({ db, accountId }: Mirror): Promise<ManagedEndpoint[]> {
  return db.query('select * from :schema._managed_webhooks where account_id = $1 order by created desc, id', [
    accountId,
  ])
}

/** Deletes an install's endpoints from Stripe, and answers their ids. It needs no database. */
export async function removeEndpoints(api: StripeApi, installId: string): Promise<string[]> {
  const removed: string[] = []
  for (const kind of ['account', 'thin'] as const) {
    const calls = endpointApi(api, kind)
    const all = await calls.list().catch((error) => {
      // A key that cannot list thin destinations cannot have made one.
      if (kind === 'thin' && (isRejected(error) || error.status === 401)) return []
      throw error
    })
    for (const { id } of all.filter((endpoint) => isOurs(endpoint, installId))) {
      await calls.remove(id)
      removed.push(id)
    }
  }
  return removed
}

/**
 * Re-enables an endpoint that Stripe disabled, widens one that lacks events that are asked for, and notes one that is
 * gone. Only an install can replace that one.
 */
export const checkEndpoints: TaskKind = {
  async run({ mirror, send }) {
    for (const stored of await managedEndpoints(mirror)) {
      if (stored.status === 'missing') continue
      const calls = endpointApi({ ...mirror.api, send }, stored.kind)
      try {
        const found = await calls.retrieve(stored.id)
        const events =
          stored.kind === 'thin' ? found.enabled_events : await withAskedEvents(mirror, found.enabled_events)
        const isRight = found.status === 'enabled' && events.length === found.enabled_events.length
        const repaired = isRight ? found : await calls.update(found, events)
        await storeEndpoint(mirror, { ...stored, ...repaired, url: stored.url })
      } catch (error) {
        if (isMissing(error)) await storeEndpoint(mirror, { ...stored, status: 'missing' })
        else if (!unavailability(error)) throw error
      }
    }
    return {}
  },
}

export async function storeEndpoint({ db, accountId }: Mirror, endpoint: ManagedEndpoint): Promise<void> {
  const columns =
    'id, object, url, enabled_events, description, livemode, metadata, secret, status, api_version, created, kind'
  const row: StripeObject = Object.fromEntries(Object.entries(endpoint).filter(([name]) => !name.endsWith('_at')))
  await db.query(
    `insert into :schema._managed_webhooks (account_id, ${columns})
     select $1, ${columns} from jsonb_populate_record(null:: :schema._managed_webhooks, $2)
     on conflict (url, account_id, kind) do update
     set (${columns}, updated_at, last_synced_at) = (${columns.replace(/\w+/g, 'excluded.$&')}, now(), now())`,
    [accountId, row],
  )
}

/** A lock that expires, since it is held across requests to Stripe and no session may be relied on. */
async function exclusively<T>({ db, accountId }: Mirror, action: () => Promise<T>): Promise<T> {
  const ownRow = 'owner_id = $1 and id = $1'
  const lock = `update :schema._account_states set endpoints_locked_until = now() + interval '30 s'
                where ${ownRow} and endpoints_locked_until < now() returning 1`
  while ((await db.query(lock, [accountId])).length === 0) await sleep(100)
  try {
    return await action()
  } finally {
    await db.query(`update :schema._account_states set endpoints_locked_until = '-infinity' where ${ownRow}`, [
      accountId,
    ])
  }
}
