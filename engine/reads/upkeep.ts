// What is done once a day.

import { DAY } from '../base/time.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import { type NewTask, PRIORITY, type TaskKind } from '../queue/task.ts'
import { discoverTask } from './connect.ts'
import { lastPasses, startPasses } from './passes.ts'
import { refreshTasks } from './refresh.ts'

const SCHEDULED = { triggeredBy: 'schedule', paced: true }

export const upkeep: TaskKind = {
  async run({ mirror }) {
    const { accountId: account, settings } = mirror
    const last = await lastPasses(mirror, account)
    const due = mirroredTypes(mirror).filter(({ table, sigma }) => {
      const pass = last.get(table)
      // Half a day early rather than a day late, since this runs at about the time of day when passes end.
      return !pass || pass.isUnavailable || (!pass.isOpen && pass.age > (sigma ? 1 : settings.fullPassDays) - 0.5)
    })
    const tasks: NewTask[] = [
      ...refreshTasks(mirror, true),
      { account, kind: 'endpoints', key: '', priority: PRIORITY.catchUp },
      ...(settings.connect ? [{ ...discoverTask(mirror), paced: true, delay: 7 * DAY }] : []),
    ]
    const statements = [
      readBudget(mirror),
      startPasses(mirror, account, due, SCHEDULED),
      ...(await connectedPasses(mirror)),
    ]
    return { statements, tasks, repeatIn: DAY }
  },
}

/** Stripe allows 500 reads for each transaction of the last 30 days. Unattended work may have a tenth of that. */
function readBudget({ accountId }: Mirror): Statement {
  return [
    `update :schema._account_states set settings = settings || (
       select jsonb_build_object(
         'readBudget', least(1e9, greatest(5000, 50 * count(*) filter (where _account_id = $1)))::integer,
         'connectReadBudget', least(1e9, greatest(5000, 50 * count(*) filter (where _account_id <> $1)))::integer
       ) from :schema.charges
       where paid and created > extract(epoch from now() - interval '30 days')::bigint
         and _account_id in (select id from :schema._account_states where owner_id = $1 and stopped_at is null)
     ) where owner_id = $1 and id = $1`,
    [accountId],
  ]
}

/** Connected accounts have their full passes in turn, a few at a time, the longest-waiting first. */
async function connectedPasses(mirror: Mirror): Promise<Statement[]> {
  const { db, accountId, settings } = mirror
  if (!settings.connect) return []
  const accounts = await db.query<{ id: string }>(
    `with waiting as (
       select a.id, max(p.closed_at) as passed_at, bool_or(p.id is not null and p.closed_at is null) as is_open
       from :schema._account_states a left join :schema._passes p on (p.owner_id, p.account_id) = (a.owner_id, a.id) and p.repair
       where a.owner_id = $1 and a.id <> $1 and a.stopped_at is null group by a.id
     )
     select id from waiting where not is_open and (passed_at is null or passed_at < now() - $2 * interval '1 day')
     order by passed_at nulls first
     limit greatest(0, $3 - (select count(*) from waiting where is_open))`,
    [accountId, settings.fullPassDays, Math.ceil(settings.connectReadBudget / 1000)],
  )
  return accounts.map(({ id }) => startPasses(mirror, id, mirroredTypes(mirror), SCHEDULED))
}
