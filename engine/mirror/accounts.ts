import type { Statement } from '../postgres/database.ts'

/** Ends all work for an account that has withdrawn our access. Its rows stay. */
export function stopAccount(owner: string, account: string): Statement[] {
  const params = [owner, account]
  return [
    [
      'update :schema._account_states set stopped_at = coalesce(stopped_at, now()) where owner_id = $1 and id = $2',
      params,
    ],
    [
      `delete from :schema._tasks where owner_id = $1 and account_id = $2 and kind not in ('event', 'record_event')`,
      params,
    ],
    [
      `update :schema._passes set closed_at = now(), unavailable = 'The account has been disconnected.'
       where owner_id = $1 and account_id = $2 and closed_at is null`,
      params,
    ],
  ]
}
