// Once a day, deletes what every layer has finished with.
import { DAY } from './base/time.ts'
import { forgetAbandonedHandlers } from './forwarding/destinations.ts'
import type { TaskKind } from './queue/task.ts'

const EVENTS_AT_ONCE = 5000

export const prune: TaskKind<unknown, object> = {
  async run({ mirror: { db, accountId, settings } }) {
    // Catch-up recognises an event by its row, so the rows of its latest windows must stay whatever the setting.
    const pruned = await db.query(
      `delete from :schema.events where ctid = any(array(
         select e.ctid from :schema.events e
         left join :schema._account_states a on (a.owner_id, a.id) = ($1, e._account_id) and a.stopped_at is null
         where state <> 'failed' and received_at < now() - $2 * interval '1 day'
           and not exists (select from :schema._deliveries d where (event_id, account_id, d.state) = (e.id, e._account_id, 'pending'))
           and (a.id is not null or not exists (select from :schema._account_states where id = e._account_id and stopped_at is null))
           and (e.created < a.caught_up_to - 3600 or received_at < now() - interval '30 days' or e.created is null or a.id is null)
         limit $3
       )) returning 1`,
      [accountId, settings.eventRetentionDays, EVENTS_AT_ONCE],
    )
    if (pruned.length === EVENTS_AT_ONCE) return { cursor: {} }
    return {
      statements: [
        forgetAbandonedHandlers(accountId),
        [
          `delete from :schema._request_queue where owner_id = $1 and ended_at < now() - interval '30 days'`,
          [accountId],
        ],
        ['delete from :schema._reads where owner_id = $1 and day < current_date - 30', [accountId]],
        [
          `delete from :schema._passes p where owner_id = $1 and closed_at < now() - interval '14 days'
             and (not repair or created is not null or exists (
               select from :schema._passes later
               where (later.owner_id, later.account_id, later.object) = (p.owner_id, p.account_id, p.object)
                 and later.id > p.id and later.repair and later.created is null and later.closed_at is not null
             ))`,
          [accountId],
        ],
      ],
      repeatIn: DAY,
    }
  },
}
