import type { Names } from '../../engine/base/names.ts'
import { type Claim, claimCopy, isCopy, resumeCopy } from '../../engine/mirror/copy.ts'
import type { Database } from '../../engine/postgres/database.ts'

interface Place {
  names: Names
  installId: string
  projectUrl: string
}

/** Installing into a copy makes it this project's own. Answers nothing if the database is no copy. */
export async function claimForProject(db: Database, place: Place, moved = false): Promise<Claim | undefined> {
  const [worker] = await db.query<{ url: string }>('select url from :schema._worker')
  const isElsewhere = worker !== undefined && !worker.url.startsWith(`${place.projectUrl}/`)
  const isUnclaimed = (await isCopy(db)) || (isElsewhere && (await hasForeignEndpoint(db, place)))
  if (!isUnclaimed) return undefined
  if (worker && !isElsewhere) return resumeCopy(db)

  const { vault } = place.names
  return claimCopy(db, moved, [
    // They would open the original's functions, if this project's Vault can read them at all.
    ['delete from vault.secrets where name in ($1, $2)', [vault.worker, vault.status]],
  ])
}

/** This tells the copies that cannot tell by themselves, such as a snapshot of the disk. */
async function hasForeignEndpoint(db: Database, { installId }: Place): Promise<boolean> {
  const query = `select from :schema._managed_webhooks where metadata ->> 'install' !~ '^library:' and metadata ->> 'install' <> $1`
  return (await db.query(query, [installId])).length > 0
}
