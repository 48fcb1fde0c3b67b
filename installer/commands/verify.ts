import { sha256 } from '../../engine/base/digest.ts'
import { MirrorError } from '../../engine/base/errors.ts'
import { selectObjects } from '../../engine/catalog/index.ts'
import { verify as compare, type VerifyReport } from '../../engine/library/verify.ts'
import { REFUSE_COPY } from '../../engine/mirror/copy.ts'
import { mirroredTypes } from '../../engine/mirror/mirror.ts'
import type { Database } from '../../engine/postgres/database.ts'
import { byReason, plural } from '../../engine/status/words.ts'
import { createApi } from '../../engine/stripe/api.ts'
import { identify } from '../../engine/stripe/key.ts'
import { defineCommand } from '../cli/command.ts'
import { logWhileWaiting } from '../cli/errors.ts'
import { mirrorSettings, withDatabase, withMirror } from '../cli/open.ts'
import { toggle, type Values } from '../cli/settings.ts'
import { columns, printable } from '../cli/terminal.ts'

export const verify = defineCommand({
  usage: 'verify [object]',
  description: 'Compare the mirror with Stripe. Exits 1 if rows differ or could not be checked',
  settings: { ...mirrorSettings, repair: toggle('--repair', 'Repair the rows that differ') },
  async run(values, { args: [object = 'all'], interactive, report }) {
    const named = object === 'all' ? undefined : selectObjects(object.split(','))
    await withDatabase(values, (db) => checkIsMirrored(db, values))
    const result = await withMirror(
      values,
      (mirror, signal) => {
        const mirrored = mirroredTypes(mirror)
        const types = named?.filter((type) => mirrored.includes(type)) ?? mirrored
        if (types.length === 0) {
          throw new Error(
            `"${object}" is not mirrored for ${mirror.accountId}. Add it to --objects, and backfill it first.`,
          )
        }
        if (interactive) console.error(`Comparing the mirror with ${mirror.accountId} in Stripe…`)
        return compare(mirror, types, values.repair, signal)
      },
      {},
      logWhileWaiting,
    )
    report(result, describeReport(result))
    if (!result.ok) process.exitCode = 1
  },
})

/** Opening a mirror with another account's key would start one for that account, and find nothing wrong with it. */
async function checkIsMirrored(db: Database, values: Values<typeof mirrorSettings>): Promise<void> {
  const { stripeKey: key, stripeApiUrl: url, stripeAccountId } = values
  const owners = await db.query<{ id: string; hasKey: boolean }>(
    'select id, $1 = any(key_hashes) as "hasKey" from :schema._account_states where id = owner_id order by id',
    [await sha256(key)],
  )
  if (owners.some(({ hasKey }) => hasKey)) return
  await db.query(...REFUSE_COPY)
  const { accountId } = await identify(createApi({ key, url }), stripeAccountId)
  if (owners.some(({ id }) => id === accountId)) return
  const held = owners.map(({ id }) => id).join(', ') || 'no account yet'
  throw new MirrorError(
    'account_mismatch',
    `The key belongs to ${accountId}, but the schema "${db.schema}" mirrors ${held}. Check the key, or run \`stripe-mirror backfill\` to add its account.`,
  )
}

function describeReport(report: VerifyReport): string {
  const failures = new Set(Object.values(report.failed))
  if (report.checked === 0 && failures.size === 1 && Object.keys(report.tables).length === 0)
    return printable([...failures].join())

  const differences = Object.entries(report.tables).flatMap(([table, drift]) =>
    (['missing', 'stale', 'extra'] as const)
      .filter((kind) => drift[kind].count > 0)
      .map((kind) => ({ table, kind, ...drift[kind] })),
  )
  const rows = differences.map(({ table, kind, count, examples }) => [
    table,
    count.toLocaleString('en'),
    kind,
    examples.join(', ') + (count > examples.length ? ', …' : ''),
  ])
  return [
    columns(rows, [2, 3]).join('\n'),
    reasons('Not available to this key, and left as they are:', report.unavailable),
    reasons('Could not be checked:', report.failed),
    verdict(
      report,
      differences.reduce((sum, { count }) => sum + count, 0),
    ),
  ]
    .filter(Boolean)
    .join('\n\n')
}

function verdict({ ok, repaired, checked, failed }: VerifyReport, differing: number): string {
  const compared = `Compared ${plural(checked, 'object')}.`
  const found = repaired
    ? `Repaired ${plural(differing, 'row')}.`
    : `Found ${plural(differing, 'difference')}. Run again with --repair to correct the mirror.`
  const isIncomplete = Object.keys(failed).length > 0 || (!ok && differing === 0)
  if (isIncomplete)
    return `${compared} ${differing > 0 ? `${found} ` : ''}The check is incomplete, for the reasons above.`
  return `${compared} ${differing > 0 ? found : 'No row differs from Stripe.'}`
}

function reasons(heading: string, byTable: Record<string, string>): string {
  const rows = byReason(Object.entries(byTable)).map(([tables, reason]) => [`  ${tables}`, printable(reason)])
  return rows.length > 0 ? [heading, ...columns(rows, [1])].join('\n') : ''
}
