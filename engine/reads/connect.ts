// Connected accounts: finding them, starting their mirrors, and taking them in turn.
import { typeOf } from '../catalog/index.ts'
import type { StripeList } from '../catalog/types.ts'
import { type Mirror, mirroredTypes } from '../mirror/mirror.ts'
import type { Statement } from '../postgres/database.ts'
import { type NewTask, PRIORITY, type Send, type TaskKind } from '../queue/task.ts'
import { isLostCursor, unavailability } from '../stripe/errors.ts'
import { idIn } from '../stripe/sanitize.ts'
import { listable, notBackfilled, type PassOptions, startPasses } from './passes.ts'

export interface DiscoverArgs {
  /** Asks for these passes over every account. Otherwise each gets only the backfills that it lacks. */
  passes?: PassOptions & { tables: string[] }
}

interface EnrollArgs extends DiscoverArgs {
  /** Stripe's clock, in milliseconds, when its list held the account. Absent if an event named it. */
  listedAt?: number
}

/**
 * It has the priority of the accounts' own lists, so each of its pages waits behind what the pages before have queued.
 * That keeps the queue short, and yet no account waits for another to finish.
 */
export function discoverTask(mirror: Mirror, key = '', args: DiscoverArgs = {}): NewTask {
  return { account: mirror.accountId, kind: 'discover', key, args, priority: PRIORITY.enroll }
}

export const discover: TaskKind<DiscoverArgs, { after?: string }> = {
  async run({ mirror, task, send }) {
    const query = { limit: 100, starting_after: task.cursor?.after }
    const answer = await send<StripeList>({ path: '/v1/accounts', query }).catch((error) => {
      if (!isLostCursor(error)) throw error
    })
    if (!answer) return { cursor: {} }

    const ids = answer.body.data.flatMap((account) => idIn(account) ?? [])
    const done = task.args.passes ? [] : await enrolled(mirror, ids)
    return {
      tasks: ids
        .filter((id) => !done.includes(id))
        .map((id) => ({
          account: id,
          kind: 'enroll',
          key: `listed${task.key}`,
          args: { ...task.args, listedAt: answer.span.earliest },
          priority: PRIORITY.enroll,
        })),
      cursor: answer.body.has_more ? { after: ids.at(-1) } : undefined,
    }
  },
}

/** Those of the accounts that are being mirrored, and lack no backfill. */
async function enrolled(mirror: Mirror, accounts: string[]): Promise<string[]> {
  const tables = listable(mirror, '', mirroredTypes(mirror)).map(({ table }) => table)
  const rows = await mirror.db.query<{ id: string }>(
    `select id from :schema._account_states a
     where owner_id = $1 and id = any($2) and stopped_at is null and $3::text[] <@ array(
       select object from :schema._passes where owner_id = $1 and account_id = a.id and repair and created is null
     )`,
    [mirror.accountId, accounts, tables],
  )
  return rows.map(({ id }) => id)
}

export const enroll: TaskKind<EnrollArgs> = {
  async run({ mirror, task, send }) {
    const { account_id: account, args } = task
    // A listing was asked for under Connect, which a worker that opened before then does not know.
    if (!mirror.settings.connect && args.listedAt === undefined) return {}
    const connectedAt = args.listedAt ?? (await checkAccess(send))
    const [state] = await mirror.db.query<{ wasStopped: boolean; hasRows: boolean }>(
      `select exists (select from :schema._account_states where owner_id = $1 and id = $2 and stopped_at is not null) as "wasStopped",
         exists (select from :schema._records where account_id = $2) as "hasRows"`,
      [mirror.accountId, account],
    )
    // A sweep walks a whole table, and with no row yet there is nothing for it to find.
    const options = { triggeredBy: 'connect', sweep: state?.hasRows }
    const statements = [admit(mirror, account, connectedAt)]
    if (state?.wasStopped) {
      // Its re-reads were dropped when it left, and anything may have happened since.
      statements.push(startPasses(mirror, account, mirroredTypes(mirror), options))
    }
    const types = args.passes?.tables.map(typeOf) ?? (await notBackfilled(mirror, account))
    return { statements: [...statements, startPasses(mirror, account, types, { ...options, ...args.passes })] }
  },
}

/** Answers Stripe's clock. If the account has withdrawn our access this fails, as any task of its would, and stops it. */
async function checkAccess(send: Send): Promise<number> {
  const { span } = await send({ path: '/v1/account' }).catch((error) => {
    if (unavailability(error)) return error
    throw error
  })
  return span.earliest
}

function admit({ accountId, livemode }: Mirror, account: string, clock: number): Statement {
  return [
    `insert into :schema._account_states as a (owner_id, id, livemode, caught_up_to, checked_at) values ($1, $2, $3, $4, now())
     on conflict (owner_id, id) do update set stopped_at = null, caught_up_to = $4, checked_at = now()
     where a.stopped_at is not null`,
    [accountId, account, livemode, Math.floor(clock / 1000)],
  ]
}

/** Catch-up for the connected accounts whose turn it is. Waiting counts eightfold for one that has had events lately. */
export async function visits(mirror: Mirror, most: number, paced: boolean): Promise<NewTask[]> {
  if (!mirror.settings.connect) return []
  const accounts = await mirror.db.query<{ id: string }>(
    `select id from :schema._account_states a
     where owner_id = $1 and id <> $1 and stopped_at is null
       -- One whose last visit is still waiting, or failing, must not use up every turn.
       and not ($3 and exists (select from :schema._tasks where (owner_id, account_id, kind) = ($1, a.id, 'catch_up')))
     order by (now() - coalesce(checked_at, created_at)) * case when id in (
       select distinct _account_id from :schema.events where received_at > now() - interval '3 days'
     ) then 8 else 1 end desc, id
     limit $2`,
    [mirror.accountId, most, paced],
  )
  return accounts.map(({ id }) => ({ account: id, kind: 'catch_up', key: '', priority: PRIORITY.catchUp, paced }))
}
