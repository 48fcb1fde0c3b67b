// A made-up event can be signed as far ahead as it is stamped, and then nothing in its delivery gives it away.
import { MINUTE } from '../base/time.ts'
import { CATALOG } from '../catalog/index.ts'
import { checkTask } from '../events/effects.ts'
import type { Mirror } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import { enqueue } from '../queue/task.ts'

/** Real events go on arriving while a page of them is being applied. */
const MARGIN = MINUTE

/** Brings back the records that such events have put beyond Stripe's `clock`, in seconds, and has their objects re-read. */
export async function rewindFuture({ db, accountId }: Mirror, account: string, clock: number): Promise<Statement[]> {
  const beyond = (clock + MARGIN) * 1000
  const records = await db.query<{ object: string; key: string }>(
    `select object, key from :schema._records where account_id = $2 and latest > $3 and exists (
       select from :schema.events where _account_id = $2 and created > $3::bigint / 1000 - 2 and received_at > (
         select coalesce(checked_at, created_at) - interval '5 min' from :schema._account_states where (owner_id, id) = ($1, $2)
       )
     )`,
    [accountId, account, beyond],
  )
  if (records.length === 0) return []

  const checks = records.flatMap(({ object, key }) => {
    const type = CATALOG.find(({ table }) => table === object)
    const [parent, id = key] = type?.scoped ? key.split('/') : []
    return type?.retrieve ? [checkTask(account, object, { key, id, parent })] : []
  })
  return [
    [
      `update :schema._records set earliest = least(earliest, $3), latest = $3, likeliest = least(likeliest, $3)
       where account_id = $1 and latest > $2`,
      [account, beyond, clock * 1000],
    ],
    enqueue(accountId, checks),
  ]
}
