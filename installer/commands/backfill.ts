import { sleep } from '../../engine/base/time.ts'
import { NAMEABLE, selectObjects } from '../../engine/catalog/index.ts'
import { backfill as runBackfill, type SyncBackfill } from '../../engine/library/backfill.ts'
import { chosenTypes, resultKey } from '../../engine/library/names.ts'
import type { Mirror } from '../../engine/mirror/mirror.ts'
import { type ObjectProgress, readProgress } from '../../engine/reads/progress.ts'
import { defineCommand } from '../cli/command.ts'
import { logWhileWaiting } from '../cli/errors.ts'
import { syncSettings, withSession } from '../cli/open.ts'
import { hasEnded, type ProgressDisplay, showProgress } from '../cli/progress.ts'
import { onOrOff, type Values } from '../cli/settings.ts'
import { progressStream } from '../cli/terminal.ts'

const related = {
  flag: '--no-related',
  description: 'Do not fetch the customers, products and the like that the rows refer to',
  variables: ['BACKFILL_RELATED_ENTITIES'],
  schema: onOrOff(true),
}

export const backfill = defineCommand({
  usage: 'backfill [object...]',
  description: 'Read objects from Stripe into Postgres (default: all). Run it again to resume',
  settings: { ...syncSettings, related },
  async run(values, { args, json, report }) {
    const named = args.flat().flatMap((name) => name?.split(',').filter(Boolean) ?? [])
    const object = named.length > 0 ? named : ['all']
    // A mistyped name should not first migrate the database.
    selectObjects(object)

    const result = await backfillWithProgress(values, object, json)
    if (json) report(result, '')
  },
})

export function backfillWithProgress(
  values: Values<typeof syncSettings> & { related?: boolean },
  object: string[],
  json: boolean,
): Promise<SyncBackfill> {
  return withSession(values, { logger: logWhileWaiting }, async (mirror, signal) => {
    const tables = chosenTypes(mirror, object).map(({ table }) => table)
    const display = showProgress(progressStream(json))
    const ended = new AbortController()
    const watching = watch(mirror, tables, display, ended.signal)
    const result = await runBackfill(mirror, { object }, values.related, signal).finally(() => {
      ended.abort()
      return watching
    })
    display.finish(asProgress(result))
    return result
  })
}

async function watch(
  { db, accountId }: Mirror,
  tables: string[],
  display: ProgressDisplay,
  ended: AbortSignal,
): Promise<void> {
  while (!ended.aborted) {
    // The backfill itself reports a database that is down.
    const objects = (await readProgress(db, accountId).catch(() => [])).filter(({ object }) => tables.includes(object))
    // Until our passes have been queued, the reading is of earlier ones.
    if (!objects.every(hasEnded)) display.update(objects)
    await sleep(500, ended)
  }
}

function asProgress(result: SyncBackfill): ObjectProgress[] {
  return Object.entries(result)
    .map(([key, { synced, unavailable }]) => ({
      object: NAMEABLE.find(({ table }) => resultKey(table) === key)?.table ?? key,
      status: 'complete' as const,
      processed: synced,
      remaining: 0,
      unavailable: unavailable !== undefined,
      error: unavailable ?? null,
    }))
    .sort((a, b) => a.object.localeCompare(b.object))
}
