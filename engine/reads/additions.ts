import { type Mirror, mirroredTypes, type Settings } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import { enqueue, type TaskKind } from '../queue/task.ts'
import { discoverTask } from './connect.ts'
import { startPasses } from './passes.ts'

/**
 * Starts backfills for what the settings have gained. An object that was chosen once before gets one too, since its
 * events were ignored in between. The very first backfill is left to the user.
 */
export async function backfillAdditions(mirror: Mirror, before: Settings): Promise<Statement[]> {
  const { db, accountId, settings } = mirror
  const earlier = mirroredTypes({ ...mirror, settings: before })
  const added = mirroredTypes(mirror).filter((type) => !earlier.includes(type))
  const forConnected = !settings.connect ? [] : before.connect ? added : mirroredTypes(mirror)
  if (added.length + forConnected.length === 0) return []
  const [backfilled] = await db.query('select from :schema._passes where owner_id = $1 limit 1', [accountId])
  if (!backfilled) return []

  const options = { triggeredBy: 'settings' }
  const tables = forConnected.map(({ table }) => table)
  const discovery = discoverTask(mirror, crypto.randomUUID(), { passes: { ...options, tables } })
  return [startPasses(mirror, accountId, added, options), enqueue(accountId, tables.length > 0 ? [discovery] : [])]
}

/** A migration queues this for the tables of which the new version reads more than the old one did. */
export const upgrade: TaskKind<{ tables: string[] }> = {
  async run({ mirror, task }) {
    const { accountId, settings } = mirror
    const types = mirroredTypes(mirror).filter(({ table }) => task.args.tables.includes(table))
    // A pass that is open has listed its first pages in the old way.
    const options = { triggeredBy: 'upgrade', join: false }
    const passes = { ...options, tables: types.map(({ table }) => table) }
    return {
      statements: [startPasses(mirror, accountId, types, options)],
      tasks: settings.connect && types.length > 0 ? [discoverTask(mirror, crypto.randomUUID(), { passes })] : [],
    }
  },
}
