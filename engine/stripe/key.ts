// What can be learned about a key from Stripe alone, before any database is touched.

import { sha256 } from '../base/digest.ts'
import { MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import type { ObjectType, StripeList, StripeObject } from '../catalog/types.ts'
import { fillPath, type StripeApi } from './api.ts'
import { isRejected, StripeApiError, type Unavailability, unavailability } from './errors.ts'
import { idIn } from './sanitize.ts'
import { answerSpan, type Span } from './span.ts'

export interface Identity {
  accountId: string
  livemode: boolean
  /** Whether Stripe itself named the account, as opposed to the user. */
  confirmed: boolean
  /** Absent if the key may not read it. */
  account?: StripeObject
  span: Span
}

/** Trims a key, and refuses what is not one. */
export function checkKey(given: unknown): string {
  const key = typeof given === 'string' ? given.trim() : ''
  if (/^[sr]k_[\w-]+$/.test(key)) return key
  const found = key === '' ? 'is missing' : key.startsWith('pk_') ? 'is a publishable key' : 'is not an API key'
  throw new MirrorError(
    'invalid_key',
    `The Stripe key ${found}. Give a secret key (sk_...) or a restricted key (rk_...).`,
  )
}

export function isLive(key: string): boolean {
  return /^[sr]k_live_/.test(key)
}

/** Finds out whose key it is. `claimedId` serves where Stripe will not say, and must agree where it does. */
export async function identify(api: StripeApi, claimedId?: string): Promise<Identity> {
  const { named, account, span, hasAccounts } = await askStripe(api)
  if (named && claimedId && named !== claimedId) {
    throw new MirrorError(
      'account_mismatch',
      `The Stripe key belongs to ${named}, not to ${claimedId}. Use that account's key, or leave out the account id.`,
    )
  }
  // An emulator may know no accounts. Its key then stands for one.
  const accountId = named ?? claimedId ?? (hasAccounts ? undefined : `acct_${(await sha256(api.key)).slice(0, 16)}`)
  if (!accountId) {
    throw new MirrorError(
      'account_unknown',
      "The Stripe key may not read its own account. Give the account's id with --stripe-account-id (stripeAccountId).",
    )
  }
  return { accountId, livemode: isLive(api.key), confirmed: named !== undefined, account, span }
}

async function askStripe(
  api: StripeApi,
): Promise<{ named?: string; account?: StripeObject; span: Span; hasAccounts: boolean }> {
  try {
    const { body, span } = await api.send({ path: '/v1/account' })
    return { named: idIn(body), account: body, span, hasAccounts: true }
  } catch (error) {
    if (!(error instanceof StripeApiError)) throw error
    if (error.status === 401) {
      throw new MirrorError('invalid_key', 'Stripe does not accept this key. It may have been revoked: copy it again.')
    }
    if (error.status !== 403 && error.status !== 404) throw error
    const named = /\bacct_\w+/.exec(error.message)?.[0]
    return { named, span: error.span ?? answerSpan(null, 0), hasAccounts: error.status === 403 }
  }
}

/** Tries each object's lists once, and answers those that Stripe refuses. */
export async function findUnavailable(
  api: StripeApi,
  types: ObjectType[],
): Promise<({ table: string } & Unavailability)[]> {
  const answers = new Map<string, Promise<string | undefined>>()
  const firstId = (path: string, unpaged = false): Promise<string | undefined> => {
    const ask = async (): Promise<string | undefined> =>
      idIn((await api.send<Partial<StripeList>>({ path, query: unpaged ? {} : { limit: 1 } })).body.data?.[0])
    return answers.get(path) ?? (answers.set(path, ask()).get(path) as Promise<string | undefined>)
  }

  async function probe({
    table,
    routes,
    retrieve,
    retrieveBy,
  }: ObjectType): Promise<({ table: string } & Unavailability)[]> {
    const route = routes.find(({ optional }) => !optional)
    try {
      let id: string | undefined
      for (const list of route?.lists ?? []) {
        id = await firstId(fillPath(list.path, { id }), list.unpaged)
        if (!id) return []
      }
      if (route?.byOwner && retrieve && !retrieveBy) await api.send({ path: fillPath(retrieve, { id }) })
      return []
    } catch (error) {
      const refused = unavailability(error)
      if (refused) return [{ table, ...refused }]
      if (!isRejected(error)) throw error
      return [{ table, denied: false, reason: error.message }]
    }
  }

  const found = []
  for (let start = 0; start < types.length; start += 3) {
    // Three at a time, and no faster than half of what Stripe allows in test mode.
    const [results] = await Promise.all([
      Promise.all(types.slice(start, start + 3).map(probe)),
      sleep(start < 12 ? 0 : 240),
    ])
    found.push(...results.flat())
  }
  return found
}
