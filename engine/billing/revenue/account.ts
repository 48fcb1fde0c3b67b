import { MirrorError } from '../../base/errors.ts'
import { findAccount } from '../../status/facts.ts'
import type { Queryable } from '../../status/types.ts'

export interface RevenueAccount {
  id: string
  /** The account whose key mirrors it: itself, or its platform. */
  owner: string
  livemode: boolean
  /** The tables that are mirrored for it. */
  objects: string[]
  /** Accounts with keys of their own in the same schema. */
  others: string[]
  /** The present month, on the database's clock. */
  month: string
}

const FACTS = `
select to_char(now() at time zone 'UTC', 'YYYY-MM') as month, to_regclass(':schema.mrr_by_month') is not null as ready,
  (select min(owner_id) from :schema._account_states where id = $1 having not bool_or(owner_id = id)) as platform`

/** The account that is named, which may be a connected one, or else the installed or oldest. */
export async function findRevenueAccount(db: Queryable, wanted?: string): Promise<RevenueAccount> {
  const [facts] = await db.query<{ month: string; ready: boolean; platform: string | null }>(FACTS, [wanted ?? null])
  if (!facts?.ready) {
    throw new MirrorError(
      'not_migrated',
      `The schema "${db.schema}" has no revenue views. Upgrade it with \`stripe-mirror migrate\` or \`stripe-mirror supabase install\`.`,
    )
  }
  const { id: owner, livemode, settings, others } = await findAccount(db, facts.platform ?? wanted)
  return { id: wanted ?? owner, owner, livemode, objects: settings.objects, others, month: facts.month }
}
