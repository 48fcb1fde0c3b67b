// The events that Postgres would not take when they arrived, usually because of a user's trigger.
import { DAY } from '../base/time.ts'
import { typeOf } from '../catalog/index.ts'
import { noteStatements } from '../mirror/apply.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Write } from '../mirror/observation.ts'
import { salvage } from '../mirror/salvage.ts'
import { isRefusal } from '../postgres/database.ts'
import { enqueue, type TaskKind } from '../queue/task.ts'
import { effectsOf } from './effects.ts'
import type { Effects } from './interpret.ts'
import type { StripeEvent } from './parse.ts'
import { record, type Unrecorded } from './receive.ts'

/** Applies an event that was recorded, but could not be applied. */
export const retryEvent: TaskKind<{ clock?: number | null }> = {
  async run({ mirror, task }) {
    const { db, accountId, api } = mirror
    const id = [task.key, task.account_id]
    const [row] = await db.query<{ event: StripeEvent; source: string }>(
      'select _raw_data as event, source from :schema.events where id = $1 and _account_id = $2',
      id,
    )
    if (!row) return {}

    const polledWith = row.source === 'catch_up' ? api.version : undefined
    const arrival = { owner: accountId, account: task.account_id, polledWith, clock: task.args.clock ?? undefined }
    return {
      writes: writesIn(effectsOf(row.event, arrival)),
      statements: [
        [
          `update :schema.events set state = 'applied', attempts = attempts + 1, last_error = null, _updated_at = now()
           where id = $1 and _account_id = $2`,
          id,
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

/** Records an event that `events` itself refused. Its object's row does not wait for that. */
export const recordEvent: TaskKind<Unrecorded> = {
  longestDelay: DAY,

  async run({ mirror, task }) {
    const { event, arrival } = task.args
    await record(mirror.db, event, arrival).catch(async (error) => {
      if (isRefusal(error) && !task.cursor) await applyUnrecorded(mirror, effectsOf(event, arrival), task)
      throw Object.assign(error, { writtenTable: 'events' })
    })
    return {}
  },
}

/** Once all of it is written, the task's cursor says so, and later attempts cost no more re-reads. */
async function applyUnrecorded(mirror: Mirror, effects: Effects, { id }: { id: number }): Promise<void> {
  const refused = await salvage(mirror, effects.account, writesIn(effects))
  const tasks = effects.tasks.filter(({ onlyFor }) => !onlyFor || mirror.settings.objects.includes(onlyFor))
  await mirror.db.batch([
    enqueue(mirror.accountId, tasks),
    ...noteStatements(mirror, effects.account, effects.notes, 'events'),
    [`update :schema._tasks set cursor = '{"isApplied": true}' where id = $1 and $2`, [id, refused.length === 0]],
  ])
}

function writesIn({ writes }: Effects): Write[] {
  return writes.map(({ shape, observations, onlyFor }) => ({
    type: typeOf(shape.table),
    observations,
    embedded: onlyFor !== undefined,
  }))
}
