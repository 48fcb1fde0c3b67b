import type { Database } from '../postgres/database.ts'

export interface ObjectProgress {
  object: string
  status: 'pending' | 'running' | 'complete' | 'error'
  processed: number
  /** A guess at how many are left, from the density of what has been read. Stripe tells no totals. */
  remaining: number
  /** Stripe refused the object, for want of a permission or a product. */
  unavailable: boolean
  error: string | null
}

/**
 * The newest pass of each chosen object, summed over the accounts. Nobody waits for a paced pass, so it counts only once
 * it has ended.
 */
const progressOf = (owner: string): string => `
with newest as (
  select max(p.id) as id from :schema._passes p
  join :schema._account_states owner on (owner.owner_id, owner.id) = (p.owner_id, p.owner_id)
  where p.owner_id = coalesce(${owner}, p.owner_id) and repair
    and (closed_at is not null or not paced) and (owner.settings -> 'objects' ? object or closed_at is null)
  group by p.owner_id, account_id, object
), starting as (
  select from :schema._tasks
  where owner_id = coalesce(${owner}, owner_id) and kind in ('discover', 'enroll', 'upgrade') and not paced and not failed
  limit 1
)
select object,
  case
    when bool_and(status = 'pending') then 'pending'
    when bool_or(status in ('pending', 'running')) or exists (select from starting) then 'running'
    when bool_or(status = 'error') then 'error'
    else 'complete'
  end as status,
  sum(processed)::bigint as processed,
  coalesce(sum(remaining), 0)::bigint as remaining,
  coalesce(bool_and(unavailable is not null) filter (where error is not null), false) as unavailable,
  min(error) as error
from :schema._pass_states join newest using (id)
group by object
order by object`

/** For callers that reach the database only through an API. */
export const PROGRESS_QUERY = progressOf('null::text')

/** Of one key's account and those connected to it, or else of all in the schema. */
export function readProgress(db: Database, owner?: string): Promise<ObjectProgress[]> {
  return db.query<ObjectProgress>(progressOf('$1::text'), [owner])
}
