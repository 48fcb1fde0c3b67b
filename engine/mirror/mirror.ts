// The context that all work runs in: a database, a key, and the account and settings that go with them.
import { NAMEABLE } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import type { Database } from '../postgres/database.ts'
import type { StripeApi } from '../stripe/api.ts'

/** Kept with the account, so that every worker follows them. */
export interface Settings {
  /** Table names, once resolved. */
  objects: string[]
  connect: boolean
  /** Requests a second. */
  rateLimit?: number
  catchUpSeconds: number
  fullPassDays: number
  eventRetentionDays: number
  /** Backfills pause while the whole database is this large. 0 for no limit. */
  diskLimitMb?: number
  /** Unattended reads in 30 days. Upkeep raises it as the account's allocation grows. */
  readBudget: number
  /** The same for all connected accounts together, which Stripe counts apart. */
  connectReadBudget: number
  draftInvoices: boolean
  thinEvents: boolean
  sigma: boolean
}

export type Logger = Record<'info' | 'warn' | 'error', (details: object, message: string) => void>

export interface Mirror {
  db: Database
  api: StripeApi
  /** The account that the key belongs to. */
  accountId: string
  livemode: boolean
  settings: Settings
  /** The most tasks to run at a time. By default it follows from the rate limit. */
  concurrency?: number
  log: Logger
}

/** The chosen objects. One that a newer version chose and this one does not know is left to that version. */
export function mirroredTypes({ settings }: Mirror): ObjectType[] {
  return NAMEABLE.filter(({ table, sigma }) => settings.objects.includes(table) || (sigma && settings.sigma))
}
