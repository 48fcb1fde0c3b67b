// What only Stripe can tell: whether the key works, and whether deliveries get through. Nothing is changed.

import { describeError, MirrorError } from '../base/errors.ts'
import { CATALOG } from '../catalog/index.ts'
import type { ManagedEndpoint } from '../events/endpoints.ts'
import { signatureOf } from '../events/signature.ts'
import type { StripeApi } from '../stripe/api.ts'
import { endpointApi } from '../stripe/endpoint-api.ts'
import { isMissing, StripeApiError, unavailability } from '../stripe/errors.ts'
import { findUnavailable, identify } from '../stripe/key.ts'
import { copyIsQuiet, endpointDown, INSTALL, keyRevoked, onCatchUp, permissionMissing, setUpAgain } from './problems.ts'
import { DELIVERY_SECONDS } from './queries.ts'
import type { Facts, Problem, Queryable } from './types.ts'
import { plural, some } from './words.ts'

interface Listed {
  id: string
  type: string
  created: number
}

/** An event counts as undelivered once it is `deliverySeconds` old. */
export async function examineStripe(
  db: Queryable,
  api: StripeApi,
  facts: Facts,
  deliverySeconds = DELIVERY_SECONDS,
): Promise<Problem[]> {
  if (facts.isCopy) return [copyIsQuiet(facts)]
  try {
    const { span, livemode } = await identify(api, facts.account.id)
    if (livemode !== facts.account.livemode) {
      throw new MirrorError(
        'account_mismatch',
        `The Stripe key is for ${livemode ? 'live' : 'test'} mode, and the mirror is not.`,
      )
    }
    const problems = await permissions(api, facts)
    const events = await api
      .send<{ data: Listed[] }>({ path: '/v1/events', query: { limit: 100 } })
      .then(({ body }) => body.data.filter(({ created }) => created < span.earliest / 1000 - deliverySeconds))
      .catch((error): Listed[] => {
        const refused = unavailability(error)
        if (!refused) throw error
        if (refused.denied) problems.push({ ...permissionMissing(facts, 'events', refused.reason), severity: 'error' })
        return []
      })
    const endpoints = await db.query<ManagedEndpoint>('select * from :schema._managed_webhooks where account_id = $1', [
      facts.account.id,
    ])
    for (const endpoint of endpoints) {
      const problem =
        (await compareWithStripe(api, facts, endpoint)) ??
        (await tryDelivery(facts, endpoint)) ??
        (await findUndelivered(db, facts, endpoint, events))
      if (problem) problems.push(problem)
    }
    return problems
  } catch (error) {
    if (error instanceof MirrorError && error.code === 'invalid_key') return [keyRevoked(facts)]
    if (error instanceof MirrorError && error.code === 'account_mismatch') {
      return [
        { code: 'key_mismatch', severity: 'error', message: error.message, fix: 'Give the key that the mirror uses.' },
      ]
    }
    if (!(error instanceof StripeApiError)) throw error
    const fix = 'See https://status.stripe.com, and try again.'
    return [{ code: 'stripe_unreachable', severity: 'error', message: describeError(error), fix }]
  }
}

async function permissions(api: StripeApi, facts: Facts): Promise<Problem[]> {
  const types = CATALOG.filter(({ table }) => facts.objects.some((object) => object.table === table))
  const denied = (await findUnavailable(api, types)).filter((refusal) => refusal.denied)
  return [...new Set(denied.map(({ reason }) => reason))].map((reason) => {
    const tables = denied.filter((refusal) => refusal.reason === reason).map(({ table }) => table)
    return permissionMissing(facts, some(tables), reason)
  })
}

async function compareWithStripe(api: StripeApi, facts: Facts, stored: ManagedEndpoint): Promise<Problem | undefined> {
  try {
    const { id, status, url, enabled_events } = await endpointApi(api, stored.kind).retrieve(stored.id)
    if (status !== 'enabled') return endpointDown(facts, id, status)
    const dropped = enabled_events.includes('*')
      ? []
      : stored.enabled_events.filter((type) => !enabled_events.includes(type))
    if (url === stored.url && dropped.length === 0) return undefined
    const change = url === stored.url ? `no longer sends ${some(dropped)}` : `now points to ${url}`
    const message = `The webhook endpoint ${id} ${change}. ${onCatchUp(facts)}`
    const fix = url === stored.url ? `${setUpAgain(facts)}.` : replaceEndpoint(facts, id)
    return { code: 'endpoint_changed', severity: 'warning', message, fix }
  } catch (error) {
    if (isMissing(error)) return endpointDown(facts, stored.id, 'missing')
    const refused = unavailability(error)
    if (!refused) throw error
    return permissionMissing(facts, 'webhook endpoints', refused.reason)
  }
}

/**
 * Sends our own function a signed event of the other mode, which takes the whole way to the database and is dropped
 * there. Any other receiver is the user's code, which must not be sent what Stripe never said.
 */
async function tryDelivery(facts: Facts, { url, secret }: ManagedEndpoint): Promise<Problem | undefined> {
  if (!facts.worker || new URL(url).origin !== new URL(facts.worker.url).origin) return undefined
  const body = JSON.stringify({ id: 'evt_doctor', object: 'event', type: 'ping', livemode: !facts.account.livemode })
  const time = String(Math.floor(Date.now() / 1000))
  const signature = `t=${time},v1=${await signatureOf(new TextEncoder().encode(body), time, secret)}`
  const headers = { 'content-type': 'application/json', 'stripe-signature': signature }
  const { status, text } = await fetch(url, {
    method: 'POST',
    headers,
    body,
    redirect: 'manual',
    signal: AbortSignal.timeout(20_000),
  }).then(
    async (response) => ({ status: response.status, text: await response.text() }),
    (error) => ({ status: 0, text: describeError(error) }),
  )
  if (status >= 200 && status < 300) return undefined
  const fix = `${INSTALL}.`
  if (status === 400) {
    const message = `The webhook function does not hold the endpoint's signing secret, and refuses Stripe's deliveries. ${onCatchUp(facts)}`
    return { code: 'signing_secret_wrong', severity: 'warning', message, fix }
  }
  const message = `The webhook function ${status ? `answers ${status}` : 'cannot be reached'}: ${describeError(text).slice(0, 200)}`
  return { code: status === 404 ? 'function_missing' : 'function_failing', severity: 'error', message, fix }
}

/** Stripe never shows a secret twice, so one that was rolled in its dashboard can be told only by its effect. */
async function findUndelivered(
  db: Queryable,
  facts: Facts,
  endpoint: ManagedEndpoint,
  events: Listed[],
): Promise<Problem | undefined> {
  const { id, kind, enabled_events: types, created } = endpoint
  if (kind !== 'account') return undefined
  const owed = events.filter((event) => event.created > created && (types.includes(event.type) || types.includes('*')))
  const lastWebhook = Date.parse(facts.events.lastWebhookAt ?? '') / 1000 || 0
  const since = owed.filter((event) => event.created > lastWebhook).map((event) => event.id)
  const delivered = await db.query(
    `select from :schema.events where id = any(string_to_array($1, ',')) and _account_id = $2 and source = 'webhook' limit 1`,
    [since.join(), facts.account.id],
  )
  if (since.length === 0 || delivered.length > 0) return undefined
  const found = `No webhook came for Stripe's last ${plural(since.length, 'event')}, although the endpoint is enabled`
  const deliveries = `Its deliveries are listed at https://dashboard.stripe.com/webhooks/${id}.`
  return facts.worker
    ? {
        code: 'signing_secret_wrong',
        severity: 'warning',
        message: `${found} and the function works. Most likely its signing secret was rolled in Stripe.`,
        fix: `${deliveries} If they are answered 400: ${replaceEndpoint(facts, id)}`,
      }
    : {
        code: 'deliveries_missing',
        severity: 'warning',
        message: `${found}. Either ${endpoint.url} is down, or it has the wrong signing secret.`,
        fix: deliveries,
      }
}

function replaceEndpoint(facts: Facts, id: string): string {
  return `Delete the endpoint ${id} in Stripe's dashboard. ${setUpAgain(facts)}, which makes a new one.`
}
