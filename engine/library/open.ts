// Opens a mirror: finds the key's account, settles its settings, and starts the backfills that they call for.

import { startFirstPass } from '../adopt/first-pass.ts'
import { sha256 } from '../base/digest.ts'
import { MINUTE } from '../base/time.ts'
import { DEFAULT_OBJECTS, selectObjects } from '../catalog/index.ts'
import { REFUSE_COPY } from '../mirror/copy.ts'
import type { Logger, Mirror, Settings } from '../mirror/mirror.ts'
import type { Database } from '../postgres/database.ts'
import { backfillAdditions } from '../reads/additions.ts'
import { dropPassesLeftOut, setDiskLimit } from '../reads/disk-limit.ts'
import { type Backoff, createApi } from '../stripe/api.ts'
import { defaultRate, sharedPacer } from '../stripe/budget.ts'
import { checkKey, isLive } from '../stripe/key.ts'
import { registerKey } from './register.ts'

export interface MirrorOptions {
  db: Database
  stripeKey: string
  stripeApiUrl?: string
  stripeApiVersion?: string
  stripeAccountId?: string
  retries?: number
  backoff?: Backoff
  concurrency?: number
  /** What is left out stays as it was. `objects` takes any names that `selectObjects` knows. */
  settings?: Partial<Settings>
  /** The settings of a Supabase install are changed only by its installer. For others they hold in this process. */
  isInstaller?: boolean
  log?: Logger
}

const DEFAULTS: Settings = {
  objects: DEFAULT_OBJECTS.map(({ table }) => table),
  connect: false,
  catchUpSeconds: 15 * MINUTE,
  fullPassDays: 7,
  eventRetentionDays: 30,
  readBudget: 5000,
  connectReadBudget: 5000,
  draftInvoices: false,
  thinEvents: false,
  sigma: false,
}

/** A key that the database knows costs one round trip. A new one is checked with Stripe and registered first. */
export async function openMirror(options: MirrorOptions): Promise<Mirror> {
  const { db, stripeAccountId, retries, backoff, concurrency, log = console } = options
  const key = checkKey(options.stripeKey)
  const connection = { key, url: options.stripeApiUrl, version: options.stripeApiVersion, retries, backoff }
  const given = Object.fromEntries(Object.entries(options.settings ?? {}).filter(([, value]) => value !== undefined))
  if (options.settings?.objects) given.objects = selectObjects(options.settings.objects).map(({ table }) => table)

  const [[known] = []] = await db.batch<{ id: string; settings: Partial<Settings> }>([
    [
      'select id, settings from :schema._account_states where id = owner_id and $1 = any(key_hashes) and id = coalesce($2, id)',
      [await sha256(key), stripeAccountId],
    ],
    REFUSE_COPY,
  ])
  const { id, settings: stored } =
    known ?? (await registerKey(db, createApi(connection), stripeAccountId, { ...DEFAULTS, ...given }))
  const before = { ...DEFAULTS, ...stored }
  const settings = { ...before, ...given }
  const livemode = isLive(key)
  const pacer = sharedPacer(db, id, settings.rateLimit ?? defaultRate(livemode))
  const mirror = { db, api: createApi({ ...connection, pacer }), accountId: id, livemode, settings, concurrency, log }
  if (!known) await startFirstPass(mirror)
  if (settings.diskLimitMb !== before.diskLimitMb) await setDiskLimit(mirror)

  if (JSON.stringify(before) !== JSON.stringify(settings)) {
    const [installed] = await db.query('select from :schema._worker where owner_id = $1', [id])
    if (installed && !options.isInstaller) return mirror
    await db.batch([
      [
        'update :schema._account_states set settings = settings || $2::jsonb where owner_id = $1 and id = $1',
        [id, given],
      ],
      dropPassesLeftOut(mirror, before, installed !== undefined),
      ...(await backfillAdditions(mirror, before)),
    ])
  }
  return mirror
}
