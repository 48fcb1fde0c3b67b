import { sha256 } from '../base/digest.ts'
import { MirrorError } from '../base/errors.ts'
import { DAY } from '../base/time.ts'
import { typeForObject, typeOf } from '../catalog/index.ts'
import type { ObjectType } from '../catalog/types.ts'
import { shapeOf } from '../mirror/apply.ts'
import type { Settings } from '../mirror/mirror.ts'
import { type Observation, observe } from '../mirror/observation.ts'
import { type Database, isRefusal, type Statement } from '../postgres/database.ts'
import { enqueue, PRIORITY } from '../queue/task.ts'
import { keptTask } from '../reads/read.ts'
import { fillPath, type StripeApi } from '../stripe/api.ts'
import { isMissing, unavailability } from '../stripe/errors.ts'
import { type Identity, identify } from '../stripe/key.ts'
import { embeddedSpan } from '../stripe/span.ts'

/**
 * Ties a key to its account. A new account gets `settings` and its recurring tasks, and catch-up starts from this
 * moment, which is before any backfill.
 */
export async function registerKey(
  db: Database,
  api: StripeApi,
  claimedId: string | undefined,
  settings: Settings,
): Promise<{ id: string; settings: Partial<Settings> }> {
  const identity = await identify(api, claimedId)
  const { accountId: id, livemode, span } = identity
  await checkMode(db, id, livemode)
  if (!identity.confirmed) await checkSeesMirroredRows(db, api, id)

  const recurring = { account: id, key: '' }
  const registration: Statement[] = [
    [
      `insert into :schema._account_states as a (owner_id, id, livemode, settings, key_hashes, caught_up_to)
       values ($1, $1, $2, $3, array[$4], $5)
       on conflict (owner_id, id) do update set key_hashes = array_append(array_remove(a.key_hashes, $4), $4)
       returning id, settings`,
      [id, livemode, settings, await sha256(api.key), Math.floor(span.earliest / 1000)],
    ],
    // A new key may be what the failed tasks were waiting for.
    ['update :schema._tasks set run_at = now() where owner_id = $1 and last_error is not null and lease is null', [id]],
    enqueue(id, [
      { ...recurring, kind: 'catch_up', priority: PRIORITY.catchUp, delay: settings.catchUpSeconds },
      { ...recurring, kind: 'prune', priority: PRIORITY.live, delay: DAY },
      { ...recurring, kind: 'upkeep', priority: PRIORITY.catchUp, delay: DAY },
    ]),
  ]
  const [type, observation] = accountRow(identity)
  const ownRow: Statement[] = [
    ['select :schema._apply($1, $1, $2, $3)', [id, shapeOf(type), JSON.stringify([observation])]],
    [
      `update :schema.accounts set api_key_hashes = key_hashes from :schema._account_states a
       where (a.owner_id, a.id, accounts.id, _account_id) = ($1, $1, $1, $1) and api_key_hashes <> key_hashes`,
      [id],
    ],
  ]
  const register = (rest: Statement[]) =>
    db.batch<{ id: string; settings: Partial<Settings> }>([...registration, ...rest])
  const [rows] = await register(ownRow).catch((error) => {
    if (!isRefusal(error)) throw error
    // A user's trigger on `accounts` must not keep every other table from syncing.
    return register([enqueue(id, [keptTask(type, id, observation)])])
  })
  return rows?.[0] ?? { id, settings }
}

/** A key that may not read its account still gets a row, which any real observation will replace. */
function accountRow({ accountId: id, account, span }: Identity): [ObjectType, Observation] {
  const type = typeForObject('account') as ObjectType
  const sighting = { account: id, span: account ? span : embeddedSpan(span) }
  return [type, observe(type, account ?? { id, object: type.object }, sighting) as Observation]
}

async function checkMode(db: Database, account: string, livemode: boolean): Promise<void> {
  const [given, held] = livemode ? ['live', 'test'] : ['test', 'live']
  const others = await db.query(
    `select from :schema._account_states where livemode <> $1
     union all
     select from :schema._adoption join :schema.accounts on id = subject where (kind, subject, detail) = ('mode', $2, $3)
     limit 1`,
    [livemode, account, held],
  )
  if (others.length === 0) return
  throw new MirrorError(
    'mode_mismatch',
    `This is a ${given} mode key, but the schema "${db.schema}" holds ${held} mode data. Use a ${held} mode key, or another schema.`,
  )
}

/** With another account's key, a full pass would find none of the rows in Stripe, and remove them all. */
async function checkSeesMirroredRows(db: Database, api: StripeApi, account: string): Promise<void> {
  const samples = await db.query<{ object: string; key: string }>(
    `select distinct on (object) object, key from :schema._records
     where account_id = $1 and earliest > 0 order by object, latest desc`,
    [account],
  )
  let missing = 0
  for (const { object, key } of samples) {
    const { retrieve, idFrom, retrieveBy } = typeOf(object)
    if (!retrieve || idFrom || retrieveBy || retrieve.includes('{parent}')) continue
    try {
      await api.send({ path: fillPath(retrieve, { id: key }) })
      return
    } catch (error) {
      if (isMissing(error)) missing++
      else if (!unavailability(error)) throw error
    }
  }
  if (missing === 0) return
  throw new MirrorError(
    'account_mismatch',
    `The Stripe key sees none of the objects that are mirrored for ${account}, so it seems to be another account's. Check the key and the account id.`,
  )
}
