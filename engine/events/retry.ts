// Applies an event that was recorded but could not be applied when it arrived.

import type { TaskKind } from '../queue/task.ts'
import { interpret } from './interpret.ts'
import type { StripeEvent } from './parse.ts'

export const retryEvent: TaskKind = {
  async run({ mirror, task }) {
    const { db, accountId, api, settings } = mirror
    const id = [task.key, task.account_id]
    const [row] = await db.query<{ event: StripeEvent; source: string }>(
      'select _raw_data as event, source from :schema.events where id = $1 and _account_id = $2',
      id,
    )
    if (!row) return {}

    const polledWith = row.source === 'catch_up' ? api.version : undefined
    const { writes } = interpret(row.event, { owner: accountId, account: task.account_id, polledWith })
    return {
      statements: [
        [
          `update :schema.events set state = 'applied', attempts = attempts + 1, last_error = null, _updated_at = now()
           where id = $1 and _account_id = $2`,
          id,
        ],
        [
          'select :schema._apply_event($1, :schema._wanted($2, $3))',
          [accountId, JSON.stringify(writes), JSON.stringify(settings.objects)],
        ],
      ],
    }
  },

  onFailure: (retry, task, message) => ({
    ...retry,
    statements: [
      [
        `update :schema.events set attempts = attempts + 1, last_error = $3, _updated_at = now()
         where id = $1 and _account_id = $2`,
        [task.key, task.account_id, message],
      ],
    ],
  }),
}
