import { sha256 } from '../../engine/base/digest.ts'
import { MirrorError } from '../../engine/base/errors.ts'
import { missingForBilling } from '../../engine/billing/callers.ts'
import { thinEventsFor } from '../../engine/catalog/event-types.ts'
import { CATALOG, DEFAULT_OBJECTS, selectObjects } from '../../engine/catalog/index.ts'
import { type ApiRequest, createApi, type StripeApi } from '../../engine/stripe/api.ts'
import type { EndpointKind } from '../../engine/stripe/endpoint-api.ts'
import { checkRoomForEndpoints } from '../../engine/stripe/endpoint-room.ts'
import { isMissing, unavailability } from '../../engine/stripe/errors.ts'
import { findUnavailable, type Identity, identify } from '../../engine/stripe/key.ts'
import { VARIABLES } from '../../functions/shared/environment.ts'
import { bullets } from '../cli/steps.ts'
import type { InstallOptions } from './install-settings.ts'
import type { MirroredAccount, Plan } from './plan.ts'
import type { Project } from './project.ts'

export interface KeyReport {
  accountId: string
  livemode: boolean
  /** The chosen objects that Stripe refuses. They stay empty, and are tried again daily. */
  unavailable: { table: string; reason: string }[]
}

/** Leaves nothing changed. Throws if the key cannot serve at all, naming every permission that it lacks. */
export async function checkKey(project: Project, plan: Plan, options: InstallOptions): Promise<KeyReport> {
  const api = createApi({ key: options.stripeKey, url: options.stripeApiUrl, retries: 4 })
  const installed = project.inventory.secrets.get(VARIABLES.accountId)
  const digests = await Promise.all(plan.accounts.map(({ id }) => sha256(id)))
  const current = plan.accounts[digests.indexOf(installed ?? '')]

  const known = await identify(api, options.stripeAccountId).catch((error) => {
    if (!(error instanceof MirrorError && error.code === 'account_unknown')) throw error
    return current && identify(api, current.id)
  })
  if (known) await checkSameAccount(known, installed, plan.accounts)

  const { objects: tables, ...stored } = plan.accounts.find(({ id }) => id === known?.accountId)?.settings ?? {}
  const kept = tables ? CATALOG.filter(({ table }) => tables.includes(table)) : DEFAULT_OBJECTS
  const types = options.objects ? selectObjects(options.objects) : kept
  if (
    plan.roles.includes('storefront') &&
    !selectObjects(['products', 'prices']).every((type) => types.includes(type))
  ) {
    throw new Error('The storefront needs products and prices. Add them to --objects, or give --no-storefront.')
  }
  const lacking = plan.roles.includes('billing') ? missingForBilling(types.map(({ table }) => table)) : []
  if (lacking.length > 0) {
    throw new Error(`Billing needs ${lacking.join(', ')}. Add them to --objects, or give --no-billing.`)
  }
  const unavailable = await findUnavailable(api, types)
  const problems = [
    ...(known ? [] : ['Account (read): allow it, or give the id with --stripe-account-id.']),
    ...(await missingEssentials(api, { connect: options.connect ?? stored.connect })),
    ...(unavailable.length === types.length ? ['It can read none of the chosen objects.'] : []),
  ]
  if (!known || problems.length > 0) {
    const all = [...problems, ...unavailable.map(({ table, reason }) => `${table}: ${reason}`)]
    throw new Error(`The key is not enough:${bullets(all)}\nEdit it at https://dashboard.stripe.com/apikeys.`)
  }
  const kinds: EndpointKind[] = ['account']
  if (options.connect ?? stored.connect) kinds.push('connect')
  if ((options.thinEvents ?? stored.thinEvents) && thinEventsFor(types).length > 0) kinds.push('thin')
  const url = `${project.url}/functions/v1/${plan.prefix}-webhook`
  await checkRoomForEndpoints(api, { url, installId: project.management.installId, kinds })
  return { accountId: known.accountId, livemode: known.livemode, unavailable }
}

async function checkSameAccount(
  { accountId, livemode }: Identity,
  installed: string | undefined,
  accounts: MirroredAccount[],
): Promise<void> {
  const [given, held] = livemode ? ['live', 'test'] : ['test', 'live']
  if (accounts.some((account) => account.livemode !== livemode)) {
    throw new Error(
      `This is a ${given} mode key, but the project holds ${held} mode data. Use a ${held} mode key, add a second install with --name, or uninstall first.`,
    )
  }
  if (installed && installed !== (await sha256(accountId))) {
    throw new Error(
      `This key is for ${accountId}, but the project mirrors another account. Use that account's key, add a second install with --name, or uninstall first.`,
    )
  }
}

/** Only a restricted key can lack these. Stripe cannot be asked, so each is tried with a request that changes nothing. */
async function missingEssentials(api: StripeApi, { connect }: { connect?: boolean }): Promise<string[]> {
  if (!api.key.startsWith('rk_')) return []
  const needs: Record<string, ApiRequest> = {
    'Webhook endpoints (write)': { method: 'DELETE', path: '/v1/webhook_endpoints/we_absent' },
    'Events (read)': { path: '/v1/events?limit=1' },
    ...(connect && { 'Connected accounts (read)': { path: '/v1/accounts?limit=1' } }),
  }
  const missing: string[] = []
  for (const [need, request] of Object.entries(needs)) {
    await api.send(request).catch((error) => {
      const refusal = unavailability(error)
      if (refusal?.denied) missing.push(`${need}: ${refusal.reason}`)
      else if (!refusal && !isMissing(error)) throw error
    })
  }
  return missing
}
