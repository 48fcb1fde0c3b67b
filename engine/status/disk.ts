// What the mirror takes of the disk, and when that needs a person's attention.
import { DISK_USE, FREE_PLAN_MB, isFull, MB } from '../mirror/disk.ts'
import type { Disk, Facts, Problem } from './types.ts'
import { bytes, some } from './words.ts'

/** The share of the limit from which status mentions it. */
const EARLY = 0.75
const NAMED_TABLES = 3

/** Indexes and TOAST count with their table. */
export const DISK = `
select (${DISK_USE}) || jsonb_build_object(
  'mirrorBytes', sum(bytes),
  'tables', jsonb_agg(jsonb_build_object('table', relname, 'bytes', bytes) order by bytes desc, relname)
) from (
  select relname, coalesce(pg_total_relation_size(oid), 0) as bytes
  from pg_class where relnamespace = ':schema'::regnamespace and relkind = 'r' offset 0
) sizes`

export function diskOf({ mirrorBytes, databaseBytes, limitBytes }: Disk): string {
  const limit = limitBytes === null ? '' : `, and backfills pause at ${bytes(limitBytes)}`
  return `${bytes(mirrorBytes)} of the database's ${bytes(databaseBytes)}${limit}`
}

export function* diskProblems(facts: Facts): Iterable<Problem> {
  const { disk, queue, objects } = facts
  const limit = disk.limitBytes ?? Infinity
  if (disk.databaseBytes < EARLY * limit && queue.paused === 0) return

  const paused = objects.filter(({ state }) => state === 'paused').map(({ table }) => table)
  const sentences = [
    queue.paused > 0 && `The backfill${paused.length > 0 ? ` of ${some(paused)}` : ''} is paused at the disk limit.`,
    `The mirror takes ${diskOf(disk)}.`,
    disk.limitAssumed && `A free Supabase project turns read-only at ${FREE_PLAN_MB} MB.`,
    isFull(disk) && 'Webhooks go on, so the database still grows.',
  ]
  yield {
    code: queue.paused > 0 ? 'backfill_paused' : 'disk_nearly_full',
    severity: queue.paused > 0 || isFull(disk) ? 'warning' : 'notice',
    message: sentences.filter(Boolean).join(' '),
    fix: [howToRaise(facts), ...whatToLeaveOut(facts)].join(' '),
  }
}

function howToRaise({ worker, disk }: Facts): string {
  const command = `stripe-mirror ${worker ? 'supabase install' : 'backfill'} --disk-limit <MB>`
  return `${disk.limitAssumed ? 'On a paid plan' : 'If there is room'}, raise the limit with \`${command}\`, or 0 for none.`
}

function* whatToLeaveOut({ disk, objects }: Facts): Iterable<string> {
  const chosen = disk.tables.filter(({ table }) => objects.some((object) => object.table === table && object.rows > 0))
  const largest = chosen.slice(0, NAMED_TABLES).map((each) => `${each.table} (${bytes(each.bytes)})`)
  if (largest.length > 0) {
    yield `Or leave objects out with \`--objects\`, and truncate their tables. The largest: ${largest.join(', ')}.`
  }
  const events = disk.tables.find(({ table }) => table === 'events')?.bytes ?? 0
  if (events > MB) yield `Events take ${bytes(events)}, and \`--event-retention\` keeps them for fewer days.`
}
