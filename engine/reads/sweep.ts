// The last step of a full pass: finds the rows that no list held, and has each re-read. It deletes nothing itself.
import { typeOf } from '../catalog/index.ts'
import type { TaskKind } from '../queue/task.ts'
import { readTask } from './read.ts'

interface Position {
  id: string
  parent: string
}

const ROWS_AT_ONCE = 5000

export const sweep: TaskKind<{ table: string }, Position> = {
  async run({ mirror, task }) {
    const type = typeOf(task.args.table)
    const parent = type.parent ? `coalesce("${type.parent}", '')` : `''::text`
    const shouldBeListed = [type.listedWhere ?? 'true', type.deletion === 'flag' ? 'deleted is not true' : 'true']
    if (task.paced && type.hiddenWhere) shouldBeListed.push(`(${type.hiddenWhere}) is not true`)

    const rows = await mirror.db.query<Position & { unseen: boolean; number: number }>(
      `select id, parent, unseen, number from (
         select t.id, t.parent, row_number() over (order by t.id, t.parent) as number,
           coalesce(t.listed, false) and (
             -- It was seen by this pass or after it began, or it is only known as a copy inside other objects.
             select r.seen_by_pass >= $2 or r.earliest > (select began from :schema._passes where id = $2) or r.earliest < 0
             from :schema._records r
             where (r.account_id, r.object, r.key) = ($1, $3, ${type.scoped ? `t.parent || '/' || ` : ''}t.id)
           ) is not true as unseen
         from (
           select id, ${parent} as parent, (${shouldBeListed.join(') and (')}) as listed from :schema."${type.table}"
           where _account_id = $1 and id >= $4 and (id, ${parent}) > ($4, $5)
           order by 1, 2 limit $6
         ) t
       ) checked
       where unseen or number = $6`,
      [task.account_id, task.pass_id, type.table, task.cursor?.id ?? '', task.cursor?.parent ?? '', ROWS_AT_ONCE],
    )

    const last = rows.find(({ number }) => number === ROWS_AT_ONCE)
    return {
      tasks: rows
        .filter(({ unseen }) => unseen)
        .map(({ id, parent }) => readTask(type, task.account_id, { id, parent: parent || undefined }, task.pass_id)),
      cursor: last && { id: last.id, parent: last.parent },
    }
  },
}
