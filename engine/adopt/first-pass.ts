import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import { lastPasses, startPasses } from '../reads/passes.ts'

/** Adopted rows are probably incomplete, so a full pass begins as soon as there is a key for it. */
export async function startFirstPass(mirror: Mirror): Promise<void> {
  const { db, accountId } = mirror
  const [adopted] = await db.query('select from :schema._adoption limit 1')
  if (!adopted) return
  const last = await lastPasses(mirror, accountId)
  const types = mirroredTypes(mirror).filter(({ table }) => !last.has(table))
  await db.query(...startPasses(mirror, accountId, types, { triggeredBy: 'adopt' }))
}
