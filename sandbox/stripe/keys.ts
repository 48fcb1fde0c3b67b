import type { Account } from './account.ts'
import { ApiError } from './errors.ts'
import { newSecret } from './objects.ts'

/** What a restricted key may do, by object type: `account`, `subscription`, `checkout.session`, `event`… */
export interface Permissions {
  /** Only these, with their lines and other children. */
  allow?: string[]
  deny?: string[]
  readOnly?: boolean
}

export interface Key {
  account: Account
  permissions?: Permissions
  /** The test's own hand: outside rate limits, latency, faults and the request log. */
  backstage?: boolean
}

export class Keys {
  readonly #keys = new Map<string, Key>()

  add(
    key: Key,
    secret = newSecret(`${key.permissions ? 'rk' : 'sk'}_${key.account.livemode ? 'live' : 'test'}`),
  ): string {
    this.#keys.set(secret, key)
    return secret
  }

  find(secret: string | undefined): Key | undefined {
    return this.#keys.get(secret ?? '')
  }

  revoke(secret: string): void {
    this.#keys.delete(secret)
  }

  need(secret: string | undefined): Key {
    const key = this.find(secret)
    if (key) return key
    if (!secret) throw new ApiError(401, 'You did not provide an API key. Send it in the Authorization header.')
    throw new ApiError(401, `Invalid API Key provided: ${secret.slice(0, 8)}****${secret.slice(-4)}`)
  }
}

export function checkPermission(key: Key, access: 'read' | 'write', type: string, parentType = type): void {
  if (!key.permissions) return
  const { allow, deny = [], readOnly } = key.permissions
  const covers = (types: string[]): boolean => types.includes(type) || types.includes(parentType)
  if ((!allow || covers(allow)) && !covers(deny) && !(readOnly && access === 'write')) return
  const permission = `${(deny.includes(parentType) ? parentType : type).replaceAll('.', '_')}_${access}`
  const remedy =
    key.account.world.settings.permissionNames === 'plain'
      ? `Enabling "${type} ${access}" ('${permission}') permissions on this key`
      : `Having the 'rak_${permission}' permission`
  throw new ApiError(
    403,
    `The provided key does not have the required permissions for this endpoint on account '${key.account.id}'. ${remedy} would allow this request to continue.`,
    { code: 'more_permissions_required' },
  )
}
