import { Account } from './account.ts'
import { Clock } from './clock.ts'
import { Deliveries } from './deliveries.ts'
import { Keys } from './keys.ts'
import { API_VERSION, type Fields, newId, nulls, type StripeObject } from './objects.ts'
import type { Settings } from './settings.ts'

/** Everything that one running sandbox knows. */
export class World {
  readonly clock = new Clock()
  readonly keys = new Keys()
  readonly deliveries: Deliveries
  readonly settings: Settings
  readonly accounts: Account[] = []
  /** Every snapshot event of every account, in the order in which they really happened. */
  readonly events: StripeObject[] = []
  /** Files served without a key, by path. */
  readonly assets = new Map<string, { contentType: string; body: string }>()
  /** What Stripe remembers about an object without showing it, by the object's id. */
  readonly notes = new Map<string, Fields>()
  /** The request being carried out, which its events name. */
  request: Fields = nulls('id idempotency_key')
  silent = false
  origin = ''
  readonly #byId = new Map<string, Account>()

  constructor(settings: Partial<Settings>) {
    this.settings = {
      limits: {},
      latency: {},
      apiVersion: API_VERSION,
      eventSkew: 0,
      eventListingLag: 0,
      retryDelaysMs: [500, 2000, 8000],
      switchedOff: [],
      endpointLimit: 16,
      permissionNames: 'prefixed',
      listedPaymentMethods: 'none',
      announcesRedemptions: false,
      listsAutomaticTaxRates: false,
      expandsDeletedCoupons: true,
      ...Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)),
    }
    this.deliveries = new Deliveries(this.clock, this.settings)
  }

  findAccount(id: string, livemode: boolean): Account | undefined {
    return this.#byId.get(`${id}/${livemode}`)
  }

  openAccount(id: string, livemode: boolean, platform?: Account): Account {
    const existing = this.findAccount(id, livemode)
    if (existing) return existing
    const account = new Account(this, id, livemode, platform)
    this.#byId.set(`${id}/${livemode}`, account)
    this.accounts.push(account)
    if (!platform) account.store(accountObject(this.clock.now(), id))
    return account
  }

  /** An account is connected for as long as its platform holds its `account` object. */
  connectedAccount(platform: Account, id: string): Account | undefined {
    return platform.find('account', id) && this.openAccount(id, platform.livemode, platform)
  }
}

export function accountObject(created: number, id = newId('acct', 16)): StripeObject {
  return {
    id,
    object: 'account',
    business_profile: {
      ...nulls('mcc support_address support_email support_phone support_url url'),
      name: 'Sample Shop',
    },
    business_type: 'company',
    capabilities: { card_payments: 'active', transfers: 'active' },
    charges_enabled: true,
    controller: { type: 'account' },
    country: 'US',
    created,
    default_currency: 'usd',
    details_submitted: true,
    email: 'owner@example.com',
    metadata: {},
    payouts_enabled: true,
    settings: { dashboard: { display_name: 'Sample Shop', timezone: 'Etc/UTC' } },
    type: 'standard',
  }
}
