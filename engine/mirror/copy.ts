// A branch or a restored backup carries all that its original was about to do. It does none of it until it is claimed.
import type { Database, Statement } from '../postgres/database.ts'

/** What a claim kept from happening twice. */
export interface Claim {
  /** Queued writes that were marked as failed. */
  requests: number
  /** Events that were waiting to be forwarded. */
  deliveries: number
  /** The original's destinations and alerts, which were removed. */
  receivers: number
}

/** Throws `database_is_copy` in a copy. */
export const REFUSE_COPY: Statement = ['select :schema._refuse_copy()']

export async function isCopy(db: Pick<Database, 'query'>): Promise<boolean> {
  return (await db.query('select from :schema._copied_from')).length > 0
}

/**
 * Makes a copy a mirror of its own. The Edge Functions and their endpoints stay with the original's project, even if
 * the database has moved. `first` is done in the same transaction, since the cron job may act as soon as that commits.
 */
export function claimCopy(db: Database, isMove: boolean, first: Statement[] = []): Promise<Claim> {
  return claim(db, isMove, [
    ...first,
    ['delete from :schema._managed_webhooks where exists (select from :schema._worker)'],
    ['delete from :schema._worker'],
  ])
}

/** For a database that was restored into the project that it came from, whose functions are still its own. */
export function resumeCopy(db: Database): Promise<Claim> {
  return claim(db, true, [])
}

async function claim(db: Database, isMove: boolean, first: Statement[]): Promise<Claim> {
  const results = await db.batch<{ claim: Claim }>([...first, ['select :schema._claim_copy($1) as claim', [isMove]]])
  return results.at(-1)?.[0]?.claim as Claim
}
