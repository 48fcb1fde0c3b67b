import * as v from 'valibot'
import { sha256 } from '../../engine/base/digest.ts'
import { VERSION } from '../../engine/base/version.ts'
import { selectObjects } from '../../engine/catalog/index.ts'
import {
  ensureEndpoints,
  type ManagedEndpoint,
  managedEndpoints,
  removeEndpoints,
} from '../../engine/events/endpoints.ts'
import { openMirror } from '../../engine/library/open.ts'
import { queueBackfill } from '../../engine/library/passes.ts'
import type { Claim } from '../../engine/mirror/copy.ts'
import { MOST_MB } from '../../engine/mirror/disk.ts'
import { type Mirror, mirroredTypes } from '../../engine/mirror/mirror.ts'
import { sqlState } from '../../engine/postgres/database.ts'
import { checkOwner, migrate } from '../../engine/postgres/migrate.ts'
import { startPasses } from '../../engine/reads/passes.ts'
import { ALL_KINDS } from '../../engine/tasks.ts'
import { type Environment, required, stripeAccess, VARIABLES, withDatabase } from '../shared/environment.ts'
import { claimForProject } from './claim.ts'
import { setState } from './comment.ts'
import { cronSchedule, enableExtensions, ensureToken, INTERVAL_RULE, scheduleJob } from './cron.ts'
import { checkJobIsOurs, checkSlugsAreOurs, ownerOf, readInventory } from './inventory.ts'
import type { Management } from './management.ts'

const flag = v.optional(v.boolean('must be true or false'))
const DAYS_RULE = 'must be a whole number of days from 1 to 36500'
const MB_RULE = `must be a whole number of megabytes from 0 to ${MOST_MB}`
const RATE_RULE = 'must be a number of requests a second from 1 to 10000'

/** What is left out stays as it was. */
export const InstallRequest = v.strictObject(
  {
    objects: v.optional(v.pipe(v.array(v.string('must be a name'), 'must be a list of names'), v.nonEmpty('is empty'))),
    rateLimit: v.optional(v.pipe(v.number(RATE_RULE), v.minValue(1, RATE_RULE), v.maxValue(10_000, RATE_RULE))),
    eventRetentionDays: v.optional(
      v.pipe(v.number(DAYS_RULE), v.integer(DAYS_RULE), v.minValue(1, DAYS_RULE), v.maxValue(36_500, DAYS_RULE)),
    ),
    diskLimitMb: v.optional(
      v.pipe(v.number(MB_RULE), v.integer(MB_RULE), v.minValue(0, MB_RULE), v.maxValue(MOST_MB, MB_RULE)),
    ),
    draftInvoices: flag,
    connect: flag,
    thinEvents: flag,
    sigma: flag,
    moved: flag,
    workerInterval: v.optional(
      v.pipe(
        v.number(INTERVAL_RULE),
        v.check((seconds) => cronSchedule(seconds) !== undefined, INTERVAL_RULE),
      ),
    ),
    fingerprint: v.optional(v.string('must be text')),
  },
  'must be a JSON object',
)
export type InstallRequest = v.InferOutput<typeof InstallRequest>

export interface Installed {
  webhookId: string | undefined
  /** Set if the database was a copy of another. */
  claim?: Claim
}

/** Tells the installer whether this isolate already runs the code and secrets that it has just sent. */
export function fingerprint(env: Environment): Promise<string> {
  const { stripeKey, stripeApiUrl, accountId, projectRef, schema } = VARIABLES
  return sha256([VERSION, ...[stripeKey, stripeApiUrl, accountId, projectRef, schema].map((name) => env[name])].join())
}

/** Does all that is left once the functions are deployed. Every step finds what an earlier attempt made. */
export async function install(
  env: Environment,
  management: Management,
  prefix: string,
  { workerInterval, moved, fingerprint: _, ...settings }: InstallRequest,
): Promise<Installed> {
  const access = stripeAccess(env)
  const { names, installId } = management
  const projectUrl = required(env, 'SUPABASE_URL')
  const urlOf = (role: string): string => `${projectUrl}/functions/v1/${prefix}-${role}`
  const [inventory, pooler] = await Promise.all([readInventory(management), management.pooler()])
  checkSlugsAreOurs(inventory, [`${prefix}-webhook`, `${prefix}-worker`])
  checkJobIsOurs(inventory)
  selectObjects(settings.objects ?? [])

  // Migrations go by the direct connection, which also works when the pooler that we last knew of is gone.
  return withDatabase({ ...env, [VARIABLES.pooler]: undefined }, 1, async (db) => {
    checkOwner(await ownerOf(management, db.schema), db.schema)
    try {
      const migrations = await migrate(db).catch(explainTimeout)
      if (migrations.length > 0) await setState(db, names, 'installing')
      await enableExtensions(db)
      const claim = await claimForProject(db, { names, installId, projectUrl }, moved)

      const mirror = await openMirror({ db, ...access, settings, isInstaller: true })
      const endpoints = await connectStripe(mirror, urlOf('webhook'), installId)
      await management.setSecrets({
        [VARIABLES.schema]: db.schema,
        [VARIABLES.accountId]: mirror.accountId,
        [VARIABLES.webhookSecrets]: endpoints.map(({ secret }) => secret).join(),
        [VARIABLES.workerTokenDigest]: await ensureToken(db, names.vault.worker, 'Wakes the worker of stripe-mirror'),
        [VARIABLES.statusTokenDigest]: await ensureToken(db, names.vault.status, 'Reads the status of stripe-mirror'),
        ...(pooler && { [VARIABLES.pooler]: `${pooler.user}@${pooler.host}:${pooler.port}` }),
      })

      await repairKeptRows(mirror)
      await registerWorker(mirror, urlOf('worker'), names.vault.worker)
      await scheduleJob(db, names.cronJob, workerInterval)
      await queueBackfill(mirror, 'install')
      await setState(db, names, 'installed')
      await db.query('select :schema._tick()')
      return { webhookId: endpoints[0]?.id, claim }
    } catch (error) {
      // If this fails too, as when the database is down, the first error is the one to tell.
      await setState(db, names, 'error').catch(() => {})
      throw error
    }
  })
}

function explainTimeout(error: unknown): never {
  if (sqlState(error) !== 'CONNECT_TIMEOUT') throw error
  throw new Error(
    "The function cannot reach the project's database. Network restrictions shut out Edge Functions: lift them in the database settings, or run `stripe-mirror start` on a host that they allow.",
  )
}

async function connectStripe(mirror: Mirror, url: string, installId: string): Promise<ManagedEndpoint[]> {
  // The signing secrets of any that are still there were lost with the database.
  if (!(await managedEndpoints(mirror)).some((stored) => stored.url === url))
    await removeEndpoints(mirror.api, installId)
  return ensureEndpoints(mirror, { url, installId })
}

/** Rows that are there before any worker is, as after `uninstall --keep-data`, have had nobody to keep them current. */
async function repairKeptRows(mirror: Mirror): Promise<void> {
  const { db, accountId } = mirror
  if ((await db.query('select from :schema._worker')).length > 0) return
  await db.query(...startPasses(mirror, accountId, mirroredTypes(mirror), { triggeredBy: 'install' }))
}

async function registerWorker({ db, accountId }: Mirror, url: string, tokenName: string): Promise<void> {
  await db.query(
    `insert into :schema._worker as w (owner_id, url, secret_name, kinds) values ($1, $2, $3, $4)
     on conflict (only_row) do update set (owner_id, url, secret_name, kinds) = ($1, $2, $3, $4)
     where (w.owner_id, w.url, w.secret_name, w.kinds) <> ($1, $2, $3, $4)`,
    [accountId, url, tokenName, Object.keys(ALL_KINDS)],
  )
}
