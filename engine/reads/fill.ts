// Fills the columns that an upgrade has added, from the rows' own `_raw_data`. It asks Stripe nothing.
import { within } from '../postgres/database.ts'
import type { TaskKind } from '../queue/task.ts'

const ROWS_AT_ONCE = 500

export const fill: TaskKind<{ table: string; rules: object }, { after: string }> = {
  async run({ mirror, task: { args, cursor }, reserveWriter }) {
    await reserveWriter()
    // Doing a batch twice is harmless, so it need not commit with the cursor.
    const [, rows] = await mirror.db.batch<{ after: string | null }>([
      within({ lockMs: 500, statementMs: 30_000 }),
      ['select :schema._fill_columns($1, $2, $3, $4) as after', [args.table, args.rules, cursor?.after, ROWS_AT_ONCE]],
    ])
    const after = rows?.[0]?.after
    return after ? { cursor: { after } } : {}
  },
}
