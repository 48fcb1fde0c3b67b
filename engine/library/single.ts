// Reads one object now.

import { typeForId, typeOf } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import { apply } from '../mirror/apply.ts'
import type { Mirror } from '../mirror/mirror.ts'
import { toWrites } from '../mirror/references.ts'
import { retrieve } from '../reads/retrieve.ts'
import type { Sync } from './backfill.ts'
import { fetchRelatedTo } from './related.ts'
import { settle } from './settle.ts'
import { checkText } from './validate.ts'

export type Row = Record<string, unknown> & { id: string }

export async function syncSingleEntity(
  mirror: Mirror,
  givenId: string,
  withRelated: boolean | undefined,
  signal: AbortSignal,
): Promise<Row[] | undefined> {
  const id = checkText('id', givenId)
  const type = typeForId(id)
  if (!type?.retrieve || type.retrieve.includes('{parent}')) return undefined
  if (!(await readNow(mirror, type, id, signal))) return undefined
  const rows = await mirror.db.query<Row>(`select * from :schema.${type.table} where id = $1 and _account_id = $2`, [
    id,
    mirror.accountId,
  ])
  if (withRelated && rows[0]) await fetchRelatedTo(mirror, rows[0], signal)
  return rows
}

export async function syncEntitlements(mirror: Mirror, customerId: string, signal: AbortSignal): Promise<Sync> {
  await readNow(mirror, typeOf('active_entitlement_summaries'), checkText('customerId', customerId), signal)
  const [row] = await mirror.db.query<Sync>(
    'select count(*) as synced from :schema.active_entitlements where customer = $1 and _account_id = $2',
    [customerId.trim(), mirror.accountId],
  )
  return row ?? { synced: 0 }
}

/** Answers whether Stripe has the object. */
async function readNow(mirror: Mirror, type: ObjectType, id: string, signal: AbortSignal): Promise<boolean> {
  const { api, accountId } = mirror
  const observation = await retrieve({ mirror, send: api.send }, type, { id }, accountId)
  const queued = await apply(mirror, accountId, toWrites(type, accountId, [observation]))
  if (queued.length > 0) await settle(mirror, queued, signal)
  return observation !== undefined && !observation.deleted
}
