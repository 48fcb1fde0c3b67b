import type { ObjectType } from '../catalog/types.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { runPasses } from './passes.ts'

export interface Drift {
  count: number
  /** Up to five ids. */
  examples: string[]
}

export interface TableDrift {
  /** In Stripe, but not in the mirror. */
  missing: Drift
  stale: Drift
  /** In the mirror, but no longer in Stripe. */
  extra: Drift
}

export interface VerifyReport {
  /** Every object that the key may read was checked, and the mirror now equals Stripe. */
  ok: boolean
  repaired: boolean
  /** The number of objects compared. */
  checked: number
  /** Only the tables that differed. */
  tables: Record<string, TableDrift>
  /** Objects that Stripe does not offer to this key, each with the reason. Their rows are left as they are. */
  unavailable: Record<string, string>
  /** Objects that could not be checked to the end, each with the error. */
  failed: Record<string, string>
}

export async function verify(
  mirror: Mirror,
  types: ObjectType[],
  repair: boolean,
  signal?: AbortSignal,
): Promise<VerifyReport> {
  const passes = await runPasses(mirror, types, { triggeredBy: 'verify', repair, join: false }, signal)
  const ids = passes.map(({ id }) => id)
  const [drift = []] = await mirror.db.batch<{ object: string; kind: keyof TableDrift } & Drift>([
    [
      `select object, kind, sum(count)::bigint as count, jsonb_path_query_array(jsonb_agg(examples), '$[*][*]') as examples
       from :schema._drift where pass_id = any($1) group by object, kind order by object`,
      [ids],
    ],
    // A pass that only reports is of no use once its caller has gone, so what it failed at is not retried.
    ['delete from :schema._passes where id = any($1) and not repair', [ids]],
  ])

  const tables: VerifyReport['tables'] = {}
  const none = (): Drift => ({ count: 0, examples: [] })
  // Stripe announces no summary for a customer who has never had an entitlement. Only its children can really differ.
  const holders = types.filter(({ idFrom, children }) => idFrom && children).map(({ table }) => table)
  for (const { object, kind, count, examples } of drift) {
    if (holders.includes(object)) continue
    tables[object] ??= { missing: none(), stale: none(), extra: none() }
    tables[object][kind] = { count, examples: examples.slice(0, 5) }
  }
  const unavailable = passes.flatMap((pass) => (pass.unavailable ? [[pass.object, pass.unavailable]] : []))
  const failed = passes.flatMap((pass) =>
    pass.status === 'error' && !pass.unavailable ? [[pass.object, pass.error]] : [],
  )
  const isAllRefused = passes.length > 0 && passes.every((pass) => pass.unavailable)
  return {
    ok: failed.length === 0 && !isAllRefused && (repair || Object.keys(tables).length === 0),
    repaired: repair,
    checked: passes.reduce((sum, { processed }) => sum + processed, 0),
    tables,
    unavailable: Object.fromEntries(unavailable),
    failed: Object.fromEntries(failed),
  }
}
