import { sha256 } from '../../engine/base/digest.ts'
import type { Authenticate } from '../../engine/billing/users.ts'
import { openMirror } from '../../engine/library/open.ts'
import type { Mirror } from '../../engine/mirror/mirror.ts'
import type { Database } from '../../engine/postgres/database.ts'
import { isLive } from '../../engine/stripe/key.ts'
import type { ShopSettings } from './settings.ts'
import { connectStripe, type StripeClient } from './stripe.ts'

export interface Shop extends ShopSettings {
  database: Database
  /** For Checkout, the billing portal, and orders that the mirror does not have yet. Never for browsing. */
  stripe: StripeClient
  /** The account whose products are sold, or null while nothing has been mirrored. */
  account(): Promise<string | null>
  /** Without it, every buyer is a guest. */
  authenticate?: Authenticate
  /** For a signed-in buyer's checkout, which writes to the mirror. */
  openMirror(): Promise<Mirror>
}

export interface ShopEnv {
  Variables: { shop: Shop }
}

export interface StripeAccess {
  stripeKey: string
  stripeApiUrl?: string
  stripeAccountId?: string
}

export function openShop(
  settings: ShopSettings,
  database: Database,
  access: StripeAccess,
  authenticate?: Authenticate,
): Shop {
  let known: string | null = null
  let search: Promise<string | null> | undefined

  // A page's queries share one search, and only a search that found the account is remembered.
  async function account(): Promise<string | null> {
    if (known) return known
    search ??= findAccount(database, access).finally(() => {
      search = undefined
    })
    known = await search
    return known
  }

  const { stripeKey, stripeApiUrl, stripeAccountId } = access
  return {
    ...settings,
    database,
    account,
    authenticate,
    stripe: connectStripe(stripeKey, stripeApiUrl),
    openMirror: () => openMirror({ db: database, stripeKey, stripeApiUrl, stripeAccountId }),
  }
}

/** Connected accounts share the tables, and so may other accounts of the merchant's. The shop's key may be a new one. */
async function findAccount(database: Database, { stripeKey, stripeAccountId }: StripeAccess): Promise<string | null> {
  const accounts = await database.query<{ id: string; livemode: boolean; has_key: boolean }>(
    'select id, livemode, $1 = any(key_hashes) as has_key from :schema._account_states where id = owner_id',
    [await sha256(stripeKey)],
  )
  if (accounts.length === 0) return null
  const account = stripeAccountId
    ? accounts.find(({ id }) => id === stripeAccountId)
    : accounts.find(({ has_key }) => has_key || accounts.length === 1)
  if (!account) {
    const ids = accounts.map(({ id }) => id).join(', ')
    throw new Error(`The mirror holds ${ids}. Name the one whose products are sold with --stripe-account-id.`)
  }
  if (account.livemode !== isLive(stripeKey)) {
    const mode = account.livemode ? 'live' : 'test'
    throw new Error(`The mirror holds ${mode} data, so the shop needs a ${mode} key to sell it.`)
  }
  return account.id
}
