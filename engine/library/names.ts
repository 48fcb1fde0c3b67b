// The names that callers know from other sync tools.
import { selectObjects } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'

const FAMILIAR = [
  'product',
  'price',
  'plan',
  'customer',
  'subscription',
  'subscription_schedules',
  'invoice',
  'charge',
  'setup_intent',
  'payment_method',
  'payment_intent',
  'tax_id',
  'credit_note',
  'dispute',
  'early_fraud_warning',
  'refund',
  'checkout_sessions',
] as const

/** A table, Stripe's name for its object, a group, `all` or `everything`. */
export type SyncObject = 'all' | 'everything' | 'customer_with_entitlements' | (typeof FAMILIAR)[number] | (string & {})

export type RevalidateEntity = SyncObject

export function syncObjectName({ table }: ObjectType): SyncObject {
  return FAMILIAR.find((name) => `${name}s` === table) ?? table
}

/** A table's key in a backfill's result. */
export function resultKey(table: string): string {
  return table.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
}

/** Here `all` means all that this mirror holds. */
export function chosenTypes(mirror: Mirror, names: string | readonly string[] = 'all'): ObjectType[] {
  return String(names) === 'all' ? mirroredTypes(mirror) : selectObjects(names)
}
