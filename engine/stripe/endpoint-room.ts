// Whether an account has room for our webhook endpoints. Its limits are not published, so near them Stripe is asked.
import { MirrorError } from '../base/errors.ts'
import { THIN_EVENTS } from '../catalog/events.generated.ts'
import type { StripeApi } from './api.ts'
import { type EndpointKind, endpointApi, isOurs } from './endpoint-api.ts'
import { isRejected, StripeApiError } from './errors.ts'

/** Every account may have so many endpoints, on so many API versions. Some may have more. */
const SURE_ENDPOINTS = 16
const SURE_VERSIONS = 3

interface Needs {
  url: string
  installId: string
  kinds: EndpointKind[]
}

/** Throws if Stripe would refuse one of the endpoints that the install lacks. Any that it makes to find out, it removes. */
export async function checkRoomForEndpoints(api: StripeApi, { url, installId, kinds }: Needs): Promise<void> {
  const thin = await endpointApi(api, 'thin')
    .list()
    .catch((error) => {
      if (isRejected(error) || error.status === 401) return []
      throw error
    })
  const existing = [...(await endpointApi(api, 'account').list()), ...thin]
  const lacking = kinds.filter((kind) => !existing.some((endpoint) => isOurs(endpoint, installId, kind)))
  const versions = new Set([api.version, ...existing.flatMap(({ api_version }) => api_version ?? [])])
  if (existing.length + lacking.length <= SURE_ENDPOINTS && versions.size <= SURE_VERSIONS) return

  const made: [EndpointKind, string][] = []
  try {
    for (const kind of lacking) {
      const events = kind === 'thin' ? Object.values(THIN_EVENTS).flat().slice(0, 1) : ['product.deleted']
      const { id } = await endpointApi(api, kind).create({ url, installId, events, connect: false })
      made.push([kind, id])
    }
  } catch (error) {
    throw explainNoRoom(error, lacking.length - made.length)
  } finally {
    for (const [kind, id] of made) await endpointApi(api, kind).remove(id)
  }
}

/** Adds the remedy to Stripe's refusal of a new endpoint, if that is for want of room. */
export function explainNoRoom(error: unknown, lacking = 1): unknown {
  const isFull = error instanceof StripeApiError && error.status === 400 && /maximum|limit|at most/i.test(error.message)
  if (!isFull) return error
  const count = lacking === 1 ? 'one more webhook endpoint' : `${lacking} more webhook endpoints`
  return new MirrorError(
    'stripe_error',
    `The account needs room for ${count}. Stripe says: ${error.message.replace(/^.*?: 400 /, '')} Remove what you can spare at https://dashboard.stripe.com/webhooks.`,
    { cause: error },
  )
}
