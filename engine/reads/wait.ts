// Lets a task of a pass wait for lists whose answers may spare it work.
import type { Run } from '../queue/task.ts'

/**
 * The seconds to wait before asking again, or nothing once no list of these tables is left. Without tables, it waits
 * for all that other passes list or read. A paced list may rest for days, so only a paced task waits for one.
 */
export async function waitForLists({ mirror, task }: Run, tables?: string[]): Promise<number | undefined> {
  const [row] = await mirror.db.query<{ seconds: number }>(
    `select greatest(
       0.1, least(5, extract(epoch from now() - own.created_at) / 50),
       extract(epoch from min(case when t.lease is null then t.run_at else now() end) - now())
     )::float8 as seconds
     from :schema._tasks own join :schema._tasks t using (owner_id, account_id)
     where own.id = $1 and t.pass_id is not null and not t.failed and (own.paced or not t.paced) and case
       when $2::text[] is null then t.kind in ('list', 'read') and t.pass_id <> own.pass_id and not t.args ? 'fallback'
       else t.kind = 'list' and t.args ->> 'table' = any($2)
     end
     group by own.created_at`,
    [task.id, tables],
  )
  return row?.seconds
}
