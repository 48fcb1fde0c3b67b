// How large the database may be before backfills pause. Sizes are of the whole database, the user's own tables
// included, since that is what a host limits.

export const MB = 1024 * 1024
export const MOST_MB = 100_000_000

/** Supabase turns a free project read-only beyond this. */
export const FREE_PLAN_MB = 500
const ASSUMED_LIMIT_MB = 450
/** Supabase has been seen to act only at 726 MB. A project that is still larger is evidently not free. */
const SURELY_PAID_MB = 800

/** Begins the `last_error` of a paused task. */
export const PAUSED = 'Paused at the disk limit'

export interface DiskUse {
  databaseBytes: number
  /** Null if there is none. */
  limitBytes: number | null
  /** Nobody has set a limit, and the project may be on the free plan. */
  limitAssumed: boolean
}

/** Answers a `DiskUse` as JSON. `$1` is the account. An install cannot learn its plan, so it assumes the smallest. */
export const DISK_USE = `
select jsonb_build_object(
  'databaseBytes', size,
  'limitBytes', nullif(coalesce(chosen, assumed), 0) * ${MB}::bigint,
  'limitAssumed', chosen is null and assumed is not null
)
from pg_database_size(current_database()) size, lateral (
  select
    (select (settings ->> 'diskLimitMb')::bigint from :schema._account_states where owner_id = $1 and id = $1) as chosen,
    (select ${ASSUMED_LIMIT_MB} from :schema._worker where owner_id = $1 and size < ${SURELY_PAID_MB * MB}) as assumed
) limits`

export function isFull({ databaseBytes, limitBytes }: DiskUse): boolean {
  return limitBytes !== null && databaseBytes >= limitBytes
}
