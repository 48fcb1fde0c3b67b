import { MirrorError } from '../base/errors.ts'
import { sleep } from '../base/time.ts'
import type { Database } from '../postgres/database.ts'

const LEASE_SECONDS = 6
const RENEW_MS = 1500
const PATIENCE_MS = 45_000

const TAKE = `
  insert into :schema._owner_leases as lease values (:schema._owner_id($1), $2, now() + interval '${LEASE_SECONDS} s')
  on conflict (owner) do update set holder = excluded.holder, expires_at = excluded.expires_at
  where lease.expires_at < now()
  returning owner`

const HELD = 'owner = :schema._owner_id($1) and holder = $2'
const RENEW = `update :schema._owner_leases set expires_at = now() + interval '${LEASE_SECONDS} s' where ${HELD}`

/** Runs one action at a time for an owner, across processes. A lease holds no connection, and ends if its holder dies. */
export async function withLease<T>(db: Database, owner: string, action: () => Promise<T>): Promise<T> {
  const params = [owner, crypto.randomUUID()]
  const deadline = performance.now() + PATIENCE_MS
  while ((await db.query(TAKE, params)).length === 0) {
    if (performance.now() > deadline) {
      throw new MirrorError('busy', "Another call is still changing this owner's billing. Try again shortly.")
    }
    await sleep(25 + Math.random() * 150)
  }
  // If either of these fails, the lease runs out by itself.
  const renewal = setInterval(() => db.query(RENEW, params).catch(() => {}), RENEW_MS)
  try {
    return await action()
  } finally {
    clearInterval(renewal)
    await db.query(`delete from :schema._owner_leases where ${HELD}`, params).catch(() => {})
  }
}
